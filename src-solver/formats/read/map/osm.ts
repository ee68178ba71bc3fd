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
export const KEPT_TAGS = ['name', 'ref', 'lanes', 'oneway', 'junction', ...TEXT_TAGS, ...NETWORKS.map(([key]) => key)];

export interface Way {
  readonly id: string;
  readonly nodes: string[];
  readonly tags: Record<string, string | undefined>;
}

/** Ways may come before their points, so all is gathered first. */
export class Extract {
  readonly points = new Map<string, Point>();
  readonly names = new Map<string, string>();
  readonly ways: Way[] = [];
  wayCount = 0;
  relationCount = 0;
  /** What Overpass says of a query that it gave up. */
  failure: string | undefined;

  addPoint(id: string, longitude: number, latitude: number): void {
    // osmium gives a point that it does not know the largest number.
    if (Math.abs(latitude) <= 90) checkLimit('nodes', this.points.set(id, [longitude, latitude]).size);
  }

  /** Whether it is part of any network. */
  addWay(way: Way): boolean {
    this.wayCount++;
    return NETWORKS.some((network) => belongs(way, network)) && this.ways.push(way) > 0;
  }

  network(): { key: string; ways: Way[] } {
    const network = NETWORKS.find((each) => this.ways.some((way) => belongs(way, each)));
    if (network) return { key: network[0], ways: this.ways.filter((way) => belongs(way, network)) };
    if (this.failure) throw new InputError(`the download is incomplete: ${this.failure}`);
    throw new InputError('no way is tagged as a road, a railway, a power line, a waterway or a pipeline');
  }
}

export const osmReader: FileReader = {
  format: 'osm',
  takes: 'file',
  fileName: /\.osm$/i,
  recognises: (file) => xmlRootOf(file) === 'osm',
  read: ({ lines }, builder) => addExtract(extractOf(lines), builder),
};

export function addExtract(extract: Extract, builder: GraphBuilder): void {
  const { key, ways } = extract.network();
  if (extract.failure) builder.warn(`The download is incomplete: ${extract.failure}`);
  builder.listsLinks = true;
  builder.reading = `Every point of a way with the tag "${key}" is a node, and each stretch between two points an edge, with its length in metres.`;
  builder.links.units.set('length', 'm');
  for (const way of ways) addWay(way, key, extract, builder);
  builder.ids.forEach((id, node) => {
    const [longitude, latitude] = extract.points.get(id) ?? [];
    builder.details.setAll(node, { longitude, latitude, label: extract.names.get(id) });
  });
  const others = NETWORKS.filter(
    (each) => each[0] !== key && extract.ways.some((way) => !way.tags[key] && belongs(way, each)),
  );
  const among = others.length > 0 ? `, among them those tagged ${others.map(([tag]) => tag).join(', ')}` : '';
  if (extract.wayCount > ways.length)
    builder.warn(`Left out ${counted(extract.wayCount - ways.length, 'other way')}${among}.`);
  if (extract.relationCount > 0) builder.warn(`Left out ${counted(extract.relationCount, 'relation')}.`);
  const unbuilt = ways.filter(({ tags }) => UNBUILT.test(tags[key] ?? '')).length;
  if (unbuilt > 0) builder.warn(`Kept ${counted(unbuilt, 'way')} tagged as planned, being built or out of use.`);
}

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

function extractOf(lines: Lines): Extract {
  const extract = new Extract();
  let way: Way | undefined;
  const addPoint = (id: string, { lon, lat }: Element['attributes']): void => {
    if (lon && lat) extract.addPoint(id, Number(lon), Number(lat));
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
  const close = ({ name, text }: Element): void => {
    if (name === 'relation') extract.relationCount++;
    if (name === 'remark' && /error|timed out/i.test(text))
      extract.failure = text.trim().replace(/\s+/g, ' ').slice(0, 200);
    if (name !== 'way') return;
    if (way) extract.addWay(way);
    way = undefined;
  };
  walkXml(lines, 'osm', { open, close });
  return extract;
}
