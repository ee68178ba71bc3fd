import { describe, expect, it } from 'vitest';
import { matchesOf } from '../../src-renderer/picture/finding';
import { offersFor } from '../../src-renderer/problem/offers';
import { formatRoughly, formatShare } from '../../src-solver/basics/format';
import { Random } from '../../src-solver/basics/random';
import { parseGraph } from '../../src-solver/formats/read-graph';
import { readBackdrop } from '../../src-solver/formats/read/map/backdrop';
import { graphFromEdges } from '../../src-solver/graph/graph';
import { classesOf, coloursOf, widthsOf } from '../../src-solver/layout/classes';
import { paletteOf } from '../../src-solver/layout/colours';
import { figureOf } from '../../src-solver/layout/graph-figure';
import { classesOfLines, linesOfLinks } from '../../src-solver/layout/link-lines';
import { mapFigure, planeFigure } from '../../src-solver/layout/map';
import { scaleBarOf } from '../../src-solver/layout/scale-bar';
import { landmarksOf } from '../../src-solver/layout/symbols';
import { edgeSetOf } from '../../src-solver/network/edge-set';
import { linksOf } from '../../src-solver/network/links';
import { timeRange, timeTicks } from '../../src-solver/svg/time-axis';
import { scratchFile } from '../support/cli';
import { WATER } from '../support/water';

const PLACES = '[COORDINATES]\nR 0 0\nA 1 0\nB 1 1\nC 2 0\nD 4 0\nE 5 1\nF 8 0\n[VERTICES]\nP5 3.5 1\nP5 2.5 1\n';
const town = async () => (await parseGraph(WATER + PLACES, 'town.inp')).graph;

describe('classes', () => {
  it('put every number into the class whose label holds it', () => {
    const random = new Random(1);
    for (let trial = 0; trial < 300; trial++) {
      const [power, shift] = [1 + random.below(8), random.below(3) * 40 - 40];
      const values = Array.from({ length: 1 + random.below(60) }, () =>
        Math.round(shift + 9000 * random.fraction() ** power),
      );
      const classes = classesOf({ title: '', values });
      values.forEach((value, place) => {
        const label = classes.labels[classes.classOf[place]];
        const [first, second] = label
          .replaceAll(',', '')
          .match(/-?[\d.]+/g)!
          .map(Number);
        const holds = { '<': value < first, '≥': value >= first }[label[0]];
        expect(holds ?? (second === undefined ? value === first : value >= first && value < second), label).toBe(true);
      });
      expect(new Set(coloursOf(classes, paletteOf(false))).size).toBe(classes.labels.length);
      expect(Math.max(...widthsOf(classes))).toBeLessThanOrEqual(5);
    }
  });

  it('name the commonest texts, and keep the missing apart', () => {
    const { classOf, labels } = classesOf({ title: '', values: ['b', null, 'a', 'a'] });
    expect([Array.from(classOf), labels]).toEqual([
      [2, 0, 1, 1],
      ['none', 'a', 'b'],
    ]);
  });

  it('give two columns the same steps', () => {
    const [before, after] = [1, 0.1].map((factor) => ({
      title: '',
      values: [1, 2, 3, 4, 5, 9].map((each) => each * factor),
    }));
    expect(classesOf(after, before).labels).toEqual(classesOf(before, after).labels);
  });
});

it('draws each of two parallel pipes along its own course', async () => {
  const graph = await town();
  const figure = await figureOf(graph);
  const [straight, bent] = ['P4', 'P5'].map((name) => linksOf(graph).details.names!.indexOf(name));
  const [one, other] = linesOfLinks({ graph, figure }, [[straight], [bent]]);
  const xOf = (line: number) => 4 + 8 * figure.points[2 * figure.lines[2 * line]];
  expect([one.map(xOf), other.map(xOf)]).toEqual([[2], [4, 3.5, 2.5]]);
  const classOf = new Uint8Array(linksOf(graph).count).map((_, link) => Number(link === bent));
  const coloured = Array.from(classesOfLines({ graph, figure }, classOf)).flatMap((is, line) => (is ? line : []));
  expect(coloured).toEqual(other);
});

