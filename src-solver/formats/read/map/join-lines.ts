import { DisjointSets } from '../../../basics/disjoint-sets';
import type { Ground } from './geodesy';
import { NearPoints, Places } from './places';

/** An end this close to a line lies on it, since coordinates are rounded. */
const TOUCHING_METRES = 0.01;

/** A line of the map, or a stretch of one. */
export interface Piece<Line = unknown> {
  readonly line: Line;
  /** x and y of each vertex in turn. */
  readonly points: readonly number[];
}

interface Ends {
  readonly places: Places;
  /** The place of the first and of the last point of each piece in turn. */
  readonly placeOf: Int32Array;
  /** By place: how many pieces end there. */
  readonly degrees: Int32Array;
}

export function endsOf(pieces: Piece[]): Ends {
  const places = new Places(2 * pieces.length);
  const placeOf = new Int32Array(2 * pieces.length);
  pieces.forEach(({ points }, piece) => {
    placeOf[2 * piece] = places.add(points[0], points[1]);
    placeOf[2 * piece + 1] = places.add(points[points.length - 2], points[points.length - 1]);
  });
  const degrees = new Int32Array(places.count);
  for (const place of placeOf) degrees[place]++;
  return { places, placeOf, degrees };
}

export function componentCountOf(pieces: Piece[]): number {
  const { places, placeOf } = endsOf(pieces);
  const sets = new DisjointSets(new Float64Array(places.count).fill(1));
  for (let end = 0; end < placeOf.length; end += 2) sets.join(placeOf[end], placeOf[end + 1]);
  return sets.weights.filter((_, place) => sets.rootOf(place) === place).length;
}

/** Cuts lines where they share a vertex, and where another ends on them or within `snap` metres. Mere crossings are bridges. */
export async function splitLines<Line>(pieces: Piece<Line>[], ground: Ground, snap = 0): Promise<Piece<Line>[]> {
  return splitAtEnds(splitAtVertices(pieces), ground, Math.max(snap, TOUCHING_METRES));
}

/** A vertex is a junction if a line ends there, or more than two ways leave it. Lines that run together are not cut. */
function splitAtVertices<Line>(pieces: Piece<Line>[]): Piece<Line>[] {
  const vertexCount = pieces.reduce((sum, { points }) => sum + points.length / 2, 0);
  if (vertexCount === 2 * pieces.length) return pieces;
  const places = new Places(vertexCount);
  const placeOf = new Int32Array(vertexCount);
  const isJunction = new Uint8Array(vertexCount);
  const ways = new Int32Array(2 * vertexCount).fill(-1);
  const addWay = (from: number, to: number): void => {
    if (from === to || ways[2 * from] === to || ways[2 * from + 1] === to) return;
    if (ways[2 * from + 1] >= 0) isJunction[from] = 1;
    else ways[2 * from + (ways[2 * from] < 0 ? 0 : 1)] = to;
  };
  let vertex = 0;
  for (const { points } of pieces) {
    for (let place = 0; place < points.length; place += 2, vertex++) {
      placeOf[vertex] = places.add(points[place], points[place + 1]);
      if (place === 0 || place === points.length - 2) isJunction[placeOf[vertex]] = 1;
      if (place === 0) continue;
      addWay(placeOf[vertex], placeOf[vertex - 1]);
      addWay(placeOf[vertex - 1], placeOf[vertex]);
    }
  }
  let next = 0;
  return pieces.flatMap((piece) => {
    const { line, points } = piece;
    const own = placeOf.subarray(next, (next += points.length / 2));
    let last = own.length - 1;
    while (last > 0 && own[last - 1] === own[last]) last--;
    const parts: Piece<Line>[] = [];
    let start = 0;
    for (let inner = 1; inner < last; inner++) {
      if (!isJunction[own[inner]] || own[inner] === own[inner - 1]) continue;
      parts.push({ line, points: points.slice(2 * start, 2 * inner + 2) });
      start = inner;
    }
    return start === 0 ? piece : [...parts, { line, points: points.slice(2 * start) }];
  });
}

interface Cut {
  readonly place: number;
  /** The number of the segment, plus the share of it that comes before. */
  readonly along: number;
  readonly metres: number;
}

