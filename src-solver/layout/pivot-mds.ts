import type { Adjacency } from '../graph/graph';

const MAX_PIVOTS = 30;
const POWER_ROUNDS = 60;

/** The number of edges from `root` to each node; -1 where there is no path. */
export function distancesFrom({ nodeCount, offsets, neighbours }: Adjacency, root: number): Int32Array {
  const distances = new Int32Array(nodeCount).fill(-1);
  const queue = new Int32Array(nodeCount);
  distances[root] = 0;
  queue[0] = root;
  for (let head = 0, tail = 1; head < tail; head++) {
    const node = queue[head];
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      if (distances[neighbours[slot]] >= 0) continue;
      distances[neighbours[slot]] = distances[node] + 1;
      queue[tail++] = neighbours[slot];
    }
  }
  return distances;
}

/** Places `nodes` of a connected graph by their distances to a few far-apart pivots (Brandes and Pich, 2006). */
export function pivotMds(graph: Adjacency, nodes: Int32Array): Float64Array {
  const columns = centredSquaredDistances(graph, nodes);
  const products = columns.map((first) => Float64Array.from(columns, (second) => dot(first, second)));
  const positions = new Float64Array(2 * nodes.length);
  const found: Float64Array[] = [];
  for (const axis of [0, 1]) {
    let vector = Float64Array.from(columns, (_, pivot) => Math.sin(1 + pivot * (axis + 2)));
    let eigenvalue = 0;
    for (let round = 0; round < POWER_ROUNDS; round++) {
      const next = Float64Array.from(products, (row) => dot(row, vector));
      for (const earlier of found) {
        const overlap = dot(earlier, next);
        earlier.forEach((value, pivot) => (next[pivot] -= overlap * value));
      }
      eigenvalue = Math.sqrt(dot(next, next));
      vector = next.map((value) => value / (eigenvalue || 1));
    }
    found.push(vector);
    // Without the fourth root a graph twice as long as wide would come out four times as long.
    const scale = (eigenvalue || 1) ** -0.25;
    columns.forEach((column, pivot) =>
      column.forEach((value, node) => (positions[2 * node + axis] += scale * value * vector[pivot])),
    );
  }
  return positions;
}

/** A column per pivot, with the mean of every row and column at 0. */
function centredSquaredDistances(graph: Adjacency, nodes: Int32Array): Float64Array[] {
  const nodeCount = nodes.length;
  const pivotCount = Math.min(MAX_PIVOTS, nodeCount);
  const toNearestPivot = new Float64Array(nodeCount).fill(Infinity);
  const rowMeans = new Float64Array(nodeCount);
  const columns: Float64Array[] = [];
  for (let pivot = 0; columns.length < pivotCount;) {
    const distances = distancesFrom(graph, nodes[pivot]);
    const squares = Float64Array.from(nodes, (node) => distances[node] ** 2);
    const mean = squares.reduce((sum, square) => sum + square) / nodeCount;
    squares.forEach((square, node) => {
      toNearestPivot[node] = Math.min(toNearestPivot[node], square);
      rowMeans[node] += (square - mean) / pivotCount;
    });
    columns.push(squares.map((square) => square - mean));
    pivot = toNearestPivot.reduce((best, square, node) => (square > toNearestPivot[best] ? node : best), 0);
  }
  return columns.map((column) => column.map((value, node) => value - rowMeans[node]));
}

function dot(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let place = 0; place < first.length; place++) sum += first[place] * second[place];
  return sum;
}
