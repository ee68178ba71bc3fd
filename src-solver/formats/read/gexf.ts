import type { GraphBuilder } from '../graph-builder';
import type { Lines } from '../lines';
import { typedValue } from '../node-details';
import { requiredAttribute, walkXml, xmlRootOf, type Element } from './xml';
import type { FileReader } from '../reader';

export const gexfReader: FileReader = {
  format: 'gexf',
  takes: 'text',
  recognises: (file) => xmlRootOf(file) === 'gexf',
  read: ({ lines }, builder) => readGexf(lines, builder),
};

/** Versions 1.0 to 1.3. Nested nodes are flattened, and a dynamic graph is read as the union of its times. */
function readGexf(lines: Lines, builder: GraphBuilder): void {
  builder.declaresNodes = true;
  const columns = new Map<string | undefined, { name: string; type?: string; fallback?: string }>();
  const owners: number[] = [];
  const setOnOwner = (name: string, value: unknown): void =>
    builder.details.set(owners[owners.length - 1], name, value);

  const open = (element: Element): void => {
    const { name, attributes, parent } = element;
    if (name === 'graph') {
      builder.isDirected = attributes.defaultedgetype === 'directed';
      if (attributes.mode === 'dynamic')
        builder.warn('Ignored the times: every node and edge that ever exists is kept.');
    } else if (name === 'attribute' && parent?.attributes.class !== 'edge') {
      columns.set(attributes.id, { name: attributes.title ?? attributes.id ?? '', type: attributes.type });
    } else if (name === 'node') {
      owners.push(builder.declareNode(requiredAttribute(element, 'id')));
      setOnOwner('label', attributes.label);
      for (const column of columns.values())
        if (column.fallback) setOnOwner(column.name, typedValue(column.fallback, column.type));
    } else if (name === 'edge') {
      builder.edge(
        builder.node(requiredAttribute(element, 'source')),
        builder.node(requiredAttribute(element, 'target')),
      );
      builder.isDirected ||= attributes.type === 'directed';
      builder.hasWeights ||= attributes.weight !== undefined;
    } else if (name === 'attvalue' && parent?.parent?.name === 'node') {
      const id = attributes.for ?? attributes.id;
      setOnOwner(columns.get(id)?.name ?? id ?? '', typedValue(attributes.value ?? '', columns.get(id)?.type));
    } else if (name === 'attvalue') {
      builder.hasWeights = true;
    } else if (name === 'position' && parent?.name === 'node') {
      for (const axis of ['x', 'y']) setOnOwner(axis, Number(attributes[axis]));
    }
  };

  const close = ({ name, parent, text }: Element): void => {
    if (name === 'node') owners.pop();
    const column =
      name === 'default' && parent?.parent?.attributes.class !== 'edge' && columns.get(parent?.attributes.id);
    if (column) column.fallback = text;
  };

  walkXml(lines, 'gexf', { open, close });
}
