import { expect, it } from 'vitest';
import { lineAt, marksOf, middleOf } from '../../src-renderer/picture/edge-marks';
import { Culler, itemsOf, thinned } from '../../src-renderer/picture/frame';
import { REMOVED } from '../../src-renderer/picture/look';
import { Pace } from '../../src-renderer/picture/pace';
import { Random } from '../../src-solver/basics/random';
import { findComponents } from '../../src-solver/graph/components';
import { colourComponents, paletteOf } from '../../src-solver/layout/colours';
import { straightFigure } from '../../src-solver/layout/figure';
import { boxOf, overlap, placeLabels } from '../../src-solver/layout/labels';
import { edgeSetOf } from '../../src-solver/network/edge-set';
import { pathGraph } from '../support/graphs';

const viewport = { width: 200, height: 200, originX: 100, originY: 100, scale: 100 };
const plain = { selected: -1, inks: [], isProvisional: false, palette: paletteOf(false) };

it('keeps what is in view, also a line whose two ends are outside', () => {
  const figure = straightFigure(pathGraph(5), Float32Array.of(-9, 0, -5, 0, 5, 0, 0, 0.5, 0.5, 0.5));
  const look = { ...plain, figure, colours: Int8Array.of(0, 0, 0, 0, REMOVED) };
  const listsOf = (isAfter: boolean) => {
    const { lines, nodes, removed } = new Culler(5).frameOf({ ...look, isAfter }, viewport);
    return [lines[0], nodes, removed].map((list) => Array.from(list));
  };
  expect(listsOf(false)).toEqual([[1, 2, 2, 3, 3, 4], [3], [4]]);
  expect(listsOf(true)[0]).toEqual([1, 2, 2, 3]);
});

it('marks, leaves out and picks edges, also in a part of the graph that is numbered anew', () => {
  const figure = straightFigure(pathGraph(3), Float32Array.of(-1, 0, 0, 0, 0, 1));
  const removedEdges = marksOf(edgeSetOf(pathGraph(6)), Int32Array.of(4, 3, 2), figure, [0, 2]);
  expect(removedEdges).toEqual([{ edge: 2, lines: [1] }]);
  expect(middleOf(removedEdges[0], figure, viewport)).toEqual({ x: 100, y: 50 });
  const look = { ...plain, figure, colours: new Int8Array(3), removedEdges, isAfter: true };
  expect(Array.from(new Culler(3).frameOf(look, viewport).lines[0])).toEqual([0, 1]);
  expect([103, 110].map((x) => lineAt(figure, viewport, { x, y: 30 }, 4))).toEqual([1, -1]);
});

it('thins a frame to whole edges from all over the graph, and keeps the removed nodes', () => {
  const figure = straightFigure(
    pathGraph(1000),
    Float32Array.from({ length: 2000 }, (_, place) => place / 2000),
  );
  const colours = Int8Array.from({ length: 1000 }, (_, node) => (node % 100 === 0 ? REMOVED : 0));
  const frame = new Culler(1000).frameOf({ ...plain, figure, colours, isAfter: false }, viewport);
  const sample = thinned(frame, 100);
  expect(itemsOf(sample)).toBeLessThanOrEqual(110);
  expect(sample.removed).toHaveLength(10);
  const [lines] = sample.lines;
  expect(lines.every((node, place) => place % 2 === 0 || node === lines[place - 1] + 1)).toBe(true);
  expect(lines.at(-1)).toBeGreaterThan(900);
  expect(thinned(frame, 2000)).toBe(frame);
});

it.each([400, 200_000])('settles on a frame of 25 ms on a machine that draws %i items per ms', (speed) => {
  const pace = new Pace();
  for (let frame = 0; frame < 30; frame++) {
    pace.record(pace.itemsPerFrame, 5 + pace.itemsPerFrame / speed);
    pace.record(10, 5);
  }
  expect(5 + pace.itemsPerFrame / speed).toBeCloseTo(25, 0);
});

it('places labels inside the picture, off each other and off their nodes', () => {
  const random = new Random(1);
  const anchors = Array.from({ length: 120 }, () => ({
    x: random.below(500),
    y: random.below(300),
    radius: 4,
    width: 20 + random.below(70),
  }));
  const boxes = placeLabels(anchors, { width: 500, height: 300 }).filter((box) => box !== undefined);
  expect(boxes.length).toBeGreaterThan(30);
  for (const box of boxes) {
    expect([...boxes, ...anchors.map(boxOf)].filter((other) => overlap(box, other))).toEqual([box]);
    expect(Math.min(box.left, box.top, 500 - box.left - box.width, 300 - box.top - box.height)).toBeGreaterThanOrEqual(
      0,
    );
  }
});

it('gives the two sides of a cut different colours', () => {
  const graph = pathGraph(700);
  const removed = Array.from({ length: 99 }, (_, place) => 7 * place + 7);
  const components = findComponents(graph, removed);
  const { colourOf } = colourComponents(graph, components);
  const colourAt = (node: number) => colourOf[components.componentOf[node]];
  expect(removed.filter((node) => colourAt(node - 1) === colourAt(node + 1))).toEqual([]);
});
