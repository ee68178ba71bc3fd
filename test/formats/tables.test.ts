import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src-solver/formats/limits';
import { parseGraph } from '../../src-solver/formats/read-graph';
import type { ReadOptions } from '../../src-solver/formats/types';
import { edgesOf, type Graph } from '../../src-solver/graph/graph';
import { edgeValues, edgeWords, linkValues } from './details';
import { edgeLists, LEADING, TRAILING } from './edge-lists';
import { workbookOf } from './samples';

const read = (content: string | Uint8Array, options?: ReadOptions) => parseGraph(content, 'file', options);
const spelled = (edges: string[][]) => [...new Set(edges.map((ends) => [...ends].sort().join('-')))].sort().join(' ');
const edgesIn = (graph: Graph) => spelled(Array.from(edgesOf(graph), (ends) => ends.map((node) => graph.ids[node])));
const lines = (text: string) => text.replaceAll(' / ', '\n');

describe('the ends are found', () => {
  it.each([
    ['name,bus0,bus1,km / 1,1,2,4.5 / 2,2,3,1.5', '1-2 2-3', '"bus0" and "bus1"'],
    ['pair,score,drug1,drug2 / 1,0.3,D1,D2 / 2,0.4,D3,D4', 'D1-D2 D3-D4', '"drug1" and "drug2"'],
    ['l_id#v_id_1#v_id_2#volts#shape / 7#1#2#1;2#L(1 2,3 4) / 8#2#3##L(1 2,3 4)', '1-2 2-3', '"v_id_1" and "v_id_2"'],
    ['x1,y1,x2,y2,fbus,tbus / 0,0,1,1,4,5 / 1,1,2,0,5,6', '4-5 5-6', '"fbus" and "tbus"'],
    ['start,end,i,j / 1700000000,1700000020,4,5 / 1700000020,1700000060,5,6', '4-5 5-6', '"i" and "j"'],
    ['team_red,team_blue / ash,elm / elm,fir', 'ash-elm elm-fir', '"team_red" and "team_blue"'],
    ['id,tree,other / 1,ash,elm / 2,elm,fir', 'ash-elm elm-fir', '"tree" and "other"'],
    [',0,1 / 0,ash,elm / 1,elm,fir', 'ash-elm elm-fir', '"0" and "1"'],
    ['id,name,manager / 1,Ash, / 2,Elm,1 / 3,Fir,1', '1-2 1-3', '"id" and "manager"'],
    ['from to / 1 ash elm / 2 elm fir', 'ash-elm elm-fir', '"from" and "to", without its direction'],
    ['#link\tGene A\tGene B / 1\tash\telm / 2\tfir\toak', 'ash-elm fir-oak', '"Gene A" and "Gene B"'],
    ['# time from to / 1 7 8 / 2 5 6', '5-6 7-8', '"from" and "to", without its direction'],
    ['20 7 8 A B / 20 8 9 B B / 40 7 9 A B / 40 7 8 A B / 60 8 7 B A', '7-8 7-9 8-9', '2 and 3'],
    ['2024-01-05,ann,tea / 2024-01-06,bob,tea', 'ann-tea bob-tea', '2 and 3'],
    ['ash,eats,elm / elm,eats,fir / fir,likes,ash', 'ash-elm ash-fir elm-fir', '1 and 3'],
    ['user,item,rating / 1,7,5 / 1,8,3 / 2,7,1', '1-7 1-8 2-7', '"user" and "item"'],
  ])('in %j', async (text, edges, columns) => {
    const { graph, report } = await read(lines(text));
    expect(edgesIn(graph)).toBe(edges);
    expect(report.reading).toContain(`columns ${columns}.`);
  });

  it('by id, with their names as labels', async () => {
    const { graph } = await read(lines('from_id,from_name,to_id,to_name / 1,Ash,2,Elm / 2,Elm,3,Fir'));
    expect([graph.ids.join(), graph.labels?.join()]).toEqual(['1,2,3', 'Ash,Elm,Fir']);
  });

  it('on the sheet that has them, and the user chooses between two', async () => {
    const sheets = {
      Areas: [
        ['id', 'name'],
        [1, 'North'],
        [2, 'South'],
      ],
      Bus: [
        ['idx', 'name', 'kV'],
        [1, 'Ash', 20],
        [2, 'Elm', 20],
        [3, 'Fir', 110],
      ],
      Data: [
        ['idx', 'bus1', 'bus2'],
        ['L1', 1, 2],
        ['L2', 2, 3],
      ],
    };
    const { graph } = await read(workbookOf(sheets));
    expect(edgeWords(graph)).toEqual(['L1 (Ash to Elm)', 'L2 (Elm to Fir)']);
    await expect(read(workbookOf({ ...sheets, Plan: sheets.Data }))).rejects.toThrow(
      'the sheets "Data", "Plan" may each hold the edges; choose one with --sheet',
    );
  });
});

