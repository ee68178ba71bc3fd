import { describe, expect, it } from 'vitest';
import type { Answer } from '../../src-solver/formats/write/export-answer';
import { geojsonOf } from '../../src-solver/formats/write/geojson';
import { graphFromEdges, type Graph } from '../../src-solver/graph/graph';
import { commandLine, scratchFile } from '../support/cli';

const PACIFIC: Graph = {
  ...graphFromEdges(4, [0, 1, 1, 2, 2, 3]),
  attributes: [{ name: 'removed', values: ['a', 'b', 'c', null] }],
  positions: Float64Array.of(160, 0, 170, 10, 190, 30, NaN, NaN),
  isGeographic: true,
};

const exported = (changes: Partial<Answer>) =>
  JSON.parse(
    Array.from(geojsonOf({ graph: PACIFIC, removed: [1], document: () => ({}), trace: [], ...changes })).join(''),
  );
const fieldOf = (changes: Partial<Answer>, name: string) =>
  exported(changes).features.map(({ properties }) => properties[name]);

describe('the GeoJSON export', () => {
  it('marks a removed node and its edges', () => {
    expect(fieldOf({}, 'removed')).toEqual([false, true, false, false, true, true, false]);
    expect(fieldOf({}, 'component')).toEqual([0, null, 1, 1, null, null, 1]);
    expect(fieldOf({}, 'original_removed').slice(0, 4)).toEqual(['a', 'b', 'c', null]);
  });

  it('marks a removed edge alone', () => {
    expect(fieldOf({ remove: 'edges' }, 'component')).toEqual([0, 0, 1, 1, 0, null, 1]);
  });

  it('cuts at the date line, and invents no position', () => {
    const warnings: string[] = [];
    const { features, crs } = exported({ warn: (warning) => warnings.push(warning) });
    const shapes = features.map(({ geometry }) => JSON.stringify(geometry?.coordinates ?? null)).join(' ');
    expect(shapes).toBe(
      '[160,0] [170,10] [-170,30] null [[160,0],[170,10]] [[[170,10],[180,20]],[[-180,20],[-170,30]]] null',
    );
    expect(warnings).toEqual([expect.stringContaining('1 node')]);
    expect(crs).toBeUndefined();
  });

  it('takes projected coordinates only with their system', () => {
    const graph = { ...PACIFIC, isGeographic: undefined, positions: PACIFIC.positions!.map((value) => 1000 * value) };
    expect(() => exported({ graph })).toThrow('--crs');
    expect(() => exported({ graph, crs: 'EPSG:4326' })).toThrow('node "0" is at 160000, 0');
    expect(() => exported({ crs: 'EPSG:27700' })).toThrow('does not convert');
    const { crs, features } = exported({ graph, crs: 'EPSG:27700' });
    expect(crs.properties.name).toBe('urn:ogc:def:crs:EPSG::27700');
    expect(features[2].geometry.coordinates).toEqual([190_000, 30_000]);
  });

  it('advises a flag that the refusing command has', () => {
    const cli = commandLine();
    const nodes = ['a', 'b', 'c'].map((id, place) => ({ id, x: 400_000 + place, y: 300_000 }));
    const links = ['a', 'c'].map((source) => ({ source, target: 'b' }));
    const file = scratchFile('plain.json', JSON.stringify({ nodes, links }));
    for (const command of [
      ['solve', file, '-k', 1, '--iterations', 1, '--out-format', 'geojson'],
      ['export', 'latest', '--format', 'geojson'],
    ]) {
      expect(cli.run(...command)).toMatchObject({ status: 2, stderr: expect.stringContaining('name it with --crs') });
      expect(JSON.parse(cli.run(...command, '--crs', 'EPSG:27700').stdout).crs.properties.name).toMatch(/27700$/);
    }
  });

  it('refuses a graph without coordinates before it is solved', () => {
    const cli = commandLine();
    const { status, stderr } = cli.run(
      'solve',
      scratchFile('path.txt', 'a b\nb c\n'),
      '-k',
      1,
      '--out-format',
      'geojson',
    );
    expect([status, stderr]).toEqual([2, expect.stringContaining('needs coordinates')]);
    expect(cli.run('show', 'latest').status).toBe(2);
  });
});
