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
} as const;

export type ExportFormat = keyof typeof EXPORT_FORMATS;

export function exportTitle(format: ExportFormat, removed: string): string {
  const { title } = EXPORT_FORMATS[format];
  return removed === 'nodes' ? title : title.replace('Removed nodes', `Removed ${removed}`).replace('one id', 'one');
}
