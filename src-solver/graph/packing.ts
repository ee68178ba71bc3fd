import type { Graph } from './graph';

const MAGIC = 'LINCHPIN';
export const GRAPH_FORMAT = 1;
/** The magic value, the format, and the length of the JSON text. The text follows, then the offsets and neighbours. */
const HEADER_BYTES = 16;

export function graphToBytes({ ids, labels, attributes, positions, offsets, neighbours }: Graph): Uint8Array {
  const text = new TextEncoder().encode(
    JSON.stringify({ ids, labels, attributes, positions: positions && Array.from(positions) }),
  );
  const bytes = new Uint8Array(HEADER_BYTES + text.length + offsets.byteLength + neighbours.byteLength);
  bytes.set(new TextEncoder().encode(MAGIC));
  new Uint32Array(bytes.buffer, MAGIC.length, 2).set([GRAPH_FORMAT, text.length]);
  let place = HEADER_BYTES;
  for (const part of [text, offsets, neighbours]) {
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

/** For bytes whose checksum is known to be right. */
export function graphFromBytes(bytes: Uint8Array): Graph {
  const textEnd = HEADER_BYTES + new DataView(bytes.buffer, bytes.byteOffset).getUint32(12, true);
  const { ids, labels, attributes, positions } = JSON.parse(
    new TextDecoder().decode(bytes.subarray(HEADER_BYTES, textEnd)),
  );
  const numbers = new Int32Array(new Uint8Array(bytes.subarray(textEnd)).buffer);
  const [offsets, neighbours] = [numbers.subarray(0, ids.length + 1), numbers.subarray(ids.length + 1)];
  const counts = { nodeCount: ids.length, edgeCount: neighbours.length / 2 };
  return {
    ...counts,
    offsets,
    neighbours,
    ids,
    labels,
    attributes,
    positions: positions && Float64Array.from(positions),
  };
}
