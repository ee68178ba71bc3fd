import { endIdsOf, edgeIndexOf, recordFields } from '../../graph/edges';
import { componentsWithout, elementsOf } from '../../graph/elements';
import { degreeOf, labelOf } from '../../graph/graph';
import type { ElementKind, Problem } from '../../graph/problem';
import { CUT_NODE_COLUMNS, EDGE_COLUMNS, NODE_COLUMNS, REMOVED_COLUMNS, type Cell } from './csv';
import { exactJson } from './json';

export interface Removal extends Pick<Problem, 'graph' | 'remove' | 'costs' | 'weights'> {
  readonly removed: readonly number[];
}

type Rows = Generator<readonly Cell[]>;

/** How the exports list an answer. Each table begins with its header. */
export interface AnswerTables {
  /** For each removed element its id, or the ids of its two ends. */
  ids(removal: Removal): string[][];
  removedRows(removal: Removal): Rows;
  nodeRows(removal: Removal): Rows;
}

const TABLES: Record<ElementKind, AnswerTables> = {
  nodes: {
    ids: ({ graph, removed }) => removed.map((node) => [graph.ids[node]]),
    *removedRows(removal) {
      const { graph, removed } = removal;
      const worths = elementsOf(removal).worths(removed);
      yield REMOVED_COLUMNS;
      for (const [place, node] of removed.entries())
        yield [graph.ids[node], labelOf(graph, node), degreeOf(graph, node), worths[place]];
    },
    nodeRows: (removal) => nodeRows(removal, NODE_COLUMNS, () => []),
  },
  edges: {
    ids: ({ graph, removed }) => removed.map((edge) => endIdsOf(graph, edge)),
    *removedRows(removal) {
      const { graph, removed, costs } = removal;
      const worths = elementsOf(removal).worths(removed);
      yield EDGE_COLUMNS;
      for (const [place, edge] of removed.entries()) {
        const [name, kind] = (['name', 'kind'] as const).map((field) => recordFields(graph, edge, field).join(', '));
        yield [...endIdsOf(graph, edge), name, kind, costs?.[edge] ?? 1, worths[place]];
      }
    },
    nodeRows(removal) {
      const { graph, removed } = removal;
      const cutFrom: (string[] | undefined)[] = [];
      for (const ends of removed.map((edge) => edgeIndexOf(graph).endsOf(edge)))
        ends.forEach((node, side) => (cutFrom[node] ??= []).push(graph.ids[ends[1 - side]]));
      return nodeRows(removal, CUT_NODE_COLUMNS, (node) => [cutFrom[node] && `[${cutFrom[node].map(exactJson)}]`]);
    },
  },
};

export function tablesOf({ remove = 'nodes' }: Removal): AnswerTables {
  return TABLES[remove];
}

function* nodeRows(removal: Removal, header: string[], lastCells: (node: number) => Cell[]): Rows {
  const { graph, removed } = removal;
  const { componentOf, sizes } = componentsWithout(removal, removed);
  yield header;
  for (const [node, component] of componentOf.entries()) {
    const place = component < 0 ? '' : component;
    yield [graph.ids[node], labelOf(graph, node), component < 0, place, sizes[component], ...lastCells(node)];
  }
}
