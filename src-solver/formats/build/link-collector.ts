import { ONE_WAY, TWO_WAY, type CodedTexts, type LinkShapes } from '../../graph/link-details';
import type { ListedLinks } from '../../network/link-graph';
import { numberInText } from '../bytes/numbers';
import { quoted } from '../errors';
import { checkLimit, LIMITS } from '../limits';
import { verticesOfText, WKT_LINE } from '../read/map/wkt';

/** A column with more different texts than a code can tell apart holds no classes to choose links by. */
const MAX_TEXTS = 0xffff;
const MAX_NOTED_NAMES = 5;
/** The best name first. */
const NAME_KEYS = ['name', 'label', 'id'];
const KIND_KEYS = ['kind', 'type', 'interaction'];
const PYTHON_LIST = /^\[('.*'|\d.*|True.*|False.*)\]$/;

/** One value per link. The room beyond `length` is never written, and so takes no memory. */
class Column<Values extends Float64Array | Uint16Array | Uint8Array> {
  values: Values;
  length = 0;

  constructor(
    private readonly Type: new (length: number) => Values,
    private readonly missing = 0,
  ) {
    this.values = new Type(0);
  }

  set(link: number, value: number): void {
    if (link >= this.values.length) {
      const larger = new this.Type(2 * link + 64);
      larger.set(this.values);
      this.values = larger;
    }
    if (link > this.length && this.missing !== 0) this.values.fill(this.missing, this.length, link);
    this.values[link] = value;
    if (link >= this.length) this.length = link + 1;
  }

  get filled(): Values {
    return this.values.subarray(0, this.length) as Values;
  }
}

class TextColumn extends Column<Uint16Array> {
  private readonly codeOf = new Map([['', 0]]);

  constructor() {
    super(Uint16Array);
  }

  /** False if there are too many different texts. */
  setText(link: number, text: string): boolean {
    let code = this.codeOf.get(text);
    if (code === undefined && this.codeOf.size > MAX_TEXTS) return false;
    if (code === undefined) this.codeOf.set(text, (code = this.codeOf.size));
    this.set(link, code);
    return true;
  }

  get coded(): CodedTexts {
    return { codes: this.filled, texts: Array.from(this.codeOf.keys()) };
  }
}

class ShapeColumn {
  private readonly offsets = [0];
  private readonly points = new Column(Float64Array);

  add(link: number, vertices: ArrayLike<number>): void {
    const { offsets, points } = this;
    if (vertices.length === 0 || link < offsets.length - 1) return;
    checkLimit('vertices of lines', (points.length + vertices.length) / 2);
    while (offsets.length <= link) offsets.push(points.length / 2);
    for (let place = 0; place < vertices.length; place++) points.set(points.length, vertices[place]);
    offsets.push(points.length / 2);
  }

  get filled(): LinkShapes | undefined {
    return this.points.length > 0 ? { offsets: Int32Array.from(this.offsets), points: this.points.filled } : undefined;
  }
}

/** What a file says about its links. It takes no memory until it is told something. */
export class LinkCollector {
  /** By attribute. */
  readonly units = new Map<string, string>();
  private readonly names: string[] = [];
  private readonly kinds = new TextColumn();
  private readonly directions = new Column(Uint8Array);
  private readonly numbers = new Map<string, Column<Float64Array>>();
  private readonly texts = new Map<string, TextColumn>();
  private readonly shapes = new ShapeColumn();
  private readonly lines = new ShapeColumn();
  private valueCount = 0;
  private hasUnitWeights = false;
  private readonly overLimit = new Set<string>();
  private readonly tooVaried = new Set<string>();

  /** A link's own name, and its kind in the singular, such as `pipe`. */
  identify(link: number, name: string | undefined, kind?: string): void {
    if (name) {
      while (this.names.length < link) this.names.push('');
      this.names[link] = name;
    }
    if (kind) this.kinds.setText(link, kind);
  }

  /** For a format that says it link by link. */
  setDirection(link: number, isOneWay: boolean): void {
    this.directions.set(link, isOneWay ? ONE_WAY : TWO_WAY);
  }

  get oneWayCount(): number {
    return this.directions.filled.reduce((count, direction) => count + Number(direction === ONE_WAY), 0);
  }

  /** A value that is not finite counts as missing. */
  set(link: number, attribute: string, value: number): void {
    if (!Number.isFinite(value)) return;
    const known = this.numbers.get(attribute);
    if (known && link < known.values.length) return known.set(link, value);
    this.withRoom(this.numbers, attribute, link, () => new Column(Float64Array, NaN))?.set(link, value);
  }

  setText(link: number, attribute: string, text: string | undefined): void {
    if (!text) return;
    let column = this.texts.get(attribute);
    if (!column && this.tooVaried.has(attribute)) return;
    if (!column || link >= column.values.length)
      column = this.withRoom(this.texts, attribute, link, () => new TextColumn());
    if (!column || column.setText(link, text)) return;
    this.texts.delete(attribute);
    this.tooVaried.add(attribute);
  }

