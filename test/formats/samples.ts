import { strToU8, zipSync } from 'fflate';
import type { GraphFormat } from '../../src-solver/formats/types';

const sample = (
  title: string,
  format: GraphFormat,
  nodes: number,
  edges: string,
  text: string,
  hasDetails = false,
) => ({ title, format, nodes, edges, text, hasDetails });

const graphml = `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="l" for="node" attr.name="label"/><key id="a" for="node" attr.name="age" attr.type="int"/>
<key id="x" for="node" attr.name="x" attr.type="float"/><key id="y" for="node" attr.name="y" attr.type="float"><default>1</default></key>
<graph><edge source="c" target="b"/>
<node id="a"><data key="l">Åsh</data><data key="a">40</data><data key="x">0</data></node>
<node id="b"><data key="l"><![CDATA[Elm]]></data><data key="x">2</data><data key="y">3</data></node>
<node id="c"><data key="l">Fir</data><data key="a"> 7 </data><data key="x">4</data><data key="y">5</data></node>
<edge source="a" target="b"/></graph></graphml>
`;

const gexf = `<gexf xmlns:viz="http://gexf.net/1.3/viz"><graph>
<attributes class="node"><attribute id="0" title="age" type="integer"/></attributes><nodes>
<node id="a" label="Åsh"><attvalues><attvalue for="0" value="40"/></attvalues><viz:position x="0" y="1"/></node>
<node id="b" label="Elm"><viz:position x="2" y="3"/></node>
<node id="c" label="Fir"><attvalues><attvalue for="0" value="7"/></attvalues><viz:position x="4" y="5"/></node>
</nodes><edges><edge source="a" target="b"/><edge source="b" target="c"/></edges></graph></gexf>
`;

const gml = `Creator "a [test]"
graph [
  node [ id 1 label "&#197;sh" age 40 graphics [ x 0 y 1 ] ]
  node [ id 2 label "Elm" graphics [ x 2 y 3 ] ] # a comment
  node [ id 3 label "Fir" age 7 graphics [ x 4 y 5 ] ]
  edge [ source 1 target 2 ] edge [ source 2 target 3 ]
]
`;

const graphology = JSON.stringify({
  nodes: [
    { key: 'a', attributes: { label: 'Åsh', age: 40, x: 0, y: 1 } },
    { key: 'b', attributes: { label: 'Elm', x: 2, y: 3 } },
    { key: 'c', attributes: { label: 'Fir', age: 7, x: 4, y: 5 } },
  ],
  edges: [
    { source: 'a', target: 'b' },
    { source: 'b', target: 'c' },
  ],
});

