import type { GraphBuilder } from '../build/graph-builder';
import { typedValue } from '../build/node-details';
import type { Lines } from '../bytes/lines';
import type { FileReader } from '../reader';
import { OpenItems } from './open-items';
import { requiredAttribute, walkXml, xmlRootOf, type Element } from './xml';

export const gexfReader: FileReader = {
  format: 'gexf',
  takes: 'file',
  recognises: (file) => xmlRootOf(file) === 'gexf',
  read: ({ lines }, builder) => readGexf(lines, builder),
};

interface Column {
  readonly name: string;
  readonly type?: string;
  fallback?: string;
}

/** Versions 1.0 to 1.3. Nested nodes are flattened, and a dynamic graph is read as the union of its times. */
function readGexf(lines: Lines, builder: GraphBuilder): void {
  builder.declaresNodes = true;
  const [nodeColumns, edgeColumns]: Map<string | undefined, Column>[] = [new Map(), new Map()];
  const columnsOf = (owner: string | undefined): typeof nodeColumns => (owner === 'edge' ? edgeColumns : nodeColumns);
  const items = new OpenItems(builder);
  const setFallbacks = (owner: string): void => {
    for (const { name, type, fallback } of columnsOf(owner).values())
      if (fallback) items.set(name, typedValue(fallback, type));
  };

  const open = (element: Element): void => {
    const { name, attributes, parent } = element;
    if (name === 'graph') {
      builder.isDirected = attributes.defaultedgetype === 'directed';
      if (attributes.mode === 'dynamic')
        builder.warn('Ignored the times: every node and edge that ever exists is kept.');
    } else if (name === 'attribute') {
      const { id, title = id ?? '', type } = attributes;
      columnsOf(parent?.attributes.class).set(id, { name: title, type });
    } else if (name === 'node') {
      items.openNode(requiredAttribute(element, 'id'));
      items.set('label', attributes.label);
      setFallbacks(name);
    } else if (name === 'edge') {
      const link = items.openEdge(element);
      builder.links.setWeight(link, Number(attributes.weight ?? 1));
      // The format demands an id, so most programs just count.
      if (attributes.id !== String(link)) items.set('id', attributes.id);
      for (const key of ['label', 'kind']) items.set(key, attributes[key]);
      setFallbacks(name);
      if (attributes.type) builder.links.setDirection(link, attributes.type === 'directed');
    } else if (name === 'attvalue') {
      const id = attributes.for ?? attributes.id;
      const column = columnsOf(parent?.parent?.name).get(id);
      items.set(column?.name ?? id ?? '', typedValue(attributes.value ?? '', column?.type));
    } else if (name === 'position' && parent?.name === 'node') {
      items.setPosition(attributes);
    }
  };

  const close = ({ name, parent, text }: Element): void => {
    if (name === 'node' || name === 'edge') items.close();
    const column = name === 'default' && columnsOf(parent?.parent?.attributes.class).get(parent?.attributes.id);
    if (column) column.fallback = text;
  };

  walkXml(lines, 'gexf', { open, close });
}
