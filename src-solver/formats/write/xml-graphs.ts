import { labelOf, type AttributeValue, type Graph, type NodeAttribute } from '../../graph/graph';
import { RECORD_COUNT } from '../../network/edges';
import { counted, quoted } from '../errors';
import type { EdgeColumn, ExportedEdges } from './exported-edges';
import { refuseIds } from './refusal';
import { NOT_XML, XML_DECLARATION, xmlText } from './xml-text';

/** A graph with an answer marked on it. */
export interface MarkedGraph {
  readonly graph: Graph;
  /** -1 for a removed node. */
  readonly componentOf: Int32Array;
  readonly edges: ExportedEdges;
  readonly removesEdges: boolean;
  readonly positions?: ArrayLike<number>;
  readonly warn?: (warning: string) => void;
}

function escaped(value: AttributeValue): string {
  return xmlText(String(value).replace(NOT_XML, '\ufffd'));
}

/** An id that XML cannot hold is refused; other text is changed, with a warning. */
function checkText({ graph, warn }: MarkedGraph, edgeColumns: NodeAttribute[], format: string): void {
  refuseIds(graph.ids, format, NOT_XML);
  const columns = [...graph.attributes, ...edgeColumns].flatMap(({ name, values }) => [[name], values]);
  const changed = [graph.labels ?? [], ...columns].flatMap((values) =>
    values.filter((value) => typeof value === 'string' && value.search(NOT_XML) >= 0),
  );
  if (changed.length === 0) return;
  const texts = counted(changed.length, 'label or attribute', 'labels or attributes');
  warn?.(
    `XML cannot hold control characters, so they became U+FFFD in ${texts}, such as ${quoted(String(changed[0]))}.`,
  );
}

function typeOf({ values }: NodeAttribute): string {
  const given = values.filter((value) => value !== null);
  if (given.every((value) => typeof value === 'boolean')) return 'boolean';
  if (given.every(Number.isSafeInteger)) return 'long';
  return given.every((value) => typeof value === 'number') ? 'double' : 'string';
}

/** The graph's attributes, less the marks of an earlier answer if the graph was itself an export. */
function ownAttributes({ attributes }: Graph): readonly NodeAttribute[] {
  const [removed, component] = ['removed', 'component'].map((mark) => attributes.find(({ name }) => name === mark));
  const areMarks = component?.values.every(
    (value, node) => Number.isInteger(value) && removed?.values[node] === (value === -1),
  );
  return areMarks ? attributes.filter((column) => column !== removed && column !== component) : attributes;
}

/** The answer's columns, then the file's own, which give way by name. */
function columnsOf({ graph, componentOf }: MarkedGraph, extra: NodeAttribute[]): NodeAttribute[] {
  const added = [
    { name: 'removed', values: Array.from(componentOf, (component) => component < 0) },
    { name: 'component', values: Array.from(componentOf) },
    ...extra,
  ];
  const own = ownAttributes(graph);
  const freeName = (name: string): string =>
    [...added, ...own].some((column) => column.name === name) ? freeName(`original_${name}`) : name;
  const clashes = ({ name }: NodeAttribute): boolean => added.some((column) => column.name === name);
  return [...added, ...own.map((column) => (clashes(column) ? { ...column, name: freeName(column.name) } : column))];
}

/** The answer's mark, the names and kinds of the links, and their own columns, which give way by name. */
function edgeColumnsOf({ graph, edges, removesEdges }: MarkedGraph): NodeAttribute[] {
  const filled = ({ name, valueOf }: EdgeColumn): NodeAttribute => ({
    name,
    values: Array.from({ length: edges.set.count }, (_, edge) => valueOf(edge)).map((value) =>
      value === '' ? null : value,
    ),
  });
  const mark = { name: 'removed', valueOf: (edge: number) => edges.isRemoved(edge) };
  const added = [...(removesEdges ? [mark] : []), ...edges.titles]
    .map(filled)
    .filter(({ values }) => values.some((value) => value !== null));
  const hasCounts = graph.edgeDetails?.multiples.length || edges.set.links.attribute(RECORD_COUNT);
  const own = edges.columns.filter(({ name }) => name !== RECORD_COUNT || hasCounts).map(filled);
  const clashes = (name: string): boolean => added.some((other) => other.name === name);
  return [...added, ...own.map(({ name, values }) => ({ name: clashes(name) ? `original_${name}` : name, values }))];
}

