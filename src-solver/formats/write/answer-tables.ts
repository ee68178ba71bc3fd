import { componentsWithout, elementsOf } from '../../damage/elements';
import { curveOf } from '../../damage/largest/order-curve';
import { rulesOf } from '../../damage/list';
import type { ElementKind, Goal, Problem } from '../../damage/problem';
import { degreeOf, labelOf, type Graph } from '../../graph/graph';
import { endIdsOf, edgeIndexOf, recordFields } from '../../network/edges';
import { CUT_NODE_COLUMNS, EDGE_COLUMNS, NODE_COLUMNS, REMOVED_COLUMNS, type Cell } from './csv';
import { RANKED_EDGE_COLUMNS, RANKED_NODE_COLUMNS, SPENT_COLUMN } from './csv';
import { exactJson } from './json';

export interface Removal extends Pick<Problem, 'graph' | 'remove' | 'costs' | 'weights'> {
  readonly removed: readonly number[];
  readonly goal?: Goal;
}

type Rows = Generator<readonly Cell[]>;

/** How the exports list an answer. Each table begins with its header. */
export interface AnswerTables {
  /** For each removed element its id, or the ids of its two ends. */
  ids(removal: Removal): string[][];
  removedRows(removal: Removal): Rows;
  rankedRows(removal: Removal): Rows;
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
    rankedRows: (removal) =>
      rankedRows(removal, RANKED_NODE_COLUMNS, (graph, node) => [graph.ids[node], labelOf(graph, node)]),
    nodeRows: (removal) => nodeRows(removal, NODE_COLUMNS, () => []),
  },
  edges: {
    ids: ({ graph, removed }) => removed.map((edge) => endIdsOf(graph, edge)),
    *removedRows(removal) {
      const { graph, removed, costs } = removal;
      const worths = elementsOf(removal).worths(removed);
      yield EDGE_COLUMNS;
      for (const [place, edge] of removed.entries())
        yield [...edgeCells(graph, edge), costs?.[edge] ?? 1, worths[place]];
    },
    rankedRows: (removal) => rankedRows(removal, RANKED_EDGE_COLUMNS, edgeCells),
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

export function isRanking({ goal }: Removal): boolean {
  return (goal && rulesOf(goal).isOrdered) ?? false;
}

/** A row for each removed element. */
export function answerRows(removal: Removal): Rows {
  return tablesOf(removal)[isRanking(removal) ? 'rankedRows' : 'removedRows'](removal);
}

function edgeCells(graph: Graph, edge: number): Cell[] {
  const fields = (['name', 'kind'] as const).map((field) => recordFields(graph, edge, field).join(', '));
  return [...endIdsOf(graph, edge), ...fields];
}

function* rankedRows(removal: Removal, header: string[], namesOf: (graph: Graph, element: number) => Cell[]): Rows {
  const { graph, removed, costs } = removal;
  const { largest, pairs, spent } = curveOf(removal, removed);
  yield costs ? [...header, SPENT_COLUMN] : header;
  for (let rank = 1; rank <= removed.length; rank++)
    yield [rank, ...namesOf(graph, removed[rank - 1]), largest[rank], pairs[rank], ...(costs ? [spent[rank]] : [])];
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
