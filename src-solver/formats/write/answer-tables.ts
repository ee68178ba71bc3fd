import type { Assessment } from '../../damage/assess';
import { componentsWithout, edgeSetFor, elementsOf, type Scope } from '../../damage/elements';
import { curveOf } from '../../damage/largest/order-curve';
import { rulesOf } from '../../damage/list';
import type { ElementKind } from '../../damage/problem';
import { degreeOf, labelOf } from '../../graph/graph';
import { CUT_NODE_COLUMNS, EDGE_COLUMNS, NODE_COLUMNS, REMOVED_COLUMNS, type Cell } from './csv';
import { OTHERS_COLUMN, RANKED_EDGE_COLUMNS, RANKED_NODE_COLUMNS, SPENT_COLUMN } from './csv';
import { exactJson } from './json';

export type Removal = Scope & Removed;

interface Removed {
  readonly removed: readonly number[];
  /** Worked out when it is first asked for, since that can take long. Without it, worths count pairs. */
  readonly assessment?: () => Assessment;
  /** For each removed element, the share of the run's other good answers that remove it too. */
  readonly inOthers?: readonly number[];
  /** What a study found for each element; NaN for nothing. */
  readonly elementColumn?: { readonly name: string; readonly values: readonly number[] };
}

type Rows = Generator<readonly Cell[]>;

/** How the exports list an answer. Each table begins with its header. */
export interface AnswerTables {
  /** For each removed element its id, or the key of an edge. */
  ids(removal: Removal): string[][];
  removedRows(removal: Removal): Rows;
  rankedRows(removal: Removal): Rows;
  nodeRows(removal: Removal): Rows;
}

const TABLES: Record<ElementKind, AnswerTables> = {
  nodes: {
    ids: ({ graph, removed }) => removed.map((node) => [graph.ids[node]]),
    removedRows: (removal) =>
      removedRows(removal, REMOVED_COLUMNS, ({ graph }, node) => [
        graph.ids[node],
        labelOf(graph, node),
        degreeOf(graph, node),
      ]),
    rankedRows: (removal) =>
      rankedRows(removal, RANKED_NODE_COLUMNS, ({ graph }, node) => [graph.ids[node], labelOf(graph, node)]),
    nodeRows: (removal) => nodeRows(removal, NODE_COLUMNS, () => []),
  },
  edges: {
    ids: (removal) => removal.removed.map((edge) => edgeSetFor(removal).keyOf(edge)),
    removedRows: (removal) =>
      removedRows(removal, EDGE_COLUMNS, (_, edge) => [...edgeCells(removal, edge), removal.costs?.[edge] ?? 1]),
    rankedRows: (removal) => rankedRows(removal, RANKED_EDGE_COLUMNS, edgeCells),
    nodeRows(removal) {
      const edges = edgeSetFor(removal);
      const cutFrom: (string[] | undefined)[] = [];
      for (const edge of removal.removed) {
        const [one, other, name] = edges.keyOf(edge);
        // A directed link is listed where it begins.
        edges
          .endsOf(edge)
          .slice(0, edges.grouping === 'directed' ? 1 : 2)
          .forEach((node, side) => {
            const id = exactJson(side === 0 ? other : one);
            (cutFrom[node] ??= []).push(name === undefined ? id : `[${id},${exactJson(name)}]`);
          });
      }
      return nodeRows(removal, CUT_NODE_COLUMNS, (node) => [cutFrom[node] && `[${cutFrom[node]}]`]);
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

function edgeCells(removal: Removal, edge: number): Cell[] {
  const edges = edgeSetFor(removal);
  return [...edges.idsOf(edge), edges.names(edge).join(', '), edges.kinds(edge).join(', ')];
}

/** The header's last column is the worth. */
function* removedRows(
  removal: Removal,
  header: string[],
  cellsOf: (removal: Removal, element: number) => Cell[],
): Rows {
  const { removed, goal, inOthers } = removal;
  const worths = removal.assessment?.().worths ?? elementsOf(removal).worths(removed);
  yield [
    ...header.slice(0, -1),
    goal ? rulesOf(goal).words.worthColumn : header.at(-1),
    ...(inOthers ? [OTHERS_COLUMN] : []),
  ];
  for (const [place, element] of removed.entries())
    yield [...cellsOf(removal, element), worths[place], ...(inOthers ? [inOthers[place]] : [])];
}

function* rankedRows(removal: Removal, header: string[], namesOf: (removal: Removal, element: number) => Cell[]): Rows {
  const { removed, costs } = removal;
  const { largest, pairs, spent } = curveOf(removal, removed);
  yield costs ? [...header, SPENT_COLUMN] : header;
  for (let rank = 1; rank <= removed.length; rank++)
    yield [rank, ...namesOf(removal, removed[rank - 1]), largest[rank], pairs[rank], ...(costs ? [spent[rank]] : [])];
}

function* nodeRows(removal: Removal, header: string[], lastCells: (node: number) => Cell[]): Rows {
  const { graph, removed } = removal;
  const { componentOf, sizes } = componentsWithout(removal, removed);
  const columns = removal.assessment?.().nodeColumns ?? [];
  yield [...header, ...columns.map(({ name }) => name)];
  for (const [node, component] of componentOf.entries()) {
    const place = component < 0 ? '' : component;
    yield [
      graph.ids[node],
      labelOf(graph, node),
      component < 0,
      place,
      sizes[component],
      ...lastCells(node),
      ...columns.map(({ values }) => values[node]),
    ];
  }
}
