import { boxOf, type Box } from '../../src-solver/layout/labels';
import { GLYPHS, glyphRadius, inksOf, MAX_SYMBOLS } from '../../src-solver/layout/symbols';
import { middleOf } from './edge-marks';
import type { Frame } from './frame';
import { toScreen } from './look';

const paths = new Map(Object.entries(GLYPHS).map(([name, data]) => [name, new Path2D(data)]));

/** Returns the room that they take. */
export function drawSymbols(context: CanvasRenderingContext2D, { look, viewport, radius: ofNodes }: Frame): Box[] {
  const { figure, palette, symbols = [] } = look;
  return symbols.flatMap(({ glyph, ink, nodes, lines }) => {
    const places = [
      ...nodes.map((node) => toScreen(viewport, figure.points, node)).map(([x, y]) => ({ x, y })),
      ...lines.map((own) => middleOf({ lines: own }, figure, viewport)),
    ].filter(({ x, y }) => x >= 0 && y >= 0 && x <= viewport.width && y <= viewport.height);
    if (places.length > MAX_SYMBOLS) return [];
    const radius = Math.max(glyphRadius(ink, places.length), nodes.length > 0 ? 0.85 * ofNodes : 0);
    const path = paths.get(glyph) as Path2D;
    [context.fillStyle, context.strokeStyle] = inksOf(ink, palette);
    context.lineWidth = 1 / radius;
    for (const { x, y } of places) {
      context.save();
      context.transform(radius, 0, 0, radius, x, y);
      context.fill(path);
      context.stroke(path);
      context.restore();
    }
    return places.map((place) => boxOf({ ...place, radius }));
  });
}
