import Graphology from 'graphology';
import Sigma from 'sigma';
import type { Coordinates } from 'sigma/types';
import type { Bounds } from '../../src-solver/layout/positions';
import type { Viewport } from './look';

export interface StageHooks {
  /** The camera or the size changed. */
  onChange(): void;
  onClick(at: Coordinates): void;
  onPoint(at: Coordinates | undefined): void;
}

/** Single precision shows beyond this. */
const MAX_ZOOM = 5000;
/** What is focused on keeps some surroundings: this many times its size, and at least this share of the whole. */
const FOCUS_ROOM = 1.6;
const CLOSEST_FOCUS = 0.12;

/**
 * Sigma's camera, gestures and layers. Its own graph stays empty: Sigma keeps an object per node and edge, and takes
 * seconds for each change of a large graph.
 */
export class Stage {
  private readonly sigma: Sigma;

  constructor(container: HTMLElement, hooks: StageHooks) {
    this.sigma = new Sigma(new Graphology(), container, {
      allowInvalidContainer: true,
      stagePadding: 28,
      enableCameraRotation: false,
      minCameraRatio: 1 / MAX_ZOOM,
      maxCameraRatio: 3,
    });
    for (const [name, canvas] of Object.entries(this.sigma.getCanvases())) canvas.hidden = name !== 'mouse';
    this.sigma.on('afterRender', hooks.onChange);
    // Sigma's listeners would look for its own nodes, and wait for the GPU each time.
    const [mouse, touch] = [this.sigma.getMouseCaptor(), this.sigma.getTouchCaptor()];
    mouse.removeAllListeners();
    touch.removeAllListeners();
    mouse.on('click', hooks.onClick);
    mouse.on('mousemove', hooks.onPoint);
    mouse.on('mouseleave', () => hooks.onPoint(undefined));
    touch.on('tap', ({ touches, previousTouches }) => hooks.onClick(touches[0] ?? previousTouches[0]));
  }

  get viewport(): Viewport {
    const cameraState = this.sigma.getCamera().getState();
    const [origin, unit] = [0, 1].map((x) => this.sigma.graphToViewport({ x, y: 0 }, { cameraState }));
    return { ...this.sigma.getDimensions(), originX: origin.x, originY: origin.y, scale: unit.x - origin.x };
  }

  /** Over those that were added before. */
  addLayer(name: string): CanvasRenderingContext2D {
    const canvas = this.sigma.createCanvas(name, { beforeLayer: 'mouse', style: { width: '100%', height: '100%' } });
    return canvas.getContext('2d') as CanvasRenderingContext2D;
  }

  /** What the camera shows when it is not zoomed. */
  setBounds({ left, bottom, width, height }: Bounds): void {
    // A straight row of nodes still needs some height.
    const least = 0.05 * (Math.max(width, height) || 1);
    const range = (low: number, span: number): [number, number] =>
      span < least ? [low + (span - least) / 2, low + (span + least) / 2] : [low, low + span];
    this.sigma.setCustomBBox({ x: range(left, width), y: range(bottom, height) }).refresh({ schedule: true });
  }

  /** Brings a place to the middle if it is out of view, or covered by a panel. */
  reveal(at: Coordinates): void {
    const container = this.sigma.getContainer();
    const { left, top } = container.getBoundingClientRect();
    if (container.contains(document.elementFromPoint(left + at.x, top + at.y))) return;
    void this.sigma.getCamera().animate(this.sigma.viewportToFramedGraph(at));
  }

  fit(): void {
    void this.sigma.getCamera().animatedReset();
  }

  /** As `fit`, but at once. */
  resetCamera(): void {
    this.sigma.getCamera().setState({ x: 0.5, y: 0.5, ratio: 1 });
  }

  zoom(factor: number): void {
    void this.sigma.getCamera().animatedZoom({ factor });
  }

  pan(right: number, up: number): void {
    const camera = this.sigma.getCamera();
    const { x, y, ratio } = camera.getState();
    void camera.animate({ x: x + right * ratio, y: y + up * ratio }, { duration: 100 });
  }

  focus({ left, bottom, width, height }: Bounds): void {
    const { viewport } = this;
    const camera = this.sigma.getCamera();
    const middle = this.sigma.graphToViewport({ x: left + width / 2, y: bottom + height / 2 });
    const share = viewport.scale * Math.max(width / viewport.width, height / viewport.height);
    const ratio = Math.min(1, Math.max(CLOSEST_FOCUS, FOCUS_ROOM * share * camera.ratio));
    void camera.animate({ ...this.sigma.viewportToFramedGraph(middle), ratio });
  }

  /** `onChange` follows in the next frame. */
  requestFrame(): void {
    this.sigma.scheduleRender();
  }

  close(): void {
    this.sigma.kill();
  }
}

/** Empties a layer and gives it the viewport's size, in CSS pixels. */
export function clearLayer(context: CanvasRenderingContext2D, { width, height }: Viewport): void {
  const { canvas } = context;
  const size = { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) };
  if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
  context.setTransform(size.width / width, 0, 0, size.height / height, 0, 0);
  context.clearRect(0, 0, width, height);
}
