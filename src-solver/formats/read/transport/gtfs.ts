import { InputError } from '../../../basics/errors';
import type { GraphBuilder } from '../../build/graph-builder';
import { wholeNumber } from '../../bytes/lines';
import type { Folder } from '../../bytes/source';
import { counted } from '../../errors';
import { checkLimit } from '../../limits';
import type { FolderReader } from '../../reader';
import type { JoinOptions } from '../../types';
import { unlessCrowded } from '../map/places';
import { forEachNamedRow } from '../named-rows';
import { stationsOf, Stops, transfersOf, walksWithin, type Walk } from './gtfs-stops';

/** Two stops fit in one number, the first times this. */
const STOP_RANGE = 2 ** 24;
/** About three minutes on foot. */
const SUGGESTED_WALK = 200;
const USED_FILES = ['routes.txt', 'trips.txt', 'stop_times.txt', 'stops.txt'];

/** By route: how many of its trips go from one stop straight to another. */
type Hops = Map<string, Map<number, number>>;

export const gtfsReader: FolderReader = {
  format: 'gtfs',
  takes: 'folder',
  recognises: (folder) => ['stop_times.txt', 'trips.txt'].some((name) => folder.file(name)),
  async read(folder, builder, options) {
    builder.isDirected = true;
    builder.mayHaveSlips = false;
    builder.joinsTaken.push('stations', 'walk');
    const stops = new Stops(folder, builder.warn);
    const hops = hopsByRoute(folder, stops, builder);
    const stations = await (options.stations ? stationsOf(stops) : unlessCrowded(stationsOf(stops)));
    const ids = options.stations && stations ? stations : stops.served;
    const nodeOf = ids.map((id) => builder.node(id));
    const edges = addHops(folder, hops, nodeOf, builder);
    stops.describe(nodeOf, builder);
    const what = options.stations ? 'station' : 'stop';
    builder.reading = `Each ${what} that a trip serves is a node, and two ${what}s that follow each other on a trip are an edge.`;

    const stationCount = new Set(stations ?? stops.served).size;
    const merge = `${counted(stationCount, 'station')} of ${counted(ids.length, 'stop')}`;
    if (options.stations) builder.warn(`Made ${merge}.`);
    else if (stationCount < ids.length)
      builder.suggest('stations', true, `The platforms of one station are separate nodes; --stations makes ${merge}.`);
    const isJoined = Boolean(options.stations) || options.walk !== undefined;
    await addWalks(isJoined ? transfersOf(folder, stops, builder.warn) : [], stops, nodeOf, edges, options, builder);
    const used = isJoined ? [...USED_FILES, 'transfers.txt'] : USED_FILES;
    builder.noteUnused(
      'table',
      folder.namesBeside(used).filter((name) => /\.txt(\.gz)?$/i.test(name)),
    );
  },
};

function hopsByRoute(folder: Folder, stops: Stops, builder: GraphBuilder): Hops {
  const routeOf = new Map<string, string>();
  forEachNamedRow(folder.file('trips.txt'), ['trip_id', 'route_id'], builder.warn, (row) =>
    routeOf.set(row.cell('trip_id'), row.cell('route_id')),
  );
  const byRoute: Hops = new Map();
  for (const [trip, calls] of callsByTrip(folder, stops, builder)) {
    const route = routeOf.get(trip) ?? '';
    const hops = byRoute.get(route) ?? new Map<number, number>();
    byRoute.set(route, hops);
    const order = Array.from({ length: calls.length / 2 }, (_, call) => 2 * call).sort((a, b) => calls[a] - calls[b]);
    for (let step = 1; step < order.length; step++) {
      const hop = calls[order[step - 1] + 1] * STOP_RANGE + calls[order[step] + 1];
      hops.set(hop, (hops.get(hop) ?? 0) + 1);
    }
  }
  return byRoute;
}