function gexfColumns(owner: string, columns: NodeAttribute[]): string {
  const declared = columns.map(
    (column, key) => `<attribute id="${key}" title="${escaped(column.name)}" type="${typeOf(column)}"/>\n`,
  );
  return columns.length > 0 ? `<attributes class="${owner}">\n${declared.join('')}</attributes>\n` : '';
}

function gexfValues(columns: NodeAttribute[], item: number): string {
  const given = columns.map(({ values }, key) =>
    values[item] === null ? '' : `<attvalue for="${key}" value="${escaped(values[item])}"/>`,
  );
  return given.some(Boolean) ? `<attvalues>${given.join('')}</attvalues>` : '';
}

function graphmlValues(columns: NodeAttribute[], item: number, keyPrefix: string): string {
  return columns
    .map(({ values }, key) =>
      values[item] === null ? '' : `<data key="${keyPrefix}${key}">${escaped(values[item])}</data>`,
    )
    .join('');
}

function edgeElement(attributes: string, content: string): string {
  return content ? `<edge ${attributes}>${content}</edge>\n` : `<edge ${attributes}/>\n`;
}

export function* gexfOf(marked: MarkedGraph): Generator<string> {
  const { graph, edges, positions } = marked;
  const edgeColumns = edgeColumnsOf(marked);
  checkText(marked, edgeColumns, 'gexf');
  const columns = columnsOf(marked, []);
  const ids = graph.ids.map(escaped);
  yield XML_DECLARATION;
  yield '<gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">\n';
  yield `<graph defaultedgetype="undirected">\n${gexfColumns('node', columns)}${gexfColumns('edge', edgeColumns)}<nodes>\n`;
  for (let node = 0; node < graph.nodeCount; node++) {
    const position =
      positions && Number.isFinite(positions[2 * node])
        ? `<viz:position x="${positions[2 * node]}" y="${positions[2 * node + 1]}" z="0"/>`
        : '';
    yield `<node id="${ids[node]}" label="${escaped(labelOf(graph, node))}">${gexfValues(columns, node)}${position}</node>\n`;
  }
  yield '</nodes>\n<edges>\n';
  for (let edge = 0; edge < edges.set.count; edge++) {
    const [source, target] = edges.endsOf(edge);
    yield edgeElement(`id="${edge}" source="${ids[source]}" target="${ids[target]}"`, gexfValues(edgeColumns, edge));
  }
  yield '</edges>\n</graph>\n</gexf>\n';
}

export function* graphmlOf(marked: MarkedGraph): Generator<string> {
  const { graph, edges, positions } = marked;
  const edgeColumns = edgeColumnsOf(marked);
  checkText(marked, edgeColumns, 'graphml');
  const axes = positions
    ? ['x', 'y'].map((name, axis) => ({
        name,
        values: graph.ids.map((_, node) => (Number.isFinite(positions[2 * node]) ? positions[2 * node + axis] : null)),
      }))
    : [];
  const columns = columnsOf(marked, [...(graph.labels ? [{ name: 'label', values: graph.labels }] : []), ...axes]);
  const ids = graph.ids.map(escaped);
  yield `${XML_DECLARATION}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n`;
  for (const [key, column] of columns.entries()) {
    const type = axes.includes(column as (typeof axes)[number]) ? 'double' : typeOf(column);
    yield `<key id="d${key}" for="node" attr.name="${escaped(column.name)}" attr.type="${type}"/>\n`;
  }
  for (const [key, column] of edgeColumns.entries())
    yield `<key id="e${key}" for="edge" attr.name="${escaped(column.name)}" attr.type="${typeOf(column)}"/>\n`;
  yield '<graph edgedefault="undirected">\n';
  for (let node = 0; node < graph.nodeCount; node++)
    yield `<node id="${ids[node]}">${graphmlValues(columns, node, 'd')}</node>\n`;
  for (let edge = 0; edge < edges.set.count; edge++) {
    const [source, target] = edges.endsOf(edge);
    yield edgeElement(`source="${ids[source]}" target="${ids[target]}"`, graphmlValues(edgeColumns, edge, 'e'));
  }
  yield '</graph>\n</graphml>\n';
}
