import { edgeSetFor, type Scope } from '../damage/elements';
import { labelOf } from '../graph/graph';
import type { Best } from './schema';

export type Names = Pick<Best, 'removed' | 'removedEdges' | 'removedEdgeNames'> & { removedLabels?: string[] };

/** Removed elements as the file calls them. */
export function namesOf(scope: Scope, elements: number[]): Names {
  const { graph, remove } = scope;
  if (remove !== 'edges')
    return {
      removed: elements.map((node) => graph.ids[node]),
      removedLabels: elements.map((node) => labelOf(graph, node)),
    };
  return {
    removed: [],
    removedEdges: elements.map((edge) => edgeSetFor(scope).idsOf(edge)),
    removedEdgeNames: elements.map((edge) => edgeSetFor(scope).names(edge)),
  };
}

/** The value of an option of the type `list` that names just these. */
export function inlineList(scope: Scope, elements: number[]): string {
  const entryOf = (element: number): string | string[] =>
    scope.remove === 'edges' ? edgeSetFor(scope).keyOf(element) : scope.graph.ids[element];
  return JSON.stringify(elements.map(entryOf));
}
