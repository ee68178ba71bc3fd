import type { Adjacency, EdgeAttribute, EdgeDetails, EdgeRecords } from '../../graph/graph';
import { EdgeIndex } from '../../network/edges';
import { quoted } from '../errors';
import { checkLimit, LIMITS } from '../limits';

const MAX_KINDS = 0xffff;
const MAX_NOTED_NAMES = 5;
/** The best name first. */
const NAME_KEYS = ['name', 'label', 'id'];
const KIND_KEYS = ['kind', 'type', 'interaction'];

interface Merging {
  readonly adjacency: Adjacency;
  /** The two ends of each record in turn. */
  readonly ends: Int32Array;
  readonly multiples: Int32Array;
  /** A record and an opposite one are the two ways of one link. */
  readonly pairsOpposites: boolean;
}

/** One value per record, NaN where it has none. The room beyond `length` is never written, and so takes no memory. */
interface RecordValues {
  values: Float64Array;
  length: number;
}

interface ColumnMerging {
  readonly column: RecordValues;
  /** For a record without a value. */
  readonly fallback: number;
  readonly edgeOf: () => Int32Array;
  readonly merging: Merging;
}

/** What a file says about the records that become its edges. It takes no memory until it is told something. */
export class EdgeCollector {
  private readonly names: string[] = [];
  private readonly kinds: number[] = [];
  private readonly kindCodes = new Map([['', 0]]);
  private readonly columns = new Map<string, RecordValues>();
  private valueCount = 0;
  private hasUnitWeights = false;
  private readonly overLimit = new Set<string>();
  private readonly ignored = new Set<string>();

  /** A record's own name, and its kind in the singular, such as `pipe`. */
  identify(record: number, name: string | undefined, kind?: string): void {
    if (name) {
      while (this.names.length < record) this.names.push('');
      this.names[record] = name;
    }
    if (!kind) return;
    if (!this.kindCodes.has(kind) && this.kindCodes.size <= MAX_KINDS) this.kindCodes.set(kind, this.kindCodes.size);
    while (this.kinds.length < record) this.kinds.push(0);
    this.kinds[record] = this.kindCodes.get(kind) ?? 0;
  }

  /** A value that is not finite counts as missing. */
  set(record: number, attribute: string, value: number): void {
    if (!Number.isFinite(value)) return;
    const known = this.columns.get(attribute);
    const column = known && record < known.values.length ? known : this.grown(attribute, record);
    if (!column) return;
    if (record > column.length) column.values.fill(NaN, column.length, record);
    column.values[record] = value;
    column.length = Math.max(column.length, record + 1);
  }

  /** For formats in which an edge without a weight weighs 1. If all do, they get no such attribute. */
  setWeight(record: number, weight: number): void {
    if (weight === 1 || !Number.isFinite(weight)) return;
    this.hasUnitWeights = true;
    this.set(record, 'weight', weight);
  }

  /** For formats whose edges have any keys: takes the name, the kind and the numbers, and notes what is left. */
  setFields(record: number, fields: Iterable<[string, unknown]>): void {
    let name: string | undefined;
    let nameRank = NAME_KEYS.length;
    let kind: string | undefined;
    for (const [key, value] of fields) {
      if (value === undefined || value === null || value === '') continue;
      const plainKey = key.toLowerCase();
      const rank = typeof value === 'object' ? -1 : NAME_KEYS.indexOf(plainKey);
      if (rank >= 0) {
        if (rank < nameRank) [name, nameRank] = [String(value), rank];
      } else if (typeof value === 'number') this.set(record, key, value);
      else if (typeof value === 'string' && KIND_KEYS.includes(plainKey)) kind ??= value;
      else this.ignore(key);
    }
    this.identify(record, name, /^(un)?directed$/i.test(kind ?? '') ? undefined : kind);
  }

  /** For the report: the edges have this attribute, which is not kept because it is no number. */
  ignore(attribute: string): void {
    if (this.ignored.size <= MAX_NOTED_NAMES) this.ignored.add(attribute);
  }

  /** Too many values cost the graph an attribute rather than its reading. */
  private grown(attribute: string, record: number): RecordValues | undefined {
    if (this.overLimit.has(attribute)) return undefined;
    checkLimit('columns', this.columns.size + this.overLimit.size);
    const column = this.columns.get(attribute) ?? { values: new Float64Array(), length: 0 };
    const capacity = 2 * record + 64;
    this.valueCount -= column.values.length;
    if (this.valueCount + capacity > 2 * LIMITS['attribute values']) {
      this.columns.delete(attribute);
      this.overLimit.add(attribute);
      return undefined;
    }
    this.valueCount += capacity;
    const larger = new Float64Array(capacity);
    larger.set(column.values);
    column.values = larger;
    this.columns.set(attribute, column);
    return column;
  }

