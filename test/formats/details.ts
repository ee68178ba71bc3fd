import type { Graph } from '../../src-solver/graph/graph';
import { describeEdge, edgeAttribute } from '../../src-solver/network/edges';

export const nodeValues = (graph: Graph, name: string) => graph.attributes.find((each) => each.name === name)?.values;
export const edgeValues = (graph: Graph, name: string) => Array.from(edgeAttribute(graph, name) ?? []);
export const edgeWords = (graph: Graph) =>
  Array.from({ length: graph.edgeCount }, (_, edge) => describeEdge(graph, edge));
