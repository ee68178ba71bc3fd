import { findComponents } from '../../graph/components';
import { edgesOf, type Graph } from '../../graph/graph';

/** The first lines by which a reader knows these two exports. */
export const REMOVED_EDGES_MARK = '# Removed edges';
export const REMAINING_MARK = '# Remaining nodes without an edge';

export function* edgesWithout(graph: Graph, removed: ArrayLike<number>): Generator<[number, number]> {
  const isRemoved = new Uint8Array(graph.nodeCount);
  for (const node of Array.from(removed)) isRemoved[node] = 1;
  for (const edge of edgesOf(graph)) if (!isRemoved[edge[0]] && !isRemoved[edge[1]]) yield edge;
}

/** Plain where the ids allow it; otherwise quoted, with tabs and a header. */
export function* remainingEdges(
  graph: Graph,
  removed: ArrayLike<number>,
  isPlain = graph.ids.every((id) => /^[\p{L}\d_][\p{L}\d_.-]*$/u.test(id)),
): Generator<string> {
  const ids = isPlain ? graph.ids : graph.ids.map((id) => `"${id.replaceAll('"', '""')}"`);
  const loneCount = findComponents(graph, removed).sizes.filter((size) => size === 1).length;
  yield `${REMAINING_MARK}, which this list cannot hold: ${loneCount}\n`;
  if (!isPlain) yield 'source\ttarget\n';
  for (const [source, target] of edgesWithout(graph, removed))
    yield `${ids[source]}${isPlain ? ' ' : '\t'}${ids[target]}\n`;
}
