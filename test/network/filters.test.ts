import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { parseGraph, readGraph } from '../../src-solver/formats/read-graph';
import type { ReadOptions } from '../../src-solver/formats/types';
import { conditionText, edgesWhere, nodesWhere, parseCondition } from '../../src-solver/network/conditions';
import { edgeSetOf } from '../../src-solver/network/edge-set';
import { filterNetwork } from '../../src-solver/network/filters';
import { graphFromBytes, graphToBytes } from '../../src-solver/network/packing';
import { linkValues, linkWords, nodeValues } from '../formats/details';
import { hasShared, sharedPath } from '../support/shared';

const NODES = [
  { id: 'a', site: 'North', voltage: 380, load: 5, owner: 'Ash', lon: 179, lat: 10, zone: true },
  { id: 'b', site: 'North', voltage: 220, load: 7, owner: 'Elm', lon: -177, lat: 12, zone: false },
  { id: '007', site: 'South', voltage: 220, owner: 'Elm', lon: 1, lat: 2, label: 'Bond' },
  { id: 'North', voltage: 110, load: 1, lon: 3, lat: 4 },
  { id: 'e' },
];
const LINKS = [
  { source: 'a', target: 'b', name: 'T', kind: 'transformer', voltage: 380 },
  { source: 'b', target: '007', name: 'L1', kind: 'line', voltage: 220, built: '1999-05-01' },
  { source: '007', target: 'b', name: 'L2', kind: 'line', voltage: 110, built: '2011-01-01', directed: true },
  { source: '007', target: 'North', name: 'L3', voltage: '220;110' },
];
const read = (options?: ReadOptions) => parseGraph(JSON.stringify({ nodes: NODES, links: LINKS }), 'file', options);

describe('a condition', () => {
  it.each([
    ['voltage>=220', 'voltage', '>=', '220'],
    [' Bus Name == "a = b" ', 'Bus Name', '=', 'a = b'],
    ["'a<b' != Main Street", 'a<b', '!=', 'Main Street'],
    ['owner=', 'owner', '=', ''],
    ['name=process.exit(1)', 'name', '=', 'process.exit(1)'],
  ])('%j is parsed, and written so that it parses again', (text, name, operator, value) => {
    expect(parseCondition(text)).toEqual({ name, operator, value });
    expect(parseCondition(conditionText(parseCondition(text)))).toEqual({ name, operator, value });
  });

  it.each(['voltage', '>5', 'voltage=>5', 'voltage>', 'a>1 and b<2'])('%j is refused', (text) =>
    expect(() => parseCondition(text)).toThrow(JSON.stringify(text)),
  );

  it.each([
    [['voltage>=220'], [0, 1, 2]],
    [
      ['voltage>110', 'Owner=Elm'],
      [1, 2],
    ],
    [['owner!=Elm'], [0, 3, 4]],
    [['load='], [2, 4]],
    [['id=007'], [2]],
    [['id=7'], []],
    [['name=Bond'], [2]],
    [['zone=0'], [1]],
    [['zone=True'], [0]],
  ])('%j chooses its nodes', async (conditions, nodes) =>
    expect(nodesWhere((await read()).graph, conditions)).toEqual(nodes),
  );

  it.each([
    [['kind=line'], [1], [1, 2]],
    [['voltage<220'], [1, 2], [2, 3]],
    [['voltage=220', 'built>2000-01-01'], [], []],
    [['kind!=line'], [0, 2], [0, 3]],
    [['name=L1'], [1], [1]],
  ])('%j chooses edges by their links, one by one', async (conditions, edges, links) => {
    const { graph } = await read();
    expect(edgesWhere(edgeSetOf(graph), conditions)).toEqual(edges);
    expect(edgesWhere(edgeSetOf(graph, 'directed'), conditions)).toEqual(links);
  });
});

it('--where keeps single links, and all nodes', async () => {
  const { graph, report } = await read({ where: ['voltage >= 220', 'name!=T'] });
  expect([graph.nodeCount, linkWords(graph)]).toEqual([5, ['b ? 007', '007 ? North']]);
  expect(report.filters).toEqual([
    'The filter voltage>=220 and name!=T took out 2 of 4 links, which leaves 1 more node without an edge.',
  ]);
});

it('the filters apply in their order, and each counts what it took out', async () => {
  const { graph, report } = await read({ where: ['name!=T'], whereNode: ['voltage>110'], largestComponent: true });
  expect([graph.ids, graph.labels, linkWords(graph), Array.from(graph.positions!)]).toEqual([
    ['b', '007'],
    ['', 'Bond'],
    ['b ? 007', '007 > b'],
    [-177, 12, 1, 2],
  ]);
  expect(report.filters!.slice(1)).toEqual([
    'The filter voltage>110 took out 2 of 5 nodes, and 1 link.',
    'Keeping the largest of 2 components took out 1 of 3 nodes, and 0 links.',
  ]);
  expect(graphFromBytes(graphToBytes(graph))).toEqual(graph);
});

