export const EXPORT_FORMATS = {
  csv: { extension: 'csv', title: 'Removed nodes (CSV)' },
  xlsx: { extension: 'xlsx', title: 'Removed nodes, and all nodes (Excel)' },
  json: { extension: 'json', title: 'Answer with its settings (JSON)' },
  ids: { extension: 'txt', title: 'Removed nodes (one id per line)' },
  components: { extension: 'csv', title: 'Every node with its component (CSV)' },
  gexf: { extension: 'gexf', title: 'Whole graph (GEXF)' },
  graphml: { extension: 'graphml', title: 'Whole graph (GraphML)' },
  edgelist: { extension: 'edges', title: 'Remaining graph (edge list)' },
  trace: { extension: 'csv', title: 'Convergence trace (CSV)' },
  geojson: { extension: 'geojson', title: 'Points and lines, for a GIS (GeoJSON)' },
  report: { extension: 'html', title: 'Report (HTML)' },
  after: { extension: 'svg', title: 'Picture after the removal (SVG)' },
  before: { extension: 'svg', title: 'Picture before the removal (SVG)' },
  curve: { extension: 'svg', title: 'Objective by time or budget (SVG)' },
  sizes: { extension: 'svg', title: 'Sizes of the components (SVG)' },
} as const;

export type ExportFormat = keyof typeof EXPORT_FORMATS;
/** These tell of a whole run, and are written in runs/report. */
export type DrawnFormat = 'report' | 'after' | 'before' | 'curve' | 'sizes';
export type DataFormat = Exclude<ExportFormat, DrawnFormat>;

/** The formats that tell of an order as a whole. The others hold the graph at one step of it. */
export const ORDER_TITLES: Partial<Record<ExportFormat, string>> = {
  csv: 'Ranking (CSV)',
  xlsx: 'Ranking, and all nodes (Excel)',
  json: EXPORT_FORMATS.json.title,
  ids: 'Ranking (one per line)',
  trace: EXPORT_FORMATS.trace.title,
  report: EXPORT_FORMATS.report.title,
  curve: 'Robustness curve (SVG)',
};

export function exportTitle(format: ExportFormat, removed: string, isOrdered = false): string {
  const title = (isOrdered && ORDER_TITLES[format]) || EXPORT_FORMATS[format].title;
  return removed === 'nodes' ? title : title.replace('Removed nodes', `Removed ${removed}`).replace('one id', 'one');
}

export const PURPOSES = {
  picture: 'To read or show',
  table: 'For a spreadsheet',
  graph: 'For a GIS or a graph tool',
  program: 'For a program, or to verify',
} as const;

const PURPOSE_OF: Record<ExportFormat, keyof typeof PURPOSES> = {
  ...{ report: 'picture', after: 'picture', before: 'picture', curve: 'picture', sizes: 'picture' },
  ...{ xlsx: 'table', csv: 'table', components: 'table', trace: 'table' },
  ...{ geojson: 'graph', gexf: 'graph', graphml: 'graph', edgelist: 'graph' },
  ...{ json: 'program', ids: 'program' },
};

export function formatsFor(purpose: string): ExportFormat[] {
  return (Object.keys(PURPOSE_OF) as ExportFormat[]).filter((format) => PURPOSE_OF[format] === purpose);
}
