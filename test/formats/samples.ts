import { PANDAPOWER, rawCase, WNTR } from './grid-samples';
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

const matpower = `function grid = three
% Åsh, 'quoted' [not data];
grid.version = '2';
grid.bus = [ 1, 3, 0, 0; 2 1 40.5 8   % two rows on a line
  3 1 ...
  7 0;
%{
  9 1 0 0;
%}
  4 4 0 0];
grid.gen = [1 30 0 0 0 1 100 1 80; 1 5 0 0 0 1 100 1 20; 2 9 0 0 0 1 100 0 9];
grid.branch = [
  1 2 .01 .1 0 100 0 0 0 0 1;
  2 1 .01 .1 0 150 0 0 0 0 1;
  1 3 .01 .1 0 100 0 0 0 0 0;
  2 3 .01 .1 0 0 0 0 1.05 0 1;
  3 4 .01 .1 0 0 0 0 0 0 1;
];
grid.bus_name = {'Åsh'; 'Elm; 50%'; 'O''Fir'; 'Yew'};
`;

const epanet = `[TITLE]
[DEMANDS]
 J-12 2 ;houses
 J-12 3.5 pattern ;school
[pipes]
 P-104 J-12 J-40 120 150 100
 P-105 J-40 J-12 80 100 100 0 Closed
[JUNCTIONS]
;ID Elevation Demand
 J-12 10 99
 J-40 12 4
 Île 9
[RESERVOIRS]
 R 40 pattern
[PUMPS]
 U R J-12 HEAD 1
[COORDINATES]
 J-12 1 2
 J-40 3 4
[END]
[PIPES]
 P-9 R J-40 1 1 1
`;

const osm = `<osm version="0.6">
<way id="7"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="living_street"/><tag k="name" v="Rue Émile"/></way>
<node id="1" lat="0" lon="0"><tag k="name" v="Gate"/></node><node id="2" lat="1" lon="0"/><node id="4" lat="2" lon="2"/>
<way id="8"><nd ref="2"/><nd ref="4"/><tag k="building" v="yes"/></way>
<way id="9" action="delete"><nd ref="1"/><nd ref="4"/><tag k="highway" v="path"/></way>
<relation id="5"><member type="way" ref="8"/><tag k="highway" v="path"/></relation>
</osm>
`;

const xgmml = `<graph directed="1" xmlns="http://www.cs.rpi.edu/XGMML" xmlns:xlink="http://www.w3.org/1999/xlink">
<att name="about" value="trees"/>
<node id="a" label="Åsh"><att name="age" type="integer" value="40"/><graphics x="0" y="1"><att name="font" value="serif"/></graphics></node>
<node id="b" label="Elm"><graphics><center x="2" y="3"/></graphics><att><graph><node xlink:href="#a"/></graph></att></node>
<node id="c" label="Fir"><att name="age" type="real" value="7"/><att name="selected" value="0"/><graphics x="4" y="5"/></node>
<edge source="a" target="b" label="path"><att name="length" type="real" value="2.5"/></edge><edge source="b" target="c"/>
</graph>
`;

const cx = JSON.stringify([
  { numberVerification: [{ longNumber: 281474976710655 }] },
  {
    nodeAttributes: [
      { po: 1, n: 'age', v: '40', d: 'integer' },
      { po: [3], n: 'age', v: '7', d: 'long' },
    ],
  },
  {
    nodes: [
      { '@id': 1, n: 'Åsh' },
      { '@id': 2, n: 'Elm' },
    ],
  },
  {
    edges: [
      { '@id': 5, s: 1, t: 2 },
      { '@id': 6, s: 2, t: 3, i: 'binds' },
    ],
  },
  {
    edgeAttributes: [
      { po: 5, n: 'length', v: '2.5', d: 'double' },
      { po: 5, n: 'name', v: 'path' },
    ],
  },
  { nodes: [{ '@id': 3, n: 'Fir' }] },
  { cartesianLayout: [1, 2, 3].map((node) => ({ node, x: 2 * node - 2, y: 2 * node - 1 })) },
]);

const cx2 = JSON.stringify([
  { CXVersion: '2.0', hasFragments: false },
  { attributeDeclarations: [{ nodes: { label: { a: 'n' }, age: { d: 'integer' } }, edges: { length: { v: 2.5 } } }] },
  {
    nodes: [
      { id: 1, x: 0, y: 1, v: { n: 'Åsh', age: 40 } },
      { id: 2, x: 2, y: 3, v: { n: 'Elm' } },
      { id: 3, x: 4, y: 5, v: { n: 'Fir', age: 7 } },
    ],
  },
  {
    edges: [
      { id: 5, s: 1, t: 2, v: { name: 'path' } },
      { id: 6, s: 2, t: 3 },
    ],
  },
  { status: [{ success: true }] },
]);

const dot = `/* graph [ */ strict digraph "trees" { rankdir = LR; edge [length=2.5 color=red]
  a [label="Åsh", age=40, pos="0,1!"]; b [label=<<b>Elm</b>> pos="2,3"] // a -> c
  c [label="F" + "ir"; age=7][pos="4,5"]
  a:port:n -> b [label=path]; b -> subgraph s { c }
}
`;

const line = (properties: object, ...coordinates: number[][]) => ({
  type: 'Feature',
  properties,
  geometry: { type: 'LineString', coordinates },
});

