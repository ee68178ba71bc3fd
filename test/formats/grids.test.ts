import { describe, expect, it } from 'vitest';
import { parseGraph } from '../../src-solver/formats/read-graph';
import { valueOfCell } from '../../src-solver/formats/read/power/arithmetic';
import type { Graph } from '../../src-solver/graph/graph';
import { linksOf } from '../../src-solver/network/links';
import { readZip } from '../support/folders';
import { edgeWords, linkValues, linkWords, nodeValues } from './details';
import { PANDAPOWER, PANDAPOWER_TABLES, rawCase, WNTR } from './grid-samples';
import { workbookOf } from './samples';

const rounded = (graph: Graph, name: string) =>
  linkValues(graph, name).map((value) => Number(Number(value).toFixed(4)));

describe('PSS/E', () => {
  it.each([32, 33, 34, 35] as const)('RAW %i has its loads, generators, circuits and windings', async (version) => {
    const { graph, report } = await parseGraph(rawCase(version), 'file');
    expect(graph.ids).toEqual(['1', '2', '3', '4', '5', 'star 2-3-4-1']);
    expect(edgeWords(graph)).toEqual([
      "line 1-2-1, line 2-1-2 (Åsh / O'Fir to Elm)",
      'transformer 2-3-1 (Elm to Yew)',
      'transformer 2-3-4-1 winding 1 (Elm to star 2-3-4-1)',
      'transformer 2-3-4-1 winding 3 (Oak to star 2-3-4-1)',
    ]);
    expect(['reactance', 'rating', 'tap_ratio'].map((name) => rounded(graph, name))).toEqual([
      [0.1, 0.1, 0.05, 0.1, 0.3],
      [250, NaN, 200, 90, 30],
      [NaN, NaN, 1.05, 1, 1],
    ]);
    expect([nodeValues(graph, 'load'), nodeValues(graph, 'capacity')].join(' ')).toBe('0,0,45,5,0,0 80,0,0,0,0,0');
    expect(report.warnings).toContain('Did not use the section fixed shunt.');
  });

  it('has its DC lines, whose flow is controlled', async () => {
    const dc = "0\n'DC',1,5,-75,400\n1,1\n4,1\n0\n'VSC',1,0.5\n1,1,1,0,1,0,0,0,200\n3,2,1,0,1,0,0,0,150\n0\nQ";
    const { graph } = await parseGraph(rawCase(33).replace(/Q\n$/, dc), 'file', { where: ['kind=DC line'] });
    expect([linkWords(graph), linkValues(graph, 'rating'), linkValues(graph, 'reactance')]).toEqual([
      ['1 = 3', '1 = 4'],
      [150, 75],
      [NaN, NaN],
    ]);
  });

  it.each([
    [rawCase(33).replace(' 33,', ' 30,'), 'this is PSS/E RAW 30'],
    [rawCase(33).replace(/^0/, '1'), 'only changes another case'],
    [rawCase(33).replace('40,5', 'much,5'), 'line 11: field 6 must be a number, not "much"'],
    [rawCase(33).split('231')[0], 'the file ends within a record'],
  ])('file %# is refused', (text, message) => expect(parseGraph(text, 'file')).rejects.toThrow(message));
});

it.each([
  ['JSON', PANDAPOWER],
  ['a workbook', workbookOf(PANDAPOWER_TABLES)],
])('pandapower as %s has its switches, its parallel circuits and its external grid', async (_, content) => {
  const { graph, report } = await parseGraph(content, 'file');
  expect([report.format, linkWords(graph)]).toEqual(['pandapower', ['0 = 1', '0 = 1', '1 = 2', '2 = 7']]);
  expect(['reactance', 'rating', 'tap_ratio'].map((name) => rounded(graph, name))).toEqual([
    [0.04, 0.04, 0.2, 0],
    [173.2051, 173.2051, 40, NaN],
    [NaN, NaN, 1.1, NaN],
  ]);
  expect(['load', 'capacity', 'is_source'].map((name) => nodeValues(graph, name)!.map(Number).join())).toEqual([
    '0,0,0,5,0',
    '0,0,3,0,0',
    '1,0,0,0,0',
  ]);
  expect(graph.supplyModel).toMatchObject({ supply: 'capacity', source: 'is_source', reactance: 'reactance' });
  expect(report.warnings).toContain('Did not use the table shunt.');
});

