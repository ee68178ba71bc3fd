import type Flatbush from 'flatbush';
import { InputError } from '../../../basics/errors';
import type { Ground } from './geodesy';

/** In degrees this is a centimetre: enough to absorb the rounding of the programs that wrote the file. */
const DECIMALS = 7;
const PRECISION = 10 ** DECIMALS;
/** With more places than this near each search, the work would grow with the square of the map. */
const MAX_MEAN_FINDS = 300;
const FREE_FINDS = 5_000_000;

export function placeId(x: number, y: number): string {
  return `${Number(x.toFixed(DECIMALS))}_${Number(y.toFixed(DECIMALS))}`;
}

/** Numbers the distinct points, in a hash table of fixed size. A `Map` of texts takes ten times as long. */
export class Places {
  count = 0;
  private readonly xy: Float64Array;
  /** A place plus 1. */
  private readonly slots: Int32Array;

  constructor(most: number) {
    this.xy = new Float64Array(2 * most);
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * most + 2)));
  }

  /** x and y of each place in turn, as they were first given. */
  get points(): Float64Array {
    return this.xy.subarray(0, 2 * this.count);
  }

  add(x: number, y: number): number {
    const { xy, slots } = this;
    const column = Math.round(x * PRECISION);
    const row = Math.round(y * PRECISION);
    const mixed = mix(mix(mix(mix(0, column), column / 2 ** 32), row), row / 2 ** 32);
    for (let slot = mixed & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      const place = slots[slot] - 1;
      if (place < 0) {
        xy[2 * this.count] = x;
        xy[2 * this.count + 1] = y;
        slots[slot] = ++this.count;
        return this.count - 1;
      }
      if (Math.round(xy[2 * place] * PRECISION) === column && Math.round(xy[2 * place + 1] * PRECISION) === row)
        return place;
    }
  }
}

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** So many places lie within reach of each other that no answer would come. */
export class CrowdedError extends InputError {}

/** Nothing where a mere suggestion would take too long. */
export async function unlessCrowded<Result>(work: Promise<Result>): Promise<Result | undefined> {
  return work.catch((error: unknown) => (error instanceof CrowdedError ? undefined : Promise.reject(error)));
}

/** Finds the points within some metres of a point or a segment. */
export class NearPoints {
  private allowance = FREE_FINDS;

  private constructor(
    private readonly index: Flatbush | undefined,
    private readonly points: Float64Array,
    private readonly ground: Ground,
    private readonly metres: number,
  ) {}

  /** `points` has x and y of each in turn. */
  static async of(points: Float64Array, ground: Ground, metres: number): Promise<NearPoints> {
    const index = points.length > 0 ? new (await import('flatbush')).default(points.length / 2) : undefined;
    for (let place = 0; place < points.length; place += 2) index?.add(points[place], points[place + 1]);
    index?.finish();
    return new NearPoints(index, points, ground, metres);
  }

  /** All that are near the segment, and some that are only near its box. */
  around(x1: number, y1: number, x2 = x1, y2 = y1): number[] {
    const { ground, metres } = this;
    const dy = metres / Math.min(ground.northScale(y1), ground.northScale(y2));
    const dx = (1.01 * metres) / Math.abs(Math.min(ground.eastScale(y1), ground.eastScale(y2)));
    const [left, right] = x1 < x2 ? [x1, x2] : [x2, x1];
    const found = this.index?.search(left - dx, Math.min(y1, y2) - dy, right + dx, Math.max(y1, y2) + dy) ?? [];
    if ((this.allowance += MAX_MEAN_FINDS - found.length) < 0)
      throw new CrowdedError(`too many places lie within ${metres} m of each other; give a shorter distance`);
    return found;
  }

  /** Each pair within the distance once, by the lower and then the higher point. */
  forEachPair(visit: (one: number, other: number, metres: number) => void): void {
    const { points, ground } = this;
    for (let one = 0; one < points.length / 2; one++) {
      const [x, y] = [points[2 * one], points[2 * one + 1]];
      for (const other of this.around(x, y).sort((first, second) => first - second)) {
        const metres = other > one ? ground.metresApart(x, y, points[2 * other], points[2 * other + 1]) : Infinity;
        if (metres <= this.metres) visit(one, other, metres);
      }
    }
  }
}
