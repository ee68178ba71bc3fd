/** What the name of a column says about it. */

const THING =
  '(node|vertex|protein|gene|interactor|person|user|author|character|airport|station|stop|junction|bus|city|name|id|nid|symbol)';
const SOURCES = 'source|src|from|origin|orig|start|init|sender|parent|tail';
const TARGETS = 'target|tgt|dst|dest|destination|to|end|term|receiver|recipient|child|head';
const SOURCE_NAME = new RegExp(`^(${THING}*(${SOURCES})${THING}*|${THING}+(1|a)|u)$`);
const TARGET_NAME = new RegExp(`^(${THING}*(${TARGETS})${THING}*|${THING}+(2|b)|v)$`);
const IS_THING = new RegExp(`^${THING}+$`);
/** The words by which the names of two ends differ, the source's first. */
const ROLES = new RegExp(
  `^((${SOURCES}) (${TARGETS})|0 1|1 2|2 3|a b|i j|u v|f t|o d|one two|first second|left right|home away|` +
    'up(stream)? down(stream)?|us ds|hv lv|bait prey|ego alter|citing cited|caller callee|follower followee|exporter importer)$',
);
const SENDERS = new RegExp(`^(${SOURCES})|^(o|up|upstream|citing|caller|follower|exporter)$`);
const RECEIVERS = new RegExp(`^(${TARGETS})|^(d|down|downstream|cited|callee|followee|importer)$`);
const MEASURES =
  'weights?|costs?|price|length|dist|distance|score|count|amount|value|capacity|rating|duration|age|size|population|' +
  'demand|load|voltage|elevation|x|y|z|lat|latitude|lon|long|lng|longitude|time|timestamp|date|year|month|day|hour';
const MEASURE = new RegExp(`^(${MEASURES})$`);
const PROPERTY = new RegExp(
  `^(${MEASURES}|type|role|class|status|sex|gender|colou?r|address|phone|organism|taxid|port)$`,
);
const COMMON = new RegExp(
  `^(${MEASURES}|${THING}|label|type|group|category|description|neighbou?r|friend|tag|item|drug|disease|actor|movie|paper|club|member)s?$`,
);
const END_COORDINATE = new RegExp(`^((${SOURCES}|${TARGETS})[xy]|[xy]([012]|${SOURCES}|${TARGETS}))$`);
const MAX_NAME_LENGTH = 60;
/** The ends of a wider table are not looked for further right. */
export const MAX_JUDGED_COLUMNS = 100;

export interface NamedPair {
  readonly source: number;
  readonly target: number;
  /**
   * `exact` is source and target. `known` is a usual name of an end, such as `from` or `bus0`. `likely` has a usual
   * suffix, as in `drug1`. `possible` has any other, as in `team_red`.
   */
  readonly certainty: (typeof CERTAINTIES)[number];
}

export const CERTAINTIES = ['exact', 'known', 'likely', 'possible'] as const;

