import { gunzipSync, gzipSync } from 'node:zlib';
import { InputError } from '../../basics/errors';
import { quoted } from '../errors';
import { checkLimit } from '../limits';
import { Folder, type SourceContext } from './source';

// `fflate` does not serve for reading: it checks no sums, and silently cuts a member to the size that the zip claims.

const STORED = 0;
const DEFLATED = 8;
/** In a field of 32 bits: the true value is among the Zip64 fields. */
const SEE_ZIP64 = 0xffffffff;
const GZIP_HEADER = Buffer.from('1f8b0800000000000000', 'hex');

interface Member {
  readonly path: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

export function isZip(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 4) === 'PK\x03\x04';
}

/** A zip that is no workbook. */
export function isArchive(bytes: Buffer): boolean {
  return isZip(bytes) && !orDamaged(() => membersOf(bytes)).some(({ path }) => path.startsWith('xl/'));
}

/** Members are unpacked only when they are read, and the limit on bytes holds for their sum. */
export function zipFolder(bytes: Buffer, context: SourceContext): Folder {
  const members = orDamaged(() => membersOf(bytes)).filter(({ path }) => !/\/$|^__MACOSX\//.test(path));
  // Zipping a folder puts its name before every file.
  let top = members[0]?.path.replace(/[^/]*$/, '') ?? '';
  while (!members.every(({ path }) => path.startsWith(top))) top = top.slice(0, top.slice(0, -1).lastIndexOf('/') + 1);
  const byName = new Map(members.map((member) => [member.path.slice(top.length), member]));
  const read = new Set<Member>();
  let unpackedSize = 0;
  const load = (name: string): Buffer => {
    const member = byName.get(name) as Member;
    if (read.size < read.add(member).size) checkLimit('bytes', (unpackedSize += member.size));
    return orDamaged(() => unpacked(bytes, member));
  };
  return new Folder(() => Array.from(byName.keys()), load, context);
}

/** Damage shows as a read beyond the end, or as an error of zlib. */
function orDamaged<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('the zip is damaged or cut short');
  }
}

function membersOf(bytes: Buffer): Member[] {
  const end = bytes.lastIndexOf('PK\x05\x06', undefined, 'latin1');
  let [count, place] = [bytes.readUInt16LE(end < 0 ? end : end + 10), bytes.readUInt32LE(end + 16)];
  if (bytes.toString('latin1', end - 20, end - 16) === 'PK\x06\x07') {
    const end64 = Number(bytes.readBigUInt64LE(end - 12));
    [count, place] = [32, 48].map((field) => Number(bytes.readBigUInt64LE(end64 + field)));
  }
  checkLimit('files in a zip', count);
  return Array.from({ length: count }, () => {
    const entry = bytes.subarray(place);
    if (entry.toString('latin1', 0, 4) !== 'PK\x01\x02') throw new RangeError();
    const nameEnd = 46 + entry.readUInt16LE(28);
    place += nameEnd + entry.readUInt16LE(30) + entry.readUInt16LE(32);
    const [size, packedSize, offset] = widened(
      [24, 20, 42].map((field) => entry.readUInt32LE(field)),
      entry.subarray(nameEnd),
    );
    const path = entry.toString('utf8', 46, nameEnd).replaceAll('\\', '/');
    const [flags, method, checksum] = [entry.readUInt16LE(8), entry.readUInt16LE(10), entry.readUInt32LE(16)];
    return { path, isEncrypted: (flags & 1) === 1, method, checksum, size, packedSize, offset };
  });
}

function widened(values: number[], extraFields: Buffer): number[] {
  if (!values.includes(SEE_ZIP64)) return values;
  let place = 0;
  while (extraFields.readUInt16LE(place) !== 1) place += 4 + extraFields.readUInt16LE(place + 2);
  place -= 4;
  return values.map((value) => (value === SEE_ZIP64 ? Number(extraFields.readBigUInt64LE((place += 8))) : value));
}

function unpacked(bytes: Buffer, { path, isEncrypted, method, checksum, size, packedSize, offset }: Member): Buffer {
  if (isEncrypted || (method !== STORED && method !== DEFLATED))
    throw new InputError(`${quoted(path)} is ${isEncrypted ? 'encrypted' : 'packed in a rare way'}; unpack it first`);
  const start = offset + 30 + bytes.readUInt16LE(offset + 26) + bytes.readUInt16LE(offset + 28);
  const packed = bytes.subarray(start, start + packedSize);
  // A gzip ends in the same checksum and size, so zlib can check both.
  const trailer = Buffer.from(Uint32Array.of(checksum, size).buffer);
  if (method === DEFLATED)
    return gunzipSync(Buffer.concat([GZIP_HEADER, packed, trailer]), { maxOutputLength: size + 1 });
  if (!gzipSync(packed, { level: 0 }).subarray(-trailer.length).equals(trailer)) throw new RangeError();
  return packed;
}