export const SAMPLES = [
  sample('the benchmark format', 'benchmark', 4, '0-1 1-2', '4\n0: 1\n1: 0 2\n2: 1\n3:\n'),
  sample(
    'a SNAP edge list',
    'edgelist',
    3,
    '1-20 20-300',
    '# Nodes: 3 Edges: 2\n# FromNodeId\tToNodeId\n1\t20\n20\t300\n',
  ),
  sample('a KONECT edge list', 'edgelist', 3, '1-2 2-3', '% sym positive\n% 2 3 3\n1 2 5 99\n2 3 1 99\n'),
  sample('a bipartite KONECT list', 'edgelist', 3, '1-right-1 2-right-1', '% bip unweighted\n1 1\n2 1\n'),
  sample('a NetworkX edge list', 'edgelist', 3, 'a-b b-é', "a b {'weight': 2, 'kind': 'x'}\nb é {}\n"),
  sample('a NetworkX adjacency list', 'adjlist', 5, 'a-b a-c a-d b-c', '# GMT\na b c d\nb c\nc\nd\ne\n'),
  sample('an adjacency list with commas', 'adjlist', 3, 'a 1-b a 1-c', 'a 1,b,c\nb,a 1\nc,a 1\n'),
  sample('CSV', 'csv', 3, 'b-c, "d" b-€', 'Source,Target\n€,b\nb,"c, ""d"""\n'),
  sample('TSV', 'csv', 3, 'New York-Oslo Oslo-Rome', 'New York\tOslo\nOslo\tRome\n'),
  sample('a plain matrix', 'matrix', 4, '0-1 1-2', '0 1 0 0\n1 0 1 0\n0 1 0 0\n0 0 0 0\n'),
  sample('a matrix with names', 'matrix', 3, 'a-b b-c', ',a,b,c\na,0,2.5,0\nb,2.5,0,1\nc,0,1,0\n'),
  sample('a matrix from pandas', 'matrix', 3, '0-1 1-2', ',0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0\n'),
  sample('DIMACS from 1', 'dimacs', 4, '1-2 2-3', 'c a path\np edge 4 2\ne 1 2\ne 2 3\n'),
  sample('DIMACS arcs from 0', 'dimacs', 3, '0-1 1-2', 'p sp 3 2\na 1 0 7\na 1 2 7\n'),
  sample('METIS', 'metis', 4, '1-3 3-4', '% a path\n4 2\n3\n\n1 4\n3\n'),
  sample('METIS with weights', 'metis', 3, '1-2 2-3', '3 2 011\n9 2 5\n9 1 5 3 6\n9 2 6\n'),
  sample(
    'Matrix Market',
    'mtx',
    4,
    '1-2 2-3',
    '%%MatrixMarket matrix coordinate real symmetric\n4 4 2\n2 1 .5\n3 2 -1e3\n',
  ),
  sample(
    'a Matrix Market array',
    'mtx',
    3,
    '1-2 2-3',
    '%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n1\n0\n',
  ),
  sample(
    'Pajek',
    'pajek',
    3,
    '1-2 2-3',
    '*Vertices 3\n1 "Åsh" 0 1\n2 Elm 2 3\n3 "Fir" 4 5\n*Arcs\n1 2 4\n*Edgeslist\n3 2\n',
    true,
  ),
  sample('a two-mode Pajek matrix', 'pajek', 3, '1-3 2-3', '*Vertices 3 2\n*Matrix\n1\n1\n'),
  sample('GML', 'gml', 3, '1-2 2-3', gml, true),
  sample('GraphML', 'graphml', 3, 'a-b b-c', graphml, true),
  sample('GEXF', 'gexf', 3, 'a-b b-c', gexf, true),
  sample('SIF', 'sif', 4, 'a-b a-c', 'a pp b c\nd\n'),
  sample('SIF with tabs', 'sif', 3, 'a 1-b 2 b 2-c', 'a 1\tbinds\tb 2\nb 2\tbinds\tc\n'),
  sample('Graphology JSON', 'json', 3, 'a-b b-c', graphology, true),
  sample(
    'node-link JSON',
    'json',
    3,
    '1-2',
    '{"nodes":[{"id":1},{"id":2},{"id":3}],\n"links":[{"source":1,"target":2}]}',
  ),
  sample('D3 JSON', 'json', 2, 'a-b', '{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":0,"target":1}]}'),
];

export function workbookOf(sheets: Record<string, (string | number)[][]>) {
  const names = Object.keys(sheets);
  const namespace = 'http://schemas.openxmlformats.org';
  const cell = (value: string | number, place: string) =>
    typeof value === 'number'
      ? `<c r="${place}"><v>${value}</v></c>`
      : `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const rowsOf = (name: string) =>
    sheets[name].map(
      (cells, row) =>
        `<row r="${row + 1}">${cells.map((value, column) => cell(value, `${'ABC'[column]}${row + 1}`)).join('')}</row>`,
    );
  const listed = names.map((name, place) => `<sheet name="${name}" sheetId="${place + 1}" r:id="r${place}"/>`);
  const related = names.map(
    (_, place) =>
      `<Relationship Id="r${place}" Type="${namespace}/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet${place}.xml"/>`,
  );
  const files = [
    [
      'xl/workbook.xml',
      `<workbook xmlns:r="${namespace}/officeDocument/2006/relationships"><sheets>${listed.join('')}</sheets></workbook>`,
    ],
    ['xl/_rels/workbook.xml.rels', `<Relationships>${related.join('')}</Relationships>`],
    ...names.map((name, place) => [
      `xl/worksheets/sheet${place}.xml`,
      `<worksheet><sheetData>${rowsOf(name).join('')}</sheetData></worksheet>`,
    ]),
  ];
  return zipSync(Object.fromEntries(files.map(([path, text]) => [path, strToU8(text)])));
}