export const geojsonOf = (...lines: Parameters<typeof line>[]) =>
  JSON.stringify({ type: 'FeatureCollection', features: lines.map((parts) => line(...parts)) });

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
  sample('MATPOWER', 'matpower', 4, '1-2 2-3', matpower),
  sample('EPANET', 'epanet', 4, 'J-12-J-40 J-12-R', epanet),
  sample(
    'TNTP',
    'tntp',
    3,
    '1-2 2-3',
    '<NUMBER OF NODES> 3\n<END OF METADATA>\n~ from to capacity length ;\n1 2 900 4 ;\n2 1 700 4 ;\n2 3 50 1;\n',
  ),
  sample('OpenStreetMap', 'osm', 3, '1-2 2-3', osm),
  sample(
    'OpenFlights',
    'openflights',
    3,
    'AAA-BBB BBB-NAN',
    'X1,1,AAA,1,BBB,2,,0,737\nX1,1,BBB,2,AAA,1,,0,737\nY2,\\N,AAA,1,BBB,2,Y,0,\nY2,2,BBB,2,NAN,\\N,,1,320 321\n',
  ),
  sample(
    'GeoJSON with ids',
    'geojson',
    3,
    'a-b b-c',
    geojsonOf(
      [{ u: 'a', v: 'b', name: 'path', length: 2.5 }, [0, 0], [0, 1]],
      [{ u: 'b', v: 'c' }, [0, 1.001], [0, 2]],
    ),
  ),
  sample(
    'GeoJSON without ids',
    'geojson',
    3,
    '0_0-0_1 0_1-2_1',
    geojsonOf([{}, [0, 0], [5, 5], [0, 1]], [{}, [2, 1, 99], [1e-12, 1]]),
  ),
  sample('XGMML', 'xgmml', 3, 'a-b b-c', xgmml, true),
  sample('CX', 'cx', 3, '1-2 2-3', cx, true),
  sample('CX2', 'cx', 3, '1-2 2-3', cx2, true),
  sample('DOT', 'dot', 3, 'a-b b-c', dot, true),
  sample(
    'DOT with groups',
    'dot',
    6,
    '007-7 007-a 007-b 7-a 7-b a-b',
    'graph { 007\u00a0--\u00a0{a -- b} -- 7 -- 007; "x y", node1 }',
  ),
  sample(
    'a DL matrix',
    'dl',
    3,
    'Old Oak-b b-c',
    'DL N=3 NM=2\nLABELS:\nOld Oak\nb\nc\nDATA:\n0 2\n0 2 0 1 0 1 0\n1 1 1 1 1 1 1 1 1\n',
  ),
  sample(
    'a DL half matrix',
    'dl',
    3,
    'a-b b-c',
    'dl n = 3, format = lh, diagonal = absent\nlabels embedded\ndata:\na b c\na\nb 1\nc 0 1\n',
  ),
  sample('a DL upper half', 'dl', 3, '1-2 2-3', 'dl n 3 format upperhalf data: 0 1 0\n0 1\n0\n'),
  sample('a DL node list', 'dl', 4, 'a b-c a b-d', 'dl n=4 format=nodelist1\nlabels embedded:\ndata:\n"a b" c, d\ne\n'),
  sample(
    'a two-mode DL list',
    'dl',
    3,
    'column-1-row-1 column-1-row-2',
    'dl nr=2, nc=1 format=edgelist2\ndata:\n1 1\n2 1 5\n',
  ),
  sample('PSS/E', 'psse', 6, '1-2 2-3 2-star 2-3-4-1 4-star 2-3-4-1', rawCase(35)),
  sample('pandapower', 'pandapower', 5, '0-1 1-2 2-7', PANDAPOWER),
  sample('WNTR', 'wntr', 3, 'J-R J-Åsh', WNTR),
  sample(
    'WKT',
    'wkt',
    3,
    '0_0-1_1 1_1-2_0',
    'name,WKT\nÅsh,"LINESTRING (0 0, 0 1, 1 1)"\nElm,"LINESTRING (2 0, 1 1)"\n',
  ),
];

export const sampleText = (title: string) => SAMPLES.find((each) => each.title === title)!.text;

export function workbookOf(sheets: Record<string, (string | number)[][]>, moved = (address: string) => address) {
  const names = Object.keys(sheets);
  const namespace = 'http://schemas.openxmlformats.org';
  const cell = (value: string | number, place: string) =>
    typeof value === 'number'
      ? `<c r="${place}"><v>${value}</v></c>`
      : `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const rowsOf = (name: string) =>
    sheets[name].map(
      (cells, row) =>
        `<row r="${row + 1}">${cells.map((value, column) => cell(value, moved(`${'ABCDEFGH'[column]}${row + 1}`))).join('')}</row>`,
    );
  const listed = names.map((name, place) => `<sheet name="${name}" sheetId="${place + 1}" r:id="r${place}"/>`);
  const related = names.map(
    (_, place) =>
      `<Relationship Id="r${place}" Type="${namespace}/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet${place + 1}.xml"/>`,
  );
  const files = [
    [
      'xl/workbook.xml',
      `<workbook xmlns:r="${namespace}/officeDocument/2006/relationships"><sheets>${listed.join('')}</sheets></workbook>`,
    ],
    ['xl/_rels/workbook.xml.rels', `<Relationships>${related.join('')}</Relationships>`],
    ...names.map((name, place) => [
      `xl/worksheets/sheet${place + 1}.xml`,
      `<worksheet><sheetData>${rowsOf(name).join('')}</sheetData></worksheet>`,
    ]),
  ];
  return zipSync(Object.fromEntries(files.map(([path, text]) => [path, strToU8(text)])));
}
