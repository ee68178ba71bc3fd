import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { reasonOf } from '../formats/errors';
import { writeAtomically } from '../formats/write/atomic';
import { connectedPairs } from '../graph/components';
import { fingerprintOf } from '../graph/fingerprint';
import type { Graph } from '../graph/graph';
import { formatOfBytes, PACKING_FORMAT, graphFromBytes, graphToBytes } from '../network/packing';
import { DamagedError, NewerFormatError } from './json-files';
import type { GraphSummary } from './schema';

/** A graph with its stored form. */
export interface PackedGraph {
  readonly graph: Graph;
  readonly summary: GraphSummary;
  readonly bytes: Uint8Array;
}

/** The fingerprint leaves out labels and attributes, so a checksum of the whole file completes the key. */
function keyOf(fingerprint: string, bytes: Uint8Array): string {
  return `${fingerprint.slice(0, 32)}-${createHash('sha256').update(bytes).digest('hex').slice(0, 16)}`;
}

export function packGraph(graph: Graph, name: string): PackedGraph {
  const bytes = graphToBytes(graph);
  const fingerprint = fingerprintOf(graph);
  const counts = { nodes: graph.nodeCount, edges: graph.edgeCount, connectedPairs: connectedPairs(graph) };
  return { graph, bytes, summary: { key: keyOf(fingerprint, bytes), fingerprint, name, ...counts } };
}

export function unpackGraph(bytes: Uint8Array, summary: GraphSummary): PackedGraph {
  const format = formatOfBytes(bytes);
  if (format > PACKING_FORMAT) {
    throw new NewerFormatError(
      `its graph has format ${format}, and this version of Linchpin reads up to format ${PACKING_FORMAT}`,
    );
  }
  if (keyOf(summary.fingerprint, bytes) !== summary.key) {
    throw new DamagedError(`its stored graph is damaged; solving ${summary.name} once more stores it again`);
  }
  return { graph: graphFromBytes(bytes), summary, bytes };
}

export function graphFile(home: string, key: string): string {
  return join(home, 'graphs', `${key}.graph`);
}

/** Stores a graph once, and mends a stored copy that is damaged. */
export function storeGraph(home: string, { summary, bytes }: PackedGraph): void {
  const file = graphFile(home, summary.key);
  try {
    // The date keeps a graph from being cleared out just as a new run takes it up.
    if (readFileSync(file).equals(bytes)) return utimesSync(file, new Date(), new Date());
  } catch {
    mkdirSync(join(home, 'graphs'), { recursive: true });
  }
  writeAtomically(file, [bytes]);
}

export function loadGraph(home: string, summary: GraphSummary): PackedGraph {
  let bytes: Buffer;
  try {
    bytes = readFileSync(graphFile(home, summary.key));
  } catch (error) {
    throw new DamagedError(
      `its graph, graphs/${summary.key}.graph, cannot be read (${reasonOf(error)}); copy that file too, or solve ${summary.name} once more`,
    );
  }
  return unpackGraph(bytes, summary);
}
