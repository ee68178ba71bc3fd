import { InputError } from '../../graph/errors';
import { quoted } from '../errors';
import type { GraphBuilder } from '../graph-builder';
import type { Lines } from '../lines';
import { idOf, isObject, parseJson, type JsonObject } from '../parse-json';
import type { FileReader } from '../reader';

export const jsonReader: FileReader = {
  format: 'json',
  takes: 'text',
  recognises: ({ start, extension }) =>
    /^(\{\s*["}]|\[\s*[[{\]])/.test(start) || (extension === 'json' && /^[[{]/.test(start)),
  read: ({ lines }, builder) => readJson(lines, builder),
};

const ID_KEYS = ['id', 'key', 'name'];
const EDGE_KEYS = /^(source|target|from|to|id|key|undirected|directed)$/i;

/** The first of these keys that the object has, in any letter case. */
function keyOf(object: JsonObject, names: string[]): string | undefined {
  return names.find((name) => name in object) ?? Object.keys(object).find((key) => names.includes(key.toLowerCase()));
}

function field(object: JsonObject, ...names: string[]): unknown {
  const key = keyOf(object, names);
  return key === undefined ? undefined : object[key];
}

/** Graphology keeps an item's attributes under `attributes`, and Cytoscape under `data` and `position`. */
function flattened(item: JsonObject): JsonObject {
  const { attributes, data, position, ...own } = item;
  const nested = Object.entries({ attributes, data, position }).map(([key, value]) =>
    isObject(value) || value === undefined ? value : { [key]: value },
  );
  return Object.assign({}, ...nested, own);
}

/** Graphology's export, node-link data (NetworkX, D3), Cytoscape's elements, or a bare list of edges. */
function readJson({ text }: Lines, builder: GraphBuilder): void {
  builder.declaresNodes = true;
  const document = parseJson(text);
  const top = isObject(document) ? document : { edges: document };
  const root =
    [top, top.graph, top.elements].filter(isObject).find((each) => field(each, 'nodes', 'edges', 'links')) ?? {};
  const listed = field(root, 'nodes') ?? [];
  const nodes = isObject(listed) ? Object.entries(listed).map(([id, node]) => ({ ...Object(node), id })) : listed;
  const edges = field(root, 'edges', 'links') ?? adjacencyEdges(root, nodes);
  if (!Array.isArray(nodes) || !Array.isArray(edges)) {
    throw new InputError('expected JSON with a list of "nodes" and a list of "edges" or "links"');
  }
  builder.isDirected = root.directed === true || (isObject(root.options) && root.options.type === 'directed');
  const ids = nodes.map((node, place) => addNode(node, place, builder));
  const ends = edges.map((edge) => endsOf(edge, builder));

  // D3 names a node by its place in the list.
  const known = new Set(ids);
  const isPlace = (end: unknown): boolean => typeof end === 'number' && end in ids;
  const byPlace =
    ends.every((pair) => pair.every(isPlace)) && ends.some((pair) => pair.some((end) => !known.has(String(end))));
  if (byPlace) builder.warn('The edges name the nodes by their place in the list, counted from 0.');
  for (const pair of ends) {
    const [source, target] = pair.map((end) => builder.node(byPlace ? ids[end as number] : (idOf(end) ?? '')));
    builder.edge(source, target);
  }
}

/** NetworkX's `adjacency_data` has a list of neighbours for each node. */
function adjacencyEdges({ adjacency }: JsonObject, nodes: unknown): unknown {
  if (!Array.isArray(adjacency) || !Array.isArray(nodes)) return undefined;
  return adjacency.flatMap((around, place) =>
    [around].flat().map((other) => [Object(nodes[place]).id, Object(other).id]),
  );
}

function addNode(item: unknown, place: number, builder: GraphBuilder): string {
  const fields = isObject(item) ? flattened(item) : { id: item };
  const idKey = isObject(item) && 'key' in item && !('id' in item) ? 'key' : keyOf(fields, ID_KEYS);
  const id = idOf(idKey && fields[idKey]) ?? String(place);
  const node = builder.declareNode(id);
  for (const [name, value] of Object.entries(fields)) if (name !== idKey) builder.details.set(node, name, value);
  return id;
}

function endsOf(item: unknown, builder: GraphBuilder): unknown[] {
  const fields = isObject(item) ? flattened(item) : {};
  const given = Array.isArray(item)
    ? [item[0], item[1]]
    : [field(fields, 'source', 'from'), field(fields, 'target', 'to')];
  const ends = given.map((end) => (isObject(end) ? field(end, ...ID_KEYS) : end));
  if (ends.some((end) => idOf(end) === undefined))
    throw new InputError(`the edge ${quoted(JSON.stringify(item))} lacks a source or a target`);
  builder.hasWeights ||= Array.isArray(item)
    ? item.length > 2
    : Object.keys(fields).some((key) => !EDGE_KEYS.test(key));
  return ends;
}
