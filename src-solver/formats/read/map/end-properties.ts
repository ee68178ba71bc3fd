import { InputError } from '../../../basics/errors';
import { isBlank } from '../../bytes/numbers';
import { idOf, type JsonObject } from '../../bytes/parse-json';
import { quoted } from '../../errors';
import type { TableOptions } from '../../types';
import { planeDistance, type Point } from './geodesy';

/** The words that tell a line's two ends apart, in names such as `from_node`, `FNODE_` or `bus0`. */
const END_WORDS = [
  ['source', 'target'],
  ['from', 'to'],
  ['start', 'end'],
  ['begin', 'end'],
  ['init', 'term'],
  ['origin', 'destination'],
  ['src', 'dst'],
  ['upstream', 'downstream'],
  ['up', 'down'],
  ['up', 'dn'],
  ['us', 'ds'],
  ['fr', 'to'],
  ['f', 't'],
  ['u', 'v'],
  ['a', 'b'],
  ['i', 'j'],
  ['0', '1'],
  ['1', '2'],
];
/** What may stand beside those words. */
const THING =
  /^(|id|(node|nod|nd|n|bus|vertex|v|junction|jnct|point|pt|station|stop|sub|substation|mh|manhole)(id|no|nr|num|name|code|ref)?)$/;
const SURE_THING = /node|bus|vertex|junction/;
const UNKNOWN = /^(unk\w*|undefined|missing|tbd|tbc|0+|-1|-?9{3,})$/i;
const LEAST_SHARE = 0.8;

export interface LineEnds {
  readonly properties: JsonObject;
  readonly first: Point;
  readonly last: Point;
}

/** The two properties that name the nodes at the ends of the lines, if there are such. */
export function endProperties(lines: LineEnds[], { source, target }: TableOptions): [string, string] | undefined {
  const names = Array.from(new Set(lines.flatMap(({ properties }) => Object.keys(properties))));
  if (source !== undefined || target !== undefined) return [chosen(source, names), chosen(target, names)];
  const byPlainName = new Map(names.map((name) => [name.toLowerCase().replace(/[^a-z\d]/g, ''), name]));
  const pairs = END_WORDS.flatMap(([one, other]) =>
    Array.from(byPlainName).flatMap(([plain, name]) => {
      const place = plain.startsWith(one) ? 0 : plain.lastIndexOf(one);
      const [before, after] = [plain.slice(0, place), plain.slice(place + one.length)];
      const partner = place >= 0 && THING.test(before + after) && byPlainName.get(before + other + after);
      return partner ? [{ pair: [name, partner] as [string, string], isSure: SURE_THING.test(plain) }] : [];
    }),
  );
  const filled = pairs.filter(
    ({ pair }) => lines.filter((line) => pair.every((name) => endId(line, name))).length >= LEAST_SHARE * lines.length,
  );
  return (filled.find(({ pair }) => agreesWithMap(lines, pair)) ?? filled.find(({ isSure }) => isSure))?.pair;
}

export function endId({ properties }: Pick<LineEnds, 'properties'>, name: string): string | undefined {
  return idOf(properties[name])?.trim() || undefined;
}

function chosen(name: string | undefined, names: string[]): string {
  if (name === undefined) throw new InputError('give both --source and --target-column');
  const found = names.includes(name) ? name : names.find((each) => each.toLowerCase() === name.toLowerCase());
  if (found !== undefined) return found;
  throw new InputError(
    `the lines have no property ${quoted(name)}; they have ${names.slice(0, 40).map(quoted).join(', ')}`,
  );
}

/** A node lies in one place, and a place has one node. House numbers and cross streets, also "from" and "to", fail that. */
function agreesWithMap(lines: LineEnds[], [source, target]: [string, string]): boolean {
  const placesOf = new Map<string, LineEnds>();
  const idsAt = new Map<string, (string | undefined)[]>();
  let [tests, passes] = [0, 0];
  const test = (isPassed: boolean): void => void (tests++, (passes += Number(isPassed)));
  for (const line of lines) {
    const ids = [endId(line, source), endId(line, target)];
    const ends = [line.first, line.last];
    for (const id of ids.filter((each) => each !== undefined)) {
      const other = placesOf.get(id);
      if (other) test(areClose(line, other));
      else placesOf.set(id, line);
    }
    for (const end of ends.map(String)) {
      const others = idsAt.get(end);
      if (others) test(others.some((id) => ids.includes(id)));
      else idsAt.set(end, ids);
    }
  }
  return passes >= LEAST_SHARE * tests;
}

/** They may end at one node, whichever way each was drawn. */
function areClose(one: LineEnds, other: LineEnds): boolean {
  const gaps = [one.first, one.last].flatMap((end) => [
    planeDistance(end, other.first),
    planeDistance(end, other.last),
  ]);
  return Math.min(...gaps) <= Math.max(planeDistance(one.first, one.last), planeDistance(other.first, other.last)) / 4;
}

/** Ids such as `UNK` and `0` mean that the node is not known, unless all their lines do meet. */
export function scatteredIds(lines: (LineEnds & { ends: (string | undefined)[] })[]): Set<string> {
  const firstLineOf = new Map<string, LineEnds>();
  const scattered = new Set<string>();
  for (const line of lines) {
    for (const id of line.ends) {
      if (id === undefined || !(isBlank(id) || UNKNOWN.test(id))) continue;
      const other = firstLineOf.get(id);
      if (!other) firstLineOf.set(id, line);
      else if (!areClose(line, other)) scattered.add(id);
    }
  }
  return scattered;
}