/** By trip: the place in the trip and the stop of each call in turn. The rows may be in any order. */
function callsByTrip(folder: Folder, stops: Stops, builder: GraphBuilder): Map<string, number[]> {
  const file = folder.file('stop_times.txt');
  if (!file) throw new InputError('a GTFS feed needs stop_times.txt');
  const calls = new Map<string, number[]>();
  forEachNamedRow(file, ['trip_id', 'stop_id', 'stop_sequence'], builder.warn, (row) => {
    if (!row.cell('stop_id')) return builder.warn('Left out the calls at zones, which name no stop.');
    let trip = calls.get(row.cell('trip_id'));
    if (!trip) checkLimit('nodes', calls.set(row.cell('trip_id'), (trip = [])).size);
    const place = wholeNumber(row.cell('stop_sequence').replace(/\.0+$/, ''), 'stop_sequence');
    trip.push(place, stops.serve(row.cell('stop_id')));
  });
  return calls;
}

function edgeKey(one: number, other: number): number {
  return Math.min(one, other) * STOP_RANGE + Math.max(one, other);
}

/** A route has one link from one node to another, whichever platforms it uses. Returns the keys of the edges. */
function addHops(folder: Folder, byRoute: Hops, nodeOf: number[], builder: GraphBuilder): Set<number> {
  const routes = new Map<string, { name: string; type: number }>();
  forEachNamedRow(folder.file('routes.txt'), ['route_id'], builder.warn, (row) => {
    const name = row.cell('route_short_name') || row.cell('route_long_name');
    routes.set(row.cell('route_id'), { name, type: row.number('route_type') });
  });
  const edges = new Set<number>();
  for (const [route, hops] of byRoute) {
    const merged = new Map<number, number>();
    for (const [hop, trips] of hops) {
      const key = nodeOf[Math.floor(hop / STOP_RANGE)] * STOP_RANGE + nodeOf[hop % STOP_RANGE];
      merged.set(key, (merged.get(key) ?? 0) + trips);
    }
    for (const [hop, trips] of merged) {
      const [from, to] = [Math.floor(hop / STOP_RANGE), hop % STOP_RANGE];
      const link = builder.link(from, to);
      const { name, type = NaN } = routes.get(route) ?? {};
      builder.links.identify(link, name || route, route && 'route');
      builder.links.set(link, 'trips', trips);
      builder.links.setText(link, 'route_type', Number.isNaN(type) ? undefined : String(type));
      checkLimit('nodes', edges.add(edgeKey(from, to)).size);
    }
  }
  return edges;
}

/** Two nodes get one walk at most: a listed transfer, or else the first two of their stops that are near. */
async function addWalks(
  transfers: Walk[],
  stops: Stops,
  nodeOf: number[],
  edges: Set<number>,
  { walk }: JoinOptions,
  builder: GraphBuilder,
): Promise<void> {
  const { links } = builder;
  const walked = new Set<number>();
  const fresh = (walks: Walk[]): Walk[] =>
    walks.filter(
      ({ from, to }) => nodeOf[from] !== nodeOf[to] && walked.size < walked.add(edgeKey(nodeOf[from], nodeOf[to])).size,
    );
  const add = (walks: Walk[], kind: string): number => {
    for (const { from, to, metres } of walks) {
      const link = builder.link(nodeOf[from], nodeOf[to]);
      links.identify(link, undefined, kind);
      links.set(link, 'length', metres);
      links.setDirection(link, false);
    }
    return walks.length;
  };
  links.units.set('length', 'm');
  const transferCount = add(fresh(transfers), 'transfer');
  if (transferCount > 0) builder.warn(`Added ${counted(transferCount, 'link')} from transfers.txt.`);
  if (walk !== undefined)
    return builder.warn(
      `Added ${counted(add(fresh(await walksWithin(stops, walk)), 'walk'), 'walk')} of up to ${walk} m.`,
    );
  const possible = fresh((await unlessCrowded(walksWithin(stops, SUGGESTED_WALK))) ?? []);
  const count = possible.filter(({ from, to }) => !edges.has(edgeKey(nodeOf[from], nodeOf[to]))).length;
  const sentence = `Nobody walks between nearby stops; --walk ${SUGGESTED_WALK} adds ${counted(count, 'edge')}.`;
  if (count > 0) builder.suggest('walk', SUGGESTED_WALK, sentence);
}
