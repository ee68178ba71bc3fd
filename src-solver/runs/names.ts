import type { Scope } from '../damage/elements';
import { labelOf } from '../graph/graph';
import { endIdsOf, recordFields } from '../network/edges';
import type { Best } from './schema';

export type Names = Pick<Best, 'removed' | 'removedEdges' | 'removedEdgeNames'> & { removedLabels?: string[] };

/** Removed elements as the file calls them. */
export function namesOf({ graph, remove }: Scope, elements: number[]): Names {
  if (remove !== 'edges')
    return {
      removed: elements.map((node) => graph.ids[node]),
      removedLabels: elements.map((node) => labelOf(graph, node)),
    };
  return {
    removed: [],
    removedEdges: elements.map((edge) => endIdsOf(graph, edge)),
    removedEdgeNames: elements.map((edge) => recordFields(graph, edge, 'name')),
  };
}

/** The value of an option of the type `list` that names just these. */
export function inlineList(scope: Scope, elements: number[]): string {
  const { removed, removedEdges } = namesOf(scope, elements);
  return JSON.stringify(removedEdges ?? removed);
}
