import type { AttributeValue, Graph } from '../graph/graph';
import { checkLimit } from './limits';

const LABEL_NAMES = ['label', 'name'];
const POSITION_NAMES = [
  ['x', 'y'],
  ['longitude', 'latitude'],
  ['lon', 'lat'],
  ['lng', 'lat'],
];

/** What a file says about its nodes. Labels and positions are attributes with well-known names until the end. */
export class NodeDetails {
  private readonly columns = new Map<string, Map<number, AttributeValue>>();

  set(node: number, name: string, value: unknown): void {
    if (value === undefined || value === null || (typeof value === 'number' && !Number.isFinite(value))) return;
    const column = this.columns.get(name) ?? new Map<number, AttributeValue>();
    this.columns.set(
      name,
      column.set(node, typeof value === 'object' ? JSON.stringify(value) : (value as AttributeValue)),
    );
  }

  /** `order` lists the nodes as the graph will have them, if that is not as they were numbered. */
  finish(
    nodeCount: number,
    warn: (warning: string) => void,
    order?: Int32Array,
  ): Pick<Graph, 'labels' | 'attributes' | 'positions'> {
    checkLimit('attribute values', this.columns.size * nodeCount);
    const all = Array.from(this.columns, ([name, column]) => ({
      name,
      values: Array.from({ length: nodeCount }, (_, place) => column.get(order?.[place] ?? place) ?? null),
    }));
    const named = (wanted: string): (typeof all)[number] | undefined =>
      all.find(({ name }) => name.toLowerCase() === wanted);
    const label = LABEL_NAMES.map(named).find(Boolean);
    const [x, y] = POSITION_NAMES.map((names) => names.map(named)).find((pair) => pair.every(Boolean)) ?? [];
    let positions: Float64Array | undefined;
    if (x && y) {
      positions = new Float64Array(2 * nodeCount).map((_, place) =>
        Number((place % 2 ? y : x).values[place >> 1] ?? NaN),
      );
      if (!positions.every(Number.isFinite)) {
        positions = undefined;
        warn('Only some nodes have positions, so these are kept as attributes and not used for drawing.');
      }
    }
    const used = [named('label'), ...(positions ? [named('x'), named('y')] : [])];
    return {
      labels: label?.values.map((value) => String(value ?? '')),
      attributes: all.filter((column) => !used.includes(column)),
      positions,
    };
  }
}

/** A value of an XML attribute of the declared type. One that does not fit its type stays text. */
export function typedValue(text: string, type: string | undefined): AttributeValue {
  const trimmed = text.trim().toLowerCase();
  if (type === 'boolean' && ['true', 'false', '1', '0'].includes(trimmed)) return trimmed === 'true' || trimmed === '1';
  const isNumeric = /^(int|integer|long|short|byte|float|double)$/.test(type ?? '');
  const isExact = !/^-?\d{16,}$/.test(trimmed);
  return isNumeric && isExact && trimmed !== '' && Number.isFinite(Number(trimmed)) ? Number(trimmed) : text;
}
