import { DisjointSets } from '../../../basics/disjoint-sets';
import type { Warn } from '../../../basics/errors';
import type { GraphBuilder } from '../../build/graph-builder';
import { IdTable } from '../../build/id-table';
import type { Folder } from '../../bytes/source';
import { counted } from '../../errors';
import { checkLimit } from '../../limits';
import { Ground, metresBetween, type Point } from '../map/geodesy';
import { NearPoints } from '../map/places';
import { forEachNamedRow } from '../named-rows';

/** Stops of one name that are no further apart are the two sides of a street, or the bays of a square. */
const STATION_METRES = 150;
/** These say that nobody can change there, or that nobody may stay aboard. */
const NO_TRANSFER = ['3', '5'];

interface Stop {
  readonly name?: string;
  readonly point: Point;
  readonly parent?: string;
}

/** Between two served stops. */
export interface Walk {
  readonly from: number;
  readonly to: number;
  readonly metres: number;
}

const UNLISTED: Stop = { point: [NaN, NaN] };

/** The entries of stops.txt. Those that a trip serves are numbered. */
export class Stops {
  private readonly table = new IdTable();
  private readonly listed = new Map<string, Stop>();

  constructor(folder: Folder, warn: Warn) {
    forEachNamedRow(folder.file('stops.txt'), ['stop_id'], warn, (row) => {
      const [name, parent] = ['stop_name', 'parent_station'].map((column) => row.cell(column) || undefined);
      const point = [row.number('stop_lon'), row.number('stop_lat')] as const;
      checkLimit('nodes', this.listed.set(row.cell('stop_id'), { name, point, parent }).size);
    });
  }

  get served(): string[] {
    return this.table.ids;
  }

  serve(id: string): number {
    const stop = this.table.find(id);
    return stop < 0 ? this.table.add(id) : stop;
  }

  entryOf(id: string): Stop {
    return this.listed.get(id) ?? UNLISTED;
  }

  /** A boarding area lies on a platform, and that in a station. */
  parentOf(id: string): string | undefined {
    const { parent } = this.entryOf(id);
    return parent && (this.entryOf(parent).parent ?? parent);
  }

  /** A station that is not listed takes after its first platform. */
  describe(nodeOf: number[], builder: GraphBuilder): void {
    const described = new Set<number>();
    nodeOf.forEach((node, stop) => {
      if (described.size === described.add(node).size) return;
      const [own, first] = [builder.ids[node], this.served[stop]].map((id) => this.entryOf(id));
      const [longitude, latitude] = Number.isNaN(own.point[0]) ? first.point : own.point;
      builder.details.setAll(node, { label: own.name ?? first.name, longitude, latitude, station: own.parent });
    });
    const isUsed = (id: string): boolean => this.table.find(id) >= 0 || builder.find(id) >= 0;
    const unservedCount = Array.from(this.listed.keys()).filter((id) => !isUsed(id)).length;
    if (unservedCount > 0)
      builder.warn(`Left out ${counted(unservedCount, 'entry', 'entries')} of stops.txt that no trip serves.`);
  }
}

/** A stop that has no position is often given 0 and 0. */
export async function walksWithin(stops: Stops, metres: number): Promise<Walk[]> {
  const points = stops.served.map((id) => stops.entryOf(id).point);
  const placed = Array.from(points.keys()).filter(
    (stop) => points[stop].every(Number.isFinite) && points[stop].some(Boolean),
  );
  const near = await NearPoints.of(Float64Array.from(placed.flatMap((stop) => points[stop])), Ground.degrees, metres);
  const walks: Walk[] = [];
  near.forEachPair((one, other, apart) =>
    checkLimit('nodes', walks.push({ from: placed[one], to: placed[other], metres: apart })),
  );
  return walks;
}

/** By served stop: the id of its parent station, or else of the first of the nearby stops that share its name. */
export async function stationsOf(stops: Stops): Promise<string[]> {
  const { served } = stops;
  const names = served.map((id) => (stops.parentOf(id) ? undefined : stops.entryOf(id).name?.toLowerCase()));
  const sets = new DisjointSets(new Float64Array(served.length).fill(1));
  for (const { from, to } of await walksWithin(stops, STATION_METRES))
    if (names[from] && names[from] === names[to]) sets.join(from, to);
  const idOfRoot: string[] = [];
  return served.map((id, stop) => stops.parentOf(id) ?? (idOfRoot[sets.rootOf(stop)] ??= id));
}

/** A transfer that names a station is one from each of its platforms. */
export function transfersOf(folder: Folder, stops: Stops, warn: Warn): Walk[] {
  const stopsAt = new Map<string, number[]>();
  stops.served.forEach((id, stop) => {
    for (const key of [id, stops.parentOf(id) ?? []].flat())
      (stopsAt.get(key) ?? stopsAt.set(key, []).get(key))?.push(stop);
  });
  const walks: Walk[] = [];
  const pointOf = (stop: number): Point => stops.entryOf(stops.served[stop]).point;
  const seen = new Set<string>();
  forEachNamedRow(folder.file('transfers.txt'), [], warn, (row) => {
    const ids = [row.cell('from_stop_id'), row.cell('to_stop_id')];
    if (NO_TRANSFER.includes(row.cell('transfer_type')) || seen.size === seen.add(ids.join('\n')).size) return;
    for (const from of stopsAt.get(ids[0]) ?? [])
      for (const to of stopsAt.get(ids[1]) ?? [])
        checkLimit('nodes', walks.push({ from, to, metres: metresBetween(pointOf(from), pointOf(to)) }));
  });
  return walks;
}
