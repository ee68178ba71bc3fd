import type { Backdrop } from '../graph/backdrop';
import type { Outline, Outlines } from './figure';

/** Vertices closer than this share of the figure are left out: for the picture at rest, and while it moves. */
const FINENESS = { fine: 0.00005, rough: 0.002 };
/** A plain canvas draws this many in a few frames. */
const MAX_VERTICES = { fine: 300_000, rough: 20_000 };
/** What lies further from the middle, in sizes of the figure, is left out. */
const REACH = 4;

/** The backdrop in the units of a figure. Nothing if none of it is near the graph. */
export function backdropOutlines(
  { areas, lines }: Backdrop,
  place: (x: number, y: number) => readonly [number, number],
): Outlines | undefined {
  const [rings, paths] = [areas, lines].map((parts) => parts.map((part) => placed(part, place)).filter(isNear));
  if (rings.length + paths.length === 0) return undefined;
  const outlineAt = (detail: keyof Outlines): Outline => {
    for (let step = FINENESS[detail]; ; step *= 2) {
      const kept = [rings, paths].map(
        (parts) => parts.map((part) => thinned(part, step)).filter(Boolean) as number[][],
      );
      if (kept.flat().reduce((count, part) => count + part.length / 2, 0) > MAX_VERTICES[detail]) continue;
      const [land, borders] = kept.map((parts) => parts.map(pathOf).join(''));
      return { land, borders };
    }
  };
  return { fine: outlineAt('fine'), rough: outlineAt('rough') };
}

function placed(part: Float64Array, place: (x: number, y: number) => readonly [number, number]): Float64Array {
  const points = new Float64Array(part.length);
  for (let at = 0; at < part.length; at += 2) points.set(place(part[at], part[at + 1]), at);
  return points;
}

function isNear(points: Float64Array): boolean {
  const reaches = (axis: number, side: number): boolean =>
    points.some((value, at) => at % 2 === axis && side * value < REACH);
  return points.every(Number.isFinite) && [0, 1].every((axis) => reaches(axis, 1) && reaches(axis, -1));
}

/** Nothing for a part that is smaller than a step. */
function thinned(points: Float64Array, step: number): number[] | undefined {
  const kept = [points[0], points[1]];
  for (let at = 2; at < points.length; at += 2) {
    const isFar = Math.hypot(points[at] - kept[kept.length - 2], points[at + 1] - kept[kept.length - 1]) >= step;
    if (isFar || (at === points.length - 2 && kept.length > 2)) kept.push(points[at], points[at + 1]);
  }
  return kept.length > 2 ? kept : undefined;
}

function pathOf(points: number[]): string {
  return points.map((value, at) => `${at === 0 ? 'M' : at % 2 ? ',' : 'L'}${value.toFixed(6)}`).join('');
}
