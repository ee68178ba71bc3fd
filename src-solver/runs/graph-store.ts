import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { reasonOf } from '../formats/errors';
import { writeAtomically } from '../formats/write/atomic';
import { connectedPairs } from '../graph/components';
import { fingerprintOf } from '../graph/fingerprint';
import type { Graph } from '../graph/graph';
import { DamagedError, NewerFormatError } from './json-files';
import type { GraphSummary } from './schema';

const MAGIC = 'LINCHPIN';
const GRAPH_FORMAT = 1;
/** The magic value, the format, and the length of the JSON text; then come the text and the arrays. */
const HEADER_BYTES = 16;

const detailsSchema = z.object({
  ids: z.array(z.string()),
  labels: z.array(z.string()).optional(),
  attributes: z.array(z.object({ name: z.string(), values: z.array(z.union([z.string(), z.number(), z.boolean(), z.null()])) })),
  positions: z.array(z.number()).optional(),
});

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
  const { ids, labels, attributes, positions, offsets, neighbours } = graph;
  const text = Buffer.from(JSON.stringify({ ids, labels, attributes, positions: positions && Array.from(positions) }));
  const header = Buffer.alloc(HEADER_BYTES, MAGIC);
  header.writeUInt32LE(GRAPH_FORMAT, 8);
  header.writeUInt32LE(text.length, 12);
  const arrays = [offsets, neighbours].map((array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength));
  const bytes = Buffer.concat([header, text, ...arrays]);
  const fingerprint = fingerprintOf(graph);
  const counts = { nodes: graph.nodeCount, edges: graph.edgeCount, connectedPairs: connectedPairs(graph) };
  return { graph, bytes, summary: { key: keyOf(fingerprint, bytes), fingerprint, name, ...counts } };
}

export function unpackGraph(packed: Uint8Array, summary: GraphSummary): PackedGraph {
  const bytes = Buffer.from(packed.buffer, packed.byteOffset, packed.length);
  const format = bytes.length >= HEADER_BYTES && bytes.toString('latin1', 0, 8) === MAGIC ? bytes.readUInt32LE(8) : 0;
  if (format > GRAPH_FORMAT) {
    throw new NewerFormatError(`its graph has format ${format}, and this version of Linchpin reads up to format ${GRAPH_FORMAT}`);
  }
  if (keyOf(summary.fingerprint, bytes) !== summary.key) {
    throw new DamagedError(`its stored graph is damaged; solving ${summary.name} once more stores it again`);
  }
  const textEnd = HEADER_BYTES + bytes.readUInt32LE(12);
  const { positions, ...details } = detailsSchema.parse(JSON.parse(bytes.toString('utf8', HEADER_BYTES, textEnd)));
  const numbers = new Int32Array(new Uint8Array(bytes.subarray(textEnd)).buffer);
  const nodeCount = details.ids.length;
  const [offsets, neighbours] = [numbers.slice(0, nodeCount + 1), numbers.slice(nodeCount + 1)];
  const graph = { ...details, nodeCount, edgeCount: neighbours.length / 2, offsets, neighbours, positions: positions && Float64Array.from(positions) };
  return { graph, summary, bytes };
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
    throw new DamagedError(`its graph, graphs/${summary.key}.graph, cannot be read (${reasonOf(error)}); copy that file too, or solve ${summary.name} once more`);
  }
  return unpackGraph(bytes, summary);
}
