import { InputError } from '../../../basics/errors';
import type { GraphBuilder } from '../../build/graph-builder';
import { wholeNumber } from '../../bytes/lines';
import type { Folder } from '../../bytes/source';
import { counted } from '../../errors';
import { checkLimit } from '../../limits';
import type { FolderReader } from '../../reader';
import { forEachNamedRow } from '../named-rows';

/** Two nodes fit in one number, the first times this. */
const NODE_RANGE = 2 ** 24;

export const gtfsReader: FolderReader = {
  format: 'gtfs',
  takes: 'folder',
  recognises: (folder) => ['stop_times.txt', 'trips.txt'].some((name) => folder.file(name)),
  read(folder, builder) {
    builder.isDirected = true;
    builder.mayHaveSlips = false;
    builder.reading =
      'Each stop that a trip serves is a node, and two stops that follow each other on a trip are an edge.';
    const routeNames = new Map<string, string>();
    forEachNamedRow(folder.file('routes.txt'), ['route_id'], builder.warn, (row) =>
      routeNames.set(row.cell('route_id'), row.cell('route_short_name') || row.cell('route_long_name')),
    );
    for (const [route, hops] of hopsByRoute(folder, builder)) {
      for (const [hop, trips] of hops) {
        const link = builder.link(Math.floor(hop / NODE_RANGE), hop % NODE_RANGE);
        builder.links.identify(link, routeNames.get(route) || route, route && 'route');
        builder.links.set(link, 'trips', trips);
      }
    }
    readStops(folder, builder);
    const walks = ['transfers.txt', 'pathways.txt'].filter((name) => folder.file(name));
    if (walks.length > 0) builder.warn(`Left out the walks in ${walks.join(' and ')}.`);
  },
};

/** By trip: the place in the trip and the node of each call in turn. The rows may be in any order. */
function callsByTrip(folder: Folder, builder: GraphBuilder): Map<string, number[]> {
  const file = folder.file('stop_times.txt');
  if (!file) throw new InputError('a GTFS feed needs stop_times.txt');
  const calls = new Map<string, number[]>();
  forEachNamedRow(file, ['trip_id', 'stop_id', 'stop_sequence'], builder.warn, (row) => {
    if (!row.cell('stop_id')) return builder.warn('Left out the calls at zones, which name no stop.');
    let trip = calls.get(row.cell('trip_id'));
    if (!trip) checkLimit('nodes', calls.set(row.cell('trip_id'), (trip = [])).size);
    const place = wholeNumber(row.cell('stop_sequence').replace(/\.0+$/, ''), 'stop_sequence');
    trip.push(place, builder.node(row.cell('stop_id')));
  });
  return calls;
}

/** By route: how many of its trips go from one stop straight to another. */
function hopsByRoute(folder: Folder, builder: GraphBuilder): Map<string, Map<number, number>> {
  const routeOf = new Map<string, string>();
  forEachNamedRow(folder.file('trips.txt'), ['trip_id', 'route_id'], builder.warn, (row) =>
    routeOf.set(row.cell('trip_id'), row.cell('route_id')),
  );
  const byRoute = new Map<string, Map<number, number>>();
  for (const [trip, calls] of callsByTrip(folder, builder)) {
    const route = routeOf.get(trip) ?? '';
    const hops = byRoute.get(route) ?? new Map<number, number>();
    byRoute.set(route, hops);
    const order = Array.from({ length: calls.length / 2 }, (_, call) => 2 * call).sort((a, b) => calls[a] - calls[b]);
    for (let step = 1; step < order.length; step++) {
      const hop = calls[order[step - 1] + 1] * NODE_RANGE + calls[order[step] + 1];
      hops.set(hop, (hops.get(hop) ?? 0) + 1);
    }
  }
  return byRoute;
}

function readStops(folder: Folder, builder: GraphBuilder): void {
  const stations = new Set<string>();
  let [unservedCount, platformCount] = [0, 0];
  forEachNamedRow(folder.file('stops.txt'), ['stop_id'], builder.warn, (row) => {
    const node = builder.find(row.cell('stop_id'));
    if (node < 0) return void unservedCount++;
    const station = row.cell('parent_station') || undefined;
    builder.details.setAll(node, {
      label: row.cell('stop_name') || undefined,
      longitude: row.number('stop_lon'),
      latitude: row.number('stop_lat'),
      station,
    });
    if (station && stations.size === stations.add(station).size) platformCount++;
  });
  if (unservedCount > 0)
    builder.warn(`Left out ${counted(unservedCount, 'entry', 'entries')} of stops.txt that no trip serves.`);
  if (platformCount > 0) builder.warn('The platforms of one station are separate nodes, and are not joined.');
}
