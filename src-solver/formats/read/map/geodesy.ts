import { declaredCrs } from './declared-crs';

/** The mean radius, in metres. */
const EARTH_RADIUS = 6_371_008.8;
/** Web Mercator takes the earth for a sphere as large as its equator. */
const MERCATOR_RADIUS = 6_378_137;
const RADIANS = Math.PI / 180;
const MERCATOR = /Pseudo.Mercator|Web.Mercator|Mercator.Auxiliary.Sphere|^[^[]*\b(3857|3785|900913|102100|102113)\b/i;
const DEGREES = /^\W*GEOG(CS|CRS)|^[^[]*(CRS84|\b(4326|4258|4269)\b)/;

export type Point = readonly [x: number, y: number];

/** The great-circle distance between two points given as longitude and latitude. */
export function metresBetween([longitude1, latitude1]: Point, [longitude2, latitude2]: Point): number {
  const haversine = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2;
  const across = Math.cos(latitude1 * RADIANS) * Math.cos(latitude2 * RADIANS) * haversine(longitude2 - longitude1);
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(haversine(latitude2 - latitude1) + across)));
}

export function planeDistance([x1, y1]: Point, [x2, y2]: Point): number {
  return Math.hypot(x2 - x1, y2 - y1);
}

/** How a map's coordinates lie on the ground. */
export class Ground {
  static readonly degrees = new Ground('degrees');
  static readonly unknown = new Ground('plane');

  constructor(
    readonly kind: 'degrees' | 'mercator' | 'plane',
    /** As `Graph.crs`. */
    readonly crs?: string,
    /** Of a plane, where the file says. Otherwise a unit counts as a metre. */
    readonly metresPerUnit?: number,
    /** Tells two projections apart. */
    readonly name = '',
  ) {}

  /** By a system's code, such as `EPSG:3857`, or its definition as in a `.prj` file. */
  static of(system: string): Ground {
    const crs = declaredCrs(system);
    if (DEGREES.test(system)) return new Ground('degrees', crs);
    if (MERCATOR.test(system)) return new Ground('mercator', crs);
    // The unit of the projection comes after that of its degrees.
    const unit = /^\W*PROJ/.test(system) ? Array.from(system.matchAll(/UNIT\["[^"]*",\s*([\d.]+)/g)).at(-1) : undefined;
    const parameters = system
      .match(/(?<=PARAMETER\["[^"]{0,60}",\s{0,9})-?[\d.]+/g)
      ?.map(Number)
      .sort();
    return new Ground('plane', crs, Number(unit?.[1]) || undefined, parameters?.join() ?? /\d{4,6}/.exec(system)?.[0]);
  }

  /** Of `lengthOf`. */
  get unit(): string | undefined {
    if (this.kind !== 'plane' || this.metresPerUnit === 1) return 'm';
    return this.metresPerUnit?.toFixed(4) === '0.3048' ? 'ft' : undefined;
  }

  /** The metres in one unit of x, at this y. */
  eastScale(y: number): number {
    return this.kind === 'degrees' ? this.northScale(y) * Math.cos(y * RADIANS) : this.northScale(y);
  }

  northScale(y: number): number {
    if (this.kind === 'degrees') return EARTH_RADIUS * RADIANS;
    return this.kind === 'mercator' ? 1 / Math.cosh(y / MERCATOR_RADIUS) : (this.metresPerUnit ?? 1);
  }

  /** For points that are close. */
  metresApart(x1: number, y1: number, x2: number, y2: number): number {
    const middle = (y1 + y2) / 2;
    return Math.hypot((x2 - x1) * this.eastScale(middle), (y2 - y1) * this.northScale(middle));
  }

  /** Of x and y of each vertex in turn: in metres, but on a plane in its own units. */
  lengthOf(line: readonly number[]): number {
    const measure = this.kind === 'plane' ? planeDistance : metresBetween;
    const pointAt = (place: number): Point =>
      this.kind === 'mercator'
        ? [line[place] / MERCATOR_RADIUS / RADIANS, Math.atan(Math.sinh(line[place + 1] / MERCATOR_RADIUS)) / RADIANS]
        : [line[place], line[place + 1]];
    let length = 0;
    for (let place = 2; place < line.length; place += 2) length += measure(pointAt(place - 2), pointAt(place));
    return length;
  }
}
