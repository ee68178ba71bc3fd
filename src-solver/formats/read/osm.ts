import { InputError } from '../../basics/errors';
import type { GraphBuilder } from '../build/graph-builder';
import type { Lines } from '../bytes/lines';
import { counted } from '../errors';
import { checkLimit } from '../limits';
import type { FileReader } from '../reader';
import { metresBetween, type Point } from './geodesy';
import { requiredAttribute, walkXml, xmlRootOf, type Element } from './xml';

/** The tags that make a way part of a network. The first that the file has is read. */
const NETWORKS: [key: string, values?: RegExp][] = [
  ['highway'],
  ['railway', /^(?!platform|station)/],
  ['power', /^(line|minor_line|cable)$/],
  ['waterway', /^(?!riverbank|dam|weir|dock)/],
  ['man_made', /^pipeline$/],
];
const UNBUILT = /^(proposed|planned|construction|abandoned|razed|disused)$/;
const KEPT_TAGS = ['name', 'ref', 'lanes', ...NETWORKS.map(([key]) => key)];

interface Way {
  readonly id: string;
  readonly nodes: string[];
  readonly tags: Record<string, string | undefined>;
}

interface Extract {
  readonly points: Map<string, Point>;
  readonly names: Map<string, string>;
  readonly ways: Way[];
  wayCount: number;
}

export const osmReader: FileReader = {
  format: 'osm',
  takes: 'file',
  fileName: /\.osm$/i,
  recognises: (file) => xmlRootOf(file) === 'osm',
  read({ lines }, builder) {
    const extract = extractOf(lines);
    const network = NETWORKS.find((each) => extract.ways.some((way) => belongs(way, each)));
    if (!network) throw new InputError('no way is tagged as a road, a railway, a power line, a waterway or a pipeline');
    const [key] = network;
    const ways = extract.ways.filter((way) => belongs(way, network));
    builder.listsLinks = true;
    builder.reading = `Every point of a way with the tag "${key}" is a node, and each stretch between two points an edge, with its length in metres.`;
    for (const way of ways) addWay(way, key, extract, builder);
    builder.ids.forEach((id, node) => {
      const [longitude, latitude] = extract.points.get(id) ?? [];
      builder.details.setAll(node, { longitude, latitude, label: extract.names.get(id) });
    });
    if (extract.wayCount > ways.length)
      builder.warn(`Left out ${counted(extract.wayCount - ways.length, 'other way')}.`);
    const unbuilt = ways.filter(({ tags }) => UNBUILT.test(tags[key] ?? '')).length;
    if (unbuilt > 0) builder.warn(`Kept ${counted(unbuilt, 'way')} tagged as planned, being built or out of use.`);
  },
};

function belongs({ tags }: Way, [key, values]: (typeof NETWORKS)[number]): boolean {
  return tags[key] !== undefined && (values?.test(tags[key]) ?? true);
}

function addWay({ id, nodes, tags }: Way, key: string, { points }: Extract, builder: GraphBuilder): void {
  const { records } = builder;
  for (let place = 1; place < nodes.length; place++) {
    const record = builder.edge(builder.node(nodes[place - 1]), builder.node(nodes[place]));
    const [from, to] = [points.get(nodes[place - 1]), points.get(nodes[place])];
    records.identify(record, tags.name ?? tags.ref ?? id, tags[key]?.replaceAll('_', ' '));
    records.set(record, 'length', from && to ? metresBetween(from, to) : NaN);
    records.set(record, 'lanes', Number(tags.lanes));
  }
}

/** Ways may come before their points, so all is gathered first. */
function extractOf(lines: Lines): Extract {
  const extract: Extract = { points: new Map(), names: new Map(), ways: [], wayCount: 0 };
  let way: Way | undefined;
  const addPoint = (id: string, { lon, lat }: Element['attributes']): void => {
    if (lon && lat) checkLimit('nodes', extract.points.set(id, [Number(lon), Number(lat)]).size);
  };
  const open = (element: Element): void => {
    const { name, attributes, parent } = element;
    const { k: key = '', v: value } = attributes;
    // Editors keep what was deleted.
    const isDeleted = attributes.action === 'delete' || attributes.visible === 'false';
    if (name === 'node') addPoint(requiredAttribute(element, 'id'), attributes);
    else if (name === 'way' && !isDeleted) way = { id: requiredAttribute(element, 'id'), nodes: [], tags: {} };
    else if (name === 'nd' && way) {
      way.nodes.push(requiredAttribute(element, 'ref'));
      // Overpass can put the coordinates here.
      addPoint(requiredAttribute(element, 'ref'), attributes);
    } else if (name === 'tag' && way && KEPT_TAGS.includes(key)) way.tags[key] = value;
    else if (name === 'tag' && parent?.name === 'node' && key === 'name' && value)
      extract.names.set(requiredAttribute(parent, 'id'), value);
  };
  const close = ({ name }: Element): void => {
    const closed = way;
    if (name !== 'way' || !closed) return;
    extract.wayCount++;
    if (NETWORKS.some((network) => belongs(closed, network))) extract.ways.push(closed);
    way = undefined;
  };
  walkXml(lines, 'osm', { open, close });
  return extract;
}
