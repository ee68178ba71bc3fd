import { InputError } from '../../basics/errors';
import type { GraphBuilder } from '../build/graph-builder';
import { typedValue } from '../build/node-details';
import { idOf, isList, isObject, objectsIn, openJson, type JsonObject } from '../bytes/parse-json';
import { quoted } from '../errors';
import { LIMITS } from '../limits';
import type { FileReader } from '../reader';

/** The elements of an aspect, from all its fragments. */
type Aspect = (name: string) => Iterable<JsonObject>;

/** Cytoscape's exchange format, in both its versions. */
export const cxReader: FileReader = {
  format: 'cx',
  takes: 'file',
  fileName: /\.cx2?$/i,
  recognises: ({ start }) =>
    /^\[\s*\{\s*"(CXVersion|hasFragments)"/.test(start) ||
    /^\[\s*\{\s*"(numberVerification|metaData|nodes|edges|networkAttributes|@context)"\s*:\s*\[/.test(start),
  read({ lines }, builder) {
    const document = openJson(lines.text);
    if (!isList(document)) throw new InputError('a CX file is a list of aspects');
    function* aspect(name: string): Generator<JsonObject> {
      for (const fragment of objectsIn(document)) yield* objectsIn(fragment[name]);
    }
    for (const { success, error } of aspect('status'))
      if (success === false) throw new InputError(`the file says that writing it failed: ${quoted(idOf(error))}`);
    builder.declaresNodes = true;
    builder.reading = 'The nodes and the edges are those of the aspects "nodes" and "edges".';
    const [firstNode = {}] = aspect('nodes');
    if ('@id' in firstNode) readVersion1(aspect, builder);
    else readVersion2(aspect, builder);
  },
};

function required(element: JsonObject, key: string): string {
  const id = idOf(element[key]);
  if (id === undefined) throw new InputError(`${quoted(JSON.stringify(element))} has no "${key}"`);
  return id;
}

function addEdge(edge: JsonObject, builder: GraphBuilder): number {
  return builder.link(builder.node(required(edge, 's')), builder.node(required(edge, 't')));
}

function readVersion1(aspect: Aspect, builder: GraphBuilder): void {
  const { details, links } = builder;
  const forEachValue = (name: string, visit: (owner: string, name: string, value: unknown) => void): void => {
    for (const { po: owners, n: title, v: value, d: type } of aspect(name)) {
      const typed = typeof value === 'string' ? typedValue(value, idOf(type)) : value;
      for (const owner of isList(owners) ? owners : [owners]) visit(idOf(owner) ?? '', idOf(title) ?? '', typed);
    }
  };
  const setOnNode = (id: string, name: string, value: unknown): void => {
    if (builder.find(id) >= 0) details.set(builder.find(id), name, value);
  };
  for (const node of aspect('nodes'))
    details.setAll(builder.declareNode(required(node, '@id')), { label: node.n, represents: node.r });
  forEachValue('nodeAttributes', setOnNode);
  for (const entry of aspect('cartesianLayout'))
    for (const axis of ['x', 'y']) setOnNode(idOf(entry.node) ?? '', axis, entry[axis]);

  const linkOf = new Map<string | undefined, number>();
  for (const edge of aspect('edges')) {
    const link = addEdge(edge, builder);
    // A map holds no more keys than this; later edges do without their attributes.
    if (link < LIMITS.nodes) linkOf.set(idOf(edge['@id']), link);
    links.identify(link, idOf(edge['@id']), idOf(edge.i));
  }
  forEachValue('edgeAttributes', (id, name, value) => {
    const link = linkOf.get(id);
    if (link !== undefined) links.setFields(link, [[name, value]]);
  });
  const [, secondNetwork] = aspect('cySubNetworks');
  if (secondNetwork) builder.warn('The file is a collection of networks, which were read as one.');
}

function readVersion2(aspect: Aspect, builder: GraphBuilder): void {
  /** Gives an element's values their full names, and adds the defaults. */
  const valuesFor = (kind: string): ((element: JsonObject) => [string, unknown][]) => {
    const declared = Array.from(aspect('attributeDeclarations')).flatMap((each) =>
      Object.entries<JsonObject>(Object(each[kind])).filter(([, declaration]) => isObject(declaration)),
    );
    const nameOf = new Map(declared.map(([name, { a: alias }]) => [alias, name]));
    const defaults = declared.map(([name, { v: value }]): [string, unknown] => [name, value]);
    return ({ v: values }) => {
      const own = Object.entries(isObject(values) ? values : {});
      return Array.from(new Map([...defaults, ...own.map(([key, value]) => [nameOf.get(key) ?? key, value] as const)]));
    };
  };
  const [nodeValues, edgeValues] = [valuesFor('nodes'), valuesFor('edges')];
  for (const element of aspect('nodes')) {
    const node = builder.declareNode(required(element, 'id'));
    builder.details.setAll(node, { ...Object.fromEntries(nodeValues(element)), x: element.x, y: element.y });
  }
  for (const edge of aspect('edges'))
    builder.links.setFields(addEdge(edge, builder), [['id', edge.id], ...edgeValues(edge)]);
}
