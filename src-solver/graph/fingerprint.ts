import { createHash } from 'node:crypto';
import type { Graph } from './graph';

/** SHA-256 of the ids in node order and the edges. Labels, attributes and positions do not count. */
export function fingerprintOf(graph: Graph): string {
  const hash = createHash('sha256').update(`${graph.nodeCount} ${graph.edgeCount}\n`);
  const idsPerChunk = 65_536;
  for (let first = 0; first < graph.nodeCount; first += idsPerChunk) {
    hash.update(JSON.stringify(graph.ids.slice(first, first + idsPerChunk)));
  }
  return hash.update(graph.offsets).update(graph.neighbours).digest('hex');
}
