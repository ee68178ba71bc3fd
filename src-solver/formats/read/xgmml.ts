import { typedValue } from '../build/node-details';
import type { FileReader } from '../reader';
import { OpenItems } from './open-items';
import { requiredAttribute, walkXml, xmlRootOf, type Element } from './xml';

/** Cytoscape's own state, which says nothing about the graph. */
const HIDDEN = /^(selected|__.*|shared (name|interaction)|SUID)$/;

/** Groups and nested networks are flattened. */
export const xgmmlReader: FileReader = {
  format: 'xgmml',
  takes: 'file',
  fileName: /\.xgmml$/i,
  recognises: (file) => xmlRootOf(file) === 'graph',
  read({ lines }, builder) {
    builder.declaresNodes = true;
    builder.reading = 'Each <node> is a node, and each <edge> an edge.';
    const items = new OpenItems(builder);
    const isItem = (element?: Element): boolean =>
      (element?.name === 'node' || element?.name === 'edge') && element.parent?.name === 'graph';

    const open = (element: Element): void => {
      const { name, attributes, parent } = element;
      if (name === 'graph') {
        if (attributes.directed) builder.isDirected ||= /^(1|true)$/.test(attributes.directed);
      } else if (isItem(element)) {
        if (Object.keys(attributes).some((key) => key.endsWith(':href')) && !attributes.id) return items.openOther();
        if (name === 'edge') {
          const link = items.openEdge(element);
          if (attributes['cy:directed']) builder.links.setDirection(link, attributes['cy:directed'] === '1');
          items.set('id', attributes.id);
        } else items.openNode(attributes.id ?? attributes.label ?? requiredAttribute(element, 'id'));
        items.set('label', attributes.label);
        items.set('weight', attributes.weight && typedValue(attributes.weight, 'real'));
      } else if (name === 'att' && isItem(parent)) {
        const { name: title = attributes.label, value, type } = attributes;
        if (title && value !== undefined && !HIDDEN.test(title)) items.set(title, typedValue(value, type));
      } else if ((name === 'graphics' && isItem(parent)) || (name === 'center' && parent?.name === 'graphics')) {
        items.setPosition(attributes);
      }
    };
    walkXml(lines, 'graph', { open, close: (element) => void (isItem(element) && items.close()) });
  },
};