it.each([
  ['ids that begin with #', '#ash elm / elm #fir / #fir #ash', '#ash-#fir #ash-elm #fir-elm'],
  ['tags in the first column only', 'tag,user / #ash,ann / #elm,ann', '#ash-ann #elm-ann'],
  ['comments that look like tags', '#nodes #edges / 1 2 / #2 3 4 / 2 4', '1-2 2-4'],
  ['a sentence for a comment', '# edges from to / 1 2 5 / 2 3 9', '1-2 2-3'],
  ['web addresses', 'http://a#x http://a#y / http://a#y http://a#z', 'http://a#x-http://a#y http://a#y-http://a#z'],
  ['tuples', "(0, 0) (0, 1) {} / (0, 1) ('a', (1, 2)) {}", "('a', (1, 2))-(0, 1) (0, 0)-(0, 1)"],
  ['tuples between commas', '(0, 0),(0, 1) / (0, 1),(1, 1)', '(0, 0)-(0, 1) (0, 1)-(1, 1)'],
  ['ids that look like fractions', '704.1 704.2 / 704.2 704.3', '704.1-704.2 704.2-704.3'],
  ['ids that differ in a suffix', 'gx1,gx2 / gx3,gx4 / gx4,gx5', 'gx1-gx2 gx3-gx4 gx4-gx5'],
  ['a cell over two lines', 'from,to,note / ash,elm,"one, / #two" / elm,fir,', 'ash-elm elm-fir'],
  ['a row of totals', 'from,to,trips / ash,elm,10 / elm,fir,20 / Total,,30', 'ash-elm elm-fir'],
  ['totals between spaces', 'ash elm 10 / elm fir 20 / TOTAL 30', 'ash-elm elm-fir'],
  ['a triangle whose weights are its ids', '1 2 5 / 2 3 1 / 3 1 2', '1-2 1-3 2-3'],
  ['names joined to one number', 'a 1 1 / b 1 1 / c 1 1', '1-a 1-b 1-c'],
  ['Namibia', 'NA,US,3 / US,NA,4 / NA,DE,1', 'DE-NA NA-US'],
  ['a firm named Total', 'from,to / Eni,BP / Total,Eni', 'BP-Eni Eni-Total'],
  ['a row of units', 'from,to,length / -,-,km / ash,elm,4', 'ash-elm'],
  [
    'rows of neighbours',
    'ash,elm,fir / elm,fir / fir,oak,ash,elm / yew,box',
    'ash-elm ash-fir box-yew elm-fir fir-oak',
  ],
  ['named columns of neighbours', 'node,neighbour1,neighbour2 / 1,2,3 / 2,4,', '1-2 1-3 2-4'],
  ['neighbours in one cell', 'node,neighbours / ash,"elm; fir" / elm,oak', 'ash-elm ash-fir elm-oak'],
  ['a matrix marked with x', ',a,b,c / a,,x, / b,x,-,X / c,,x,', 'a-b b-c'],
  ['a matrix with totals', ',a,b,c,Total / a,0,2,0,2 / b,2,0,1,3 / c,0,1,0,1 / Total,2,3,1,6', 'a-b b-c'],
  ['a matrix of node1 to node3', ',node1,node2,node3 / node1,0,1,0 / node2,1,0,0 / node3,0,0,0', 'node1-node2'],
  ['a two-mode matrix', 'person,club1,club2 / ann,1,0 / bob,1,1 / cy,0,1', 'ann-club1 bob-club1 bob-club2 club2-cy'],
  ['a two-mode matrix of counts', ',bee,fly / ash,7,0 / elm,0,2 / fir,0,0', 'ash-bee elm-fly'],
  ['two modes numbered alike', ',1,2,3 / 1,1,0,0 / 2,0,0,1 / 3,0,0,0 / 4,1,0,0', '1-column-1 2-column-3 4-column-1'],
  ['a bare two-mode matrix', '1 0 0 / 0 0 1 / 0 0 0 / 1 0 0', 'column-1-row-1 column-1-row-4 column-3-row-2'],
  ['a wide two-mode matrix', '1 0 0 1 / 1 1 0 0', 'column-1-row-1 column-1-row-2 column-2-row-2 column-4-row-1'],
])('a table with %s is read', async (_, text, edges) => expect(edgesIn((await read(lines(text))).graph)).toBe(edges));

