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
  psse: 'PSS/E RAW',
  pandapower: 'pandapower',
  epanet: 'EPANET',
  wntr: 'WNTR JSON',
  tntp: 'TNTP',
  gmns: 'GMNS folder',
  osm: 'OpenStreetMap XML',
  pbf: 'OpenStreetMap PBF',
  gtfs: 'GTFS feed',
  geojson: 'GeoJSON lines',
  shapefile: 'Shapefile',
  geopackage: 'GeoPackage',
  wkt: 'table of WKT lines',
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
  /** Of a workbook, or the layer of a map. */
  readonly sheet?: string;
  /** What comes before the fraction in a number such as `1.200`, where its column leaves that open. */
  readonly decimalMark?: DecimalMark;
}

/** What a file keeps apart, though it belongs together. */
export interface JoinOptions {
  /** Cuts the lines of a map where another meets them. */
  readonly splitLines?: boolean;
  /** Joins the ends of lines that are at most this many metres apart. */
  readonly snap?: number;
  /** Makes one node of the platforms of a station. */
  readonly stations?: boolean;
  /** Links the stops that are at most this many metres apart. */
  readonly walk?: number;
}

export interface ReadOptions extends TableOptions, JoinOptions, Filters {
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

/** An option that would change the graph, likely for the better. */
export interface Suggestion {
  readonly option: keyof (JoinOptions & Filters);
  /** As `ReadOptions` takes it. Conditions come on top of any that were given. */
  readonly value: boolean | number | string[];
  /** It says by how much, and is among the warnings too. */
  readonly sentence: string;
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
  readonly suggestions?: Suggestion[];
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
