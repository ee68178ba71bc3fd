import type { ElementKind } from '../../src-solver/damage/problem';
import type { Graph } from '../../src-solver/graph/graph';
import { edgeAttribute, edgeAttributeNames, recordFields } from '../../src-solver/network/edges';

/** Something that the file says of each node, or of each edge. */
export interface Field {
  readonly name: string;
  readonly isNumeric: boolean;
  /** A merged edge may have several. */
  textsOf(element: number): string[];
}

export function fieldsOf(graph: Graph, kind: ElementKind): Field[] {
  if (kind === 'nodes') {
    return graph.attributes.map(({ name, values }) => ({
      name,
      isNumeric: values.some((value) => typeof value === 'number'),
      textsOf: (node) => (values[node] === null ? [] : [String(values[node])]),
    }));
  }
  const ofRecords = (graph.edgeDetails?.records ? (['kind', 'name'] as const) : []).map((name): Field => ({
    name,
    isNumeric: false,
    textsOf: (edge) => recordFields(graph, edge, name),
  }));
  const numbers = edgeAttributeNames(graph).map((name): Field => {
    const values = edgeAttribute(graph, name) as Float64Array;
    return { name, isNumeric: true, textsOf: (edge) => (Number.isNaN(values[edge]) ? [] : [String(values[edge])]) };
  });
  return [...ofRecords, ...numbers];
}

export function without(elements: number[], others: number[]): number[] {
  const isOther = new Set(others);
  return elements.filter((element) => !isOther.has(element));
}