it.each([
  ['id,label / ash,ash / elm,Elm / fir,fir', 'table of nodes'],
  ['name,x,y,zone / 1,0.5,1.5,1 / 2,2.5,0.5,1 / 3,1.5,1.5,2', 'table of nodes'],
  ['1 -96.7 43.6 / 2 -96.8 43.5', 'table of nodes'],
  ['name,bus / 1,1 / 3,3', 'table of nodes'],
  ['1,Ash / 2,Elm / 3,Fir / 4,Oak', 'table of nodes'],
  [
    'id,gene,drug / 1,EGFR,aspirin / 2,EGFR,heparin / 3,TP53,aspirin',
    'two of the columns "gene", "drug"; if so, name them with --source',
  ],
  ['from,to,bus0,bus1 / a,b,1,2 / a,c,2,3 / b,c,1,3 / a,d,4,1', '"from" and "to", or "bus0" and "bus1"; name them'],
  [
    '1700000000 1 7 / 1700000005 2 8 / 1700000009 1 9',
    'unclear which of the columns 1 ("1700000000"), 2 ("1"), 3 ("7")',
  ],
  ['name,bus0,bus1 / L1,1, / L2,2,', 'the column "bus1" is empty'],
  [`a${','.repeat(99_999)}\n`.repeat(401), 'empty cells are over the limit'],
  ['from_x,from_y,to_x,to_y / 0,0,1,0 / 1,0,1,1 / 1,1,0,0', 'lack a source or a target'],
  ['10,red,20 / 20,blue,30 / 30,red,10 / 10,red,30', 'columns 1 and 3, or 1 and 2'],
  [`a,b${','.repeat(LIMITS.columns)}`, 'columns are over the limit'],
  [`a,b / ${`"\n"${','.repeat(100_000)}`.repeat(11)}`, 'line 2: 1,000,001 columns are over the limit'],
])('table %# is refused with the reason', (text, message) => expect(read(lines(text))).rejects.toThrow(message));

it('a workbook with two far-off cells is refused before it is held', () => {
  const far = workbookOf(
    {
      Far: [
        [1, 2],
        [2, 3],
      ],
    },
    (address) => (address === 'B2' ? 'XFD1048576' : address),
  );
  return expect(read(far)).rejects.toThrow('cells are over the limit');
});

