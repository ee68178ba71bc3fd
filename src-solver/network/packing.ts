import type { EdgeDetails, Graph } from '../graph/graph';
import { mergedDetails } from './link-graph';

const MAGIC = 'LINCHPIN';
export const PACKING_FORMAT = 3;
/**
 * The magic value, the format, and the length of a JSON text. The text follows, and is the graph with a `Part` in place
 * of each list of numbers or texts. Then come those lists, in the order of the text.
 */
const HEADER_BYTES = 16;

const COLUMN_TYPES = { Int32Array, Float64Array, Uint16Array, Uint8Array };

interface Part {
  readonly part: keyof typeof COLUMN_TYPES | 'json';
  readonly bytes: number;
}

function encoded(value: unknown): Uint8Array {
  return new TextEncoder().encode(JSON.stringify(value));
}

export function graphToBytes(graph: Graph): Uint8Array {
  const { nodeCount, edgeCount, offsets, neighbours, ids, labels, attributes, positions, isGeographic } = graph;
  const { linkDetails, supplyModel, crs } = graph;
  const edgeDetails = linkDetails ? undefined : graph.edgeDetails;
  const nodes = { ids, labels, attributes, positions, isGeographic, crs };
  const parts: ArrayBufferView[] = [];
  const text = encoded(
    outlineOf({ nodeCount, edgeCount, offsets, neighbours, ...nodes, linkDetails, edgeDetails, supplyModel }, parts),
  );
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.byteLength, HEADER_BYTES + text.length));
  bytes.set(new TextEncoder().encode(MAGIC));
  new Uint32Array(bytes.buffer, MAGIC.length, 2).set([PACKING_FORMAT, text.length]);
  let place = HEADER_BYTES;
  for (const part of [text, ...parts]) {
    bytes.set(new Uint8Array(part.buffer, part.byteOffset, part.byteLength), place);
    place += part.byteLength;
  }
  return bytes;
}

/** Moves the lists of a value into `parts`. Keys are sorted, so that equal graphs have equal bytes. */
function outlineOf(value: unknown, parts: ArrayBufferView[]): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value) && (value.length === 0 || value[0] instanceof Object))
    return value.map((item) => outlineOf(item, parts));
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) {
    const entries = Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1));
    return Object.fromEntries(entries.map(([key, item]) => [key, outlineOf(item, parts)]));
  }
  const list = Array.isArray(value) ? encoded(value) : value;
  parts.push(list);
  return { part: Array.isArray(value) ? 'json' : value.constructor.name, bytes: list.byteLength };
}

/** 0 for bytes that are no packed graph. */
export function formatOfBytes(bytes: Uint8Array): number {
  const isPacked = bytes.length >= HEADER_BYTES && new TextDecoder().decode(bytes.subarray(0, MAGIC.length)) === MAGIC;
  return isPacked ? new DataView(bytes.buffer, bytes.byteOffset).getUint32(8, true) : 0;
}

/** Takes the parts in turn. Columns are copied, because they lie unaligned. */
class Unpacker {
  private place = HEADER_BYTES;

  constructor(private readonly bytes: Uint8Array) {}

  json<Value>(byteCount: number): Value {
    return JSON.parse(new TextDecoder().decode(this.next(byteCount)));
  }

  column<Column>(Type: { new (buffer: ArrayBuffer): Column; BYTES_PER_ELEMENT: number }, length: number): Column {
    return new Type(new Uint8Array(this.next(length * Type.BYTES_PER_ELEMENT)).buffer);
  }

  /** The value of which `outlineOf` made this. */
  filled(outline: unknown): unknown {
    if (typeof outline !== 'object' || outline === null) return outline;
    if (Array.isArray(outline)) return outline.map((item) => this.filled(item));
    if (!('part' in outline))
      return Object.fromEntries(Object.entries(outline).map(([key, item]) => [key, this.filled(item)]));
    const { part, bytes } = outline as Part;
    if (part === 'json') return this.json(bytes);
    return this.column<unknown>(COLUMN_TYPES[part], bytes / COLUMN_TYPES[part].BYTES_PER_ELEMENT);
  }

  private next(byteCount: number): Uint8Array {
    return this.bytes.subarray(this.place, (this.place += byteCount));
  }
}

/** For bytes whose checksum is known to be right. */
export function graphFromBytes(bytes: Uint8Array): Graph {
  const parts = new Unpacker(bytes);
  const text = parts.json(new DataView(bytes.buffer, bytes.byteOffset).getUint32(12, true));
  if (formatOfBytes(bytes) < 3) return olderGraph(parts, text as OlderText);
  const graph = parts.filled(text) as Graph;
  return graph.linkDetails ? { ...graph, ...mergedDetails(graph.linkDetails, graph.edgeCount) } : graph;
}

/** Formats 1 and 2 have the offsets and the neighbours after this text, and then the columns that it lists. */
interface OlderText extends Pick<Graph, 'ids' | 'labels' | 'attributes' | 'isGeographic'> {
  /** Format 1 only. */
  readonly positions?: number[];
  readonly hasPositions?: true;
  readonly edges?: {
    readonly attributes: string[];
    readonly multiples: number;
    readonly records?: { readonly nameBytes: number; readonly kindNames: readonly string[] };
  };
}

function olderGraph(parts: Unpacker, text: OlderText): Graph {
  const { ids, labels, attributes, isGeographic, edges } = text;
  const nodeCount = ids.length;
  const offsets = parts.column(Int32Array, nodeCount + 1);
  const neighbours = parts.column(Int32Array, offsets[nodeCount]);
  const edgeCount = neighbours.length / 2;
  const positions = text.hasPositions
    ? parts.column(Float64Array, 2 * nodeCount)
    : text.positions && Float64Array.from(text.positions);
  const edgeDetails = edges && olderEdges(parts, edges, edgeCount);
  return { nodeCount, edgeCount, offsets, neighbours, ids, labels, attributes, positions, isGeographic, edgeDetails };
}

function olderEdges(parts: Unpacker, listed: NonNullable<OlderText['edges']>, edgeCount: number): EdgeDetails {
  const attributes = listed.attributes.map((name) => ({ name, values: parts.column(Float64Array, edgeCount) }));
  const multiples = parts.column(Int32Array, listed.multiples);
  if (!listed.records) return { attributes, multiples };
  const offsets = parts.column(Int32Array, edgeCount + 1);
  const kinds = parts.column(Uint16Array, offsets[edgeCount]);
  const names = parts.json<string[]>(listed.records.nameBytes);
  return { attributes, multiples, records: { offsets, names, kinds, kindNames: listed.records.kindNames } };
}
