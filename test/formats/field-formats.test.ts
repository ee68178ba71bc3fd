import { folderOf, readZip, zipOf, type Files } from '../support/folders';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { collectingInputs } from '../../src-solver/formats/bytes/inputs';
import { parseGraph, readGraph } from '../../src-solver/formats/read-graph';
import { edgeValues, edgeWords, nodeValues } from './details';
import { geojsonOf, sampleText } from './samples';

const readSample = (title: string) => parseGraph(sampleText(title), 'file');

it('a MATPOWER case has its names, loads and generators, without what is out of service', async () => {
  const { graph, report } = await readSample('MATPOWER');
  expect(edgeWords(graph)).toEqual(['line 1, line 2 (Åsh to Elm; 50%)', "transformer 4 (Elm; 50% to O'Fir)"]);
  expect(['load', 'capacity'].map((name) => nodeValues(graph, name))).toEqual([
    [0, 40.5, 7, 0],
    [100, 0, 0, 0],
  ]);
  expect(['rating', 'records'].map((name) => edgeValues(graph, name))).toEqual([
    [250, NaN],
    [2, 1],
  ]);
  expect(report.warnings).toContain('Left out 2 branches out of service.');
});

it('in EPANET, [DEMANDS] replaces the demand of a junction, and a node may lack a position', async () => {
  const { graph, report } = await readSample('EPANET');
  expect(graph.ids).toEqual(['J-12', 'J-40', 'Île', 'R']);
  expect([nodeValues(graph, 'demand'), edgeValues(graph, 'length')]).toEqual([
    [5.5, 4, 0, 0],
    [200, NaN],
  ]);
  expect([Array.from(graph.positions!), graph.isGeographic]).toEqual([[1, 2, 3, 4, NaN, NaN, NaN, NaN], undefined]);
  expect(report.warnings).toContain('Kept 1 link that the file closes at the start; --where status=open drops them.');
});

it('OpenStreetMap has its streets by name and length, or else its power lines', async () => {
  const { graph } = await readSample('OpenStreetMap');
  expect([edgeWords(graph)[0], graph.isGeographic]).toEqual(['living street Rue Émile (Gate to 2)', true]);
  expect(edgeValues(graph, 'length').map(Math.round)).toEqual([111_195, NaN]);
  const power = '<osm><way id="7"><nd ref="1" lat="1" lon="2"/><nd ref="2"/><tag k="power" v="line"/></way></osm>';
  expect(edgeWords((await parseGraph(power, 'file')).graph)).toEqual(['line 7 (1 to 2)']);
});

it.each([
  [{ x: 8, y: 50 }, undefined],
  [{ lon: 8, lat: 50 }, true],
  [{ lon: 8, lat: 500 }, undefined],
  [{ x: 8, y: 50, lon: 8, lat: 50 }, true],
  [{ x: 1, y: 2, lon: 8, lat: 50 }, undefined],
])('a node with %j is on the globe: %s', async (node, isGeographic) => {
  const { graph } = await parseGraph(JSON.stringify({ nodes: [node], edges: [] }), 'file');
  expect(graph.isGeographic).toBe(isGeographic);
});

it('TNTP and OpenFlights find their companions, which count as inputs', async () => {
  const folder = folderOf({
    'Town_net.tntp': sampleText('TNTP'),
    'town_node.tntp': 'Node\tY\tX\t;\n1\t5\t6\t;\n3 7 8;\n9 0 0 ;\n',
    'routes.dat': sampleText('OpenFlights'),
    'airports.dat': '1,"Ash, North","Ash","Land","AAA","XAAA",10.5,-20\n2,"Elm","","",\\N,"XELM",1,2\n',
  });
  await collectingInputs(async (inputs) => {
    const { graph: roads } = await readGraph(join(folder, 'Town_net.tntp'));
    expect(Array.from(roads.positions!)).toEqual([6, 5, NaN, NaN, 8, 7]);
    expect(['capacity', 'length', 'records'].map((name) => edgeValues(roads, name))).toEqual([
      [900, 50],
      [4, 1],
      [1, 1],
    ]);
    const { graph: flights } = await readGraph(join(folder, 'routes.dat'));
    expect(edgeWords(flights)[0]).toBe('airline X1, airline Y2 (Ash, North to BBB)');
    expect([flights.positions![0], flights.isGeographic, edgeValues(flights, 'records')]).toEqual([-20, true, [2, 1]]);
    expect(Array.from(inputs, (path) => basename(path))).toEqual([
      'Town_net.tntp',
      'town_node.tntp',
      'routes.dat',
      'airports.dat',
    ]);
  });
});

