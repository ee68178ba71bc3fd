import { DEGREES } from '../../../network/crs';

/** `3547`, `EPSG:3547`, and the OGC's URN and URL of it. */
const CODE = /^(?:.*\bEPSG(?:[:/][\d.]*)?[:/])?(\d{4,6})$/i;
/** A definition in WKT that has a code ends with it. A code further in is that of a part, such as its unit. */
const CODE_OF_DEFINITION = /\["EPSG",\s*"?(\d+)"?\]\s*\]$/i;
const WGS_84 = /^[^[]*CRS:?84h?$|^GEOGC(S|RS)\["(GCS_)?WGS[ _]?(19)?84"/i;
/** WKT, PROJ's own text, or the code of another authority. */
const OTHER_SYSTEM = /^(\w+\s?\[|\+proj=|(urn:ogc:def:crs:)?\w+:[\d.]*:?\w+$)/i;

/** What a file says of its coordinate system, as `Graph.crs` has it. Nothing for WGS 84, or for what names no system. */
export function declaredCrs(declared: string): string | undefined {
  const text = declared.trim();
  const code = (CODE.exec(text) ?? CODE_OF_DEFINITION.exec(text))?.[1];
  const crs = code === undefined ? text : `EPSG:${code}`;
  return crs !== DEGREES && !WGS_84.test(crs) && OTHER_SYSTEM.test(crs) ? crs : undefined;
}
