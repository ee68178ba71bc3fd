/**
 * Edges as pairs of arcs. The arc `a` leads from `ends[a]` to `ends[a ^ 1]`, and belongs to the edge `a >> 1`. Those that
 * leave a vertex are `arcs[offsets[vertex]]` up to `arcs[offsets[vertex + 1]]`.
 */
export interface Arcs {
  readonly vertexCount: number;
  readonly ends: Int32Array;
  readonly offsets: Int32Array;
  readonly arcs: Int32Array;
}

export function arcsOf(vertexCount: number, ends: Int32Array): Arcs {
  const offsets = new Int32Array(vertexCount + 1);
  for (let arc = 0; arc < ends.length; arc++) offsets[ends[arc]]++;
  for (let vertex = 1; vertex <= vertexCount; vertex++) offsets[vertex] += offsets[vertex - 1];
  const arcs = new Int32Array(ends.length);
  for (let arc = ends.length - 1; arc >= 0; arc--) arcs[--offsets[ends[arc]]] = arc;
  return { vertexCount, ends, offsets, arcs };
}
