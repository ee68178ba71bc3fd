/** The mean radius, in metres. */
const EARTH_RADIUS = 6_371_008.8;
const RADIANS = Math.PI / 180;

export type Point = readonly [x: number, y: number];

/** The great-circle distance between two points given as longitude and latitude. */
export function metresBetween([longitude1, latitude1]: Point, [longitude2, latitude2]: Point): number {
  const haversine = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2;
  const across = Math.cos(latitude1 * RADIANS) * Math.cos(latitude2 * RADIANS) * haversine(longitude2 - longitude1);
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(haversine(latitude2 - latitude1) + across)));
}

export function planeDistance([x1, y1]: Point, [x2, y2]: Point): number {
  return Math.hypot(x2 - x1, y2 - y1);
}
