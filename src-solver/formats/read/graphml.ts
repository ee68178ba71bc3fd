import type { GraphBuilder } from '../build/graph-builder';
import { typedValue } from '../build/node-details';
import type { Lines } from '../bytes/lines';
import type { FileReader } from '../reader';
import { declaredCrs } from './map/declared-crs';
import { OpenItems } from './open-items';
import { requiredAttribute, walkXml, xmlRootOf, type Element } from './xml';

export const graphmlReader: FileReader = {
  format: 'graphml',
  takes: 'file',
  recognises: (file) => xmlRootOf(file) === 'graphml',
  read: ({ lines }, builder) => readGraphml(lines, builder),
};

const OWNERS = ['node', 'edge', 'all'];

interface Key {
  readonly name: string;
  readonly type?: string;
  /** `node`, `edge`, `all` or another element's name. */
  readonly domain: string;
  fallback?: string;
}

/** Nested graphs are flattened. Labels and positions are also taken as yEd writes them. */
function readGraphml(lines: Lines, builder: GraphBuilder): void {
  builder.declaresNodes = true;
  const keys = new Map<string | undefined, Key[]>();
  // Some programs give a key of the nodes and a key of the edges the same id.
  const keyOf = (owner: string, id: string | undefined): Key | undefined =>
    keys.get(id)?.find(({ domain }) => domain === owner) ?? keys.get(id)?.find(({ domain }) => domain === 'all');
  const keysWithFallback = new Set<Key>();
  const items = new OpenItems(builder);
  const ofGraph = new Map<string, string>();
  let graphCount = 0;
  const setFallbacks = (domain: string): void => {
    for (const key of keysWithFallback)
      if (key.fallback && (key.domain === domain || key.domain === 'all'))
        items.set(key.name, typedValue(key.fallback, key.type));
  };

  const open = (element: Element): void => {
    const { name, attributes, parent } = element;
    if (name === 'graph' && parent?.name === 'graphml' && ++graphCount > 1)
      builder.warn('Read only the first graph of the file.');
    if (graphCount > 1) return;
    if (name === 'key') {
      const { id, for: domain = 'all', 'attr.name': title = id ?? '', 'attr.type': type } = attributes;
      const others = keys.get(id)?.filter((key) => key.domain !== domain && OWNERS.includes(key.domain)) ?? [];
      keys.set(id, [...others, { name: title, type, domain }]);
    } else if (name === 'graph') {
      if (attributes.edgedefault) builder.isDirected ??= attributes.edgedefault === 'directed';
    } else if (name === 'node' && parent?.name === 'graph') {
      items.openNode(requiredAttribute(element, 'id'));
      setFallbacks(name);
    } else if (name === 'edge' && parent?.name === 'graph') {
      const link = items.openEdge(element);
      items.set('id', attributes.id);
      setFallbacks(name);
      // A nested graph has a default of its own.
      const isDirected = /^(true|1|directed)$/.test(attributes.directed ?? parent.attributes.edgedefault ?? '');
      if (isDirected !== (builder.isDirected ?? false)) builder.links.setDirection(link, isDirected);
    } else if (name === 'hyperedge') {
      builder.warn('Dropped the hyperedges.');
    } else if (name === 'geometry') {
      items.setPosition(attributes);
    }
  };

  const close = ({ name, attributes, parent, text, hasChildren }: Element): void => {
    if (graphCount > 1 || !parent) return;
    const isInItem = parent.name === 'node' || parent.name === 'edge';
    if ((name === 'node' || name === 'edge') && parent.name === 'graph') {
      items.close();
    } else if ((name === 'nodelabel' || name === 'edgelabel') && text.trim()) {
      items.set('label', text.trim());
    } else if (name === 'default') {
      const key = keyOf(parent.attributes.for ?? 'all', parent.attributes.id);
      if (key) keysWithFallback.add(Object.assign(key, { fallback: text }));
    } else if (name === 'data' && parent.name === 'graph') {
      ofGraph.set(keyOf('graph', attributes.key)?.name ?? '', text.trim());
    } else if (name === 'data' && isInItem && !hasChildren) {
      const key = keyOf(parent.name, attributes.key);
      items.set(key?.name ?? attributes.key ?? '', typedValue(text, key?.type));
    }
  };

  walkXml(lines, 'graphml', { open, close });
  // OSMnx declares every attribute a string.
  const declared = Array.from(keys.values()).flat();
  if (declared.every(({ type = 'string' }) => type === 'string')) builder.details.typeNumbers();
  if (/^(\+init=)?epsg:4326$/i.test(ofGraph.get('crs') ?? '')) builder.details.areDegrees = true;
  builder.details.declareCrs(declaredCrs(ofGraph.get('crs') ?? ''), ['x', 'y']);
  if (/^osmnx/i.test(ofGraph.get('created_with') ?? '')) builder.links.units.set('length', 'm');
}
