import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readGraph } from '../../src-solver/formats/read-graph';
import { connectedPairs } from '../../src-solver/graph/components';
import { edgeIndexOf } from '../../src-solver/network/edges';
import { hasShared, sharedPath } from '../support/shared';
import { edgeValues, edgeWords, nodeValues } from './details';

const FORMATS_OWN = /_net\.tntp$|routes\.dat$|scigrid-de$|\.(m|inp|osm|zip|geojson|cx|xgmml|dl|dot)$/;

const read = (file: string) => readGraph(sharedPath('field-files', file));

describe.skipIf(!hasShared)("files in a field's own format", () => {
  const table = hasShared ? readFileSync(sharedPath('field-files/expected.tsv'), 'utf8').split(/\r?\n/) : ['-.m'];
  const rows = table.map((line) => line.split('\t')).filter(([file]) => FORMATS_OWN.test(file));

  it.each(rows)('%s has its counts', async (file, ...counts) => {
    const { graph } = await read(file);
    expect([graph.nodeCount, graph.edgeCount, connectedPairs(graph)]).toEqual(counts.slice(0, 3).map(Number));
  });

  it.each([
    ['matpower/case118.m', '1', '2', 'line 1 (Riversde  V2 to Pokagon   V2)'],
    ['pypsa/scigrid-de', '2', '2_220kV', 'transformer 2 (Umspannwerk Kraftwerk Robert Frank to '],
    ['epanet/Net3.inp', 'Lake', '10', 'pump 10 (10 to Lake)'],
    ['epanet/Net6.inp', 'JUNCTION-0', 'JUNCTION-1', 'pipe LINK-0'],
    ['tntp/Anaheim_net.tntp', '1', '117', '1 to 117'],
    ['geojson/anaheim.geojson', '2', '87', '2 (2 to 87)'],
    ['gtfs/ggl_gtfs.zip', 'S3', 'S5', 'route 17 (S3 to S5)'],
    ['openflights/routes.dat', 'AER', 'KZN', 'airline 2B (Sochi International Airport to Kazan International Airport)'],
    ['osm/montlake_roundabout.osm', '53084804', '10796126471', 'East Lynn Street'],
    ['cx/WNT.cx', '9', '18', undefined],
    ['xgmml/galFiltered.xgmml', '-330', '-331', 'YGR074W (pp) YBR043C (YBR043C to YGR074W)'],
    ['ucinet/Stokman_Ziegler_Corporate_Interlocks_Netherlands.dl', 'ABN', 'AMRO', undefined],
    ['dot/unix.dot', '5th Edition', '6th Edition', '5th Edition to 6th Edition'],
  ])('%s has the nodes %s and %s, and the edge %s', async (file, one, other, words) => {
    const { graph } = await read(`real/${file}`);
    const ends = [graph.ids.indexOf(one), graph.ids.indexOf(other)];
    expect(ends).not.toContain(-1);
    expect(edgeWords(graph)[edgeIndexOf(graph).between(ends[0], ends[1])]).toEqual(
      words && expect.stringContaining(words),
    );
  });

  it('has the loads, demands and lengths that the files give', async () => {
    const sum = (values: readonly unknown[] = []) =>
      values.reduce<number>((total, value) => total + (Number(value) || 0), 0);
    expect(sum(nodeValues((await read('real/matpower/case118.m')).graph, 'load'))).toBe(4242);
    const { graph } = await read('real/epanet/Net3.inp');
    expect(sum(nodeValues(graph, 'demand'))).toBeCloseTo(3052.11);
    expect(sum(edgeValues(graph, 'length'))).toBeCloseTo(215711.8);
  });
});
