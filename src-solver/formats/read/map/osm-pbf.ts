import { inflateSync } from 'node:zlib';
import type { PbfReader } from 'pbf';
import { InputError } from '../../../basics/errors';
import { quoted } from '../../errors';
import { checkLimit } from '../../limits';
import type { FileReader } from '../../reader';
import { addExtract, Extract, KEPT_TAGS, type Way } from './osm';

/** The format's own limit. */
const MAX_BLOCK_BYTES = 1 << 25;
const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes'];
const NANO = 1e9;

/** By the number of a field: what reads it. Others are skipped. */
type Fields = Record<number, ((pbf: PbfReader) => unknown) | undefined>;
type Decode = (bytes: Uint8Array, fields: Fields) => void;

/** A group of a block, with what the block says for all its groups. */
interface Group {
  readonly bytes: Uint8Array;
  readonly texts: Uint8Array[];
  degrees(value: number, axis: 0 | 1): number;
}

export const osmPbfReader: FileReader = {
  format: 'pbf',
  takes: 'file',
  fileName: /\.pbf$/i,
  recognises: ({ bytes }) => bytes.toString('latin1', 6, 15) === 'OSMHeader',
  async read({ bytes }, builder, { onProgress }) {
    const { PbfReader } = await import('pbf');
    const decode: Decode = (message, fields) => {
      // The package reads zeros beyond the end, so a damaged length would keep it busy for minutes.
      const pbf = new PbfReader(message);
      for (let field; (field = pbf.nextField());) {
        const start = pbf.pos;
        if (pbf.type === 2 && pbf.readVarint() + pbf.pos > message.length) throw new RangeError();
        pbf.pos = start;
        fields[field]?.(pbf);
      }
    };
    const extract = new Extract();
    try {
      // Most points belong to buildings and the like, so the ways come first and tell which are needed.
      for (const group of groupsOf(bytes, decode, (share) => onProgress?.(share / 2)))
        decode(group.bytes, {
          3: (pbf) => readWay(pbf.readBytes(), group, decode, extract),
          4: () => extract.relationCount++,
        });
      const needed = new Set<number>();
      for (const { nodes } of extract.network().ways)
        for (const id of nodes) checkLimit('nodes', needed.add(Number(id)).size);
      for (const group of groupsOf(bytes, decode, (share) => onProgress?.((1 + share) / 2))) {
        const read = (isDense: boolean) => (pbf: PbfReader) =>
          readPoints(pbf.readBytes(), isDense, group, decode, needed, extract);
        decode(group.bytes, { 1: read(false), 2: read(true) });
      }
    } catch (error) {
      throw error instanceof InputError ? error : new InputError('the PBF data is damaged or cut short');
    }
    addExtract(extract, builder);
  },
};

function textOf(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
}

function* groupsOf(file: Buffer, decode: Decode, onProgress: (share: number) => void): Generator<Group> {
  for (let place = 0, unpacked = 0; place < file.length; onProgress(place / file.length)) {
    const take = (length: number): Buffer => {
      if (place + length > file.length) throw new RangeError();
      return file.subarray(place, (place += length));
    };
    let [type, size] = ['', 0];
    decode(take(take(4).readUInt32BE()), {
      1: (pbf) => (type = pbf.readString()),
      3: (pbf) => (size = pbf.readVarint()),
    });
    const block = blockOf(take(size), decode);
    checkLimit('bytes', (unpacked += block.length));
    if (type === 'OSMHeader') decode(block, { 4: (pbf) => checkFeature(pbf.readString()) });
    if (type !== 'OSMData') continue;
    const [texts, groups]: Uint8Array[][] = [[], []];
    const offsets = [0, 0];
    let granularity = 100;
    decode(block, {
      1: (pbf) => decode(pbf.readBytes(), { 1: (table) => texts.push(table.readBytes()) }),
      2: (pbf) => groups.push(pbf.readBytes()),
      17: (pbf) => (granularity = pbf.readVarint()),
      19: (pbf) => (offsets[1] = pbf.readVarint(true)),
      20: (pbf) => (offsets[0] = pbf.readVarint(true)),
    });
    for (const bytes of groups)
      yield { bytes, texts, degrees: (value, axis) => (offsets[axis] + granularity * value) / NANO };
  }
}

