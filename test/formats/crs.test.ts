import { describe, expect, it } from 'vitest';
import { parseGraph, readGraph } from '../../src-solver/formats/read-graph';
import { declaredCrs } from '../../src-solver/formats/read/map/declared-crs';
import { commandLine, scratchFile } from '../support/cli';

const NAD_27 =
  'GEOGCS["GCS_North_American_1927",DATUM["D_North_American_1927",SPHEROID["Clarke_1866",6378206.4,294.98]]]';
const WITHOUT_CODE = `PROJCS["Town grid",${NAD_27},UNIT["metre",1,AUTHORITY["EPSG","9001"]]]`;

function mapFile(name: string, scale: number) {
  const features = [0, 1].map((step) => ({
    type: 'Feature',
    geometry: { type: 'LineString', coordinates: [step, step + 1].map((place) => [scale * (10 + place), scale * 40]) },
  }));
  const crs = { type: 'name', properties: { name } };
  return scratchFile('pipes.geojson', JSON.stringify({ type: 'FeatureCollection', crs, features }));
}

describe('a declared coordinate system', () => {
  it.each([
    ['urn:ogc:def:crs:EPSG::3547', 'EPSG:3547'],
    ['urn:ogc:def:crs:EPSG:6.6:3547', 'EPSG:3547'],
    ['http://www.opengis.net/def/crs/EPSG/0/3547', 'EPSG:3547'],
    ['+init=epsg:32610', 'EPSG:32610'],
    ['27700', 'EPSG:27700'],
    ['urn:ogc:def:crs:ESRI::102003', 'urn:ogc:def:crs:ESRI::102003'],
    ['PROJCS["OSGB",UNIT["metre",1,AUTHORITY["EPSG","9001"]],AUTHORITY["EPSG","27700"]]\n', 'EPSG:27700'],
    ['PROJCRS["OSGB",ID["EPSG",27700]]', 'EPSG:27700'],
    [WITHOUT_CODE, WITHOUT_CODE],
    [NAD_27, NAD_27],
    ['EPSG:4326', undefined],
    ['urn:ogc:def:crs:OGC:1.3:CRS84', undefined],
    ['GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984"]]', undefined],
    ['undefined', undefined],
    ['', undefined],
  ])('%j is kept as %j', (declared, crs) => {
    expect(declaredCrs(declared)).toBe(crs);
  });

  it.each([
    ['urn:ogc:def:crs:EPSG::3547', 10_000],
    [WITHOUT_CODE, 10_000],
    [NAD_27, 1],
  ])('%j goes through a filter and the store into the export, and reads back', async (name, scale) => {
    const cli = commandLine();
    const file = mapFile(name, scale);
    cli.json('solve', file, '-k', 1, '--iterations', 1, '--largest-component');
    const { stdout, stderr } = cli.run('export', 'latest', '--format', 'geojson');
    expect([JSON.parse(stdout).crs.properties.name, stderr]).toEqual([name, '']);
    expect(JSON.parse(stdout).features[0].geometry.coordinates).toEqual([10 * scale, 40 * scale]);
    const { crs, isGeographic } = (await parseGraph(stdout, 'answer.geojson')).graph;
    expect([crs, isGeographic ?? false]).toEqual([declaredCrs(name), scale === 1]);
  });

  it('gives way to --crs, with a warning', () => {
    const words = ['-k', 1, '--iterations', 1, '--out-format', 'geojson', '--crs', 27700];
    const { stdout, stderr } = commandLine().run('solve', mapFile('EPSG:3547', 10_000), ...words);
    expect(JSON.parse(stdout).crs.properties.name).toMatch(/27700$/);
    expect(stderr).toContain('declares another system than EPSG:27700');
  });

  it('holds only until a table of nodes brings other positions', async () => {
    const crsWith = async (table: string) =>
      (await readGraph(mapFile('EPSG:3547', 10_000), { nodes: scratchFile('nodes.csv', table) })).graph.crs;
    expect(await crsWith('id,demand\n100000_400000,5\n')).toBe('EPSG:3547');
    expect(await crsWith('id,x,y\n100000_400000,1,2\n')).toBeUndefined();
  });

  it('comes from the GraphML of a projected street network too', async () => {
    const key = (name: string, kind: string) =>
      `<key id="${name}" for="${kind}" attr.name="${name}" attr.type="string"/>`;
    const node = (id: number) => `<node id="${id}"><data key="x">${id}000</data><data key="y">4000</data></node>`;
    const text = `<graphml>${key('crs', 'graph')}${key('x', 'node')}${key('y', 'node')}<graph edgedefault="undirected">
      ${node(1)}${node(2)}<edge source="1" target="2"/><data key="crs">EPSG:32610</data></graph></graphml>`;
    expect((await parseGraph(text, 'streets.graphml')).graph.crs).toBe('EPSG:32610');
  });
});
