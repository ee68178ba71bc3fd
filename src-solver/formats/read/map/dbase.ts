import { isAscii, isUtf8 } from 'node:buffer';
import { quoted } from '../../errors';
import iconv from 'iconv-lite';
import { InputError } from '../../../basics/errors';
import { typedValue } from '../../build/node-details';
import type { JsonObject } from '../../bytes/parse-json';

const DESCRIPTOR_BYTES = 32;
const END_OF_DESCRIPTORS = 0x0d;
const DELETED = '*'.charCodeAt(0);

const LANGUAGE_BYTE = 29;
/** The values of that byte for each code page. */
const LANGUAGES: Record<string, number[]> = {
  cp437: [0x01, 0x09, 0x0b, 0x0d, 0x0f, 0x11, 0x15, 0x18, 0x19, 0x1b],
  cp737: [0x6a, 0x86],
  cp850: [0x02, 0x0a, 0x0e, 0x10, 0x12, 0x14, 0x16, 0x1a, 0x1d, 0x25, 0x37],
  cp852: [0x1f, 0x22, 0x23, 0x40, 0x64, 0x87],
  cp857: [0x6b, 0x88],
  cp860: [0x24],
  cp861: [0x67],
  cp863: [0x1c, 0x6c],
  cp865: [0x08, 0x17, 0x66],
  cp866: [0x26, 0x65],
  cp874: [0x50, 0x7c],
  cp932: [0x13, 0x7b],
  cp936: [0x4d, 0x7a],
  cp949: [0x4e, 0x79],
  cp950: [0x4f, 0x78],
  cp1250: [0xc8],
  cp1251: [0xc9],
  cp1253: [0xcb],
  cp1254: [0xca],
  cp1255: [0x7d],
  cp1256: [0x7e],
  cp1257: [0xcc],
};

/** The given one, or that of the `.cpg` file, or UTF-8 if the text is that, or else the one that the table names. */
export function encodingOf(given: string | undefined, codePage: Buffer | undefined, table: Buffer): string {
  if (given !== undefined && !(iconv.encodingExists(given) as boolean))
    throw new InputError(`unknown encoding ${quoted(given)}`);
  const named =
    given ??
    codePage
      ?.toString()
      .trim()
      .replace(/^(ANSI|OEM) /i, '')
      .replace(/^8859/, 'ISO-8859-') ??
    '';
  if (iconv.encodingExists(named) as boolean) return named;
  const rows = table.subarray(table.length > 10 ? table.readUInt16LE(8) : 0);
  if (!isAscii(rows) && isUtf8(rows)) return 'utf-8';
  return Object.keys(LANGUAGES).find((name) => LANGUAGES[name].includes(table[LANGUAGE_BYTE])) ?? 'windows-1252';
}

/** The rows of the dBASE table that holds a Shapefile's properties. A deleted row is undefined. */
export function* dbaseRows(bytes: Buffer, encoding: string): Generator<JsonObject | undefined> {
  const isWhole = bytes.length > DESCRIPTOR_BYTES;
  const [rowCount, headerBytes, rowBytes] = isWhole
    ? [bytes.readUInt32LE(4), bytes.readUInt16LE(8), bytes.readUInt16LE(10)]
    : [];
  if (
    !rowBytes ||
    headerBytes === undefined ||
    rowCount === undefined ||
    headerBytes + rowCount * rowBytes > bytes.length
  )
    throw new InputError('the .dbf file is damaged or cut short');
  const text = (start: number, length: number): string =>
    iconv
      .decode(bytes.subarray(start, start + length), encoding)
      .replace(/\0[^]*/, '')
      .trim();
  const fields: { name: string; isNumber: boolean; offset: number; length: number }[] = [];
  for (let place = DESCRIPTOR_BYTES, offset = 1; place + DESCRIPTOR_BYTES <= headerBytes; place += DESCRIPTOR_BYTES) {
    if (bytes[place] === END_OF_DESCRIPTORS) break;
    const length = bytes[place + 16];
    fields.push({ name: text(place, 11), isNumber: 'NF'.includes(text(place + 11, 1)), offset, length });
    offset += length;
  }
  for (let row = 0; row < rowCount; row++) {
    const start = headerBytes + row * rowBytes;
    const entries = fields.map(({ name, isNumber, offset, length }) => {
      const cell = text(start + offset, length);
      // A number that is missing is written as stars.
      return [name, /^\**$/.test(cell) ? null : typedValue(cell, isNumber ? 'double' : 'string')];
    });
    yield bytes[start] === DELETED ? undefined : Object.fromEntries(entries);
  }
}
