import type { Frame } from './frame';
import { isSameViewport } from './look';

/** Enlarged more than this, it is too blurred to help. */
const MAX_ENLARGEMENT = 4;

/** The last complete picture of the network. Moved and scaled, it stands in until the next is ready. */
export class Snapshot {
  private readonly canvas = document.createElement('canvas');
  private of: Pick<Frame, 'look' | 'viewport'> | undefined;

  take(source: HTMLCanvasElement, frame: Frame): void {
    Object.assign(this.canvas, { width: source.width, height: source.height });
    this.canvas.getContext('2d')?.drawImage(source, 0, 0);
    this.of = frame;
  }

  forget(): void {
    this.of = undefined;
  }

  /** The selection does not count, because it is drawn on top. */
  isOf(frame: Frame): boolean {
    return this.of !== undefined && this.canStandIn(frame) && isSameViewport(this.of.viewport, frame.viewport);
  }

  canStandIn({ look, viewport }: Frame): boolean {
    const { of } = this;
    return (
      of !== undefined &&
      (
        [
          'figure',
          'isProvisional',
          'colours',
          'inks',
          'sizes',
          'lineStyles',
          'removedEdges',
          'isAfter',
          'palette',
        ] as const
      ).every((part) => of.look[part] === look[part]) &&
      viewport.scale <= MAX_ENLARGEMENT * of.viewport.scale
    );
  }

  /** Draws it where it now belongs, and clips the context to the rest. */
  draw(context: CanvasRenderingContext2D, { viewport: now }: Frame): void {
    if (!this.of) return;
    const { width, height, originX, originY, scale } = this.of.viewport;
    const zoom = now.scale / scale;
    const place = [now.originX - zoom * originX, now.originY - zoom * originY, zoom * width, zoom * height] as const;
    context.drawImage(this.canvas, ...place);
    context.beginPath();
    context.rect(0, 0, now.width, now.height);
    context.rect(...place);
    context.clip('evenodd');
  }
}
