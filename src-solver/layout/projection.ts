import {
  geoAzimuthalEqualArea,
  geoCentroid,
  geoDistance,
  geoNaturalEarth1,
  geoPath,
  type GeoPermissibleObjects,
  type GeoProjection,
} from 'd3-geo';

export type Degrees = [longitude: number, latitude: number];

/** Up to this angle from their middle, places are shown as seen from above it. */
const REGION_RADIUS = Math.PI / 3;
/** Up to this angle, one scale is true to within 5% all over the map. */
const TRUE_SCALE_RADIUS = Math.PI / 5;
export const EARTH_RADIUS_METRES = 6_371_000;
/** Curves are followed to within this share of the figure. */
const PRECISION = 0.001;
/** A map of the world is cut at the date line unless this many degrees elsewhere are empty. */
const WIDE_GAP = 60;

/** A projection that suits the places and fits them into one unit around the origin. As in all of d3, y is downwards. */
export function projectionFor(places: Degrees[]): GeoProjection {
  const all = { type: 'MultiPoint', coordinates: places } as const;
  const middle = geoCentroid(all);
  const isRegion = places.every((place) => geoDistance(place, middle) < REGION_RADIUS);
  const projection = isRegion
    ? geoAzimuthalEqualArea().rotate([-middle[0], -middle[1]]).clipAngle(120)
    : geoNaturalEarth1().rotate([-centralLongitude(places), 0]);
  const [[left, top], [right, bottom]] = geoPath(projection.scale(1).translate([0, 0])).bounds(all);
  const scale = 1 / (Math.max(right - left, bottom - top) || 1);
  return projection
    .scale(scale)
    .translate([(-scale * (left + right)) / 2, (-scale * (top + bottom)) / 2])
    .precision(PRECISION);
}

/** Nothing for places so far apart that no one scale holds. */
export function metresPerUnit(projection: GeoProjection, places: Degrees[]): number | undefined {
  const [longitude, latitude] = projection.rotate();
  const isSmall = places.every((place) => geoDistance(place, [-longitude, -latitude]) < TRUE_SCALE_RADIUS);
  return isSmall ? EARTH_RADIUS_METRES / projection.scale() : undefined;
}

/** Opposite the widest gap, so that a network around the Pacific stays in one piece. */
function centralLongitude(places: Degrees[]): number {
  const longitudes = Float64Array.from(places, ([longitude]) => (longitude + 360) % 360).sort();
  let [widest, central] = [WIDE_GAP, 0];
  longitudes.forEach((longitude, place) => {
    const gap = (longitudes[place + 1] ?? longitudes[0] + 360) - longitude;
    if (gap > widest) [widest, central] = [gap, longitude + gap / 2 - 180];
  });
  return central;
}

/** Follows a shape on the map, with y upwards. `isStart` where a line begins, also after a cut at the map's edge. */
export function trace(
  projection: GeoProjection,
  shape: GeoPermissibleObjects,
  onPoint: (x: number, y: number, isStart: boolean) => void,
): void {
  const ignore = (): void => undefined;
  geoPath(projection, {
    moveTo: (x, y) => onPoint(x, -y, true),
    lineTo: (x, y) => onPoint(x, -y, false),
    beginPath: ignore,
    closePath: ignore,
    arc: ignore,
  })(shape);
}
