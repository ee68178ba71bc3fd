import { findComponents, pairsIfRestored } from '../../graph/components';
import { degreeOf, labelOf, type Graph } from '../../graph/graph';
import { csvLine, NODE_COLUMNS, REMOVED_COLUMNS, type Cell } from './csv';
import { remainingEdges } from './edge-list';
import type { ExportFormat } from './export-formats';
import { exactJson } from './json';
import { refuseIds } from './refusal';
import { MAX_SHEET_ROWS, workbookOf } from './xlsx';
import { gexfOf, graphmlOf, type MarkedGraph } from './xml-graphs';

export interface Answer {
  readonly graph: Graph;
  readonly removed: readonly number[];
  /** What the JSON export holds. */
  readonly document: object;
  readonly trace: readonly (readonly [seconds: number, objective: number])[];
  /** In place of the graph's own. */
  readonly positions?: ArrayLike<number>;
  /** Hears of a label or an attribute that the format cannot hold as it is. */
  readonly warn?: (warning: string) => void;
}

export type Parts = Iterable<string | Uint8Array>;

/** Half a surrogate pair has no UTF-8. */
const NOT_UTF8 = /\p{Cs}/u;

const WRITERS: Record<ExportFormat, (answer: Answer) => Parts> = {
  ids: (answer) => removedIds(answer, 'ids', /[\n\r\p{Cs}]|^$/u).map((id) => `${id}\n`),
  csv(answer) {
    removedIds(answer, 'csv', NOT_UTF8);
    return csvOf(removedRows(answer));
  },
  xlsx: (answer) => [
    workbookOf({
      'Removed nodes': removedRows(answer),
      ...(answer.graph.nodeCount < MAX_SHEET_ROWS && { 'All nodes': nodeRows(answer) }),
    }),
  ],
  json: ({ document }) => [`${exactJson(document)}\n`],
  components(answer) {
    refuseIds(answer.graph.ids, 'components', NOT_UTF8);
    return csvOf(nodeRows(answer));
  },
  gexf: (answer) => gexfOf(marked(answer)),
  graphml: (answer) => graphmlOf(marked(answer)),
  edgelist: ({ graph, removed }) => remainingEdges(graph, removed),
  trace: ({ trace }) => csvOf([['seconds', 'objective'], ...trace]),
};

/** An export, piece by piece. `checkedExport` also proves that it reads back. */
export function exportAnswer(format: ExportFormat, answer: Answer): Parts {
  return WRITERS[format](answer);
}

function removedIds({ graph, removed }: Answer, format: ExportFormat, barred: RegExp): string[] {
  const ids = removed.map((node) => graph.ids[node]);
  refuseIds(ids, format, barred);
  return ids;
}

function marked({ graph, removed, positions = graph.positions, warn }: Answer): MarkedGraph {
  return { graph, componentOf: findComponents(graph, removed).componentOf, positions, warn };
}

function* csvOf(rows: Iterable<readonly Cell[]>): Generator<string> {
  for (const row of rows) yield csvLine(row);
}

function* removedRows({ graph, removed }: Answer): Generator<readonly Cell[]> {
  const worths = pairsIfRestored(graph, removed);
  yield REMOVED_COLUMNS;
  for (const [place, node] of removed.entries())
    yield [graph.ids[node], labelOf(graph, node), degreeOf(graph, node), worths[place]];
}

function* nodeRows({ graph, removed }: Answer): Generator<readonly Cell[]> {
  const { componentOf, sizes } = findComponents(graph, removed);
  yield NODE_COLUMNS;
  for (const [node, component] of componentOf.entries())
    yield [graph.ids[node], labelOf(graph, node), component < 0, component < 0 ? '' : component, sizes[component]];
}
