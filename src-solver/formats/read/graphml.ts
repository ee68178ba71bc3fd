import type { GraphBuilder } from '../graph-builder';
import type { Lines } from '../lines';
import { typedValue } from '../node-details';
import { requiredAttribute, walkXml, xmlRootOf, type Element } from './xml';
import type { FileReader } from '../reader';

export const graphmlReader: FileReader = {
  format: 'graphml',
  takes: 'text',
  recognises: (file) => xmlRootOf(file) === 'graphml',
  read: ({ lines }, builder) => readGraphml(lines, builder),
};

/** Nested graphs are flattened. Labels and positions are also taken as yEd writes them. */
function readGraphml(lines: Lines, builder: GraphBuilder): void {
  builder.declaresNodes = true;
  const keys = new Map<string | undefined, { name: string; type?: string; fallback?: string }>();
  /** The node that the walk is in, or -1 for an edge, innermost last. */
  const owners: number[] = [];
  let graphCount = 0;
  const setOnOwner = (name: string, value: unknown): void => {
    const owner = owners.at(-1) ?? -1;
    if (owner >= 0) builder.details.set(owner, name, value);
  };

  const open = (element: Element): void => {
    const { name, attributes, parent } = element;
    if (name === 'graph' && parent?.name === 'graphml' && ++graphCount > 1)
      builder.warn('Read only the first graph of the file.');
    if (graphCount > 1) return;
    if (name === 'key' && ['node', 'all', undefined].includes(attributes.for)) {
      keys.set(attributes.id, { name: attributes['attr.name'] ?? attributes.id ?? '', type: attributes['attr.type'] });
    } else if (name === 'graph') {
      builder.isDirected ||= attributes.edgedefault === 'directed';
    } else if (name === 'node' && parent?.name === 'graph') {
      owners.push(builder.declareNode(requiredAttribute(element, 'id')));
      for (const key of keys.values()) if (key.fallback) setOnOwner(key.name, typedValue(key.fallback, key.type));
    } else if (name === 'edge' && parent?.name === 'graph') {
      owners.push(-1);
      builder.edge(
        builder.node(requiredAttribute(element, 'source')),
        builder.node(requiredAttribute(element, 'target')),
      );
      builder.isDirected ||= attributes.directed === 'true';
    } else if (name === 'hyperedge') {
      builder.warn('Dropped the hyperedges.');
    } else if (name === 'geometry') {
      for (const axis of ['x', 'y']) setOnOwner(axis, Number(attributes[axis]));
    }
  };

  const close = ({ name, attributes, parent, text, hasChildren }: Element): void => {
    if (graphCount > 1) return;
    if ((name === 'node' || name === 'edge') && parent?.name === 'graph') owners.pop();
    if (name === 'nodelabel' && text.trim()) setOnOwner('label', text.trim());
    const key = keys.get(name === 'default' ? parent?.attributes.id : attributes.key);
    if (name === 'default' && key) key.fallback = text;
    if (name !== 'data') return;
    builder.hasWeights ||= parent?.name === 'edge';
    if (parent?.name === 'node' && !hasChildren)
      setOnOwner(key?.name ?? attributes.key ?? '', typedValue(text, key?.type));
  };

  walkXml(lines, 'graphml', { open, close });
}
