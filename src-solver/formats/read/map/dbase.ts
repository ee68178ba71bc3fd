import iconv from 'iconv-lite';
import { InputError } from '../../../basics/errors';
import { typedValue } from '../../build/node-details';
import type { JsonObject } from '../../bytes/parse-json';

const DESCRIPTOR_BYTES = 32;
const END_OF_DESCRIPTORS = 0x0d;
const DELETED = '*'.charCodeAt(0);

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
