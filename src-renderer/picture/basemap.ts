import type { Outline } from '../../src-solver/layout/figure';
import type { Frame } from './frame';

const knownPaths = new WeakMap<Outline, Path2D[]>();

/** Land, coasts and borders, and the user's own backdrop, if the figure has them. */
export function drawBasemap(context: CanvasRenderingContext2D, { look, viewport }: Frame, isMoving: boolean): void {
  const { figure, palette } = look;
  for (const [outlines, colours] of [
    [figure.outlines, palette],
    [figure.backdrop, palette.backdrop],
  ] as const) {
    const outline = outlines?.[isMoving ? 'rough' : 'fine'];
    if (!outline) continue;
    const [land, borders] = knownPaths.get(outline) ?? [outline.land, outline.borders].map((path) => new Path2D(path));
    knownPaths.set(outline, [land, borders]);
    context.save();
    context.transform(viewport.scale, 0, 0, -viewport.scale, viewport.originX, viewport.originY);
    context.fillStyle = colours.land;
    context.fill(land, 'evenodd');
    context.strokeStyle = colours.border;
    // Lines under a pixel wide take a much quicker path through the rasteriser.
    context.lineWidth = 0.9 / viewport.scale / devicePixelRatio;
    context.stroke(land);
    context.stroke(borders);
    context.restore();
  }
}
