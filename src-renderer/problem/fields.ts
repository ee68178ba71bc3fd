import type { ElementKind } from '../../src-solver/damage/problem';
import type { Graph } from '../../src-solver/graph/graph';
import { edgeSetOf } from '../../src-solver/network/edge-set';
import { edgeAttributeNames } from '../../src-solver/network/edges';

/** Something that the file says of each node, or of each edge. */
export interface Field {
  readonly name: string;
  readonly isNumeric: boolean;
  /** A merged edge may have several. */
  textsOf(element: number): string[];
}

export function fieldsOf(graph: Graph, kind: ElementKind, edges = edgeSetOf(graph)): Field[] {
  if (kind === 'nodes') {
    return graph.attributes.map(({ name, values }) => ({
      name,
      isNumeric: values.some((value) => typeof value === 'number'),
      textsOf: (node) => (values[node] === null ? [] : [String(values[node])]),
    }));
  }
  const titles = (graph.edgeDetails?.records ? (['kind', 'name'] as const) : []).map((name): Field => ({
    name,
    isNumeric: false,
    textsOf: (edge) => (name === 'kind' ? edges.kinds(edge) : edges.names(edge)),
  }));
  const numbers = edgeAttributeNames(graph).map((name): Field => {
    const values = edges.attribute(name) as Float64Array;
    return { name, isNumeric: true, textsOf: (edge) => (Number.isNaN(values[edge]) ? [] : [String(values[edge])]) };
  });
  return [...titles, ...numbers];
}

export function without(elements: number[], others: number[]): number[] {
  const isOther = new Set(others);
  return elements.filter((element) => !isOther.has(element));
}