it('merging adds loads, keeps the highest voltage and the mean position, and gives no id twice', async () => {
  const { graph, report } = await read({ mergeBy: 'site' });
  expect([graph.ids, linkValues(graph, 'built')]).toEqual([
    ['site North', 'South', 'North', 'e'],
    ['1999-05-01', '2011-01-01', ''],
  ]);
  const first = ['load', 'voltage', 'owner', 'members', 'lon'].map((name) => nodeValues(graph, name)![0]);
  expect([...first, ...graph.positions!.subarray(0, 2)]).toEqual([12, 380, null, 2, 181, 181, 11]);
  expect(report.filters![0]).toBe(
    'Merging by "site" made 4 nodes of 5, and took out 1 link within them. Added up "load". Kept the highest "voltage". Left "owner", "zone" empty where the merged nodes differ.',
  );
});

it('merging keeps the whole demand beside a negative one, and the supply model', async () => {
  const text =
    'mpc.bus = [1 1 10 0 0 0 1; 2 1 -4 0 0 0 1; 3 1 1 0 0 0 2];\nmpc.gen = [1 0 0 0 0 0 0 1 3];\nmpc.branch = [1 2; 2 3];';
  const { graph } = await parseGraph(text, 'file', { mergeBy: 'area' });
  expect([nodeValues(graph, 'load'), nodeValues(graph, 'capacity')].join(' ')).toBe('10,1 7,0');
  expect(graph.supplyModel).toMatchObject({ demand: 'load', supply: 'capacity' });
});

it.each<[ReadOptions, string]>([
  [{ where: ['volts>1'] }, 'no attribute "volts"; they have "built", "voltage", "name", "kind", "records"'],
  [{ where: ['load>1'] }, '(the nodes have)'],
  [{ where: ['voltage>1000'] }, 'no link has voltage>1000'],
  [{ whereNode: ['owner=Fir'] }, 'no node has owner=Fir'],
  [{ whereNode: ['voltage>=220kV'] }, '"voltage" holds numbers, and "220kV" is none'],
  [{ whereNode: ['site=North'], mergeBy: 'site' }, 'leaves no network'],
  [{ mergeBy: 'place' }, 'no attribute "place"'],
])('%j is refused', (options, message) => expect(read(options)).rejects.toThrow(message));

it('a filter gives what reading only the matching rows gives', async () => {
  const random = new Random(2);
  const nodes = Array.from({ length: 12 }, (_, id) => ({ id, size: random.below(5) }));
  const links = Array.from({ length: 150 }, (_, name) => {
    return {
      source: random.below(12),
      target: random.below(12),
      name,
      score: random.below(10),
      road: 'AB'[random.below(2)],
    };
  });
  const graphOf = async (parts: object) =>
    (await parseGraph(JSON.stringify({ directed: true, ...parts }), 'file')).graph;
  const { graph } = filterNetwork(await graphOf({ nodes, links }), { where: ['score>3'], whereNode: ['size!=1'] });
  const kept = links.filter(
    ({ source, target, score }) => score > 3 && nodes[source].size !== 1 && nodes[target].size !== 1,
  );
  expect(graph).toEqual(await graphOf({ nodes: nodes.filter(({ size }) => size !== 1), links: kept }));
});

it('a graph of format 2 is not filtered by its sums', () => {
  const graph = graphFromBytes(readFileSync(`${__dirname}/../formats/fixtures/format-2.graph`));
  expect(() => filterNetwork(graph, { where: ['length>150'] })).toThrow('open its file again');
});

describe.skipIf(!hasShared)('on real files', () => {
  const rowsOf = (file: string, separator: string) =>
    readFileSync(sharedPath('field-files/real', file), 'utf8')
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(separator));

  it('STRING keeps its confident interactions', async () => {
    const file = 'string/string_interactions.tsv';
    const { graph } = await readGraph(sharedPath('field-files/real', file), { where: ['combined_score>=0.7'] });
    const confident = rowsOf(file, '\t').filter((cells) => Number(cells.at(-1)) >= 0.7);
    expect(graph.edgeCount).toBe(new Set(confident.map((cells) => cells.slice(0, 2).sort().join())).size);
  });

  it('a grid keeps its lines of 380 kV, each with its own voltage', async () => {
    const { graph } = await readGraph(sharedPath('field-files/real/pypsa/scigrid-de'), { where: ['voltage>=380000'] });
    expect(linkValues(graph, 'voltage')).toEqual(new Array(450).fill(380_000));
  });
});
