const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export interface Bounds {
  readonly left: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
}

/** The box around x and y of each node in turn. NaN does not count. */
export function boundsOf(positions: ArrayLike<number>): Bounds {
  const [[left, width], [bottom, height]] = [0, 1].map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (let place = axis; place < positions.length; place += 2) {
      if (positions[place] < low) low = positions[place];
      if (positions[place] > high) high = positions[place];
    }
    return low <= high ? [low, high - low] : [0, 0];
  });
  return { left, bottom, width, height };
}

/** Centred, with the longer side 1 long. Only then is single precision enough for coordinates such as UTM's. */
export function normalised(positions: Float32Array | Float64Array): Float32Array {
  const { left, bottom, width, height } = boundsOf(positions);
  const [middleX, middleY] = [left + width / 2, bottom + height / 2];
  const size = Math.max(width, height) || 1;
  return new Float32Array(positions.length).map(
    (_, place) => (positions[place] - (place & 1 ? middleY : middleX)) / size,
  );
}

/** The positions of these nodes, in their order. */
export function positionsOf(positions: Float64Array, nodes: Int32Array): Float64Array {
  return new Float64Array(2 * nodes.length).map((_, place) => positions[2 * nodes[place >> 1] + (place & 1)]);
}

/** Moves a node aside by up to `reach`, each node another way. */
export function scatter(positions: Float64Array, node: number, reach: number): void {
  const radius = reach * Math.sqrt(((node + 1) * Math.SQRT2) % 1);
  positions[2 * node] += radius * Math.cos(node * GOLDEN_ANGLE);
  positions[2 * node + 1] += radius * Math.sin(node * GOLDEN_ANGLE);
}

export function countPlaced(positions: Float64Array): number {
  let count = 0;
  for (let place = 0; place < positions.length; place += 2) if (!Number.isNaN(positions[place])) count++;
  return count;
}

/** A file's coordinates are drawn only if most nodes have them. */
export function ifMostlyPlaced(coordinates: Float64Array | undefined): Float64Array | undefined {
  return coordinates && 2 * countPlaced(coordinates) > coordinates.length / 2 ? coordinates : undefined;
}

/** Whether the positions can be longitudes (also from 0 to 360) and latitudes. */
export function fitsGlobe(positions: Float64Array): boolean {
  const { left, bottom, width, height } = boundsOf(positions);
  return left >= -180 && left + width <= 360 && width <= 360 && bottom >= -90 && bottom + height <= 90;
}