  /** For formats in which a link without a weight weighs 1. If all do, they get no such attribute. */
  setWeight(link: number, weight: number): void {
    if (weight === 1 || !Number.isFinite(weight)) return;
    this.hasUnitWeights = true;
    this.set(link, 'weight', weight);
  }

  /** x and y of each inner vertex in turn. The links must come in rising order. */
  setShape(link: number, points: ArrayLike<number>): void {
    this.shapes.add(link, points);
  }

  /** Likewise a line with its ends, which may run either way, or lie in another system than the nodes. */
  setLine(link: number, points: ArrayLike<number>): void {
    this.lines.add(link, points);
  }

  /** For formats whose links have any keys. */
  setFields(link: number, fields: Iterable<[string, unknown]>): void {
    let name: string | undefined;
    let nameRank = NAME_KEYS.length;
    let kind: string | undefined;
    for (const [key, value] of fields) {
      if (value === undefined || value === null || value === '') continue;
      const plainKey = key.toLowerCase();
      const rank = typeof value === 'object' ? -1 : NAME_KEYS.indexOf(plainKey);
      if (rank >= 0) {
        if (rank < nameRank) [name, nameRank] = [String(value), rank];
      } else if (typeof value === 'number') this.set(link, key, value);
      else if (typeof value === 'string' && KIND_KEYS.includes(plainKey) && /^(un)?directed$/i.test(value))
        this.setDirection(link, value.toLowerCase() === 'directed');
      else if (typeof value === 'string' && KIND_KEYS.includes(plainKey) && kind === undefined) {
        kind = value;
        if (plainKey !== 'kind') this.setText(link, key, value);
      } else this.setTyped(link, key, textOf(value));
    }
    this.identify(link, name, kind);
  }

  /** Some programs write everything as text: numbers, lists and lines too. */
  private setTyped(link: number, attribute: string, text = ''): void {
    const number = numberInText(text);
    if (!Number.isNaN(number)) this.set(link, attribute, number);
    else if (WKT_LINE.test(text)) this.setLine(link, verticesOfText(text));
    else
      this.setText(
        link,
        attribute,
        PYTHON_LIST.test(text) ? text.slice(1, -1).replaceAll("'", '').replaceAll(', ', ';') : text,
      );
  }

  /** Too many values cost the graph an attribute rather than its reading. */
  private withRoom<Kept extends Column<Float64Array> | TextColumn>(
    columns: Map<string, Kept>,
    attribute: string,
    link: number,
    create: () => Kept,
  ): Kept | undefined {
    if (this.overLimit.has(attribute)) return undefined;
    checkLimit('columns', columns.size + this.overLimit.size);
    const column = columns.get(attribute) ?? create();
    this.valueCount -= column.values.length;
    if (this.valueCount + 2 * link + 64 > 2 * LIMITS['attribute values']) {
      columns.delete(attribute);
      this.overLimit.add(attribute);
      return undefined;
    }
    this.valueCount += 2 * link + 64;
    columns.set(attribute, column);
    return column;
  }

  finish(
    linkCount: number,
    warn: (warning: string) => void,
  ): Omit<ListedLinks, 'ends' | 'direction'> & { lines?: LinkShapes } {
    const { names, kinds, directions, numbers, texts } = this;
    const all = [numbers, texts].flatMap((columns) => Array.from(columns.keys(), (name) => ({ columns, name })));
    for (const { columns, name } of all.slice(LIMITS['attribute values'] / (linkCount || 1))) {
      columns.delete(name);
      this.overLimit.add(name);
    }
    if (this.tooVaried.size > 0) warn(`Left out the edges' ${listed(this.tooVaried)}: too many of the texts differ.`);
    if (this.overLimit.size > 0) warn(`Left out the edges' ${listed(this.overLimit)}: there are too many values.`);
    return {
      names: names.length > 0 ? names : undefined,
      kinds: kinds.length > 0 ? kinds.coded : undefined,
      directions: directions.length > 0 ? directions.filled : undefined,
      attributes: Array.from(numbers, ([name, { filled }]) => ({
        name,
        values: filled,
        unit: this.units.get(name),
        fallback: name === 'weight' && this.hasUnitWeights ? 1 : NaN,
      })),
      texts: Array.from(texts, ([name, { coded }]) => ({ name, ...coded })),
      shapes: this.shapes.filled,
      lines: this.lines.filled,
    };
  }
}

/** A list of plain values is written as OpenStreetMap does. An object may be a live part of a program, and is no text. */
function textOf(value: unknown): string | undefined {
  if (Array.isArray(value)) return value.filter((item) => typeof item !== 'object').join(';');
  return typeof value === 'string' || typeof value === 'boolean' ? String(value) : undefined;
}

function listed(names: Set<string>): string {
  const shown = Array.from(names).slice(0, MAX_NOTED_NAMES).map(quoted).join(', ');
  return names.size > MAX_NOTED_NAMES ? `${shown} and more` : shown;
}
