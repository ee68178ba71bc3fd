import type { EdgeDetails, Graph } from '../graph/graph';

const MAGIC = 'LINCHPIN';
export const PACKING_FORMAT = 2;
/**
 * The magic value, the format, and the length of the JSON text. The text follows, then the offsets and neighbours.
 * Format 2 adds the columns that the text lists, in the order of `graphToBytes`.
 */
const HEADER_BYTES = 16;

interface Text extends Pick<Graph, 'ids' | 'labels' | 'attributes' | 'isGeographic'> {
  /** Format 1 only. */
  readonly positions?: number[];
  readonly hasPositions?: true;
  readonly edges?: {
    readonly attributes: string[];
    readonly multiples: number;
    readonly records?: { readonly nameBytes: number; readonly kindNames: readonly string[] };
  };
}

function encoded(value: unknown): Uint8Array {
  return new TextEncoder().encode(JSON.stringify(value));
}

export function graphToBytes(graph: Graph): Uint8Array {
  const { ids, labels, attributes, positions, isGeographic, edgeDetails, offsets, neighbours } = graph;
  const records = edgeDetails?.records;
  const names = records && encoded(records.names);
  const edges = edgeDetails && {
    attributes: edgeDetails.attributes.map(({ name }) => name),
    multiples: edgeDetails.multiples.length,
    records: records && names && { nameBytes: names.length, kindNames: records.kindNames },
  };
  const text = encoded({
    ids,
    labels,
    attributes,
    hasPositions: positions && true,
    isGeographic,
    edges,
  } satisfies Text);
  const columns = [
    positions,
    ...(edgeDetails?.attributes.map(({ values }) => values) ?? []),
    edgeDetails?.multiples,
    records?.offsets,
    records?.kinds,
    names,
  ].filter((column) => column !== undefined);
  const parts = [text, offsets, neighbours, ...columns];
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.byteLength, HEADER_BYTES));
  bytes.set(new TextEncoder().encode(MAGIC));
  // A graph without columns keeps the bytes of format 1, and so the key under which it and its layout are stored.
  new Uint32Array(bytes.buffer, MAGIC.length, 2).set([columns.length > 0 ? PACKING_FORMAT : 1, text.length]);
  let place = HEADER_BYTES;
  for (const part of parts) {
    bytes.set(new Uint8Array(part.buffer, part.byteOffset, part.byteLength), place);
    place += part.byteLength;
  }
  return bytes;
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

  private next(byteCount: number): Uint8Array {
    return this.bytes.subarray(this.place, (this.place += byteCount));
  }
}

/** For bytes whose checksum is known to be right. */
export function graphFromBytes(bytes: Uint8Array): Graph {
  const parts = new Unpacker(bytes);
  const text = parts.json<Text>(new DataView(bytes.buffer, bytes.byteOffset).getUint32(12, true));
  const { ids, labels, attributes, isGeographic, edges } = text;
  const nodeCount = ids.length;
  const offsets = parts.column(Int32Array, nodeCount + 1);
  const neighbours = parts.column(Int32Array, offsets[nodeCount]);
  const edgeCount = neighbours.length / 2;
  const positions = text.hasPositions
    ? parts.column(Float64Array, 2 * nodeCount)
    : text.positions && Float64Array.from(text.positions);
  const edgeDetails = edges && unpackEdges(parts, edges, edgeCount);
  return { nodeCount, edgeCount, offsets, neighbours, ids, labels, attributes, positions, isGeographic, edgeDetails };
}

function unpackEdges(parts: Unpacker, listed: NonNullable<Text['edges']>, edgeCount: number): EdgeDetails {
  const attributes = listed.attributes.map((name) => ({ name, values: parts.column(Float64Array, edgeCount) }));
  const multiples = parts.column(Int32Array, listed.multiples);
  if (!listed.records) return { attributes, multiples };
  const offsets = parts.column(Int32Array, edgeCount + 1);
  const kinds = parts.column(Uint16Array, offsets[edgeCount]);
  const names = parts.json<string[]>(listed.records.nameBytes);
  return { attributes, multiples, records: { offsets, names, kinds, kindNames: listed.records.kindNames } };
}
