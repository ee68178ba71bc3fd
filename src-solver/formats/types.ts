import type { Graph } from '../graph/graph';
import type { Filters } from '../network/filters';
import type { DecimalMark } from './bytes/numbers';

export const GRAPH_FORMATS = {
  benchmark: 'benchmark adjacency list',
  edgelist: 'edge list',
  adjlist: 'adjacency list',
  csv: 'edge table',
  xlsx: 'Excel edge table',
  matrix: 'adjacency matrix',
  dimacs: 'DIMACS',
  metis: 'METIS',
  mtx: 'Matrix Market',
  pajek: 'Pajek',
  gml: 'GML',
  graphml: 'GraphML',
  gexf: 'GEXF',
  sif: 'SIF',
  json: 'JSON',
  dot: 'Graphviz DOT',
  dl: 'UCINET DL',
  xgmml: 'XGMML',
  cx: 'CX',
  matpower: 'MATPOWER case',
  pypsa: 'PyPSA folder',
  epanet: 'EPANET',
  tntp: 'TNTP',
  osm: 'OpenStreetMap XML',
  gtfs: 'GTFS feed',
  geojson: 'GeoJSON lines',
  shapefile: 'Shapefile',
  openflights: 'OpenFlights routes',
} as const;

export type GraphFormat = keyof typeof GRAPH_FORMATS;

/** How a table is laid out. What is absent is detected. */
export interface TableOptions {
  /** One character, or `tab`, `space`, `comma`, `semicolon` or `pipe`. */
  readonly separator?: string;
  /** The line that names the columns, counted from 1; 0 if there is none. */
  readonly headerRow?: number;
  /** A column's name, or its number counted from 1. */
  readonly source?: string;
  readonly target?: string;
  readonly sheet?: string;
  /** What comes before the fraction in a number such as `1.200`, where its column leaves that open. */
  readonly decimalMark?: DecimalMark;
}

export interface ReadOptions extends TableOptions, Filters {
  readonly format?: GraphFormat;
  /** Such as `windows-1250`. A byte-order mark overrules it. */
  readonly encoding?: string;
  /** The path of a table with the nodes' labels, coordinates and attributes. It adds no nodes. */
  readonly nodes?: string;
  /** The column of that table that holds the ids, by name or by number from 1. */
  readonly nodeIdColumn?: string;
  /** The share read so far, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

export interface ImportReport {
  readonly format: GraphFormat;
  readonly nodes: number;
  readonly edges: number;
  /** What was taken as a node and as an edge, where the format leaves a choice. */
  readonly reading?: string;
  /** Counted from 1, where a table's ends were detected in other columns than its first two. */
  readonly endColumns?: [number, number];
  /** Those of the warnings that say what each filter took out. `nodes` and `edges` count what is left. */
  readonly filters?: string[];
  /** Everything that was changed, dropped or assumed, a sentence each. */
  readonly warnings: string[];
}

export interface Import {
  readonly graph: Graph;
  readonly report: ImportReport;
}

/** The top of a table and how it would be read. */
export interface TablePreview {
  readonly separator?: string;
  readonly headerRow: number;
  /** Counted from 1; 0 for a sheet that is no edge table. */
  readonly source: number;
  readonly target: number;
  readonly rows: { line: number; cells: string[] }[];
  /** Why the columns or the sheet are only a guess. */
  readonly doubt?: string;
  readonly isNodeTable?: boolean;
  readonly sheet?: string;
  readonly sheets?: string[];
}