it("a grid's workbook has its lines and its transformers as one network, unless a sheet is chosen", async () => {
  const workbook = workbookOf({
    Lines: [
      ['from_bus', 'to_bus'],
      ['a', 'b'],
    ],
    Transformers: [
      ['hv_bus', 'lv_bus'],
      ['b', 'c'],
    ],
    Buses: [
      ['name', 'kV'],
      ['a', 380],
      ['b', 380],
      ['c', 110],
    ],
  });
  const { graph } = await parseGraph(workbook, 'file');
  expect([edgeWords(graph), nodeValues(graph, 'kV')]).toEqual([
    ['line (a to b)', 'transformer (b to c)'],
    [380, 380, 110],
  ]);
  expect((await parseGraph(workbook, 'file', { sheet: 'lines' })).graph.edgeCount).toBe(1);
});

it.each([
  ['40*0.5', 20],
  ['12/sqrt(4)', 6],
  ['-2^2+1d1', 6],
  ['2^-1*(1+3)./4', 0.5],
  ['-Inf', -Infinity],
  ['base*2', NaN],
  ['(1', NaN],
  ['1)', NaN],
])('the MATLAB cell %s is %d', (cell, value) => expect(valueOfCell(cell)).toBe(value));

it("a MATPOWER case has PowerModels' closed switches, and names the tables and cells that it does not use", async () => {
  const text = `mpc.bus = [1 1 sqrt( 16 ); 2 1 Pd; 3 1 0];\nmpc.branch = [1 2 0 0.1];
mpc.switch = [2 3 0 0 1 50 1; 1 3 0 0 0 50 1];\nmpc.bus3p = [\n4 1];\nmpc.storage = [];`;
  const { graph, report } = await parseGraph(text, 'file');
  expect([edgeWords(graph), nodeValues(graph, 'load')]).toEqual([
    ['line 1 (1 to 2)', 'switch S1 (2 to 3)'],
    [4, 0, 0],
  ]);
  expect(report.warnings).toEqual([
    'Took the cell "Pd" as missing, since it is no number.',
    'Left out 1 branch out of service.',
    'Did not use the table bus3p.',
  ]);
});

it("PyPSA has its processes, and PyPSA-Eur's cells in apostrophes", async () => {
  const { graph } = await readZip({
    'buses.csv': "bus_id,tags,x,y\na,'p=>1, q=>2',0,1\nb,,2,1\nc,,3,3\n",
    'lines.csv': "line_id,bus0,bus1,geometry,length\n7,b,a,'LINESTRING (0 1, 0.5 2, 1.5 2, 2 1)',80\n",
    'processes.csv': 'name,bus0,bus1\nboiler,b,c\n',
  });
  expect([linkWords(graph), linkValues(graph, 'length')]).toEqual([
    ['b = a', 'b > c'],
    [80, NaN],
  ]);
  expect(Array.from(linksOf(graph).shapeOf(0))).toEqual([1.5, 2, 0.5, 2]);
});

it('WNTR has its demands, sources, shapes and closed links', async () => {
  const { graph } = await parseGraph(WNTR, 'file');
  expect([nodeValues(graph, 'demand'), nodeValues(graph, 'is_source')].join(' ')).toBe('0.75,0,0 false,false,true');
  expect([linkWords(graph), linkValues(graph, 'status')].flat()).toEqual(['J = Åsh', 'R > J', 'closed', 'open']);
  expect([graph.supplyModel!.unit, ...linksOf(graph).shapeOf(0)]).toEqual(['m³/s', 5, 6]);
});

it('in EPANET a no-break space belongs to its id, and [STATUS] may close a range', async () => {
  const text =
    '[STATUS]\n2 10 closed\n[JUNCTIONS]\nA\u00a0(1) 0 4\nB 0 1\n[PIPES]\n1 A\u00a0(1) B\n3 B C\n11 C D\n[EMITTERS]\nB 1\n';
  const { graph, report } = await parseGraph(text, 'file');
  expect([graph.ids[0], ...linkValues(graph, 'status')]).toEqual(['A\u00a0(1)', 'open', 'closed', 'open']);
  expect(report.warnings).toContain('Did not use the section [EMITTERS].');
});
