import { InputError } from '../../../basics/errors';
import { checkLimit } from '../../limits';
import type { Point } from './geodesy';
import type { Geometry } from './layers';

/** By the code in a GeoPackage's flags. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
const [POINT, LINE, MULTI_LINE, COLLECTION, ARCS, COMPOUND, MULTI_CURVE] = [1, 2, 5, 7, 8, 9, 11];

/** A GeoPackage's geometry: a header, then well-known binary. An arc is taken as straight steps through its points. */
export function geometryOfBlob(blob: Uint8Array): Geometry {
  try {
    const envelope = ENVELOPE_BYTES[(blob[3] >> 1) & 7];
    if (String.fromCharCode(blob[0], blob[1]) !== 'GP' || envelope === undefined) throw new RangeError();
    const reader = new BinaryGeometry(new DataView(blob.buffer, blob.byteOffset, blob.length), 8 + envelope);
    reader.read(0);
    const { lines, point } = reader;
    return lines.length > 0 ? { lines } : point?.every(Number.isFinite) ? { point } : {};
  } catch (error) {
    throw error instanceof RangeError ? new InputError('a geometry is damaged') : error;
  }
}

class BinaryGeometry {
  readonly lines: number[][] = [];
  point: Point | undefined;
  private isLittleEndian = true;

  constructor(
    private readonly view: DataView,
    private place: number,
  ) {}

  /** False at a kind that is not read, whose length is then not known. */
  read(depth: number): boolean {
    checkLimit('levels of nesting', depth);
    this.isLittleEndian = this.view.getUint8(this.place++) === 1;
    const code = this.count();
    // Heights and measures add thousands to the code, or set its highest bits.
    const plain = code & 0xffff;
    const dimensions = 2 + [0, 1, 1, 2][(plain / 1000) & 3] + (code >>> 31) + ((code >>> 30) & 1);
    const type = plain % 1000;
    if (type === POINT) this.point = this.vertices(1, dimensions) as unknown as Point;
    else if (type === LINE || type === ARCS) this.lines.push(this.vertices(this.count(), dimensions));
    else if ([MULTI_LINE, COLLECTION, COMPOUND, MULTI_CURVE].includes(type)) {
      const first = this.lines.length;
      for (let left = this.count(); left > 0; left--) if (!this.read(depth + 1)) return false;
      if (type === COMPOUND)
        this.lines.push(this.lines.splice(first).flatMap((part, at) => part.slice(at > 0 ? 2 : 0)));
    } else return false;
    return true;
  }

  private count(): number {
    return this.view.getUint32((this.place += 4) - 4, this.isLittleEndian);
  }

  private vertices(count: number, dimensions: number): number[] {
    const { view, isLittleEndian } = this;
    const line: number[] = [];
    for (let left = count; left > 0; left--, this.place += 8 * dimensions)
      line.push(view.getFloat64(this.place, isLittleEndian), view.getFloat64(this.place + 8, isLittleEndian));
    return line;
  }
}
