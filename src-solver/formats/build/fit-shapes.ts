import type { LinkShapes } from '../../graph/link-details';

/**
 * The inner vertices of whole lines, in the direction of their links. A line whose ends are not at its nodes is dropped.
 * Where no node has a position, the lines give them.
 */
export function fittedShapes(
  lines: LinkShapes,
  ends: Int32Array,
  nodeCount: number,
  given: Float64Array | undefined,
): { shapes?: LinkShapes; positions: Float64Array } {
  const positions = given ?? new Float64Array(2 * nodeCount).fill(NaN);
  const offsets = new Int32Array(lines.offsets.length);
  const points = new Float64Array(lines.points.length);
  const gap = (place: number, node: number): number =>
    Math.hypot(lines.points[place] - positions[2 * node], lines.points[place + 1] - positions[2 * node + 1]);
  for (let link = 0, length = 0; link + 1 < offsets.length; offsets[++link] = length / 2) {
    const [first, last] = [2 * lines.offsets[link], 2 * lines.offsets[link + 1] - 2];
    const [from, to] = [ends[2 * link], ends[2 * link + 1]];
    if (last <= first) continue;
    for (const [node, place] of given
      ? []
      : [
          [from, first],
          [to, last],
        ])
      if (Number.isNaN(positions[2 * node])) positions.set(lines.points.subarray(place, place + 2), 2 * node);
    const [forward, backward] = [gap(first, from) + gap(last, to), gap(first, to) + gap(last, from)];
    if (!(Math.min(forward, backward) <= Math.max(forward, backward) / 2)) continue;
    for (let inner = 2; inner < last - first; inner += 2) {
      const place = forward <= backward ? first + inner : last - inner;
      points[length++] = lines.points[place];
      points[length++] = lines.points[place + 1];
    }
  }
  const length = 2 * offsets[offsets.length - 1];
  return { positions, shapes: length > 0 ? { offsets, points: points.subarray(0, length) } : undefined };
}