/** In lower case, and without a unit in brackets: `CostPerNode (EUR)` is cost, per, node. */
export function wordsOfName(name = ''): string[] {
  if (name.length > MAX_NAME_LENGTH) return [];
  const spaced = name
    .normalize('NFKC')
    .replace(/(?<=.)[([].*[)\]]$/, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return spaced.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}

export function plainName(name: string | undefined): string {
  return wordsOfName(name).join('');
}

/** The pairs of columns whose names may be those of two ends, the most certain first. */
export function namedPairs(names: string[]): NamedPair[] {
  // Words that are run together: fbus and tbus, druga and drugb.
  const words = names
    .slice(0, MAX_JUDGED_COLUMNS)
    .map((name) => wordsOfName(name.replace(/^([ftij])(bus|node)$/i, '$1 $2')));
  const plain = words.map((each) => each.join(''));
  const pairs: NamedPair[] = [];
  plain.forEach((one, source) =>
    plain.forEach((other, target) => {
      const certainty = one && other && one !== other && certaintyOf(words[source], words[target], source < target);
      if (certainty) pairs.push({ source, target, certainty });
    }),
  );
  // Names that do not match each other, such as `from_bus` and `dest`.
  const [source, target] = [SOURCE_NAME, TARGET_NAME].map((pattern) => plain.findIndex((name) => pattern.test(name)));
  const isPaired = pairs.some((pair) => pair.source === source || pair.target === target);
  if (source >= 0 && target >= 0 && !isPaired) pairs.push({ source, target, certainty: 'known' });
  return pairs.sort((a, b) => CERTAINTIES.indexOf(a.certainty) - CERTAINTIES.indexOf(b.certainty));
}

function certaintyOf(one: string[], other: string[], isInOrder: boolean): NamedPair['certainty'] | undefined {
  if (one.length !== other.length) return undefined;
  const differing = one.flatMap((word, place) => (word === other[place] ? [] : [place]));
  if (differing.length !== 1) return undefined;
  const [place] = differing;
  const roles = `${one[place]} ${other[place]}`;
  const stem = one.filter((_, each) => each !== place);
  if (stem.some((word) => PROPERTY.test(word))) return undefined;
  if (!ROLES.test(roles)) {
    if (/^(\p{L}{3,})a \1b$/u.test(roles)) return IS_THING.test(one[place].slice(0, -1)) ? 'known' : 'likely';
    const isSuffix = stem.length > 0 && place === stem.length && !ROLES.test(`${other[place]} ${one[place]}`);
    return isSuffix && isInOrder && !PROPERTY.test(one[place]) && !PROPERTY.test(other[place]) ? 'possible' : undefined;
  }
  if (stem.length > 0) return IS_THING.test(stem.join('')) ? 'known' : 'likely';
  if (roles === 'source target') return 'exact';
  if (/^(\d \d|f t|o d)$/.test(roles)) return undefined;
  // A start and an end are times as often as nodes.
  return SOURCE_NAME.test(one[0]) && roles !== 'start end' ? 'known' : 'likely';
}

/** Names such as `origin` and `destination`, and unlike `node1` and `node2`. */
export function namesDirection(from: string | undefined, to: string | undefined): boolean {
  return wordsOfName(from).some((word) => SENDERS.test(word)) && wordsOfName(to).some((word) => RECEIVERS.test(word));
}

export function namesMeasure(name: string | undefined): boolean {
  const words = wordsOfName(name);
  if (END_COORDINATE.test(words.join(''))) return true;
  return (
    MEASURE.test(words.join('')) || (words.some((word) => word.length > 1 && MEASURE.test(word)) && !namesId(name))
  );
}

export function namesId(name: string | undefined): boolean {
  return (
    /^(u?id|idx|key|code)$/.test(wordsOfName(name).at(-1) ?? '') || /^(node|edge|link|bus)id$/.test(plainName(name))
  );
}

/** A name for the column that numbers or names the rows. */
export function namesKey(name: string | undefined): boolean {
  if (name === undefined) return false;
  return namesId(name) || /^(|unnamed0|index|row|no|nr|name|label|node|vertex|bus|edge|link)$/.test(plainName(name));
}

export function namesLabel(name: string | undefined): boolean {
  return /^(name|label|title)$/.test(wordsOfName(name).at(-1) ?? '');
}

/** A name for a column that points to another row. */
export function namesReference(name: string | undefined): boolean {
  return /parent|manager|boss|supervisor|reportsto|next|down|upstream|neighbou?r|friend|^to(id|node|bus)?$/.test(
    plainName(name),
  );
}

/** Words that head columns far more often than they name nodes. */
export function isCommonName(name: string): boolean {
  return namesId(name) || COMMON.test(plainName(name));
}

const AXES = [
  ['longitude', 'latitude', /^(\w+ )?(lon|long|lng|longitude)$/, /^(\w+ )?(lat|latitude)$/],
  ['x', 'y', /^((pos|coord\w*|node) )?x( ?coord\w*)?$|^easting$/, /^((pos|coord\w*|node) )?y( ?coord\w*)?$|^northing$/],
] as const;

/** The columns that hold coordinates, each with the attribute's name that makes it a position. */
export function coordinateColumns(names: string[]): Map<number, string> {
  const spaced = names.map((name) => wordsOfName(name).join(' '));
  const found = AXES.flatMap(([xName, yName, ...patterns]): [number, string][] => {
    const [x, y] = patterns.map((pattern) => spaced.findIndex((name) => pattern.test(name)));
    return x < 0 || y < 0
      ? []
      : [
          [x, xName],
          [y, yName],
        ];
  });
  return new Map(found);
}
