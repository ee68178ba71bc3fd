import { describe, expect, it } from 'vitest';
import { parseGraph } from '../../src-solver/formats/read-graph';
import { linksOf } from '../../src-solver/network/links';
import { readZip } from '../support/folders';
import { edgeWords, linkValues, linkWords } from './details';

describe('a GTFS feed', () => {
  // A thousandth of a degree of latitude is 111 m.
  const feed = {
    'stops.txt': `stop_id,stop_name,stop_lat,stop_lon,parent_station\nS,Central,50,8,\nS1,Track 1,50,8,S\nS2,Track 2,50.003,8,S
m1,Market,51,8,\nm2,MARKET,51.001,8,\nm3,Market,52,8,\nz,Zoo,52.0015,8,\nfar,Far,53,8,\n`,
    'stop_times.txt': 'trip_id,stop_id,stop_sequence\na,S1,1\na,m1,2\nb,S2,1\nb,m2,2\nb,m3,3\nc,z,1\nc,far,2\n',
    'trips.txt': 'route_id,trip_id\nr,a\nr,b\ns,c\n',
    'transfers.txt': 'from_stop_id,to_stop_id,transfer_type\nS,far,2\nm1,far,3\n',
  };

  it('stays as it is without the options, and the report offers them', async () => {
    const { report } = await readZip(feed);
    expect([report.nodes, report.edges]).toEqual([7, 4]);
    expect(report.suggestions).toEqual([
      { option: 'stations', value: true, sentence: expect.stringContaining('--stations makes 5 stations of 7 stops') },
      { option: 'walk', value: 200, sentence: expect.stringContaining('--walk 200 adds 2 edges') },
    ]);
    expect(report.warnings).toContain('Did not use the table transfers.txt.');
  });

  it('has its stations by parent, or else by name and nearness, and its transfers', async () => {
    const { graph } = await readZip(feed, { stations: true });
    expect(edgeWords(graph)).toEqual([
      'route r (Central to Market)',
      'transfer (Central to Far)',
      'route r (Market to Market)',
      'route s (Zoo to Far)',
    ]);
    expect([graph.ids, linkValues(graph, 'trips')[0]]).toEqual([['S', 'm1', 'm3', 'z', 'far'], 2]);
  });

  it.each([
    [120, ['m1 = m2']],
    [170, ['m1 = m2', 'm3 = z']],
  ])('has its walks of up to %i m', async (walk, words) => {
    const { graph } = await readZip(feed, { walk, where: ['kind=walk'] });
    expect([linkWords(graph), Math.round(Number(linkValues(graph, 'length')[0]))]).toEqual([words, 111]);
  });
});

it('an option that a format has no use for is pointed out', async () => {
  const { report } = await parseGraph('1 2\n', 'file', { walk: 100 });
  expect(report.warnings).toEqual(['--walk changed nothing, since it is for GTFS feeds.']);
});

it("TNTP's zones that carry no traffic through are offered to a filter", async () => {
  const text = '<NUMBER OF ZONES> 2\n<FIRST THRU NODE> 2\n<END OF METADATA>\n1 3 ;\n1 4 ;\n2 3 ;\n';
  const [{ option, value }] = (await parseGraph(text, 'file')).report.suggestions!;
  const { graph, report } = await parseGraph(text, 'file', { [option]: value });
  expect([graph.ids, report.suggestions]).toEqual([['2', '3', '4'], undefined]);
});

it('GMNS has its lone nodes, its directions, its unit and its shapes', async () => {
  const { graph, report } = await readZip({
    'node.csv': 'node_id,x_coord,y_coord\n1,8,50\n2,9,50\n3,9,51\nlone,,\n',
    'link.csv': 'link_id,from_node_id,to_node_id,directed,geometry_id,length\na,2,1,TRUE,g,1.5\nb,2.0,3.0,0,,2\n',
    'geometry.csv': 'geometry_id,geometry\ng,"LINESTRING (8 50, 8.2 51, 8.8 51, 9 50)"\n',
    'config.csv': 'long_length,crs\nmile,4326\n',
    'lane.csv': 'lane_id,link_id\n1,a\n',
  });
  const links = linksOf(graph);
  expect([graph.ids.length, linkWords(graph), graph.isGeographic]).toEqual([4, ['2 > 1', '2 = 3'], true]);
  expect([links.fieldsOf(0), Array.from(links.shapeOf(0))]).toEqual([
    [{ name: 'length', value: 1.5, unit: 'mile' }],
    [8.8, 51, 8.2, 51],
  ]);
  expect(report.warnings).toContain('Did not use the table lane.csv.');
});