it('has a scale bar that is true, and none where no scale holds', () => {
  const pair = graphFromEdges(2, [0, 1]);
  // A degree of latitude is 111.2 km, and fills the figure.
  expect(scaleBarOf(mapFigure(pair, Float64Array.of(10, 50, 10, 51)), 1112)).toEqual({ pixels: 100, label: '10 km' });
  expect(scaleBarOf(planeFigure(pair, Float64Array.of(0, 0, 400, 0)), 800)).toEqual({
    pixels: 100,
    label: '50 map units',
  });
  expect(scaleBarOf(mapFigure(pair, Float64Array.of(-70, 40, 30, 10)), 800)).toBeUndefined();
});

describe('a backdrop', () => {
  const ring = [
    [0, 0],
    [4, 0],
    [0, 2],
    [0, 0],
  ];
  const polygonShapefile = () => {
    const bytes = Buffer.alloc(100 + 8 + 48 + 16 * ring.length);
    bytes.writeInt32BE(9994, 0);
    bytes.writeInt32BE(bytes.length / 2, 24);
    bytes.writeInt32BE((bytes.length - 108) / 2, 104);
    for (const [value, place] of [
      [5, 32],
      [5, 108],
      [1, 144],
      [ring.length, 148],
    ])
      bytes.writeInt32LE(value, place);
    ring.flat().forEach((value, place) => bytes.writeDoubleLE(value, 156 + 8 * place));
    return bytes;
  };
  const geometry = { type: 'MultiPolygon', coordinates: [[ring]] };

  it.each([
    ['town.shp', polygonShapefile()],
    ['town.geojson', JSON.stringify({ type: 'FeatureCollection', features: [{ type: 'Feature', geometry }] })],
  ])('from %s lies where the nodes are', (name, content) => {
    const backdrop = readBackdrop(scratchFile(name, content));
    const at = (x: number) =>
      planeFigure(graphFromEdges(2, []), Float64Array.of(x, 0, x + 4, 0), { backdrop }).backdrop;
    expect(
      at(0)!
        .fine.land.match(/-?[\d.]+/g)!
        .map(Number),
    ).toEqual([-0.5, 0, 0.5, 0, -0.5, 0.5, -0.5, 0]);
    expect(at(1000)).toBeUndefined();
  });

  it.each([
    ['a,b\n', 'must be GeoJSON or a Shapefile'],
    ['{"type":"Point","coordinates":[1,2]}', 'neither areas nor lines'],
    ['{"type":"LineString","coordinates":[[1,"x"]]}', 'is no position'],
  ])('is refused: %s', (content, reason) => {
    expect(() => readBackdrop(scratchFile('map.json', content))).toThrow(reason);
  });
});

it('finds by a whole name first, by a kind, and an edge as it is shown', async () => {
  const graph = await town();
  const found = (text: string) => matchesOf(text, edgeSetOf(graph), landmarksOf(graph)).map((match) => match.text);
  expect([found('reservoir'), found('pump'), found('r')[0], found('nothing')]).toEqual([
    ['R'],
    ['pump M1 (A to R)'],
    'R',
    [],
  ]);
  for (const text of ['Pump M1', 'pump m', 'A to R', 'r to a']) expect(found(text)).toEqual(['pump M1 (A to R)']);
});

it.each([
  ['town.inp', WATER, 'Who loses water?'],
  ['ward.csv', 'source,target\na,b\na,b\nb,a\n', 'Whom to vaccinate?'],
  ['club.csv', 'source,target\na,b\nb,c\n', 'What splits the network?'],
])('offers %s the question that suits it, and always that of the pairs', async (name, content, title) => {
  const offers = offersFor((await parseGraph(content, name)).graph);
  expect(offers[0].title).toBe(title);
  expect(offers.find(({ kind }) => kind === 'pairs')?.fit).toBe('any');
});

it('rounds as a person would, but never to all or to none', () => {
  expect([1_867_472_942.0538, 7268.44, 6.6666, 0.000123456].map(formatRoughly)).toEqual([
    '1.87 billion',
    '7,268',
    '6.67',
    '0.000123',
  ]);
  expect([0, 0.00001234, 0.1399, 0.99999, 1].map(formatShare)).toEqual(['0%', '0.0012%', '14%', '99.9%', '100%']);
});

it('gives a run of hours a tick for each order of magnitude', () => {
  expect(timeTicks(...timeRange(0.3, 8 * 3600))).toEqual([0.1, 1, 10, 60, 600, 3600]);
  expect(timeRange(0, 0)).toEqual([0.01, 0.1]);
});
