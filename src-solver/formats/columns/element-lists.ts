import type { ElementKind } from '../../damage/problem';
import type { Graph } from '../../graph/graph';
import { gunzipped, readBytes } from '../bytes/decode';
import type { JsonObject } from '../bytes/parse-json';
import { aboutFile, inFile } from '../errors';
import { isHeaderOf, RANKED_EDGE_COLUMNS, RANKED_NODE_COLUMNS } from '../write/csv';
import { exportsEdges, headerOf, parseEdgeList } from './edge-lists';
import { parseNodeList, type Warn } from './node-lists';

export interface ElementList {
  readonly kind: ElementKind;
  /** Distinct, in the file's order. */
  readonly elements: number[];
  /** The whole document, if the file is a JSON object. */
  readonly document?: JsonObject;
  /** The file is the exported table of an order. */
  readonly isRanking?: boolean;
}

export function parseElementList(content: Buffer, graph: Graph, kind: ElementKind, warn?: Warn): ElementList {
  const list = kind === 'edges' ? parseEdgeList(content, graph, warn) : parseNodeList(content, graph, warn);
  return { kind, elements: 'edges' in list ? list.edges : list.nodes, document: list.document };
}

/** Reads a list of nodes or of edges. Without `kind` it is of nodes, unless it is an export of edges. */
export function readElementList(file: string, graph: Graph, kind: ElementKind | undefined, warn: Warn): ElementList {
  return elementListIn(
    aboutFile(file, () => gunzipped(readBytes(file))),
    file,
    graph,
    kind,
    warn,
  );
}

/** The same for a file that has been read. */
export function elementListIn(
  content: Buffer,
  file: string,
  graph: Graph,
  kind: ElementKind | undefined,
  warn: Warn,
): ElementList {
  try {
    const found = kind ?? (exportsEdges(content) ? 'edges' : 'nodes');
    const list = parseElementList(content, graph, found, (warning) => warn(`${file}: ${warning}`));
    return { ...list, isRanking: isHeaderOf(headerOf(content), RANKED_NODE_COLUMNS, RANKED_EDGE_COLUMNS) };
  } catch (error) {
    throw inFile(file, error);
  }
}
