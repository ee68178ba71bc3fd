import { InputError } from '../../basics/errors';
import type { GraphBuilder } from '../build/graph-builder';
import type { Lines } from '../bytes/lines';
import { idOf, isList, isObject, openJson, type JsonList, type JsonObject } from '../bytes/parse-json';
import { quoted } from '../errors';
import { checkLimit } from '../limits';
import type { FileReader } from '../reader';

export const jsonReader: FileReader = {
  format: 'json',
  takes: 'file',
  recognises: ({ start, extension }) =>
    /^(\{\s*["}]|\[\s*[[{\]])/.test(start) || (extension === 'json' && /^[[{]/.test(start)),
  read: ({ lines }, builder) => readJson(lines, builder),
};

const ID_KEYS = ['id', 'key', 'name'];
const SOURCE_KEYS = ['source', 'from'];
const TARGET_KEYS = ['target', 'to'];
const STRUCTURE_KEYS = /^(source|target|from|to|key|undirected|directed)$/i;
const EDGES_PER_PROGRESS = 1 << 16;

/** The first of these keys that the object has, in any letter case. */
function keyOf(object: JsonObject, names: string[]): string | undefined {
  return names.find((name) => name in object) ?? Object.keys(object).find((key) => names.includes(key.toLowerCase()));
}

function field(object: JsonObject, names: string[]): unknown {
  const key = keyOf(object, names);
  return key === undefined ? undefined : object[key];
}

/** Graphology keeps an item's attributes under `attributes`, and Cytoscape under `data` and `position`. */
function flattened(item: JsonObject): JsonObject {
  if (item.attributes === undefined && item.data === undefined && item.position === undefined) return item;
  const { attributes, data, position, ...own } = item;
  const nested = Object.entries({ attributes, data, position }).map(([key, value]) =>
    isObject(value) || value === undefined ? value : { [key]: value },
  );
  return Object.assign({}, ...nested, own);
}

/** Graphology's export, node-link data (NetworkX, D3), Cytoscape's elements, or a bare list of edges. */
function readJson({ text, onProgress }: Lines, builder: GraphBuilder): void {
  builder.declaresNodes = true;
  const document = openJson(text);
  const top = isObject(document) ? document : { edges: document };
  const root =
    [top, top.graph, top.elements].filter(isObject).find((each) => field(each, ['nodes', 'edges', 'links'])) ?? {};
  const listed = field(root, ['nodes']) ?? [];
  const nodes = isObject(listed) ? Object.entries(listed).map(([id, node]) => ({ ...Object(node), id })) : listed;
  const edges = field(root, ['edges', 'links']);
  if (!isList(nodes) || !isList(edges ?? root.adjacency)) {
    throw new InputError('expected JSON with a list of "nodes" and a list of "edges" or "links"');
  }
  checkLimit('nodes', nodes.length);
  const type = isObject(root.options) ? root.options.type : undefined;
  if (typeof root.directed === 'boolean') builder.isDirected = root.directed;
  else if (type === 'directed' || type === 'undirected') builder.isDirected = type === 'directed';
  const ids = Array.from(nodes, (node, place) => addNode(node, place, builder));
  if (!isList(edges)) return readAdjacency(root.adjacency as JsonList, ids, builder);

  checkLimit('edges', edges.length);
  const byPlace = namesNodesByPlace(edges, ids, builder);
  if (byPlace) builder.warn('The edges name the nodes by their place in the list, counted from 0.');
  const nodeOf = (end: unknown): number => builder.node(byPlace ? ids[end as number] : (idOf(end) ?? ''));
  for (const item of edges) {
    const fields = isObject(item) ? flattened(item) : item;
    const [source, target] = endsOf(fields);
    const link = builder.link(nodeOf(source), nodeOf(target));
    describeEdge(link, fields, builder);
    if (type === 'mixed') builder.links.setDirection(link, Object(fields).undirected !== true);
    if (link % EDGES_PER_PROGRESS === 0) onProgress?.(link / edges.length);
  }
}

/** D3 names a node by its place in the list. */
function namesNodesByPlace(edges: JsonList, ids: string[], builder: GraphBuilder): boolean {
  if (ids.every((_, place) => builder.find(String(place)) >= 0)) return false;
  let hasUnknownEnd = false;
  for (const item of edges) {
    for (const end of endsOf(isObject(item) ? flattened(item) : item)) {
      if (typeof end !== 'number' || !(end in ids)) return false;
      hasUnknownEnd ||= builder.find(String(end)) < 0;
    }
  }
  return hasUnknownEnd;
}

/** NetworkX's `adjacency_data` has a list of neighbours for each node. */
function readAdjacency(adjacency: JsonList, ids: string[], builder: GraphBuilder): void {
  let place = 0;
  for (const around of adjacency) {
    const id = ids[place++];
    for (const other of isList(around) ? around : [around]) {
      const { id: otherId, ...fields } = Object(other);
      const [source, target] = endsOf([id, otherId]).map((end) => builder.node(idOf(end) ?? ''));
      describeEdge(builder.link(source, target), fields, builder);
    }
  }
}

function addNode(item: unknown, place: number, builder: GraphBuilder): string {
  const fields = isObject(item) ? flattened(item) : { id: item };
  const idKey = isObject(item) && 'key' in item && !('id' in item) ? 'key' : keyOf(fields, ID_KEYS);
  const id = idOf(idKey && fields[idKey]) ?? String(place);
  const node = builder.declareNode(id);
  for (const name in fields) if (name !== idKey) builder.details.set(node, name, fields[name]);
  return id;
}

function endsOf(item: unknown): unknown[] {
  const [from, to] = isObject(item) ? [field(item, SOURCE_KEYS), field(item, TARGET_KEYS)] : isList(item) ? item : [];
  const ends = [from, to].map((end) => (isObject(end) ? field(end, ID_KEYS) : end));
  if (ends.some((end) => end === undefined || end === null || isObject(end)))
    throw new InputError(`the edge ${quoted(JSON.stringify(item))} lacks a source or a target`);
  return ends;
}

function describeEdge(link: number, item: unknown, { links }: GraphBuilder): void {
  if (Array.isArray(item)) {
    if (item.length > 2) links.setFields(link, isObject(item[2]) ? Object.entries(item[2]) : [['weight', item[2]]]);
  } else if (isObject(item)) {
    const keys = Object.keys(item);
    if (keys.length === 2 && 'source' in item && 'target' in item) return;
    if (typeof item.directed === 'boolean') links.setDirection(link, item.directed);
    // Graphology makes up keys that begin like this, and NetworkX numbers parallel edges.
    if (typeof item.key === 'string' && !item.key.startsWith('geid_')) links.identify(link, item.key);
    links.setFields(
      link,
      keys.filter((key) => !STRUCTURE_KEYS.test(key)).map((key) => [key, item[key]]),
    );
  }
}