/** The line bends to the end that meets it, so that the two share a place. */
async function splitAtEnds<Line>(pieces: Piece<Line>[], ground: Ground, reach: number): Promise<Piece<Line>[]> {
  const ends = endsOf(pieces).places.points;
  const near = await NearPoints.of(ends, ground, reach);
  return pieces.flatMap((piece) => {
    const { line, points } = piece;
    const isAtEnd = (x: number, y: number): boolean =>
      [0, points.length - 2].some((end) => ground.metresApart(x, y, points[end], points[end + 1]) <= reach);
    let cuts: Map<number, Cut> | undefined;
    for (let start = 0; start + 2 < points.length; start += 2) {
      if (ground.kind === 'degrees' && Math.abs(points[start + 2] - points[start]) > 180) continue;
      for (const place of near.around(points[start], points[start + 1], points[start + 2], points[start + 3])) {
        const [x, y] = [ends[2 * place], ends[2 * place + 1]];
        const { share, metres } = nearestOn(points, start, x, y, ground);
        if (metres > reach || isAtEnd(x, y) || metres >= (cuts?.get(place)?.metres ?? Infinity)) continue;
        (cuts ??= new Map()).set(place, { place, along: start / 2 + share, metres });
      }
    }
    if (!cuts) return piece;
    const parts: Piece<Line>[] = [];
    let [begun, taken]: [number[], number] = [[], 0];
    for (const { place, along } of Array.from(cuts.values()).sort((one, other) => one.along - other.along)) {
      const upTo = Math.min(2 * Math.floor(along) + 2, points.length - 2);
      const point = [ends[2 * place], ends[2 * place + 1]];
      parts.push({ line, points: begun.concat(points.slice(taken, upTo), point) });
      [begun, taken] = [point, upTo];
    }
    return [...parts, { line, points: begun.concat(points.slice(taken)) }];
  });
}

function nearestOn(
  points: readonly number[],
  start: number,
  x: number,
  y: number,
  ground: Ground,
): { share: number; metres: number } {
  const [east, north] = [ground.eastScale(y), ground.northScale(y)];
  const [dx, dy] = [(points[start + 2] - points[start]) * east, (points[start + 3] - points[start + 1]) * north];
  const [toX, toY] = [(x - points[start]) * east, (y - points[start + 1]) * north];
  const share = Math.max(0, Math.min(1, (toX * dx + toY * dy) / (dx * dx + dy * dy) || 0));
  return { share, metres: Math.hypot(toX - share * dx, toY - share * dy) };
}

/** Ends within `metres` of each other, also by way of others, move to the one of them at which the most lines end. */
export async function snapEnds<Line>(pieces: Piece<Line>[], ground: Ground, metres: number): Promise<Piece<Line>[]> {
  const { places, placeOf, degrees } = endsOf(pieces);
  const sets = new DisjointSets(new Float64Array(places.count).fill(1));
  (await NearPoints.of(places.points, ground, metres)).forEachPair((one, other) => sets.join(one, other));
  const busiest = new Int32Array(places.count).fill(-1);
  degrees.forEach((degree, place) => {
    const root = sets.rootOf(place);
    if (busiest[root] < 0 || degree > degrees[busiest[root]]) busiest[root] = place;
  });
  return pieces.map((piece, index) => {
    const [first, last] = [0, 1].map((end) => busiest[sets.rootOf(placeOf[2 * index + end])]);
    if (first === placeOf[2 * index] && last === placeOf[2 * index + 1]) return piece;
    const [from, to] = [first, last].map((place) => Array.from(places.points.subarray(2 * place, 2 * place + 2)));
    return { line: piece.line, points: from.concat(piece.points.slice(2, -2), to) };
  });
}

/** The metres between each dead end and the nearest other end within reach, unless a line joins the two. */
export async function gapsOf(pieces: Piece[], ground: Ground, reach: number): Promise<number[]> {
  const { places, placeOf, degrees } = endsOf(pieces);
  const otherEnd = new Int32Array(places.count);
  placeOf.forEach((place, end) => (otherEnd[place] = placeOf[end ^ 1]));
  const gaps = new Float64Array(places.count).fill(Infinity);
  const note = (end: number, other: number, metres: number): void => {
    if (degrees[end] === 1 && otherEnd[end] !== other) gaps[end] = Math.min(gaps[end], metres);
  };
  (await NearPoints.of(places.points, ground, reach)).forEachPair((one, other, metres) => {
    note(one, other, metres);
    note(other, one, metres);
  });
  return Array.from(gaps.filter(Number.isFinite));
}
