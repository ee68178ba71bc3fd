import { findComponents, pairsIfRestored } from '../../graph/components';
import { degreeOf, edgesOf, labelOf, type Graph } from '../../graph/graph';
import { csvLine } from './csv';
import type { ExportFormat } from './export-formats';
import { gexfOf, graphmlOf } from './xml-graphs';

export interface Answer {
  readonly graph: Graph;
  readonly removed: readonly number[];
  /** What the JSON export holds. */
  readonly document: object;
  readonly trace: readonly (readonly [seconds: number, objective: number])[];
  /** In place of the graph's own. */
  readonly positions?: ArrayLike<number>;
}

/** The text of an export, piece by piece. */
export function* exportAnswer(format: ExportFormat, answer: Answer): Generator<string> {
  const { graph, removed, positions = graph.positions } = answer;
  const { ids } = graph;
  const { componentOf, sizes } = findComponents(graph, removed);
  switch (format) {
    case 'ids':
      for (const node of removed) yield `${ids[node]}\n`;
      return;
    case 'csv': {
      const worths = pairsIfRestored(graph, removed);
      yield 'id,label,degree,pairs_if_restored\n';
      for (const [place, node] of removed.entries())
        yield csvLine([ids[node], labelOf(graph, node), degreeOf(graph, node), worths[place]]);
      return;
    }
    case 'json':
      return yield `${JSON.stringify(answer.document, null, 2)}\n`;
    case 'components':
      yield 'id,label,removed,component,component_size\n';
      for (const [node, component] of componentOf.entries()) {
        yield csvLine([
          ids[node],
          labelOf(graph, node),
          component < 0,
          component < 0 ? '' : component,
          sizes[component],
        ]);
      }
      return;
    case 'gexf':
      return yield* gexfOf({ graph, componentOf, positions });
    case 'graphml':
      return yield* graphmlOf({ graph, componentOf, positions });
    case 'edgelist':
      return yield* remainingEdges(graph, componentOf, sizes.filter((size) => size === 1).length);
    case 'trace':
      yield 'seconds,objective\n';
      for (const point of answer.trace) yield csvLine(point);
  }
}

/** Plain where the ids allow it; otherwise quoted, with tabs and a header. */
function* remainingEdges(graph: Graph, componentOf: Int32Array, loneCount: number): Generator<string> {
  const isPlain = graph.ids.every((id) => /^[\p{L}\d_][\p{L}\d_.-]*$/u.test(id));
  const ids = isPlain ? graph.ids : graph.ids.map((id) => `"${id.replaceAll('"', '""')}"`);
  yield `# Remaining nodes without an edge, which this list cannot hold: ${loneCount}\n`;
  if (!isPlain) yield 'source\ttarget\n';
  for (const [source, target] of edgesOf(graph)) {
    if (componentOf[source] >= 0 && componentOf[target] >= 0)
      yield `${ids[source]}${isPlain ? ' ' : '\t'}${ids[target]}\n`;
  }
}