function blockOf(blob: Uint8Array, decode: Decode): Uint8Array {
  let block: Uint8Array | undefined;
  decode(blob, {
    1: (pbf) => (block = pbf.readBytes()),
    3: (pbf) => (block = inflateSync(pbf.readBytes(), { maxOutputLength: MAX_BLOCK_BYTES })),
  });
  if (block) return block;
  throw new InputError('a block is damaged, or packed in a rare way; write the file again with "osmium cat"');
}

function checkFeature(feature: string): void {
  if (!KNOWN_FEATURES.includes(feature))
    throw new InputError(
      `the file needs ${quoted(feature)}, which is not read; take one moment of a history with "osmium time-filter"`,
    );
}

/** Ids and coordinates are stored as the steps between them. */
function summed(steps: number[]): number[] {
  let sum = 0;
  return steps.map((step) => (sum += step));
}

function readWay(message: Uint8Array, { texts, degrees }: Group, decode: Decode, extract: Extract): void {
  const [keys, values, nodes, latitudes, longitudes]: number[][] = [[], [], [], [], []];
  let id = 0;
  decode(message, {
    1: (pbf) => (id = pbf.readVarint(true)),
    2: (pbf) => pbf.readPackedVarint(keys),
    3: (pbf) => pbf.readPackedVarint(values),
    8: (pbf) => pbf.readPackedSVarint(nodes),
    9: (pbf) => pbf.readPackedSVarint(latitudes),
    10: (pbf) => pbf.readPackedSVarint(longitudes),
  });
  const tags: Way['tags'] = {};
  keys
    .map((key) => textOf(texts[key]))
    .forEach((key, at) => KEPT_TAGS.includes(key) && (tags[key] = textOf(texts[values[at]])));
  const way = { id: String(id), nodes: summed(nodes).map(String), tags };
  if (!extract.addWay(way) || latitudes.length !== nodes.length || longitudes.length !== nodes.length) return;
  const [xs, ys] = [summed(longitudes), summed(latitudes)];
  way.nodes.forEach((node, at) => extract.addPoint(node, degrees(xs[at], 0), degrees(ys[at], 1)));
}

/** Dense points share one list of keys and values, in which 0 ends those of a point. */
function readPoints(
  message: Uint8Array,
  isDense: boolean,
  group: Group,
  decode: Decode,
  needed: Set<number>,
  extract: Extract,
): void {
  const [ids, latitudes, longitudes, keys, values, pairs]: number[][] = [[], [], [], [], [], []];
  decode(message, {
    1: (pbf) => pbf.readPackedSVarint(ids),
    8: (pbf) => pbf.readPackedSVarint(latitudes),
    9: (pbf) => pbf.readPackedSVarint(longitudes),
    ...(isDense
      ? { 10: (pbf) => pbf.readPackedVarint(pairs) }
      : { 2: (pbf) => pbf.readPackedVarint(keys), 3: (pbf) => pbf.readPackedVarint(values) }),
  });
  if (latitudes.length !== ids.length || longitudes.length !== ids.length) throw new RangeError();
  keys.forEach((key, at) => pairs.push(key, values[at]));
  const [xs, ys] = [summed(longitudes), summed(latitudes)];
  let next = 0;
  summed(ids).forEach((id, at) => {
    const isNeeded = needed.has(id);
    if (isNeeded) extract.addPoint(String(id), group.degrees(xs[at], 0), group.degrees(ys[at], 1));
    for (; pairs[next]; next += 2)
      if (isNeeded && textOf(group.texts[pairs[next]]) === 'name')
        extract.names.set(String(id), textOf(group.texts[pairs[next + 1]]));
    next++;
  });
}
