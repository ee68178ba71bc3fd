import { expect, it } from 'vitest';
import { filterWithNotes } from '../../src-solver/formats/notes';
import { parseGraph } from '../../src-solver/formats/read-graph';
import { readZip } from '../support/folders';
import { edgeWords, nodeValues } from './details';

const read = (text: string) => parseGraph(Buffer.from(text, 'latin1'), 'file');
const CGMES = '<?xml version="1.0"?>\n<rdf:RDF xmlns:cim="cim"></rdf:RDF>';

it.each([
  ['! A feeder\nNew Line.L1 Bus1=n1 Bus2=n2\nNew Line.L2 Bus1=n2 Bus2=n3\n', 'an OpenDSS model'],
  ['[TITLE]\n[OPTIONS]\nFLOW_ROUTING DYNWAVE\n', 'a SWMM model'],
  [CGMES, 'CGMES'],
  ['<?xml version="1.0"?>\n<net><location/></net>', 'a SUMO network'],
  ['<?xml version="1.0"?>\n<network><nodes/></network>', 'a MATSim network'],
  ['CDF\x01\0\0\0\0', 'netCDF'],
  ['\x89HDF\r\n', 'netCDF or HDF5'],
  ['PAR1\x15\x04', 'Parquet'],
  ['MATLAB 5.0 MAT-file', "MATLAB's .mat"],
])('%j is refused by name, with a way out', (text, name) =>
  expect(read(text)).rejects.toThrow(new RegExp(`this is ${name}.*; (save|convert)`)),
);

it('the profiles of CGMES in a zip are named too', () =>
  expect(readZip({ 'EQ.xml': CGMES, 'TP.xml': CGMES })).rejects.toThrow('this is CGMES'));

it.each([
  ['add pipe.1 north\nadd pipe.2 south\nadd pipe.3 east\n', 'every row has "add" in column 1'],
  ['link 1 2\nlink 2 5\nlink 3 1\n', 'every row has "link" in column 1'],
  ['from=a to=b\nfrom=b to=c\n', 'holds settings such as "from=a"'],
  ['width = 1\nheight = 2\n', 'holds settings'],
  ['20 1 2\n40 2 3\n60 1 3\n80 3 4\n', 'may be the columns 2 and 3, or 1 and 2'],
  ['140 1157 1232\n160 1157 1191\n500 1157 1159\n520 1157 1159\n', 'may be the columns 2 and 3, or 1 and 2'],
])('%j is no list of edges unless the user says so', async (text, reason) => {
  await expect(read(text)).rejects.toThrow(reason);
  expect((await parseGraph(text, 'file', { source: '1', target: '2' })).graph.edgeCount).toBeGreaterThan(1);
});

it('a star is read, and pointed out', async () => {
  const { graph, report } = await read('hub a\nhub b\nhub c\n');
  expect([graph.edgeCount, report.warnings[0]]).toEqual([3, expect.stringContaining('The graph is a star')]);
});

it.each(['-', '?', 'NA', '\\N'])('the placeholder %s is no node, and joins nothing', async (end) => {
  const { graph, report } = await read(`source,target\nP1,P2\nP1,${end}\nP3,${end}\nP4,P3\n`);
  expect(edgeWords(graph)).toEqual(['P1 to P2', 'P3 to P4']);
  expect(report.warnings).toContain('The graph is in 2 pieces; the largest has 2 of its 4 nodes.');
});

it('a filter applied later replaces the note on pieces', async () => {
  const { graph, report } = await read('source,target,km\na,b,1\nb,c,2\nd,e,1\n');
  expect(report.warnings).toContain('The graph is in 2 pieces; the largest has 3 of its 5 nodes.');
  const { sentences, revised } = filterWithNotes(graph, { largestComponent: true });
  expect(revised(report.warnings).join()).not.toContain('The graph is in');
  expect(revised(report.warnings)).toEqual(expect.arrayContaining(sentences));
  const shorter = filterWithNotes(graph, { where: ['km<2'] }).revised(report.warnings);
  expect(shorter.filter((warning) => warning.startsWith('The graph is in'))).toEqual([
    expect.stringContaining('the largest has 2 of'),
  ]);
});

it("Cytoscape's table of edges has their ends in their names", async () => {
  const { graph } = await read('"SUID","interaction","name"\n1,"binds to","A (1) (binds to) B"\n2,"pp","B (pp) C d"\n');
  expect(graph.ids).toEqual(['A (1)', 'B', 'C d']);
});

it.each([
  ['id,people\na,"1,200"\nb,950\n', 1200],
  ['id,people,lon,lat\na,"1,200",8.5,50.25\nb,950,9,51\n', 1200],
  ['id,people,lon,lat\na,"1,200","8,5","50,25"\nb,950,9,51\n', 1.2],
])('in the table of nodes %j, "1,200" is %d', async (nodes, value) => {
  const { graph } = await readZip({ 'edges.csv': 'source,target\na,b\n', 'nodes.csv': nodes });
  expect(nodeValues(graph, 'people')).toEqual([value, 950]);
});
