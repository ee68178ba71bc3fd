import { expect, it } from 'vitest';
import { graphFromEdges } from '../../src-solver/graph/graph';
import type { Figure } from '../../src-solver/layout/figure';
import { mapFigure, planeFigure } from '../../src-solver/layout/map';
import { fitsGlobe } from '../../src-solver/layout/positions';

const [BERLIN, MUNICH, COLOGNE, NORTH_SEA] = [
  [13.4, 52.5],
  [11.6, 48.1],
  [7, 50.9],
  [5, 55],
];
const [TOKYO, LOS_ANGELES, LONDON, SAO_PAULO, DUBAI] = [
  [139.7, 35.7],
  [-118.2, 34.1],
  [0, 51.5],
  [-46.6, -23.5],
  [55.3, 25.2],
];

const figureOf = (make: typeof mapFigure, places: number[][], ends: number[] = []) =>
  make(graphFromEdges(places.length, ends), Float64Array.from(places.flat()));
const pointOf = ({ points }: Figure, point: number) => [points[2 * point], points[2 * point + 1]];
const distance = (figure: Figure, from: number, to: number) =>
  Math.hypot(...pointOf(figure, from).map((value, axis) => value - pointOf(figure, to)[axis]));

function isOnLand(figure: Figure, node: number) {
  const [x, y] = pointOf(figure, node);
  let crossings = 0;
  for (const text of figure.outlines!.fine.land.split('M').slice(1)) {
    const ring = text.split('L').map((point) => point.split(',').map(Number));
    ring.forEach(([fromX, fromY], place) => {
      const [toX, toY] = ring[(place + 1) % ring.length];
      if (fromY > y !== toY > y && x < fromX + ((y - fromY) * (toX - fromX)) / (toY - fromY)) crossings++;
    });
  }
  return crossings % 2 === 1;
}

it('shows a region with north up, true proportions, and its towns on land', () => {
  const figure = figureOf(mapFigure, [BERLIN, MUNICH, COLOGNE, NORTH_SEA]);
  expect(pointOf(figure, 0)[1]).toBeGreaterThan(pointOf(figure, 1)[1]);
  expect(pointOf(figure, 0)[0]).toBeGreaterThan(pointOf(figure, 2)[0]);
  // 506 km and 475 km on the sphere.
  expect(distance(figure, 0, 1) / distance(figure, 0, 2)).toBeCloseTo(506 / 475, 1);
  expect([0, 1, 2, 3].map((node) => isOnLand(figure, node))).toEqual([true, true, true, false]);
});

it('takes a route over the Pacific off one edge of the world and in at the other', () => {
  const ring = Array.from({ length: 12 }, (_, place) => [30 * place - 165, 0]);
  const figure = figureOf(mapFigure, [TOKYO, LOS_ANGELES, LONDON, SAO_PAULO, DUBAI, ...ring], [0, 1]);
  const { lines, ends } = figure;
  expect(lines.length).toBeGreaterThan(4);
  expect([lines[0], lines.at(-1)]).toEqual([0, 1]);
  for (let place = 0; place < lines.length; place += 2) {
    expect(distance(figure, lines[place], lines[place + 1])).toBeLessThan(0.2);
    expect([ends[place], ends[place + 1]]).toEqual([0, 1]);
  }
  expect([3, 7].map((node) => isOnLand(figure, node))).toEqual([true, false]);
});

it('keeps islands on both sides of the date line together', () => {
  const figure = figureOf(mapFigure, [
    [179, -17],
    [-179, -17],
    [170, -17],
  ]);
  expect(distance(figure, 0, 1) / distance(figure, 0, 2)).toBeCloseTo(2 / 9, 2);
});

it('draws no coast under the streets of one town', () => {
  expect(figureOf(mapFigure, [BERLIN, [13.45, 52.52]]).outlines).toBeUndefined();
});

it('keeps the aspect and the precision of projected coordinates', () => {
  const [x, y] = [500_000.25, 5_400_000.25];
  const figure = figureOf(planeFigure, [
    [x, y],
    [x + 0.4, y],
    [x, y + 0.1],
  ]);
  expect(distance(figure, 0, 1) / distance(figure, 0, 2)).toBeCloseTo(4, 4);
});

it.each([mapFigure, planeFigure])('puts a node without a position among its neighbours, or aside: %o', (make) => {
  const none = [NaN, NaN];
  const figure = figureOf(make, [BERLIN, MUNICH, COLOGNE, none, none, none], [0, 3, 1, 3, 4, 5]);
  expect(figure.points.every(Number.isFinite)).toBe(true);
  expect(Math.max(distance(figure, 0, 3), distance(figure, 1, 3))).toBeLessThan(0.7 * distance(figure, 0, 1));
  for (const stray of [4, 5]) expect(pointOf(figure, stray)[0]).toBeGreaterThan(pointOf(figure, 0)[0]);
});

it.each([mapFigure, planeFigure])('copes with all nodes on one spot: %o', (make) => {
  expect(figureOf(make, [BERLIN, BERLIN], [0, 1]).points.every(Number.isFinite)).toBe(true);
});

it('tells what cannot be degrees', () => {
  expect(
    [
      [-180, -90, 180, 90],
      [0, 0, 359, NaN],
      [0, 0, 10, 91],
      [-181, 0],
    ].map((each) => fitsGlobe(Float64Array.from(each))),
  ).toEqual([true, true, false, false]);
});
