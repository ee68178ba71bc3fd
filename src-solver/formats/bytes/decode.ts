import { refuseUnreadBytes } from './unread-bytes';
import { isAscii, isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { InputError } from '../../basics/errors';
import { codeOf, quoted, reasonOf } from '../errors';
import { checkLimit, LIMITS } from '../limits';
import { noteInput, STANDARD_STREAM } from './inputs';

const BYTE_ORDER_MARKS: [string, string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

const [LINE_FEED, CARRIAGE_RETURN, CTRL_Z] = [0x0a, 0x0d, 0x1a];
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
  if (bytes.length < 4 || bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    // A gzip ends in its size. Room for all of it saves joining the pieces, which doubles the memory.
    const chunkSize = Math.min(LIMITS.bytes, bytes.readUInt32LE(bytes.length - 4)) + PIPE_CHUNK;
    return gunzipSync(bytes, { maxOutputLength: LIMITS.bytes, chunkSize });
  } catch (error) {
    if (codeOf(error) !== 'ERR_BUFFER_TOO_LARGE') throw new InputError(`the gzip data is damaged: ${reasonOf(error)}`);
    throw new InputError(`it unpacks to more than the limit of ${LIMITS.bytes.toLocaleString('en')} bytes`);
  }
}

/** The one place where bytes become text. Every line ends in a line feed alone. */
export function decodeText(bytes: Buffer, encoding: string | undefined, warn: (warning: string) => void): string {
  refuseUnreadBytes(bytes);
  if (encoding && !(iconv.encodingExists(encoding) as boolean))
    throw new InputError(`unknown encoding ${quoted(encoding)}`);
  const chosen = encodingOf(bytes, encoding, warn);
  const isOwnEncoding = /^utf-?8$/i.test(chosen);
  if (isOwnEncoding && !isUtf8(bytes))
    warn('Some bytes are not valid UTF-8 and were replaced; name the encoding with --encoding.');
  const utf8 = isOwnEncoding ? bytes : Buffer.from(iconv.decode(bytes, chosen));
  // Some Windows programs pad a file, or end it with Ctrl-Z.
  let end = utf8.length;
  while (end > 0 && (utf8[end - 1] === 0 || utf8[end - 1] === CTRL_Z)) end--;
  const unpadded = utf8.subarray(0, end);
  if (unpadded.includes(0)) throw new InputError('this is not a text file');
  const isPlain = !unpadded.includes(CARRIAGE_RETURN) && (isAscii(unpadded) || !unpadded.includes('\ufeff'));
  const plain = isPlain ? unpadded : withoutReturnsAndMarks(unpadded);
  if (plain.length > LIMITS.lines) checkLimit('lines', lineFeedsIn(plain));
  return plain.toString();
}

/** Files that were joined carry their marks in the middle. On bytes, since replacing millions in a string is slow. */
function withoutReturnsAndMarks(utf8: Buffer): Buffer {
  const kept = Buffer.allocUnsafe(utf8.length);
  let length = 0;
  for (let place = 0; place < utf8.length; place++) {
    const byte = utf8[place];
    if (byte === CARRIAGE_RETURN) {
      kept[length++] = LINE_FEED;
      if (utf8[place + 1] === LINE_FEED) place++;
      else if (utf8[place + 1] === CARRIAGE_RETURN && utf8[place + 2] === LINE_FEED) place += 2;
    } else if (byte === 0xef && utf8[place + 1] === 0xbb && utf8[place + 2] === 0xbf) place += 2;
    else kept[length++] = byte;
  }
  return kept.subarray(0, length);
}

function lineFeedsIn(bytes: Buffer): number {
  let count = 0;
  for (let place = 0; place < bytes.length; place++) if (bytes[place] === LINE_FEED) count++;
  return count;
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
