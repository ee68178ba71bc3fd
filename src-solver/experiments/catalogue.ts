import catalogue from '../../resources/catalogue.json';
import type { Adjacency } from '../graph/graph';
import { shapeOf } from '../graph/shape';

export interface PublishedResult {
  readonly name: string;
  readonly budget: number;
  readonly hops?: number;
  readonly value: number;
  readonly proven: boolean;
  readonly source: string;
}

interface CatalogueGraph {
  readonly nodes: number;
  readonly edges: number;
  readonly shape: string;
  /** Here a result's source is a key of the catalogue's sources. */
  readonly results: PublishedResult[];
}

/** What has been published on this graph, whatever its file is called and however its nodes are numbered. */
export function publishedResults(graph: Adjacency): PublishedResult[] {
  const { graphs, sources } = catalogue as { graphs: CatalogueGraph[]; sources: Record<string, string> };
  const sameSize = graphs.filter(({ nodes, edges }) => nodes === graph.nodeCount && edges === graph.edgeCount);
  const shape = sameSize.length > 0 && shapeOf(graph);
  const results = sameSize.flatMap((known) => (known.shape === shape ? known.results : []));
  return results.map((result) => ({ ...result, source: sources[result.source] }));
}