const PYPSA = {
  'buses.csv': 'name,v_nom,x,y\nAsh,380,9.5,52\n#2,220,0,0\n"Fir, East",380,8,50.125\nYew,380,7,49\n',
  'lines.csv': 'name,bus1,bus0,length,active\nL1,Ash,#2,43.379,True\nL2,#2,Ash,1,True\nL3,Ash,Yew,5,False\n',
  'links.csv': 'name,bus0,bus1,bus2,p_nom\nK,"Fir, East",Ash,#2,600\n',
  'loads.csv': 'name,bus,p_set\na,Ash,10\nb,Ash,99\nc,#2,\n',
  'loads-p_set.csv': ',b\n0,1\n1,2\n',
};

const GTFS = {
  'stops.txt':
    '\ufeffstop_name,stop_id,stop_lat,stop_lon\r\nAsh,a,50,8\r\n"Elm, Market",b,51,9\r\nFir,c,,\r\nYew,d,52,7\r\n',
  'routes.txt': 'route_id,route_short_name,route_long_name\nr,17,\ns,,Night\n',
  'trips.txt': 'route_id,trip_id\nr,#out\nr,back\nr,again\ns,late\n',
  'stop_times.txt':
    'trip_id,stop_id,stop_sequence\n#out,a,1\nback,b,0\n#out,c,10\n#out,b,9\nback,a,5\nagain,a,1\nagain,b,2\nlate,a,1\nlate,b,2\n',
};

describe.each([
  ['a folder', (files: Files) => readGraph(folderOf(files))],
  ['a zip', readZip],
  ['a zipped folder', (files: Files) => parseGraph(zipOf({ ...files, '.DS_Store': '\0' }, 'data/2024/'), 'file')],
])('from %s', (_, read) => {
  it('PyPSA has its active branches, and the loads summed by bus', async () => {
    const { graph, report } = await read(PYPSA);
    expect(edgeWords(graph)).toEqual([
      'line L1, line L2 (Ash to #2)',
      'link K (Ash to Fir, East)',
      'link K (#2 to Fir, East)',
    ]);
    expect([nodeValues(graph, 'load'), edgeValues(graph, 'length')]).toEqual([
      [11.5, 0, 0, 0],
      [44.379, NaN, NaN],
    ]);
    expect([Array.from(graph.positions!), graph.isGeographic]).toEqual([[9.5, 52, NaN, NaN, 8, 50.125, 7, 49], true]);
    expect(report.warnings).toContain('Left out 1 inactive line.');
  });

  it('GTFS joins the stops that follow each other on a trip', async () => {
    const { graph, report } = await read(GTFS);
    expect(edgeWords(graph)).toEqual(['route 17, route Night (Ash to Elm, Market)', 'route 17 (Elm, Market to Fir)']);
    expect([edgeValues(graph, 'trips'), edgeValues(graph, 'records')]).toEqual([
      [3, 1],
      [2, 1],
    ]);
    expect(report.warnings).toContain('Left out 1 entry of stops.txt that no trip serves.');
  });

  it('the one graph is read, and several are refused by name', async () => {
    const { report } = await read({ 'README.txt': 'A path', 'path.gml.gz': gzipSync(sampleText('GML')) });
    expect([report.format, report.edges]).toEqual(['gml', 2]);
    expect((await read({ 'a_net.tntp': sampleText('TNTP'), 'a_trips.tntp': 'Origin 1' })).report.format).toBe('tntp');
    await expect(read({ 'a.txt': '1 2\n', 'b.txt': '1 3\n' })).rejects.toThrow(
      '2 files that may be graphs ("a.txt", "b.txt")',
    );
  });

  it('a fault is named with its member and its line', async () => {
    const feed = { ...GTFS, 'stop_times.txt': 'trip_id,stop_id,stop_sequence\nt,a,first\n' };
    await expect(read(feed)).rejects.toThrow(
      'stop_times.txt, line 2: stop_sequence must be a whole number, not "first"',
    );
  });
});

