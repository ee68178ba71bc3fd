import { InputError } from '../../../basics/errors';
import type { GraphBuilder } from '../../build/graph-builder';
import type { Lines } from '../../bytes/lines';
import { counted } from '../../errors';
import { checkLimit } from '../../limits';
import type { FileReader } from '../../reader';
import { requiredAttribute, walkXml, xmlRootOf, type Element } from '../xml';
import { metresBetween, type Point } from './geodesy';

/** The tags that make a way part of a network. The first that the file has is read. */
const NETWORKS: [key: string, values?: RegExp][] = [
  ['highway'],
  ['railway', /^(?!platform|station)/],
  ['power', /^(line|minor_line|cable)$/],
  ['waterway', /^(?!riverbank|dam|weir|dock)/],
  ['man_made', /^pipeline$/],
];
const UNBUILT = /^(proposed|planned|construction|abandoned|razed|disused)$/;
const TEXT_TAGS = ['maxspeed', 'bridge', 'tunnel', 'access', 'service', 'surface', 'usage', 'voltage', 'cables'];
const KEPT_TAGS = ['name', 'ref', 'lanes', 'oneway', 'junction', ...TEXT_TAGS, ...NETWORKS.map(([key]) => key)];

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
    builder.links.units.set('length', 'm');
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

function addWay({ id, nodes: listed, tags }: Way, key: string, { points }: Extract, builder: GraphBuilder): void {
  const { links } = builder;
  // Motorways, roundabouts and rivers are one-way without a tag.
  const isImplied =
    /^(motorway|river|stream)$/.test(tags[key] ?? '') || /^(roundabout|circular)$/.test(tags.junction ?? '');
  const isOneWay = tags.oneway === undefined ? isImplied : /^(yes|true|1|-1|reverse)$/.test(tags.oneway);
  const nodes = listed.map((node) => builder.node(node));
  const isReversed = tags.oneway === '-1' || tags.oneway === 'reverse';
  for (let place = 1; place < nodes.length; place++) {
    const link = isReversed
      ? builder.link(nodes[place], nodes[place - 1])
      : builder.link(nodes[place - 1], nodes[place]);
    const [from, to] = [points.get(listed[place - 1]), points.get(listed[place])];
    links.identify(link, tags.name ?? tags.ref ?? id, tags[key]?.replaceAll('_', ' '));
    if (isOneWay) links.setDirection(link, true);
    links.set(link, 'length', from && to ? metresBetween(from, to) : NaN);
    links.set(link, 'lanes', Number(tags.lanes));
    for (const tag of [key, ...TEXT_TAGS]) links.setText(link, tag, tags[tag]);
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