describe("an edge's other cells", () => {
  it('give its name and its numbers', async () => {
    const { graph } = await read(
      lines('pipe;from;to;length;cost;note / P1;a;b;1.200,5;€ 3;old / P2;b;c;2.000;€ 4;new'),
    );
    expect(edgeWords(graph)).toEqual(['P1 (a to b)', 'P2 (b to c)']);
    expect([edgeValues(graph, 'length'), edgeValues(graph, 'cost')].join(' ')).toBe('1200.5,2000 3,4');
    expect(linkValues(graph, 'note')).toEqual(['old', 'new']);
  });

  it.each([
    'a b 0.5 / b c 2',
    "a b {'weight': 0.5, 'kind': 'x'} / b c {'weight': 2}",
    ',a,b,c / a,0,0.5,0 / b,0.5,0,2 / c,0,2,0',
  ])('give its weight in %j', async (text) =>
    expect(edgeValues((await read(lines(text))).graph, 'weight')).toEqual([0.5, 2]),
  );

  it('are left out where their numbers are in doubt, until the mark is given', async () => {
    const text = lines('from;to;length / a;b;1.200 / b;c;950');
    const { graph, report } = await read(text);
    expect([edgeValues(graph, 'length'), report.warnings.join()]).toEqual([
      [],
      expect.stringContaining('--decimal-mark'),
    ]);
    expect(edgeValues((await read(text, { decimalMark: 'comma' })).graph, 'length')).toEqual([1200, 950]);
  });
});

it('a long list of numbers is read the same with rows of other kinds among them', async () => {
  const plain = Array.from({ length: 3000 }, (_, row) => `${row} ${row + 1} ${row}.07`);
  const odd = ['07 7 1', '7 99999999999 1e3', '8\t10  0.1234567890123456789', '9 11', '# 1 5', '10 12 -2 '];
  const { graph } = await read([...plain.slice(0, 300), ...odd, ...plain.slice(300)].join('\n'));
  const weights = edgeValues(graph, 'weight');
  const weightOf = new Map(edgeWords(graph).map((words, edge) => [words, weights[edge]]));
  const edges = ['3 to 4', '7 to 07', '7 to 99999999999', '8 to 10', '9 to 11', '10 to 12'];
  expect(edges.map((words) => weightOf.get(words))).toEqual([3.07, 1, 1000, 0.12345678901234568, NaN, -2]);
  expect(graph.edgeCount).toBe(3005);
});

describe('generated lists without a header', () => {
  async function failures(cases: Iterable<{ title: string; text: string; edges: string[][] }>, mayAsk: boolean) {
    const failed: string[] = [];
    for (const { title, text, edges } of cases) {
      const found = await read(text).then(
        ({ graph }) => edgesIn(graph),
        (error: Error) => error,
      );
      const isAsked = found instanceof Error && found.message.includes('--source');
      if (found !== spelled(edges) && !(mayAsk && isAsked)) failed.push(`${title}: ${String(found).slice(0, 80)}`);
    }
    return failed;
  }

  it('are read from their first two columns, whatever follows', async () => {
    expect(await failures(Array.from(edgeLists(TRAILING, 'after', [6, 14, 50, 300], 1)), false)).toEqual([]);
  });

  it('are never taken from a leading column of times, numbers or names without a word', async () => {
    for (const { title, text, edges } of edgeLists(LEADING, 'before', [6, 14, 60], 4)) {
      const said = await read(text).then(
        ({ graph, report }) => (edgesIn(graph) === spelled(edges) ? undefined : report.warnings.join()),
        (error: Error) => error.message,
      );
      if (said !== undefined) expect(said, title).toContain('--target-column');
    }
  });

  it('are read from the two columns after a time, a number or a name', async () => {
    const cases = Array.from(edgeLists(LEADING, 'before', [60, 300], 2));
    expect(
      await failures(
        cases.filter(({ shape }) => /sparse|dense|lower|both|grid/.test(shape)),
        true,
      ),
    ).toEqual([]);
    expect(
      await failures(
        cases.filter(({ shape }) => /dense|lower/.test(shape)),
        false,
      ),
    ).toEqual([]);
  });

  it('are judged from a sample when they are long', async () => {
    const isLong = ({ shape }: { shape: string }) => /^(sparse|tree, child first|bipartite)$/.test(shape);
    const after = Array.from(edgeLists({ weights: TRAILING['weights to 100'] }, 'after', [4000], 3)).filter(isLong);
    const before = Array.from(edgeLists(LEADING, 'before', [3000], 3)).filter(({ shape }) => shape === 'sparse');
    expect(await failures([...after, ...before], false)).toEqual([]);
  });
});
