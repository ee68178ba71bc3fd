import { edgeSetOf } from '../../src-solver/network/edge-set';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { parseGraph } from '../../src-solver/formats/read-graph';
import { fingerprintOf } from '../../src-solver/graph/fingerprint';
import { edgesOf, graphFromEdges } from '../../src-solver/graph/graph';
import { edgeIndexOf } from '../../src-solver/network/edges';
import { graphFromBytes, graphToBytes } from '../../src-solver/network/packing';
import { edgeValues, edgeWords } from './details';
import { SAMPLES, sampleText } from './samples';

const read = async (text: string) => (await parseGraph(text, 'file')).graph;

it('an edge is found by its ends, and its ends by its place in edgesOf', () => {
  const random = new Random(3);
  for (let nodeCount = 1; nodeCount < 25; nodeCount++) {
    const graph = graphFromEdges(
      nodeCount,
      Array.from({ length: 2 * random.below(40) }, () => random.below(nodeCount)),
    );
    const [index, edges] = [edgeIndexOf(graph), Array.from(edgesOf(graph))];
    expect(edges.map((_, edge) => index.endsOf(edge))).toEqual(edges);
    for (let one = 0; one < nodeCount; one++) {
      for (let other = 0; other < nodeCount; other++) {
        const wanted = edges.findIndex(([low, high]) => low === Math.min(one, other) && high === Math.max(one, other));
        expect(index.between(one, other)).toBe(wanted);
      }
    }
  }
});

it('every record of a random file ends under its own edge', async () => {
  const random = new Random(4);
  const links = Array.from({ length: 300 }, (_, place) => {
    const [source, target] = [`n${random.below(15)}`, `n${random.below(15)}`];
    return { source, target, id: `e${place}`, length: random.below(9) };
  });
  const nodes = [{ id: 'n9' }, { id: 'n2' }];
  const graph = await read(JSON.stringify({ directed: true, nodes, links }));
  Array.from(edgesOf(graph), (ends) => ends.map((node) => graph.ids[node])).forEach(([one, other], edge) => {
    const own = links.filter(({ source, target }) => [`${one}${other}`, `${other}${one}`].includes(source + target));
    const ways = [one, other].map((start) => own.filter(({ source }) => source === start));
    const sums = ways.map((way) => way.reduce((sum, { length }) => sum + length, 0));
    expect(edgeSetOf(graph).names(edge)).toEqual(own.map(({ id }) => id));
    expect(edgeValues(graph, 'records')[edge]).toBe(Math.max(...ways.map(({ length }) => length)));
    expect(edgeValues(graph, 'length')[edge]).toBe(Math.max(...sums));
  });
});

it.each([
  ['no repeats', '1 2\n2 3\n', [1, 1]],
  ['a double line', '1 2\n2 3\n1 2\n', [2, 1]],
  ['each edge both ways', '1 2\n2 1\n2 3\n3 2\n', [1, 1]],
  ['repeats in any direction', '1 2\n2 1\n1 2\n2 3\n2 3\n3 4\n4 3\n', [3, 2, 2]],
  ['directed arcs', 'p sp 3 4\na 1 2\na 1 2\na 2 1\na 2 3\n', [2, 1]],
  ['lists of neighbours', '3\n0: 1\n1: 0 2\n2: 1\n', [1, 1]],
])('the records of a file with %s are counted', async (_, text, counts) =>
  expect(edgeValues(await read(text), 'records')).toEqual(counts),
);

it.each([
  ['DIMACS arcs from 0', [7, 7]],
  ['METIS with weights', [5, 6]],
  ['Matrix Market', [0.5, -1000]],
  ['Pajek', [4, 1]],
  ['a DL matrix', [2, 1]],
  ['a Matrix Market array', []],
])('the weights of %s are kept', async (title, weights) =>
  expect(edgeValues(await read(sampleText(title)), 'weight')).toEqual(weights),
);

it.each([
  ...['XGMML', 'CX', 'CX2', 'DOT', 'GeoJSON with ids'].map(sampleText),
  'graph [ node [ id 1 ] edge [ source 1 target 2 label "path" length 2.5 ] ]',
  '{"edges":[{"key":"path","source":"a","target":"b","attributes":{"length":2.5}}]}',
  '{"elements":{"edges":[{"data":{"id":"path","source":"a","target":"b","length":2.5}}]}}',
  `<graphml><key id="d" for="edge" attr.name="length" attr.type="double"/><key id="d" for="node" attr.name="age"/>
    <graph><edge id="path" source="a" target="b"><data key="d">2.5</data></edge></graph></graphml>`,
  `<gexf><graph><attributes class="edge"><attribute id="0" title="length" type="float"><default>2.5</default></attribute></attributes>
    <edges><edge id="0" label="path" source="a" target="b"/></edges></graph></gexf>`,
])('an edge keeps its name and its length in file %#', async (text) => {
  const graph = await read(text);
  expect([edgeSetOf(graph).title(0), edgeValues(graph, 'length')[0]]).toEqual(['path', 2.5]);
});

it('an edge is worded by its records and its ends', async () => {
  expect(edgeWords(await read(sampleText('EPANET')))).toEqual([
    'pipe P-104, pipe P-105 (J-12 to J-40)',
    'pump U (J-12 to R)',
  ]);
  expect(edgeWords(await read('1 2\n'))).toEqual(['1 to 2']);
  const links = ['a', 'b', 'a', 'c', 'd', 'e'].map((id) => ({ id, source: 1, target: 2 }));
  expect(edgeWords(await read(JSON.stringify({ links })))).toEqual(['a, b, c and 2 more (1 to 2)']);
});

it.each(SAMPLES)('$title comes out of its packed form whole', async ({ text }) => {
  const graph = await read(text);
  // A stored graph need not lie at an even address.
  const unpacked = graphFromBytes(Uint8Array.of(0, ...graphToBytes(graph)).subarray(1));
  expect(unpacked).toEqual(graph);
  expect(fingerprintOf(unpacked)).toBe(fingerprintOf({ ...graph, edgeDetails: undefined }));
});

it('the positions of format 1 are read', () => {
  const text = Buffer.from('{"ids":["a","b"],"attributes":[],"positions":[1,2,3,4.5]}');
  const numbers = (...values: number[]) => new Uint8Array(Int32Array.from(values).buffer);
  const bytes = Buffer.concat([Buffer.from('LINCHPIN'), numbers(1, text.length), text, numbers(0, 1, 2, 1, 0)]);
  expect(graphFromBytes(bytes)).toMatchObject({ edgeCount: 1, positions: Float64Array.of(1, 2, 3, 4.5) });
});

it('a stored graph of format 2 opens whole', () => {
  const graph = graphFromBytes(readFileSync(join(__dirname, 'fixtures/format-2.graph')));
  expect(edgeWords(graph)).toEqual(['pipe P1, pipe P2 (A to B)', 'pump U (A to R)']);
  expect([edgeValues(graph, 'length'), edgeValues(graph, 'records')]).toEqual([
    [200, NaN],
    [2, 1],
  ]);
  expect(Array.from(graph.positions!)).toEqual([1, 2, 3, 4, NaN, NaN]);
});
