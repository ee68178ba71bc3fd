import { edgesOf, labelOf, type AttributeValue, type Graph, type NodeAttribute } from '../../graph/graph';

/** A graph with an answer marked on it. */
export interface MarkedGraph {
  readonly graph: Graph;
  /** -1 for a removed node. */
  readonly componentOf: Int32Array;
  readonly positions?: ArrayLike<number>;
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** Characters that XML cannot hold at all become U+FFFD. */
function escaped(value: AttributeValue): string {
  return String(value)
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function typeOf({ values }: NodeAttribute): string {
  const given = values.filter((value) => value !== null);
  if (given.every((value) => typeof value === 'boolean')) return 'boolean';
  if (given.every(Number.isSafeInteger)) return 'long';
  return given.every((value) => typeof value === 'number') ? 'double' : 'string';
}

/** The answer's columns, then the file's own, which give way by name. */
function columnsOf({ graph, componentOf }: MarkedGraph, extra: NodeAttribute[]): NodeAttribute[] {
  const added = [
    { name: 'removed', values: Array.from(componentOf, (component) => component < 0) },
    { name: 'component', values: Array.from(componentOf) },
    ...extra,
  ];
  const isTaken = (name: string): boolean => added.some((column) => column.name === name);
  return [
    ...added,
    ...graph.attributes.map((column) =>
      isTaken(column.name) ? { ...column, name: `original_${column.name}` } : column,
    ),
  ];
}

export function* gexfOf(marked: MarkedGraph): Generator<string> {
  const { graph, positions } = marked;
  const columns = columnsOf(marked, []);
  const ids = graph.ids.map(escaped);
  yield DECLARATION;
  yield '<gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">\n';
  yield '<graph defaultedgetype="undirected">\n<attributes class="node">\n';
  yield* columns.map(
    (column, key) => `<attribute id="${key}" title="${escaped(column.name)}" type="${typeOf(column)}"/>\n`,
  );
  yield '</attributes>\n<nodes>\n';
  for (let node = 0; node < graph.nodeCount; node++) {
    const values = columns.map(({ values }, key) =>
      values[node] === null ? '' : `<attvalue for="${key}" value="${escaped(values[node])}"/>`,
    );
    const position = positions ? `<viz:position x="${positions[2 * node]}" y="${positions[2 * node + 1]}" z="0"/>` : '';
    yield `<node id="${ids[node]}" label="${escaped(labelOf(graph, node))}"><attvalues>${values.join('')}</attvalues>${position}</node>\n`;
  }
  yield '</nodes>\n<edges>\n';
  let edge = 0;
  for (const [source, target] of edgesOf(graph))
    yield `<edge id="${edge++}" source="${ids[source]}" target="${ids[target]}"/>\n`;
  yield '</edges>\n</graph>\n</gexf>\n';
}

export function* graphmlOf(marked: MarkedGraph): Generator<string> {
  const { graph, positions } = marked;
  const axes = positions
    ? ['x', 'y'].map((name, axis) => ({ name, values: graph.ids.map((_, node) => positions[2 * node + axis]) }))
    : [];
  const columns = columnsOf(marked, [...(graph.labels ? [{ name: 'label', values: graph.labels }] : []), ...axes]);
  const ids = graph.ids.map(escaped);
  yield `${DECLARATION}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n`;
  for (const [key, column] of columns.entries()) {
    const type = axes.includes(column as (typeof axes)[number]) ? 'double' : typeOf(column);
    yield `<key id="d${key}" for="node" attr.name="${escaped(column.name)}" attr.type="${type}"/>\n`;
  }
  yield '<graph edgedefault="undirected">\n';
  for (let node = 0; node < graph.nodeCount; node++) {
    const values = columns.map(({ values }, key) =>
      values[node] === null ? '' : `<data key="d${key}">${escaped(values[node])}</data>`,
    );
    yield `<node id="${ids[node]}">${values.join('')}</node>\n`;
  }
  for (const [source, target] of edgesOf(graph)) yield `<edge source="${ids[source]}" target="${ids[target]}"/>\n`;
  yield '</graph>\n</graphml>\n';
}
