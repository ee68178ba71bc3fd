import { InputError } from '../basics/errors';
import type { Graph } from '../graph/graph';

/** Longitude and latitude on WGS 84. */
export const DEGREES = 'EPSG:4326';

/** From a text such as `EPSG:27700` or `27700`, which was typed into `place`. */
export function parseCrs(text: string, place: string): string {
  const [, code] = /^(?:epsg:)?(\d{4,6})$/i.exec(text.trim()) ?? [];
  if (!code) throw new InputError(`${place} must be an EPSG code such as EPSG:27700, not "${text}"`);
  return `EPSG:${code}`;
}

/** The system of the graph's positions, if its file says. */
export function crsOf({ crs, isGeographic }: Graph): string | undefined {
  return crs ?? (isGeographic ? DEGREES : undefined);
}