describe('the lines of a map', () => {
  const streets = geojsonOf(
    [{ from: 1, to: 19, tail: 'a', head: 'b' }, [0, 0], [1, 0]],
    [{ from: 21, to: 39, tail: 'b', head: 'c' }, [1, 0], [2, 0], [3, 0]],
    [{ from: 1, to: 19, tail: 'd', head: 'e' }, [2, 0], [2, 9]],
  );

  it('are not joined by house numbers, and a junction in mid-line is pointed out', async () => {
    const { graph, report } = await parseGraph(streets, 'file');
    expect(graph.ids).toEqual(['0_0', '1_0', '3_0', '2_0', '2_9']);
    expect(report.warnings.join()).toContain('--split-lines leaves 5 nodes in 1 component');
  });

  it('that miss each other are pointed out, unless their properties join them', async () => {
    const apart = (start: string, end: string) =>
      geojsonOf(
        ...[0, 1, 2].map((x): [object, ...number[][]] => [{ [start]: x, [end]: x + 1 }, [x, 0], [x + 0.99, 0]]),
      );
    expect((await parseGraph(apart('p', 'q'), 'file')).report.warnings.join()).toContain('3 lines of 3 meet no other');
    expect((await parseGraph(apart('start_node_name', 'end_node_name'), 'file')).graph.ids.join('')).toBe('0123');
  });

  it('are joined by the properties that are named', async () => {
    expect((await parseGraph(streets, 'file', { source: 'tail', target: 'HEAD' })).graph.ids.join('')).toBe('abcde');
    await expect(parseGraph(streets, 'file', { source: 'u', target: 'v' })).rejects.toThrow('no property "u"');
  });

  function shapefileOf(type: number, shapes: number[][][], fields: string[], rows: string[]) {
    const words = (size: 4 | 8, values: number[]) =>
      Buffer.from((size === 4 ? Int32Array : Float64Array).from(values).buffer);
    const records = shapes.map((points, place) => {
      const parts = type === 1 ? [] : [Buffer.alloc(32), words(4, [1, points.length, 0])];
      const content = Buffer.concat([words(4, [type]), ...parts, words(8, points.flat())]);
      return Buffer.concat([words(4, [place + 1, content.length / 2]).swap32(), content]);
    });
    const shp = Buffer.concat([Buffer.alloc(100), ...records]);
    shp.writeInt32BE(9994, 0);
    shp.writeInt32BE(shp.length / 2, 24);
    shp.writeInt32LE(type, 32);
    const descriptors = fields.map((field) =>
      `${field.slice(1).padEnd(11, '\0')}${field[0]}\0\0\0\0\x04`.padEnd(32, '\0'),
    );
    const dbf = Buffer.from(`${'\0'.repeat(32)}${descriptors.join('')}\r${rows.join('')}`, 'latin1');
    dbf.writeUInt32LE(rows.length, 4);
    dbf.writeUInt16LE(33 + 32 * fields.length, 8);
    dbf.writeUInt16LE(1 + 4 * fields.length, 10);
    return { shp, dbf };
  }

  const pipes = shapefileOf(
    3,
    [
      [
        [0, 0],
        [3, 4],
      ],
      [
        [3, 4],
        [9, 9],
      ],
      [
        [3, 4],
        [3, 6],
        [3, 8],
      ],
    ],
    ['CNAME', 'NFNODE_', 'NTNODE_'],
    [' \xe8ist   1   2', '*gone   2   9', ' P2     2   3'],
  );
  const wells = shapefileOf(1, [[[3, 8]]], ['CNAME', 'NDEMAND'], [' Well 2.5']);
  const files = {
    'Pipes.SHP': pipes.shp,
    'pipes.dbf': pipes.dbf,
    'pipes.cpg': '1250',
    'wells.shp': wells.shp,
    'wells.dbf': wells.dbf,
  };

  it('come from a Shapefile without its deleted rows, in its code page, with its points', async () => {
    const { graph } = await readZip(files);
    expect(edgeWords(graph)).toEqual(['čist (1 to 2)', 'P2 (2 to Well)']);
    expect([edgeValues(graph, 'length'), nodeValues(graph, 'DEMAND')]).toEqual([
      [5, 4],
      [null, null, 2.5],
    ]);
    expect(graph.isGeographic).toBeUndefined();
    const folder = folderOf({ ...files, 'pipes.prj': 'GEOGCS["GCS_WGS_1984"]' });
    expect((await readGraph(join(folder, 'Pipes.SHP'))).graph).toMatchObject({ edgeCount: 2, isGeographic: true });
    const projection = 'PROJCS["Town grid",UNIT["Meter",1.0]]';
    expect((await readZip({ ...files, 'pipes.prj': projection })).graph.crs).toBe(projection);
  });

  it('end in a graph or a clear error however the Shapefile or its zip is damaged', async () => {
    const random = new Random(5);
    const damaged = (bytes: Uint8Array) => {
      const copy = Uint8Array.from(bytes);
      copy[random.below(copy.length)] = random.below(256);
      return copy.subarray(0, random.below(8) === 0 ? random.below(copy.length) : undefined);
    };
    for (let round = 0; round < 600; round++) {
      const part = (['Pipes.SHP', 'pipes.dbf'] as const)[round % 3];
      const zip = part ? zipOf({ ...files, [part]: damaged(files[part]) }) : damaged(zipOf(files));
      const outcome = await parseGraph(zip, 'file').then(
        () => 'read',
        (error: Error) => error.name === 'InputError' || error.stack,
      );
      expect(['read', true]).toContain(outcome);
    }
  });
});

