import type { AttributeValue, Graph, NodeAttribute } from '../../graph/graph';
import { numberInText } from '../bytes/numbers';
import { counted } from '../errors';
import { checkLimit } from '../limits';

const LABEL_NAMES = ['label', 'name'];
const NUMERIC_TYPES = new Set<string | undefined>('int integer long short byte float double real'.split(' '));
const POSITION_NAMES = [
  ['x', 'y'],
  ['longitude', 'latitude'],
  ['lon', 'lat'],
  ['lng', 'lat'],
];

/** What a file says about its nodes. Labels and positions are attributes with well-known names until the end. */
export class NodeDetails {
  /** By attribute. */
  readonly units = new Map<string, string>();
  /** The file says that x and y are longitude and latitude. */
  areDegrees = false;
  private readonly columns = new Map<string, AttributeValue[]>();
  private nodesSeen = 0;
  private declared: { crs: string; axes: AttributeValue[][] } | undefined;

  set(node: number, name: string, value: unknown): void {
    if (value === undefined || value === null || (typeof value === 'number' && !Number.isFinite(value))) return;
    let column = this.columns.get(name);
    if (!column) checkLimit('columns', this.columns.set(name, (column = [])).size);
    this.nodesSeen = Math.max(this.nodesSeen, node + 1);
    checkLimit('attribute values', this.columns.size * this.nodesSeen);
    column[node] = typeof value === 'object' ? JSON.stringify(value) : (value as AttributeValue);
  }

  setAll(node: number, values: Record<string, unknown>): void {
    for (const name in values) this.set(node, name, values[name]);
  }

  /** The system of what these two attributes hold now. It lapses if the positions come to be others. */
  declareCrs(crs: string | undefined, axes: string[]): void {
    if (crs !== undefined) this.declared = { crs, axes: axes.map((name) => this.columns.get(name)?.slice() ?? []) };
  }

  /** Makes numbers of each attribute whose texts all are, other than names and labels. */
  typeNumbers(): void {
    for (const [name, column] of this.columns) {
      const numbers = column.map((value) =>
        typeof value === 'string' && value !== 'nan' ? numberInText(value) : null,
      );
      if (
        !LABEL_NAMES.includes(name.toLowerCase()) &&
        !numbers.includes(NaN) &&
        column.every((value) => typeof value === 'string')
      )
        this.columns.set(name, numbers);
    }
  }

  /** `order` lists the nodes as the graph will have them, if that is not as they were numbered. */
  finish(
    nodeCount: number,
    warn: (warning: string) => void,
    order?: Int32Array,
  ): Pick<Graph, 'labels' | 'attributes' | 'positions' | 'isGeographic' | 'crs'> {
    checkLimit('attribute values', this.columns.size * nodeCount);
    const inOrder = (column: AttributeValue[]): AttributeValue[] =>
      Array.from({ length: nodeCount }, (_, place) => column[order?.[place] ?? place] ?? null);
    const all = Array.from(this.columns, ([name, column]) => ({
      name,
      values: inOrder(column),
      ...(this.units.has(name) && { unit: this.units.get(name) }),
    }));
    const named = (wanted: string): NodeAttribute | undefined => all.find(({ name }) => name.toLowerCase() === wanted);
    const label = LABEL_NAMES.map(named).find(Boolean);
    const pairs = POSITION_NAMES.map((names) => names.map(named)).filter((pair) => pair.every(Boolean));
    const [x, y] = pairs[0] ?? [];
    const positions = x && y && positionsOf(x, y, warn);
    // An export has its degrees under both pairs of names.
    const inDegrees = pairs.find(([first]) => first !== named('x'));
    const isGeographic =
      positions && (this.areDegrees || (inDegrees && areSame(inDegrees, [x, y]))) && areDegrees(positions);
    const declaredAxes = this.declared?.axes.map((column) => ({ name: '', values: inOrder(column) }));
    const crs = positions && declaredAxes && areSame(declaredAxes, [x, y]) && this.declared?.crs;
    const used = [named('label'), ...(positions && x === named('x') ? [x, y] : [])];
    return {
      labels: label?.values.map((value) => String(value ?? '')),
      attributes: all.filter((column) => !used.includes(column)),
      positions,
      ...(isGeographic && { isGeographic }),
      ...(crs && { crs }),
    };
  }
}

function areSame(one: (NodeAttribute | undefined)[], other: (NodeAttribute | undefined)[]): boolean {
  return one.every((column, axis) => column?.values.every((value, node) => value === other[axis]?.values[node]));
}

function positionsOf(x: NodeAttribute, y: NodeAttribute, warn: (warning: string) => void): Float64Array | undefined {
  const positions = new Float64Array(2 * x.values.length).fill(NaN);
  let missing = 0;
  for (let node = 0; node < x.values.length; node++) {
    const position = [x.values[node], y.values[node]].map((value) => (value === '' ? NaN : Number(value ?? NaN)));
    if (position.every(Number.isFinite)) positions.set(position, 2 * node);
    else missing++;
  }
  if (missing === x.values.length) return undefined;
  if (missing > 0) warn(`Found no position for ${counted(missing, 'node')}.`);
  return positions;
}

/** Whether longitudes and latitudes in turn, where given, are in their ranges. Some count longitudes up to 360. */
export function areDegrees(positions: Float64Array | number[]): boolean {
  return !positions.some((value, place) => Math.abs(value) > (place % 2 ? 90 : 360));
}

/** A value of an XML attribute of the declared type. One that does not fit its type stays text. */
export function typedValue(text: string, type: string | undefined): AttributeValue {
  const trimmed = text.trim();
  if (type === 'boolean' && /^(true|false|1|0)$/i.test(trimmed)) return /^(true|1)$/i.test(trimmed);
  if (!NUMERIC_TYPES.has(type) || trimmed === '' || (trimmed.length > 15 && /^-?\d{16,}$/.test(trimmed))) return text;
  const number = Number(trimmed);
  return Number.isFinite(number) ? number : text;
}
