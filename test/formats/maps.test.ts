import { describe, expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { parseGraph } from '../../src-solver/formats/read-graph';
import { encodingOf } from '../../src-solver/formats/read/map/dbase';
import type { ReadOptions } from '../../src-solver/formats/types';
import { exportAnswer } from '../../src-solver/formats/write/export-answer';
import { findComponents } from '../../src-solver/graph/components';
import { graphFromEdges, type Graph } from '../../src-solver/graph/graph';
import { linksOf } from '../../src-solver/network/links';
import { readZip } from '../support/folders';
import { edgeWords, linkValues, linkWords, nodeValues } from './details';
import { geopackageOf, pbfOf } from './map-samples';
import { geojsonOf } from './samples';

type Line = [object, ...number[][]];

const inSystem = (code: number, ...lines: Line[]) =>
  JSON.stringify({ ...JSON.parse(geojsonOf(...lines)), crs: { properties: { name: `EPSG:${code}` } } });
const read = (lines: Line[], options?: ReadOptions) => parseGraph(inSystem(25832, ...lines), 'file', options);
const total = (graph: Graph, name: string) =>
  linkValues(graph, name).reduce<number>((sum, value) => sum + Number(value), 0);
const componentCount = (graph: Graph) => findComponents(graph).sizes.length;

describe('lines', () => {
  const main: Line = [{ name: 'main', length: 4, Shape_Leng: 400, lanes: 2 }, [0, 0], [100, 0], [400, 0]];
  const streets: Line[] = [
    main,
    [{ name: 'cross' }, [100, -50], [100, 0], [100, 50]],
    [{ name: 'tee' }, [300, 70], [300, 0]],
    [{ name: 'bridge' }, [200, -9], [200, 9]],
    [{ name: 'short' }, [350, 80], [350, 0.5]],
    [{ name: 'gap' }, [400.05, 0], [500, 0]],
  ];

  it('stay apart without the options, and the report offers each with what it would do', async () => {
    const { graph, report } = await read(streets);
    expect([graph.edgeCount, componentCount(graph)]).toEqual([6, 6]);
    expect(report.suggestions).toEqual([
      {
        option: 'splitLines',
        value: true,
        sentence: expect.stringContaining('13 nodes in 4 components, instead of 12 in 6'),
      },
      { option: 'snap', value: 0.1, sentence: expect.stringContaining('11 nodes in 5 components') },
    ]);
    expect(report.warnings).toEqual(expect.arrayContaining(report.suggestions!.map(({ sentence }) => sentence)));
  });

  it('are split at shared vertices and at ends, but not at crossings, and share out their lengths', async () => {
    const { graph } = await read(streets, { splitLines: true, where: ['name=main'] });
    expect(linkWords(graph)).toEqual(['0_0 ? 100_0', '100_0 ? 300_0', '300_0 ? 400_0']);
    expect(['length', 'Shape_Leng', 'lanes'].map((name) => linkValues(graph, name).join())).toEqual([
      '1,2,1',
      '100,200,100',
      '2,2,2',
    ]);
  });

  it('with both options join all but the bridge', async () => {
    const { graph, report } = await read(streets, { splitLines: true, snap: 1 });
    expect([componentCount(graph), report.suggestions]).toEqual([2, undefined]);
  });

  it('that run together are not cut at every vertex', async () => {
    const { graph } = await read([main, [{}, [400, 0], [100, 0], [0, 0]]], { splitLines: true });
    expect(graph.nodeCount).toBe(2);
  });

  it('of a random street plan, split, join just what their blocks join, and keep their length', async () => {
    for (let seed = 1; seed <= 30; seed++) {
      const random = new Random(seed);
      const ends: number[] = [];
      const lines = Array.from({ length: 14 }, (): Line => {
        const [step, across, start] = [random.below(2) ? 1 : 10, random.below(10), random.below(6)];
        const crossings = Array.from(
          { length: 2 + random.below(4) },
          (_, at) => (start + at) * step + across * (11 - step),
        );
        crossings.slice(1).forEach((crossing, at) => ends.push(crossings[at], crossing));
        return [{}, ...crossings.map((crossing) => [100 * (crossing % 10), 100 * Math.floor(crossing / 10)])];
      });
      const { graph } = await read(lines, { splitLines: true });
      const blocks = findComponents(graphFromEdges(100, ends)).sizes.filter((size) => size > 1);
      expect([componentCount(graph), total(graph, 'length')], `seed ${seed}`).toEqual([
        blocks.length,
        50 * ends.length,
      ]);
    }
  });

  it.each([
    ['degrees', 4326, 10, 60, 0.00001],
    ['Web Mercator', 3857, 1_113_195, 8_399_738, 1.113],
  ])('in %s are snapped and measured on the ground', async (_, code, x, y, gap) => {
    const text = inSystem(code, [{}, [x - 100 * gap, y], [x, y]], [{}, [x + gap, y], [x + 101 * gap, y]]);
    const graphs = await Promise.all([0.5, 0.6].map(async (snap) => (await parseGraph(text, 'file', { snap })).graph));
    expect(graphs.map(componentCount)).toEqual([2, 1]);
    expect(total(graphs[0], 'length')).toBeCloseTo(111.2, 0);
  });

  it('never get metres among their own lengths', async () => {
    const { graph } = await read([
      [{ length: '0.7' }, [0, 0], [700, 0]],
      [{ length: null }, [700, 0], [900, 0]],
    ]);
    expect(linkValues(graph, 'length')).toEqual([0.7, NaN]);
  });

  it('join across the date line, and are exported with their shapes', async () => {
    const parts = [
      [
        [170, 0],
        [175, 9],
        [180, 5],
      ],
      [
        [-180, 5],
        [-170, 0],
      ],
    ];
    const features = [
      { geometry: { type: 'MultiLineString', coordinates: parts } },
      {
        geometry: {
          type: 'LineString',
          coordinates: [
            [-160, 0],
            [-165, 1],
            [-166, 2],
            [-170, 0],
          ],
        },
      },
    ];
    const { graph } = await parseGraph(JSON.stringify({ type: 'FeatureCollection', features }), 'file');
    expect(linkWords(graph)).toEqual(['170_0 ? -170_0', '-160_0 ? -170_0']);
    const exported = JSON.parse(
      Array.from(exportAnswer('geojson', { graph, removed: [], document: () => ({}), trace: [] })).join(''),
    );
    expect(exported.features.slice(3).map(({ geometry }: (typeof features)[0]) => geometry.coordinates)).toEqual([
      parts,
      [
        [-170, 0],
        [-166, 2],
        [-165, 1],
        [-160, 0],
      ],
    ]);
  });

  it('do not meet at an id that only says "unknown", unless they do meet there', async () => {
    const ends = (id: string, start: number): Line[] => [
      [{ from_node: 'a', to_node: id }, [0, 0], [9, 0]],
      [{ from_node: id, to_node: 'b' }, [start, 0], [start + 9, 0]],
    ];
    expect((await read(ends('UNK', 500))).graph.ids).toEqual(['a', '9_0', '500_0', 'b']);
    expect((await read(ends('0', 9))).graph.ids).toEqual(['a', '0', 'b']);
  });

  it('are refused a distance that reaches nearly all of many ends', async () => {
    const lines = Array.from({ length: 3000 }, (_, x): Line => [{}, [2 * x, 0], [2 * x, 9]]);
    await expect(read(lines, { snap: 1e6 })).rejects.toThrow('give a shorter distance');
  });

  it('come from a table of well-known text, whose numbers are no ends', async () => {
    const text =
      'Road;;Shape;Values\nid;lanes;WKT;speed\n1;2;LINESTRING Z (500 0 1, 503 4 1, 506 0 1);2,5\n2;1;MULTILINESTRING ((506 0, 509 0));1\n';
    const { graph, report } = await parseGraph(text, 'file');
    expect([report.format, edgeWords(graph)]).toEqual(['wkt', ['1 (500_0 to 506_0)', '2 (506_0 to 509_0)']]);
    expect([linkValues(graph, 'length'), linkValues(graph, 'speed')].join(' ')).toBe('10,3 2.5,1');
  });

  it('give a table with named ends its positions and shapes', async () => {
    const { graph } = await parseGraph('u,v,geometry\n1,2,"LINESTRING (0 0, 1 5, 2 0)"\n', 'file');
    expect([graph.ids, Array.from(graph.positions!), Array.from(linksOf(graph).shapeOf(0))].join(' ')).toBe(
      '1,2 0,0,2,0 1,5',
    );
  });
});

describe('layers', () => {
  const pump = {
    properties: { name: 'U', from_node: 'b', to_node: 'c' },
    geometry: { type: 'Point', coordinates: [9, 0] },
  };
  const files = {
    'mains.geojson': inSystem(25832, [{ from_node: 'a', to_node: 'b' }, [0, 0], [9, 0]]),
    'services.geojson': inSystem(25832, [{ start_node: 'c', end_node: 'd' }, [9, 1], [20, 1]]),
    'pumps.geojson': JSON.stringify({ type: 'FeatureCollection', features: [pump] }),
  };

  it('are one network, with the pumps that are drawn as points', async () => {
    const { graph } = await readZip(files);
    expect([linkWords(graph), linkValues(graph, 'layer')].join(' ')).toBe('a ? b,b ? c,c ? d mains,pumps,services');
    expect((await readZip(files, { sheet: 'Services' })).graph.ids).toEqual(['c', 'd']);
  });

  it('in different systems are refused', () =>
    expect(readZip({ ...files, 'more.geojson': inSystem(27700, [{}, [0, 0], [1, 1]]) })).rejects.toThrow(
      'different coordinate systems',
    ));

  it('have the code page that their .dbf names', () => {
    const table = Buffer.concat([Buffer.alloc(29), Buffer.of(0xc9, 0, 0, 0xc0, 0xf0)]);
    expect([undefined, Buffer.from('1250')].map((named) => encodingOf(undefined, named, table))).toEqual([
      'cp1251',
      '1250',
    ]);
  });
});

const PACKAGE = {
  pipes: [
    ['P1', [0, 0], [3, 4], [6, 0]],
    ['P2', [6, 0], [9, 0]],
  ],
  'old valves': [['V', [9, 0], [9, 2]]],
  wells: [['Well', [0, 0]]],
} satisfies Parameters<typeof geopackageOf>[0];

it('a GeoPackage has its layers, its unit and its long ids, and no view is run', async () => {
  const endless = `CREATE VIEW loop AS WITH RECURSIVE r(geom) AS (SELECT 1 UNION ALL SELECT 1 FROM r) SELECT * FROM r;
    INSERT INTO gpkg_contents VALUES ('loop'); INSERT INTO gpkg_geometry_columns VALUES ('loop', 'geom', 9)`;
  const { graph, report } = await parseGraph(await geopackageOf(PACKAGE, endless), 'file');
  expect(edgeWords(graph)).toEqual(['P1 (Well to 6_0)', 'P2 (6_0 to 9_0)', 'V (9_0 to 9_2)']);
  expect(linksOf(graph).attributes).toEqual([{ name: 'length', unit: 'ft', values: Float64Array.of(10, 3, 2) }]);
  expect([linkValues(graph, 'serial')[0], report.warnings[0]]).toEqual([
    '9007199254740993',
    'Did not use the table "loop".',
  ]);
});

it('OpenStreetMap PBF has its roads, with their points, names and directions', async () => {
  const { graph, report } = await parseGraph(pbfOf(3), 'file', { where: ['highway=primary'] });
  expect(linkWords(graph)).toEqual(['5000000001 > 5000000002', '5000000002 > 5000000003']);
  expect([graph.labels, nodeValues(graph, 'longitude')].join(' ')).toBe(',Gate, 0,0.0001,0.0002');
  expect([total(graph, 'length').toFixed(1), report.warnings[0]]).toEqual(['22.2', 'Left out 1 other way.']);
  await expect(parseGraph(pbfOf(3, true, 'HistoricalInformation'), 'file')).rejects.toThrow('osmium time-filter');
});

it('a download that Overpass gave up is called incomplete', async () => {
  const remark = '<remark> runtime error: Query timed out </remark>';
  const way = '<way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="path"/></way>';
  expect((await parseGraph(`<osm>${way}${remark}</osm>`, 'file')).report.warnings[0]).toContain(
    'incomplete: runtime error',
  );
  await expect(parseGraph(`<osm>${remark}</osm>`, 'file')).rejects.toThrow('timed out');
});

it('OSMnx has its numbers, its degrees and its shapes, though it declares all as strings', async () => {
  const keys = [
    ['graph', 'crs'],
    ['node', 'x'],
    ['node', 'y'],
    ['node', 'ref'],
    ['edge', 'length'],
    ['edge', 'highway'],
    ['edge', 'geometry'],
  ];
  const data = (values: object) =>
    Object.entries(values)
      .map(([key, value]) => `<data key="${key}">${value}</data>`)
      .join('');
  const text = `<graphml>${keys.map(([owner, id]) => `<key id="${id}" for="${owner}" attr.name="${id}" attr.type="string"/>`).join('')}
    <graph edgedefault="directed"><node id="1">${data({ x: 8, y: 50, ref: '007' })}</node><node id="2">${data({ x: 9, y: 50 })}</node>
    <edge source="2" target="1">${data({ length: 12.5, highway: "['path', 'steps']", geometry: 'LINESTRING (9 50, 8.5 51, 8 50)' })}</edge>
    ${data({ crs: 'epsg:4326' })}</graph></graphml>`;
  const { graph } = await parseGraph(text, 'file', { where: ['highway=steps'] });
  expect([linkValues(graph, 'length'), nodeValues(graph, 'ref'), graph.isGeographic]).toEqual([
    [12.5],
    ['007', null],
    true,
  ]);
  expect(Array.from(linksOf(graph).shapeOf(0))).toEqual([8.5, 51]);
});

it.each([
  ['GeoPackage', () => geopackageOf(PACKAGE)],
  ['PBF file', async () => pbfOf(5, false)],
  ['packed PBF file', async () => pbfOf(5)],
])('a damaged %s ends in a graph or a clear error', async (title, make) => {
  const [whole, random] = [await make(), new Random(title.length)];
  const filled = Array.from(whole.keys()).filter((place) => whole[place] !== 0);
  const outcomes = new Set<unknown>();
  for (let round = 0; round < 400; round++) {
    const bytes = Uint8Array.from(whole);
    for (let left = 1 + random.below(3); left > 0; left--)
      bytes[filled[random.below(filled.length)] - random.below(2)] = random.below(2) ? random.below(256) : 255;
    const outcome = parseGraph(bytes.subarray(0, random.below(8) ? undefined : random.below(bytes.length)), 'file');
    outcomes.add(
      await outcome.then(
        () => 'read',
        (error: Error) => (error.name === 'InputError' ? 'refused' : error.stack),
      ),
    );
  }
  outcomes.delete('read');
  expect(Array.from(outcomes)).toEqual(['refused']);
});
