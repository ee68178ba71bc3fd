import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { parseGraph } from '../../src-solver/formats/read-graph';
import { graphFromEdges } from '../../src-solver/graph/graph';
import { linksOf } from '../../src-solver/network/links';
import { formatOfBytes, graphFromBytes, graphToBytes } from '../../src-solver/network/packing';
import { edgeValues, linkValues, linkWords } from '../formats/details';

const read = async (text: string) => (await parseGraph(text, 'file')).graph;
const fixture = (name: string) => graphFromBytes(readFileSync(join(__dirname, '../formats/fixtures', name)));

it('every link of a random file keeps its ends, name, number, text and direction, also when packed', async () => {
  const random = new Random(5);
  const listed = Array.from({ length: 400 }, (_, place) => ({
    source: `n${random.below(12)}`,
    target: `n${random.below(12)}`,
    id: `e${place}`,
    length: random.below(3) ? random.below(9) : undefined,
    road: [undefined, 'primary', 'lane'][random.below(3)],
    directed: [undefined, true, false][random.below(3)],
  }));
  const graph = await read(JSON.stringify({ links: listed }));
  for (const each of [graph, graphFromBytes(graphToBytes(graph))]) {
    const links = linksOf(each);
    const found = Array.from({ length: links.count }, (_, link) => ({
      source: each.ids[links.ends[2 * link]],
      target: each.ids[links.ends[2 * link + 1]],
      id: links.nameOf(link),
      ...Object.fromEntries(links.fieldsOf(link).map(({ name, value }) => [name, value])),
      directed: { 'one-way': true, 'two-way': false, unstated: undefined }[links.directionOf(link)],
    }));
    found.sort((one, other) => Number(one.id.slice(1)) - Number(other.id.slice(1)));
    expect(found).toEqual(listed.filter(({ source, target }) => source !== target));
    expect(links.direction).toBe('mixed');
  }
});

it('bare ends keep their order and their repeats', () => {
  const links = linksOf(graphFromEdges(3, [2, 1, 1, 1, 1, 0, 0, 1, 2, 1]));
  expect(Array.from(links.ends)).toEqual([0, 1, 1, 0, 2, 1, 2, 1]);
  expect([links.direction, ...links.edgeOf, ...links.firstOfEdge]).toEqual(['unstated', 0, 0, 1, 1, 0, 2, 4]);
});

const way = (id: number, tags: string) =>
  `<way id="${id}"><nd ref="${id}"/><nd ref="${id + 1}"/><tag k="highway" v="primary"/>${tags}</way>`;

it.each([
  ['*Vertices 3\n*Arcs\n2 1\n*Edges\n3 2\n', ['2 > 1', '3 = 2'], 'Dropped the directions'],
  ['p sp 2 1\na 2 1 5\n', ['2 > 1'], 'Dropped the directions of the edges'],
  ['digraph { b -> a }', ['b > a'], 'Dropped the directions of the edges'],
  ['# Undirected graph\n2 1\n', ['2 = 1'], undefined],
  ['source,destination\nb,a\n', ['b ? a'], 'from "source" to "destination"'],
  ['gene1,gene2\nb,a\n', ['b ? a'], undefined],
  ['Source,Target,Type\nb,a,Directed\na,c,Undirected\n', ['b > a', 'a = c'], 'of 1 one-way link'],
  [
    '<graphml><graph edgedefault="undirected"><edge source="a" target="b"/><edge source="c" target="b" directed="true"/></graph></graphml>',
    ['a = b', 'c > b'],
    'of 1 one-way link',
  ],
  [
    `<osm>${way(1, '')}${way(2, '<tag k="oneway" v="-1"/>')}${way(3, '<tag k="junction" v="roundabout"/>')}</osm>`,
    ['1 = 2', '3 > 2', '3 > 4'],
    'of 2 one-way links',
  ],
  ['[JUNCTIONS]\na\nb\nc\n[PIPES]\n1 a b 1 1 1 0 CV\n2 b c 1 1 1\n[PUMPS]\n3 c b', ['a > b', 'b = c', 'c > b'], 'of 2'],
])('the directions in %j are kept, and the report says that the graph has none', async (text, words, warning) => {
  const { graph, report } = await parseGraph(text, 'file');
  expect(linkWords(graph)).toEqual(words);
  expect(report.warnings.filter((each) => each.includes('direction'))).toEqual(
    warning ? [expect.stringContaining(warning)] : [],
  );
});

it('parallel links keep their own numbers, and their edge has the sum', async () => {
  const graph = await read(
    'a,b,voltage,owner\nx,y,380,Ash\ny,x,380,Elm\nx,y,220,Ash\nx,z,110,\n'.replace('a,b', 'bus0,bus1'),
  );
  expect([linkValues(graph, 'voltage'), edgeValues(graph, 'voltage')]).toEqual([
    [380, 380, 220, 110],
    [980, 110],
  ]);
  expect(linkValues(graph, 'owner')).toEqual(['Ash', 'Elm', 'Ash', '']);
});

it('a graph of format 2 has its links by name, says that the rest is not known, and packs again whole', () => {
  const graph = fixture('format-2.graph');
  const links = linksOf(graph);
  expect([links.isAsRead, links.direction, links.attributes]).toEqual([false, 'unknown', []]);
  expect([0, 1, 2].map((link) => links.nameOf(link))).toEqual(['P1', 'P2', 'U']);
  expect(graphFromBytes(graphToBytes(graph))).toEqual(graph);
});

it('a stored graph of format 3 opens whole', () => {
  const graph = fixture('format-3.graph');
  expect(formatOfBytes(graphToBytes(graph))).toBe(3);
  expect(linkWords(graph)).toEqual(['A = B', 'B > A', 'R > A']);
  expect([linkValues(graph, 'length'), edgeValues(graph, 'length')]).toEqual([
    [120, 80, NaN],
    [200, NaN],
  ]);
  expect([linkValues(graph, 'valve'), Array.from(linksOf(graph).shapeOf(1))]).toEqual([
    ['', 'CV', ''],
    [5, 6],
  ]);
  expect(graph.supplyModel).toEqual({ kind: 'water', unit: 'LPS', demand: 'demand', source: 'is_source' });
  expect(linksOf(graph).attributes[0]).toMatchObject({ name: 'length', unit: 'm' });
});
