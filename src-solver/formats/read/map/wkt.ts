import { InputError } from '../../../basics/errors';
import { quoted } from '../../errors';
import type { Geometry } from './layers';

const WKT = /^(?:SRID=\d+;)?\s*(POINT|LINESTRING|MULTILINESTRING)\s*(?:ZM?|M)?\s*\(/i;
export const WKT_LINE = /^(?:SRID=\d+;)?\s*(MULTI)?LINESTRING\s*(ZM?|M)?\s*\(/i;

/** Points and lines in well-known text. Heights and measures are dropped. */
export function geometryOfText(text: string): Geometry {
  const type = WKT.exec(text)?.[1].toUpperCase();
  if (!type) return {};
  const lines = Array.from(text.matchAll(/\(([^()]*)\)/g), ([, vertices]) => {
    const line: number[] = [];
    for (const vertex of vertices.split(',')) {
      const [x, y] = vertex.trim().split(/\s+/, 2);
      line.push(Number(x), Number(y));
    }
    return line;
  });
  if (lines.length === 0 || !lines.every((line) => line.every(Number.isFinite)))
    throw new InputError(`${quoted(text)} is no well-known text of a point or a line`);
  return type === 'POINT' ? { point: [lines[0][0], lines[0][1]] } : { lines };
}

/** The vertices of a line that only gives a link its shape, so that a fault in it need not stop the reading. */
export function verticesOfText(text: string): number[] {
  try {
    return geometryOfText(text).lines?.flat() ?? [];
  } catch {
    return [];
  }
}
