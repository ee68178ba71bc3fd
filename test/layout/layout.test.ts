import { expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { findComponents } from '../../src-solver/graph/components';
import { edgesOf, graphFromEdges } from '../../src-solver/graph/graph';
import { coarsen, finestLevel } from '../../src-solver/layout/coarsen';
import { layOut } from '../../src-solver/layout/layout';
import { boundsOf, positionsOf } from '../../src-solver/layout/positions';
import { Repulsion } from '../../src-solver/layout/repulsion';
import { cliqueGraph, gridGraph, pathGraph, randomGraph, scaleFreeGraph } from '../support/graphs';
import { sampledStress } from '../support/stress';

const range = (length: number) => Array.from({ length }, (_, place) => place);
const star = (leaves: number) =>
  graphFromEdges(
    leaves + 1,
    range(leaves).flatMap((leaf) => [0, leaf + 1]),
  );
const complete = (size: number) =>
  graphFromEdges(
    size,
    range(size * size).flatMap((pair) => [pair % size, Math.floor(pair / size)]),
  );

it('unfolds a lattice without a fold, however its nodes are numbered', () => {
  const width = 40;
  const random = new Random(3);
  const keys = range(width * width).map(() => random.fraction());
  const renamed = range(width * width).sort((first, second) => keys[first] - keys[second]);
  const graph = graphFromEdges(
    width * width,
    [...edgesOf(gridGraph(width))].flat().map((node) => renamed[node]),
  );
  const positions = layOut(graph);
  const at = (node: number, axis: number) => positions[2 * renamed[node] + axis];
  const turns = range(width * (width - 1))
    .filter((node) => (node + 1) % width > 0)
    .map((node) => {
      const [across, down] = [node + 1, node + width].map((other) =>
        [0, 1].map((axis) => at(other, axis) - at(node, axis)),
      );
      return Math.sign(across[0] * down[1] - across[1] * down[0]);
    });
  expect(new Set(turns).size).toBe(1);
  expect(sampledStress(graph, positions)).toBeLessThan(0.03);
});

it.each([
  ['no nodes', graphFromEdges(0, [])],
  ['one node', graphFromEdges(1, [])],
  ['lone nodes', graphFromEdges(50, [])],
  ['one edge', pathGraph(2)],
  ['a triangle', complete(3)],
  ['a path', pathGraph(700)],
  ['a star', star(700)],
  ['a clique', complete(40)],
  ['a tree', scaleFreeGraph(700, 1, 1)],
  ['many twins', cliqueGraph(600, 250, 1)],
])('gives every node a spot of its own, always the same: %s', (_, graph) => {
  const positions = layOut(graph);
  expect(positions.every((value) => Math.abs(value) <= 0.5001)).toBe(true);
  expect(new Set(range(graph.nodeCount).map((node) => `${positions[2 * node]} ${positions[2 * node + 1]}`)).size).toBe(
    graph.nodeCount,
  );
  expect(layOut(graph)).toEqual(positions);
});

it('keeps the components clear of each other', () => {
  const graph = randomGraph(500, 280, 2);
  const positions = Float64Array.from(layOut(graph));
  const { componentOf, sizes } = findComponents(graph);
  const boxes = range(sizes.length).map((component) =>
    boundsOf(positionsOf(positions, Int32Array.from(range(500).filter((node) => componentOf[node] === component)))),
  );
  const meeting = boxes.map(
    (box) =>
      boxes.filter(
        (other) =>
          box.left <= other.left + other.width &&
          other.left <= box.left + box.width &&
          box.bottom <= other.bottom + other.height &&
          other.bottom <= box.bottom + box.height,
      ).length,
  );
  expect(new Set(meeting)).toEqual(new Set([1]));
});

it('tells of its progress with a position for every node, which does not change the result', () => {
  const graph = randomGraph(900, 1000, 4);
  const reports: Float32Array[] = [];
  let round = 0;
  const positions = layOut(graph, (soFar) => void (round++ % 100 === 0 && reports.push(soFar())));
  expect(reports.length).toBeGreaterThan(2);
  for (const report of reports) expect(report.filter(Number.isFinite)).toHaveLength(1800);
  expect(positions).toEqual(layOut(graph));
});

it('at least halves a graph by coarsening, even a star, and keeps its mass', () => {
  for (const graph of [star(99), gridGraph(10), scaleFreeGraph(100, 2, 1)]) {
    const { coarse } = coarsen(finestLevel(graph));
    expect(coarse.nodeCount).toBeLessThanOrEqual(50);
    expect(coarse.masses.reduce((sum, mass) => sum + mass)).toBe(100);
  }
});

it('finds nearly the repulsion that summing all pairs gives', () => {
  const random = new Random(5);
  const masses = Float32Array.from(range(600), () => 1 + random.below(4));
  const positions = Float64Array.from(range(1200), () => 100 * random.fraction());
  const repulsion = new Repulsion(positions, masses);
  repulsion.update();
  const errors = range(600).map((node) => {
    const exact = [0, 0];
    for (const other of range(600).filter((each) => each !== node)) {
      const offset = [0, 1].map((axis) => positions[2 * node + axis] - positions[2 * other + axis]);
      for (const axis of [0, 1]) exact[axis] += (masses[other] * offset[axis]) / Math.hypot(...offset) ** 3;
    }
    return Math.hypot(...exact.map((value, axis) => value - repulsion.field[2 * node + axis])) / Math.hypot(...exact);
  });
  expect(errors.sort((first, second) => first - second)[300]).toBeLessThan(0.05);
});
