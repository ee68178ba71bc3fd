import type { GeoPermissibleObjects, GeoProjection } from 'd3-geo';
import { feature, mesh } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import roughWorld from 'world-atlas/countries-110m.json';
import fineWorld from 'world-atlas/countries-50m.json';
import type { Figure, Outline } from './figure';
import { EARTH_RADIUS_METRES, trace } from './projection';

type World = Topology<{ land: GeometryCollection; countries: GeometryCollection }>;

/** Natural Earth's coasts are off by kilometres, which would put the streets of one town into the sea. */
const SMALLEST_MAP_METRES = 100_000;
/** How far the outline goes from the middle, in sizes of the figure. */
const REACH = 4;

/** Coasts and borders from Natural Earth (public domain). It clips `projection` to their reach. */
export function outlinesFor(projection: GeoProjection): Figure['outlines'] {
  if (EARTH_RADIUS_METRES / projection.scale() < SMALLEST_MAP_METRES) return undefined;
  projection.clipExtent([
    [-REACH, -REACH],
    [REACH, REACH],
  ]);
  const pathOf = (shape: GeoPermissibleObjects): string => {
    let path = '';
    trace(projection, shape, (x, y, isStart) => (path += `${isStart ? 'M' : 'L'}${x.toFixed(5)},${y.toFixed(5)}`));
    return path;
  };
  const [fine, rough] = ([fineWorld, roughWorld] as unknown as World[]).map((world): Outline => ({
    land: pathOf(feature(world, world.objects.land)),
    borders: pathOf(mesh(world, world.objects.countries, (first, second) => first !== second)),
  }));
  return { fine, rough };
}
