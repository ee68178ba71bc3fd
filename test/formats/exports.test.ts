import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { parseGraph } from '../../src-solver/formats/read-graph';
import { writeAtomically } from '../../src-solver/formats/write/atomic';
import { exportAnswer } from '../../src-solver/formats/write/export-answer';
import type { DataFormat } from '../../src-solver/formats/write/export-formats';
import { connectedPairs, findComponents } from '../../src-solver/graph/components';
import { graphFromEdges, type Graph } from '../../src-solver/graph/graph';
import { readCosts, readNodeList } from '../../src-solver/library/reading';
import { scratchFile } from '../support/cli';
import { pathGraph, randomGraph } from '../support/graphs';

const AWKWARD = [
  '=1+1',
  '<b>',
  'a,b',
  'say "hi"',
  'two words',
  '007',
  '-5',
  "'=x",
  '#tag',
  'Zoë',
  '日本',
  'a;b',
  '&amp;',
  '@home',
  '[1]',
  '%d',
  'id',
];

function awkwardAnswer(seed: number) {
  const random = new Random(seed);
  const ids = Array.from(random.shuffle(Int32Array.from(AWKWARD.keys())), (place) => AWKWARD[place]);
  const attributes = [{ name: 'a "b"', values: ids.map((_, node) => (node % 3 ? node / 4 : null)) }];
  const positions = new Float64Array(2 * ids.length).map(() => random.fraction());
  const graph: Graph = {
    ...randomGraph(ids.length, 30, seed),
    ids,
    labels: ids.map((id) => `${id}\n!`),
    attributes,
    positions,
  };
  const removed = Array.from(ids.keys()).filter(() => random.below(3) === 0);
  return { graph, removed, trace: [], document: () => ({ removed: removed.map((node) => ids[node]) }) };
}

const textOf = (format: DataFormat, answer: Parameters<typeof exportAnswer>[1]) =>
  Array.from(exportAnswer(format, answer)).join('');
const answers = Array.from({ length: 25 }, (_, seed) => awkwardAnswer(seed));

describe('a round trip with awkward ids', () => {
  it.each(['gexf', 'graphml'] as const)('through %s keeps the graph and marks the answer', async (format) => {
    for (const answer of answers) {
      const { graph } = await parseGraph(textOf(format, answer), 'file');
      const { componentOf } = findComponents(answer.graph, answer.removed);
      const marks = [
        { name: 'removed', values: Array.from(componentOf, (component) => component < 0) },
        { name: 'component', values: Array.from(componentOf) },
      ];
      const attributes = [...marks, ...answer.graph.attributes];
      expect(graph).toEqual({ ...answer.graph, attributes, linkDetails: expect.anything() });
    }
  });

  it.each(['ids', 'csv', 'json', 'components'] as const)('through %s keeps the removed nodes', (format) => {
    for (const answer of answers)
      expect(readNodeList(scratchFile('answer', textOf(format, answer)), answer.graph).nodes).toEqual(answer.removed);
  });

  it('through an edge list keeps the remaining pairs', async () => {
    for (const answer of answers) {
      const { graph } = await parseGraph(textOf('edgelist', answer), 'file');
      expect(connectedPairs(graph)).toBe(connectedPairs(answer.graph, answer.removed));
    }
  });
});

it('writes what each removed node is worth, and keeps a formula as text', () => {
  const graph = { ...pathGraph(4), labels: ['', '=1+1', '', ''] };
  expect(textOf('csv', { graph, removed: [1], trace: [], document: () => ({}) })).toBe(
    "id,label,degree,pairs_if_restored\n1,'=1+1,2,5\n",
  );
});

it('leaves the old file when writing fails halfway', () => {
  const file = scratchFile('answer.csv', 'good');
  function* failing() {
    yield 'x'.repeat(3_000_000);
    throw new Error('cut off');
  }
  expect(() => writeAtomically(file, failing())).toThrow('cut off');
  expect([readFileSync(file, 'utf8'), readdirSync(dirname(file))]).toEqual(['good', ['answer.csv']]);
});

it.each(['1 3', '1,3\n', '[1, 3]', "['1', '3']", '["1","3"]', '# mine\r\n1\r\n\r\n3', '\ufeffid\n1\n3', '1;3;1'])(
  'reads the bare list %j',
  (text) => {
    expect(readNodeList(scratchFile('list', text), pathGraph(5)).nodes).toEqual([1, 3]);
  },
);

describe('costs', () => {
  const read = (text: string) => Array.from(readCosts(scratchFile('costs', text), graphFromEdges(3, [])));

  it.each([
    '1\n2.5\n0\n',
    'cost\r\n1\r\n2.5\r\n0',
    '1\n2,5\n0\n',
    'id,cost\n2,0\n0,1\n1,2.5\n',
    'Cost;ID\n1;0\n2,5;1\n0;2\n',
    '0 1\n1 2.5\n2 0\n',
  ])('are read from %j', (text) => expect(read(text)).toEqual([1, 2.5, 0]));

  it.each([
    ['1\n2\n', 'node "2" has no cost'],
    ['1\n-2\n3\n', 'line 2: node "1" costs "-2"'],
    ['1\n2\n3\n4\n', 'one cost more'],
    ['id,cost\n0,1\n9,1\n', 'line 3: the graph has no node "9"'],
    ['0,1\n0,2\n', 'node "0" has two costs'],
  ])('in %j are refused', (text, message) => expect(() => read(text)).toThrow(message));
});
