import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { parseGraph } from '../../src-solver/formats/read-graph';
import type { ReadOptions } from '../../src-solver/formats/types';
import { edgesOf, type Graph } from '../../src-solver/graph/graph';
import { SAMPLES, workbookOf } from './samples';

const edgesIn = (graph: Graph) =>
  Array.from(edgesOf(graph), (ends) =>
    ends
      .map((node) => graph.ids[node])
      .sort()
      .join('-'),
  )
    .sort()
    .join(' ');
const read = (content: string | Uint8Array, options?: ReadOptions) => parseGraph(content, 'file', options);

describe.each(SAMPLES)('$title', ({ format, text, edges, nodes }) => {
  const resaved: [string, Uint8Array | string][] = [
    ['as it is', text],
    ['gzipped', gzipSync(text)],
    ['with a byte-order mark and CRLF', `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['with bare CR', text.replaceAll('\n', '\r')],
    ['in UTF-16', iconv.encode(text, 'utf-16le', { addBOM: true })],
    ['in UTF-16 without a mark', iconv.encode(text, 'utf-16be')],
    ['in a Windows code page', iconv.encode(text, 'windows-1252')],
    ['between empty lines', `\n\n${text}\n\n`],
  ];

  it('is known by its content, however it is saved', async () => {
    for (const [how, content] of resaved) {
      const { graph, report } = await read(content);
      expect([report.format, graph.nodeCount, edgesIn(graph)], how).toEqual([format, nodes, edges]);
    }
    expect(edgesIn((await read(text, { format })).graph)).toBe(edges);
  });
});

describe('a table', () => {
  it.each([
    ['a title above the header', 'Trees of the park\n\nSOURCE;TARGET\nash;elm\nelm;fir\n'],
    ['its columns in any order', 'weight,Target,id,Source\n2,elm,1,ash\n3,fir,2,elm\n'],
    ['decimal commas', 'from;to;length\nash;elm;1,5\nelm;fir;2,5\n'],
    ["Excel's separator line", 'sep=|\nsource|target\nash|elm\nelm|fir\n'],
    ['empty rows and columns', ',source,target,\n,,,\n,ash,elm,\n,elm,fir,\n'],
    ['comments with quotes', '# a 5" list, short\n"source","target"\n"ash","elm"\n# more\n"elm","fir"\n'],
    ['an unknown header above weights', 'tree,other,metres\nash,elm,4\nelm,fir,5\n'],
    ['a repeated header', 'source,target\nash,elm\nsource,target\nelm,fir\n'],
    ['a title above bare pairs', 'Trees of the park\nash elm\nelm fir\n'],
    ['numbers before the rows, as R writes', '"from" "to"\n"1" ash elm\n"2" elm fir\n"3" ash elm\n"4" fir elm\n'],
    ['numbered column names', 'protein1 protein2 score\nash elm 900\nelm fir 400\n'],
  ])('with %s gives the same graph', async (_, text) =>
    expect(edgesIn((await read(text)).graph)).toBe('ash-elm elm-fir'),
  );

  it('follows the options', async () => {
    const { graph } = await read('x\nid:tree:other\n1:ash:elm\n', {
      separator: ':',
      headerRow: 2,
      source: 'tree',
      target: '3',
    });
    expect(edgesIn(graph)).toBe('ash-elm');
  });

  it('keeps ids exactly', async () => {
    const { graph } = await read('source,target\n007,7\n1e3,"a,b"\n12345678901234567890,__proto__\n#tag,#other\n');
    expect(graph.ids).toEqual(['007', '7', '1e3', 'a,b', '12345678901234567890', '__proto__', '#tag', '#other']);
  });

  it('is found on the right sheet of a workbook', async () => {
    const workbook = workbookOf({
      Notes: [['About this file']],
      Edges: [['Survey'], ['Source', 'Target'], [1, 'elm'], ['elm', 'fir']],
    });
    const { graph, report } = await read(workbook);
    expect([report.format, edgesIn(graph)]).toEqual(['xlsx', '1-elm elm-fir']);
    await expect(read(workbook, { sheet: 'Third' })).rejects.toThrow('there are "Notes", "Edges"');
  });
});

describe('labels, attributes and positions are kept', () => {
  it.each(SAMPLES.filter(({ hasDetails }) => hasDetails))('in $title', async ({ text, format }) => {
    const { graph } = await read(text);
    expect(graph.labels).toEqual(['Åsh', 'Elm', 'Fir']);
    expect(Array.from(graph.positions!)).toEqual([0, 1, 2, 3, 4, 5]);
    if (format !== 'pajek') expect(graph.attributes).toEqual([{ name: 'age', values: [40, null, 7] }]);
  });
});

it.each([
  ['1 2\n2 1\n3 3\n', 'Merged 1 repeated edge. Dropped 1 self-loop.'],
  ['p sp 2 1\na 1 2 5\n', 'Dropped the directions'],
  ['p edge 3 5\ne 1 2\n', 'claims 5 edges but the file has 1. It may be cut short'],
  ['4\n0: 1\n1: 0\n', 'claims 4 node lines but the file has 2'],
  ['%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n', 'claims 2 values'],
  ['# Nodes: 3 Edges: 9\n1 2\n', 'claims 9 edges'],
  ['{"nodes":[{"id":"a"}],"links":[{"source":"a","target":"b"}]}', 'Added 1 undeclared node, such as "b"'],
  ['3 2 1\n2\n1 3\n2\n', 'announces edge weights, but the lines have none'],
  ['Tree,Beside\nash,elm\nelm,fir\n', 'if it names the columns, use --header-row 1'],
  ['source,target\n1,2\n2.0,3\n', 'The ids "2" and "2.0" look alike'],
  ['source,target\noak,elm\nelm,OAK\n', 'The ids "oak" and "OAK" look alike'],
  ['source,target\noak,elm\nelm,NaN\n', '"NaN" was taken as a node'],
  ['1 2\n2 3\n3 4\n4 5x\n', 'except 1 id such as "5x"'],
])('the report on %j says "%s"', async (text, warning) =>
  expect((await read(text)).report.warnings.join(' ')).toContain(warning),
);

it.each([
  ['', 'file: no nodes were found'],
  ['1 2\n2 3\n4\n', 'file, line 3: expected two nodes, not "4"'],
  ['3\n0: 1\n1: 0 x\n', 'file, line 3: a node must be a whole number, not "x"'],
  ['3\n0: 1\n1: 7\n', 'line 3: node 7 is outside 0 to 2'],
  ['1000000000000\n0: 1\n', '1,000,000,000,000 nodes are over the limit'],
  ['*Vertices 1000000000000\n', 'over the limit'],
  ['p edge 5 1000000000000\n', 'edges are over the limit'],
  ['id,tree,pest\n1,ash,moth\n2,ash,mite\n3,fir,moth\n', 'name them with --source and --target-column'],
  ['1 2 3 4\n5 6\n7 8 9\n10 11 12 13 14\n', 'choose --format'],
  ['source,target\n"ash,elm\n', 'line 2: a quote is not closed'],
  ['Target,Weight\nelm,1\nfir,2\n', 'lack a source or a target'],
  ['e 1 2\ne 2 3\n', 'comes before the number of nodes'],
  ['graph [ node [ id 1 ]', 'it may be cut short'],
  ['<graphml><graph><node id="a"/>', 'damaged or cut short'],
  [
    '<!DOCTYPE g [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><graphml><graph><node id="&b;"/></graph></graphml>',
    'undefined entity',
  ],
  [
    '<!DOCTYPE g [<!ENTITY a SYSTEM "other.txt">]><graphml><graph><node id="a">&a;</node></graph></graphml>',
    'undefined entity',
  ],
  [`<graphml>${'<a>'.repeat(300)}`, 'levels of nesting are over the limit'],
  ['['.repeat(100_000), 'levels of nesting are over the limit'],
  ['%%MatrixMarket matrix coordinate real general\n2 3 1\n1 1 1\n', 'only a square one is a graph'],
])('bad input %# is refused clearly', async (text, message) => {
  await expect(read(text)).rejects.toMatchObject({ name: 'InputError', message: expect.stringContaining(message) });
});

it('keeps integers in JSON that a double cannot hold', async () => {
  const { graph } = await read('{"links":[{"source":12345678901234567891,"target":12345678901234567892}]}');
  expect(graph.ids).toEqual(['12345678901234567891', '12345678901234567892']);
});