  /** The numbers are merged when they are first asked for, since many uses of a graph need none. */
  finish(merging: Merging, warn: (warning: string) => void): EdgeDetails | undefined {
    const { adjacency, multiples, pairsOpposites } = merging;
    for (const name of Array.from(this.columns.keys()).slice(LIMITS['attribute values'] / (adjacency.edgeCount || 1))) {
      this.columns.delete(name);
      this.overLimit.add(name);
    }
    if (this.ignored.size > 0) warn(`Ignored what is no number in the edges' ${listed(this.ignored)}.`);
    if (this.overLimit.size > 0) warn(`Left out the edges' ${listed(this.overLimit)}: there are too many values.`);
    const hasRecords = this.names.length + this.kinds.length > 0;
    if (!hasRecords && this.columns.size === 0) return multiples.length > 0 ? { attributes: [], multiples } : undefined;
    const edgeOf = lazily(edgesOfRecords, merging);
    const attributes = Array.from(this.columns, ([name, column]) =>
      lazyAttribute(name, { column, fallback: name === 'weight' && this.hasUnitWeights ? 1 : NaN, edgeOf, merging }),
    );
    if (attributes.length > 0 && multiples.length > 0) {
      const opposites = pairsOpposites ? '; of two directions the larger sum is kept' : '';
      warn(`Added up the numbers of merged edges${opposites}.`);
    }
    return { attributes, multiples, ...(hasRecords && { records: this.grouped(edgeOf(), adjacency.edgeCount) }) };
  }

  private grouped(edgeOf: Int32Array, edgeCount: number): EdgeRecords {
    const offsets = new Int32Array(edgeCount + 1);
    for (const edge of edgeOf) if (edge >= 0) offsets[edge + 1]++;
    for (let edge = 0; edge < edgeCount; edge++) offsets[edge + 1] += offsets[edge];
    const nextPlace = offsets.slice();
    const names = new Array<string>(offsets[edgeCount]).fill('');
    const kinds = new Uint16Array(names.length);
    for (let record = 0; record < edgeOf.length; record++) {
      if (edgeOf[record] < 0) continue;
      const place = nextPlace[edgeOf[record]]++;
      if (record < this.names.length) names[place] = this.names[record];
      if (record < this.kinds.length) kinds[place] = this.kinds[record];
    }
    return { offsets, names, kinds, kindNames: Array.from(this.kindCodes.keys()) };
  }
}

/** Computes once, and then lets go of the input. */
function lazily<Input, Result>(compute: (input: Input) => Result, input: Input | undefined): () => Result {
  let result: Result;
  return () => {
    if (input !== undefined) [result, input] = [compute(input), undefined];
    return result;
  };
}

function lazyAttribute(name: string, input: ColumnMerging): EdgeAttribute {
  const values = lazily(merged, input);
  return {
    name,
    get values() {
      return values();
    },
  };
}

/** -1 for a self-loop. */
function edgesOfRecords({ adjacency, ends }: Merging): Int32Array {
  const index = new EdgeIndex(adjacency);
  const edgeOf = new Int32Array(ends.length / 2);
  for (let record = 0; record < edgeOf.length; record++)
    edgeOf[record] = index.between(ends[2 * record], ends[2 * record + 1]);
  return edgeOf;
}

/** Parallel records add up, since cutting the edge means cutting them all. Of two directions the larger sum counts. */
function merged({ column, fallback, edgeOf, merging }: ColumnMerging): Float64Array {
  const { adjacency, ends, pairsOpposites } = merging;
  const edges = edgeOf();
  const upward = new Float64Array(adjacency.edgeCount).fill(NaN);
  const downward = pairsOpposites ? upward.slice() : upward;
  for (let record = 0; record < edges.length; record++) {
    const edge = edges[record];
    const value = record < column.length && !Number.isNaN(column.values[record]) ? column.values[record] : fallback;
    if (edge < 0 || Number.isNaN(value)) continue;
    const sums = ends[2 * record] < ends[2 * record + 1] ? upward : downward;
    sums[edge] = (sums[edge] || 0) + value;
  }
  for (let edge = 0; pairsOpposites && edge < upward.length; edge++)
    if (Number.isNaN(upward[edge]) || downward[edge] > upward[edge]) upward[edge] = downward[edge];
  return upward;
}

function listed(names: Set<string>): string {
  const shown = Array.from(names).slice(0, MAX_NOTED_NAMES).map(quoted).join(', ');
  return names.size > MAX_NOTED_NAMES ? `${shown} and more` : shown;
}
