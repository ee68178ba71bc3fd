import { strToU8, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { parseElementList } from '../../src-solver/formats/columns/lists';
import { parseGraph } from '../../src-solver/formats/read-graph';
import { checkedExport } from '../../src-solver/formats/write/checked-export';
import type { DataFormat } from '../../src-solver/formats/write/export-formats';
import { edgesOf, graphFromEdges, type Graph } from '../../src-solver/graph/graph';
import { pathGraph, randomGraph } from '../support/graphs';

const PIECES = [
  ...'ax1=\'"{}[],;|#%-+@<& \t\n\r\0\x1a\x1b\x85\xa0\u2028\ufeff\uffff\\é😀',
  ...['\ud800', '', 'id', 'source', 'target', 'u', 'v', '007', '%PDF', 'PK\x03\x04', '_x0041_', 'sep=', 'NaN'],
];

async function exported(format: DataFormat, graph: Graph, removed: number[], warn?: (text: string) => void) {
  const document = () => ({ removed: removed.map((node) => graph.ids[node]) });
  const parts = await checkedExport(format, { graph, removed, document, trace: [], warn });
  return Buffer.concat(Array.from(parts, (part) => Buffer.from(part)));
}

const pathOf = (...ids: string[]): Graph => ({ ...pathGraph(ids.length), ids });
const edgesAmong = (graph: Graph, removed: number[] = []) =>
  Array.from(edgesOf(graph))
    .filter((edge) => !edge.some((node) => removed.includes(node)))
    .map((edge) => JSON.stringify(edge.map((node) => graph.ids[node]).sort()))
    .sort();

// With the ids that each format may refuse; it must take all others.
it.each([
  ['json', /(?!)/],
  ['xlsx', /(?!)/],
  ['csv', /\p{Cs}/u],
  ['components', /\p{Cs}/u],
  ['ids', /[\n\r\p{Cs}]|^\ufeff|^$/u],
  ['gexf', /[^\P{Cc}\t\n\r\x85]|[\uffff\p{Cs}]/u],
  ['graphml', /[^\P{Cc}\t\n\r\x85]|[\uffff\p{Cs}]/u],
  ['edgelist', /[\p{Cc}\p{Cs}\ufeff]|^\s|\s$|^$/u],
] as const)('for any ids, %s reads back as the same nodes or is refused naming the id', async (format, refusable) => {
  let readBack = 0;
  for (let seed = 0; seed < 400; seed++) {
    const random = new Random(seed);
    const pieces = Array.from({ length: 4 }, () => PIECES[random.below(PIECES.length)]);
    const randomId = () => Array.from({ length: 1 + random.below(3) }, () => pieces[random.below(4)]).join('');
    const ids = Array.from(new Set([...Array.from({ length: 7 }, randomId), 'p', 'q', 'r']));
    const graph = { ...randomGraph(ids.length, ids.length - 1, seed), ids };
    const removed = Array.from(ids.keys()).filter(() => random.below(3) === 0);
    const bytes = await exported(format, graph, removed).catch((error: Error) => error);
    if (bytes instanceof Error) {
      const named = JSON.parse(/^the id (".*") would not/s.exec(bytes.message)![1]);
      expect(ids).toContain(named);
      expect(named).toMatch(refusable);
      continue;
    }
    readBack++;
    if (format === 'edgelist') {
      const left = edgesAmong(graph, removed);
      if (left.length > 0) expect(edgesAmong((await parseGraph(bytes, 'file')).graph)).toEqual(left);
    } else if (format === 'gexf' || format === 'graphml') {
      const { graph: read } = await parseGraph(bytes, 'file');
      expect([read.ids, edgesAmong(read)]).toEqual([ids, edgesAmong(graph)]);
    } else {
      expect(parseElementList(bytes, { graph }, 'nodes').elements).toEqual(removed);
    }
  }
  expect(readBack).toBeGreaterThan(150);
});

it.each([
  ["id,label,degree,pairs_if_restored\n'=x,'=x,2,6\n", ["'=x", '=x']],
  ["id;label;degree;pairs_if_restored\r\n'=x;'=x;2;6\r\n", ["'=x", '=x']],
  ["'=x\n", ['=x', "'=x"]],
  ['{\n  "removed": [\n    "{"\n  ]\n}\n', ['a', '{']],
  ['{\n  "removed": [\n    "a\ufeff"\n  ]\n}\n', ['a', 'a\ufeff']],
  ['id,label,degree,pairs_if_restored\n"a\rb","a\rb",1,1\n', ['a\nb', 'a\rb']],
  ['a\r\n', ['a\r', 'a']],
])('reads %j as the second of %j', (text, ids) => {
  expect(parseElementList(Buffer.from(text), { graph: pathOf(...ids) }, 'nodes').elements).toEqual([1]);
});

it('says so when the lines of a list could be one id', () => {
  const warnings: string[] = [];
  parseElementList(Buffer.from('a\nb\n'), { graph: pathOf('a', 'b', 'a\nb') }, 'nodes', (text) => warnings.push(text));
  expect(warnings).toEqual([expect.stringContaining('"a\\nb"')]);
});

it('gives an edge list a header where its first edge would pass for one', async () => {
  const graph = { ...graphFromEdges(4, [0, 1, 2, 3]), ids: ['from', 'to', 'c', 'd'] };
  expect(edgesAmong((await parseGraph(await exported('edgelist', graph, []), 'file')).graph)).toEqual(
    edgesAmong(graph),
  );
});

describe.each(['gexf', 'graphml'] as const)('%s', (format) => {
  const again = async (graph: Graph, removed: number[]) =>
    (await parseGraph(await exported(format, graph, removed), 'file')).graph;

  it("replaces an export's marks, and keeps the file's own attribute of that name once", async () => {
    const graph = { ...pathGraph(3), attributes: [{ name: 'removed', values: ['no', 'in 1990', 'no'] }] };
    expect((await again(await again(await again(graph, [0]), [1]), [2])).attributes).toEqual([
      { name: 'removed', values: [false, false, true] },
      { name: 'component', values: [0, 0, -1] },
      { name: 'original_removed', values: ['no', 'in 1990', 'no'] },
    ]);
  });

  it('warns of a label that it changes', async () => {
    const warnings: string[] = [];
    await exported(format, { ...pathGraph(2), labels: ['a\x07', 'b'] }, [], (text) => warnings.push(text));
    expect(warnings).toEqual([expect.stringContaining('"a\\u0007"')]);
  });

  it('writes no position for a node that has none', async () => {
    const graph = { ...pathGraph(2), positions: Float64Array.of(1, 2, NaN, NaN) };
    expect(String(await exported(format, graph, []))).not.toContain('NaN');
  });
});

describe('a workbook', () => {
  it('opens in another reader, with ids as text', async () => {
    const sheets = await readWorkbook(await exported('xlsx', pathOf('007', '=Zoë', '日本'), [1]));
    expect(sheets.map(({ data }) => data.slice(1))).toEqual([
      [['=Zoë', '=Zoë', 2, 3]],
      [
        ['007', '007', false, 0, 1],
        ['=Zoë', '=Zoë', true, null, null],
        ['日本', '日本', false, 1, 1],
      ],
    ]);
  });

  it('reads back when a spreadsheet has moved its texts to the shared table', () => {
    const cells = '<c r="B1" t="s"><v>0</v></c><c r="B2" t="s"><v>1</v></c><c r="B3"><f>3+4</f><v>7</v></c>';
    const bytes = zipSync({
      'xl/sharedStrings.xml': strToU8('<sst><si><t>ID</t></si><si><r><t>a</t></r><r><t>b</t></r></si></sst>'),
      'xl/worksheets/sheet1.xml': strToU8(`<worksheet>${cells}</worksheet>`),
    });
    expect(parseElementList(Buffer.from(bytes), { graph: pathOf('a', 'ab', '7') }, 'nodes').elements).toEqual([1, 2]);
  });
});
