import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { InputError } from '../graph/errors';
import { codeOf, quoted, reasonOf } from './errors';
import { noteInput, STANDARD_STREAM } from './inputs';
import { checkLimit, LIMITS } from './limits';

const BYTE_ORDER_MARKS: [string, string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

const OTHER_FILES: Record<string, string> = {
  d0cf11e0: 'an old Excel file; save it as xlsx or CSV',
  '425a6839': 'packed with bzip2; unpack it first',
  fd377a58: 'packed with xz; unpack it first',
  '28b52ffd': 'packed with zstd; unpack it first',
  '25504446': 'a PDF document',
};

const PIPE_CHUNK = 1 << 16;
const PIPE_WAIT_MILLISECONDS = 5;

/** The one place where a user's file is read; `-` is standard input. */
export function readBytes(file: string): Buffer {
  noteInput(file);
  const descriptor = file === STANDARD_STREAM ? 0 : openSync(file, 'r');
  try {
    const stats = fstatSync(descriptor);
    checkLimit('bytes', stats.size);
    return stats.isFile() ? readFileSync(descriptor) : readPipe(descriptor);
  } finally {
    if (file !== STANDARD_STREAM) closeSync(descriptor);
  }
}

/** A pipe does not tell its size beforehand, and one that was opened without blocking may have nothing yet. */
function readPipe(descriptor: number): Buffer {
  const chunk = Buffer.alloc(PIPE_CHUNK);
  const parts: Buffer[] = [];
  for (let size = 0; ;) {
    try {
      const length = readSync(descriptor, chunk);
      if (length === 0) return Buffer.concat(parts);
      checkLimit('bytes', (size += length));
      parts.push(Buffer.from(chunk.subarray(0, length)));
    } catch (error) {
      if (codeOf(error) === 'EOF') return Buffer.concat(parts);
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PIPE_WAIT_MILLISECONDS);
    }
  }
}

export function gunzipped(bytes: Buffer): Buffer {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.bytes });
  } catch (error) {
    if (codeOf(error) !== 'ERR_BUFFER_TOO_LARGE') throw new InputError(`the gzip data is damaged: ${reasonOf(error)}`);
    throw new InputError(`it unpacks to more than the limit of ${LIMITS.bytes.toLocaleString('en')} bytes`);
  }
}

/** The one place where bytes become text. Every line ends in a line feed alone. */
export function decodeText(bytes: Buffer, encoding: string | undefined, warn: (warning: string) => void): string {
  const other = OTHER_FILES[bytes.toString('hex', 0, 4)];
  if (other) throw new InputError(`this is ${other}`);
  if (bytes.toString('latin1', 6, 15) === 'OSMHeader')
    throw new InputError('this is OpenStreetMap PBF; make XML of it with "osmium cat FILE -o FILE.osm"');
  if (encoding && !(iconv.encodingExists(encoding) as boolean))
    throw new InputError(`unknown encoding ${quoted(encoding)}`);
  const chosen = encodingOf(bytes, encoding, warn);
  if (/^utf-?8$/i.test(chosen) && !isUtf8(bytes))
    warn('Some bytes are not valid UTF-8 and were replaced; name the encoding with --encoding.');
  let text = iconv.decode(bytes, chosen);
  // Some Windows programs pad a file, or end it with Ctrl-Z.
  let end = text.length;
  while (end > 0 && '\0\x1a'.includes(text[end - 1])) end--;
  text = text.slice(0, end);
  if (text.includes('\0')) throw new InputError('this is not a text file');
  // Files that were joined carry their marks in the middle.
  if (text.includes('\ufeff')) text = text.replaceAll('\ufeff', '');
  return text.includes('\r') ? text.replace(/\r\r\n|\r\n?/g, '\n') : text;
}

function encodingOf(bytes: Buffer, given: string | undefined, warn: (warning: string) => void): string {
  const start = bytes.toString('hex', 0, 4);
  const known = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? given;
  if (known) return known;
  const head = bytes.subarray(0, 400);
  const zerosAt = (parity: number): number => head.filter((byte, place) => byte === 0 && place % 2 === parity).length;
  if (zerosAt(1) > 4 * zerosAt(0) + head.length / 16) return 'utf-16le';
  if (zerosAt(0) > 4 * zerosAt(1) + head.length / 16) return 'utf-16be';
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(head.toString('latin1'))?.[1];
  if (declared && !/^(utf|(us-)?ascii)/i.test(declared) && iconv.encodingExists(declared)) return declared;
  if (isUtf8(bytes) || isMostlyUtf8(bytes)) return 'utf-8';
  warn('The text is not UTF-8 and was read as windows-1252; if names look wrong, name the code page with --encoding.');
  return 'windows-1252';
}

/** A code page hardly ever makes valid sequences, so a stray byte among several of them is damage. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString('utf8', 0, 1 << 20).match(/[^\0-\x7f]/g) ?? [];
  return (
    beyondAscii.length > 2 && 3 * beyondAscii.filter((character) => character === '\ufffd').length <= beyondAscii.length
  );
}