it.each([
  ['mpc.bus = [\n1 1 0\n2 1', 'line 1: the bus matrix is not closed'],
  ['mpc.bus = [1 1 0];\nmpc.branch = [\n1 x];', 'line 3: a bus must be a whole number, not "x"'],
  ['[JUNCTIONS]\nJ1 4 much\n', 'line 2: a demand must be a number, not "much"'],
  ['[TITLE]\n[JUNCTIONS]\nJ1 4 2\n[CONDUITS]\n', 'this is a SWMM model'],
  ['<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 5\n', 'the network is in the _net file'],
  ['1,"Ash","Ash","Land",\\N,"XAAA",10.5,-20,5,1\n', 'this is a table of nodes'],
  ['<osm><node id="1" lat="0" lon="0"/></osm>', 'no way is tagged as a road'],
  ['\0\0\0\r\n\tOSMHeader', 'the PBF data is damaged'],
  ['<?xml version="1.0"?><kml/>', 'begins with <kml>, is no known graph format'],
  ['{"type":"Feature","geometry":{"type":"Point","coordinates":[1,2]}}', 'it has no lines'],
  ['graph {\na -- b\nb -- ', 'line 3: expected a name, not the end of the file'],
  ['dl n=2\ndata:\n0 1\n1 0 1\n', 'line 4: "1" lies beyond the 2 × 2 matrix'],
  ['dl n=2 format=blockmatrix\ndata:\n', 'the DL format must be one of'],
  ['[{"CXVersion":"2.0"},{"status":[{"success":false,"error":"disk full"}]}]', 'writing it failed: "disk full"'],
])('%j is refused clearly', (text, message) => expect(parseGraph(text, 'file')).rejects.toThrow(message));
