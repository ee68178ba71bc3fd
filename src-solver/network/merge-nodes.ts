import { InputError } from '../basics/errors';
import type { AttributeValue, Graph, NodeAttribute } from '../graph/graph';
import { nodeValuesNamed } from './conditions';

const MEMBER_COUNT = 'members';
/** What a merged node has the sum of, besides its demand and its supply. */
const AMOUNT = /^(reactive_)?load$|^(demand|supply|generation|capacity|population|customers|passengers|weight|cost)$/i;
/** A substation goes by its highest. */
const VOLTAGE = /^(voltage|v_nom|vn_kv|base_?kv)$/i;
const LONGITUDE = /^(longitude|lon|lng)$/i;
const LATITUDE = /^(latitude|lat)$/i;

export type NodeColumns = Pick<Graph, 'ids' | 'labels' | 'attributes' | 'positions'>;

interface Merge {
  readonly nodes: NodeColumns;
  /** By node of the graph: the one that it becomes. */
  readonly placeOf: Int32Array;
  /** What became of the attributes, a sentence each. */
  readonly notes: string[];
}

/** Makes one node of all that share a value, which becomes its id. A node without a value stays as it is. */
export function mergedNodes(graph: Graph, attribute: string): Merge {
  const { name, values } = nodeValuesNamed(graph, attribute);
  const groups: number[][] = [];
  const placeOfKey = new Map<string, number>();
  const keys = values.map((value) => (Number.isNaN(value) ? '' : String(value ?? '')));
  const placeOf = Int32Array.from(keys, (key, node) => {
    const place = placeOfKey.get(key) ?? groups.push([]) - 1;
    if (key) placeOfKey.set(key, place);
    groups[place].push(node);
    return place;
  });
  if (placeOfKey.size === 0) throw new InputError(`no node has a value of ${JSON.stringify(name)} to be merged by`);
  if (groups.length === 1 && graph.nodeCount > 1)
    throw new InputError(`all nodes have the same ${JSON.stringify(name)}, so merging them leaves no network`);
  const taken = new Set(graph.ids.filter((_, node) => !keys[node]));
  const ids = groups.map(([first]) => {
    let id = keys[first] || graph.ids[first];
    while (keys[first] && (taken.has(id) || (id !== keys[first] && placeOfKey.has(id)))) id = `${name} ${id}`;
    return id;
  });
  const { labels, positions, isGeographic } = graph;
  const { attributes, notes } = mergedAttributes(graph, groups, name);
  const meanAt = (group: number[], axis: number): number =>
    meanOf(
      group.map((node) => positions?.[2 * node + axis] ?? NaN),
      axis === 0 && isGeographic,
    ) ?? NaN;
  const nodes = {
    ids,
    labels: labels && groups.map((group) => String(sharedValue(group.map((node) => labels[node] || null)) ?? '')),
    attributes,
    positions: positions && Float64Array.from(groups.flatMap((group) => [meanAt(group, 0), meanAt(group, 1)])),
  };
  return { nodes, placeOf, notes };
}

function mergedAttributes(
  graph: Graph,
  groups: number[][],
  key: string,
): { attributes: NodeAttribute[]; notes: string[] } {
  const { demand, supply, source } = graph.supplyModel ?? {};
  const [added, highest, emptied]: string[][] = [[], [], []];
  const attributes = withSuppliesApart(graph).map((attribute): NodeAttribute => {
    const { name, values } = attribute;
    const merged = (merge: (own: AttributeValue[]) => AttributeValue): NodeAttribute => ({
      ...attribute,
      values: groups.map((group) => (group.length === 1 ? values[group[0]] : merge(group.map((node) => values[node])))),
    });
    const isNumeric = name !== key && values.every((value) => typeof (value ?? 0) === 'number');
    if (name === source) return merged((own) => own.some(Boolean));
    if (isNumeric && (LONGITUDE.test(name) || LATITUDE.test(name)))
      return merged((own) => meanOf(own, LONGITUDE.test(name)));
    if (isNumeric && VOLTAGE.test(name)) {
      highest.push(name);
      return merged((own) => folded(own, (most, value) => Math.max(most, value)));
    }
    if (isNumeric && (AMOUNT.test(name) || name === demand || name === supply)) {
      added.push(name);
      return merged((own) => folded(own, (sum, value) => sum + value));
    }
    return merged((own) => {
      const shared = sharedValue(own);
      if (shared === undefined && emptied.at(-1) !== name) emptied.push(name);
      return shared ?? null;
    });
  });
  if (!attributes.some(({ name }) => name === MEMBER_COUNT))
    attributes.push({ name: MEMBER_COUNT, values: groups.map(({ length }) => length) });
  const note = (names: string[], start: string, end = ''): string[] =>
    names.length > 0 ? [`${start} ${names.map((name) => JSON.stringify(name)).join(', ')}${end}.`] : [];
  const notes = [
    ...note(added, 'Added up'),
    ...note(highest, 'Kept the highest'),
    ...note(emptied, 'Left', ' empty where the merged nodes differ'),
  ];
  return { attributes, notes };
}

/** A negative demand is a supply. Added to the demands beside it, it would hide them. */
function withSuppliesApart({ attributes, supplyModel }: Graph): readonly NodeAttribute[] {
  const [demand, supply] = [supplyModel?.demand, supplyModel?.supply].map((wanted) =>
    attributes.find(({ name }) => name === wanted),
  );
  if (!demand || !supply) return attributes;
  const fedIn = demand.values.map((value) => Math.max(0, -Number(value)));
  const moved = (value: AttributeValue, node: number): AttributeValue =>
    fedIn[node] ? Number(value) + fedIn[node] : value;
  return attributes.map((each) =>
    each === demand || each === supply ? { ...each, values: each.values.map(moved) } : each,
  );
}

/** Undefined if they differ. Those that have none do not count. */
function sharedValue(values: AttributeValue[]): AttributeValue | undefined {
  const [first = null, ...others] = values.filter((value) => value !== null);
  return others.every((value) => value === first) ? first : undefined;
}

function numbersIn(values: AttributeValue[]): number[] {
  return values.filter((value): value is number => Number.isFinite(value));
}

function folded(values: AttributeValue[], fold: (soFar: number, value: number) => number): number | null {
  const numbers = numbersIn(values);
  return numbers.length > 0 ? numbers.reduce((soFar, value) => fold(soFar, value)) : null;
}

/** Longitudes are averaged the short way round. */
function meanOf(values: AttributeValue[], areLongitudes = false): number | null {
  const numbers = numbersIn(values);
  if (numbers.length === 0) return null;
  const offsets = numbers.map((value) => value - numbers[0]);
  const total = offsets.reduce((sum, offset) => sum + offset - (areLongitudes ? 360 * Math.round(offset / 360) : 0), 0);
  const mean = numbers[0] + total / numbers.length;
  return areLongitudes && mean < -180 ? mean + 360 : mean;
}
