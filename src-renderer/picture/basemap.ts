import type { Outline } from '../../src-solver/layout/figure';
import type { Frame } from './frame';

const knownPaths = new WeakMap<Outline, Path2D[]>();

/** Land, coasts and borders, if the figure has them. */
export function drawBasemap(context: CanvasRenderingContext2D, { look, viewport }: Frame, isMoving: boolean): void {
  const outline = look.figure.outlines?.[isMoving ? 'rough' : 'fine'];
  if (!outline) return;
  const [land, borders] = knownPaths.get(outline) ?? [outline.land, outline.borders].map((path) => new Path2D(path));
  knownPaths.set(outline, [land, borders]);
  context.save();
  context.transform(viewport.scale, 0, 0, -viewport.scale, viewport.originX, viewport.originY);
  context.fillStyle = look.palette.land;
  context.fill(land, 'evenodd');
  context.strokeStyle = look.palette.border;
  // Lines under a pixel wide take a much quicker path through the rasteriser.
  context.lineWidth = 0.9 / viewport.scale / devicePixelRatio;
  context.stroke(land);
  context.stroke(borders);
  context.restore();
}
