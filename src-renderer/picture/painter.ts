import type { Coordinates } from 'sigma/types';
import type { Adjacency } from '../../src-solver/graph/graph';
import { boundsOf } from '../../src-solver/layout/positions';
import { Annotations, type Facts } from './annotations';
import { drawBasemap } from './basemap';
import { lineAt, marksInView, middleOf } from './edge-marks';
import { batchesOf, Culler, itemsOf, radiusOf, thinned, type Frame } from './frame';
import { isSameViewport, toScreen, type Look } from './look';
import { Pace } from './pace';
import { Snapshot } from './snapshot';
import { clearLayer, Stage } from './stage';
import { WebGlCanvas } from './webgl';

export interface PainterHooks extends Facts {
  onSelect(node: number | undefined): void;
  /** A line of the figure. `edge` is the removed one whose mark was hit. */
  onSelectLine(line: number, edge?: number): void;
  /** A frame is on screen: all that is in view, or a sample of it. */
  onShown(frame: Frame, isComplete: boolean): void;
}

const GLIDE_MS = 450;
/** The view counts as resting this long after it last moved. */
const REST_MS = 120;
/** A figure that will soon change is worth this many frames. */
const PROVISIONAL_FRAMES = 6;
const RETRY_MS = 500;
/** What remains of the rest while a node is selected. */
const FADED = 0.4;
/** A node is hit from this many pixels outside its disc. */
const REACH = 4;

/**
 * Decides what to draw when. While the view moves, each frame holds as large a sample as the machine draws in time.
 * At rest all that is in view is drawn out of sight, a frame's worth at a time, and then shown.
 */
export class Painter {
  private readonly stage: Stage;
  private readonly network: CanvasRenderingContext2D;
  private readonly overlay: CanvasRenderingContext2D;
  private annotations: Annotations;
  private culler: Culler;
  private readonly pace = new Pace();
  private readonly snapshot = new Snapshot();
  private webgl: WebGlCanvas | undefined;
  private look: Look | undefined;
  /** The latest; it may not be on screen yet. */
  private frame: Frame | undefined;
  private isFrameShown = false;
  private glide: { from: Float32Array; begun: number } | undefined;
  private hovered = -1;
  /** The next step of the picture under way. */
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    container: HTMLElement,
    private graph: Adjacency,
    private readonly hooks: PainterHooks,
  ) {
    this.stage = new Stage(container, {
      onChange: () => this.update(),
      onClick: (at) => this.select(at),
      onPoint: (at) => this.hover(at ? (this.nodeAt(at) ?? -1) : -1),
    });
    this.network = this.stage.addLayer('network');
    this.overlay = this.stage.addLayer('overlay');
    // A reset of the GPU empties plain canvases too.
    this.network.canvas.addEventListener('contextrestored', () => this.redraw());
    this.annotations = new Annotations(this.overlay, graph, hooks);
    this.culler = new Culler(graph.nodeCount);
  }

  /** What a complete picture of the present view takes. */
  get drawMs(): number {
    return this.frame ? this.pace.millisecondsFor(itemsOf(this.atRest(this.frame))) : 0;
  }

  /** For another layout, of this graph or a part of it. The old picture stays on screen until `paint` replaces it. */
  startOver(graph: Adjacency): void {
    clearTimeout(this.timer);
    this.graph = graph;
    this.annotations = new Annotations(this.overlay, graph, this.hooks);
    this.culler = new Culler(graph.nodeCount);
    this.look = this.frame = this.glide = undefined;
    this.hovered = -1;
    this.stage.resetCamera();
  }

  paint(look: Look): void {
    const { frame, look: before } = this;
    this.look = look;
    if (look.figure !== before?.figure) {
      this.stage.setBounds(boundsOf(look.figure.points));
      const glides =
        frame?.look.figure.lines === look.figure.lines &&
        itemsOf(frame) <= this.pace.itemsPerFrame &&
        !matchMedia('(prefers-reduced-motion: reduce)').matches;
      this.glide = glides ? { from: frame.look.figure.points, begun: performance.now() } : undefined;
    }
    if (frame && look.selected >= 0 && look.selected !== before?.selected) {
      const [x, y] = toScreen(frame.viewport, look.figure.points, look.selected);
      this.stage.reveal({ x, y });
    }
    if (frame && look.selectedEdge && look.selectedEdge.edge !== before?.selectedEdge?.edge)
      this.stage.reveal(middleOf(look.selectedEdge, look.figure, frame.viewport));
    this.stage.requestFrame();
  }

  fit(): void {
    this.stage.fit();
  }

  zoom(factor: number): void {
    this.stage.zoom(factor);
  }

  /** By shares of the view. */
  pan(right: number, up: number): void {
    this.stage.pan(right, up);
  }

  /** Brings these points of the figure into the view, as large as is useful. */
  focus(points: readonly number[]): void {
    const all = this.look?.figure.points;
    if (all && points.length > 0)
      this.stage.focus(boundsOf(points.flatMap((point) => [all[2 * point], all[2 * point + 1]])));
  }

  resize(): void {
    this.stage.requestFrame();
  }

  close(): void {
    this.look = undefined;
    clearTimeout(this.timer);
    this.webgl?.close();
    this.stage.close();
  }

  private redraw(): void {
    this.frame = undefined;
    this.snapshot.forget();
    if (this.look) this.stage.requestFrame();
  }

  private update(): void {
    if (!this.look) return;
    const { frame: last } = this;
    const { viewport } = this.stage;
    const look = this.glided(this.look);
    const hasMoved = last !== undefined && !isSameViewport(viewport, last.viewport);
    if (look === last?.look && !hasMoved) return;
    clearTimeout(this.timer);
    const webgl = this.workingWebGl();
    if (!webgl) return void (this.timer = setTimeout(() => this.redraw(), RETRY_MS));
    const frame = (this.frame = this.culler.frameOf(look, viewport));
    this.isFrameShown = false;
    if (this.snapshot.isOf(frame)) return this.show(frame, true);
    // A new figure brings new bounds, which is no move of the user's.
    const isMoving = this.glide !== undefined || (hasMoved && look.figure === last.look.figure);
    if (last && !isMoving) return this.drawAll(webgl, frame);
    this.drawSample(webgl, frame);
    this.timer = setTimeout(() => this.drawAll(webgl, frame), REST_MS);
  }

  /** A lost context is replaced rather than awaited, because a browser need not restore it. */
  private workingWebGl(): WebGlCanvas | undefined {
    if (this.webgl && !this.webgl.isLost) return this.webgl;
    this.webgl = WebGlCanvas.create();
    this.webgl?.canvas.addEventListener('webglcontextlost', () => this.redraw());
    return this.webgl;
  }

  private glided(look: Look): Look {
    const share = this.glide ? (performance.now() - this.glide.begun) / GLIDE_MS : 1;
    if (!this.glide || share >= 1) {
      this.glide = undefined;
      return look;
    }
    this.stage.requestFrame();
    const { from } = this.glide;
    const points = look.figure.points.map((to, place) => to + (from[place] - to) * (1 - share) ** 3);
    return { ...look, figure: { ...look.figure, points } };
  }

  private drawSample(webgl: WebGlCanvas, frame: Frame): void {
    const sample = thinned(frame, this.pace.itemsPerFrame);
    const begun = performance.now();
    webgl.begin(frame, this.graph);
    for (const batch of batchesOf(sample)) webgl.draw(sample, batch);
    webgl.wait();
    this.pace.record(itemsOf(sample), performance.now() - begun);
    this.show(frame, sample !== frame && this.snapshot.canStandIn(frame), webgl.canvas);
  }

  private atRest(frame: Frame): Frame {
    return frame.look.isProvisional ? thinned(frame, PROVISIONAL_FRAMES * this.pace.itemsPerFrame) : frame;
  }

  private drawAll(webgl: WebGlCanvas, frame: Frame): void {
    const drawn = this.atRest(frame);
    let left = batchesOf(drawn);
    const step = (): void => {
      const begun = performance.now();
      let count = 0;
      left = left.flatMap((batch) => {
        const size = batch.kind === 'lines' ? 2 : 1;
        const items = batch.items.subarray(0, size * (this.pace.itemsPerFrame - count));
        webgl.draw(drawn, { ...batch, items });
        count += items.length / size;
        return items.length < batch.items.length ? { ...batch, items: batch.items.subarray(items.length) } : [];
      });
      webgl.wait();
      if (webgl.isLost) return;
      this.pace.record(count, performance.now() - begun);
      if (left.length > 0) return void (this.timer = setTimeout(step));
      this.snapshot.take(webgl.canvas, frame);
      this.show(frame, true);
    };
    webgl.begin(frame, this.graph);
    step();
  }

  /** The sample fills what the snapshot does not cover. */
  private show(frame: Frame, usesSnapshot: boolean, sample?: HTMLCanvasElement): void {
    const { network } = this;
    clearLayer(network, frame.viewport);
    drawBasemap(network, frame, sample !== undefined);
    network.save();
    network.globalAlpha = frame.look.selected < 0 && !frame.look.selectedEdge ? 1 : FADED;
    if (usesSnapshot) this.snapshot.draw(network, frame);
    if (sample) network.drawImage(sample, 0, 0, frame.viewport.width, frame.viewport.height);
    network.restore();
    this.isFrameShown = true;
    this.annotate(frame);
    this.hooks.onShown(frame, !sample && !this.glide);
  }

  private annotate(frame: Frame): void {
    clearLayer(this.overlay, frame.viewport);
    this.annotations.draw(frame, this.hovered);
  }

  private hover(node: number): void {
    if (node === this.hovered) return;
    this.hovered = node;
    if (this.frame && this.isFrameShown) this.annotate(this.frame);
  }

  /** What lies on top comes first: the mark of a removed edge, then a node, then an edge. */
  private select(at: Coordinates): void {
    if (!this.frame) return;
    const { look, viewport } = this.frame;
    const distanceTo = ({ x, y }: Coordinates): number => Math.hypot(x - at.x, y - at.y);
    const [mark] = marksInView(look, viewport)
      .filter((each) => distanceTo(each) <= 1.5 * REACH)
      .sort((first, second) => distanceTo(first) - distanceTo(second));
    const node = mark ? undefined : this.nodeAt(at);
    const line = mark?.lines[0] ?? (node === undefined ? lineAt(look.figure, viewport, at, REACH) : -1);
    if (line < 0) this.hooks.onSelect(node);
    else this.hooks.onSelectLine(line, mark?.edge);
  }

  /** The nearest within reach. Removed nodes lie on top, so they come first. */
  private nodeAt({ x, y }: Coordinates): number | undefined {
    const { frame } = this;
    if (!frame) return undefined;
    const { points } = frame.look.figure;
    const { originX, originY, scale } = frame.viewport;
    const nearestOf = (nodes: Uint32Array, reach: number): number | undefined => {
      let [nearest, least] = [-1, Infinity];
      for (const node of nodes) {
        const square =
          (originX + scale * points[2 * node] - x) ** 2 + (originY - scale * points[2 * node + 1] - y) ** 2;
        if (square < least) [nearest, least] = [node, square];
      }
      return nearest >= 0 && Math.sqrt(least) <= radiusOf(this.graph, frame, nearest) + reach ? nearest : undefined;
    };
    return nearestOf(frame.removed, 1) ?? nearestOf(frame.nodes, REACH) ?? nearestOf(frame.removed, REACH);
  }
}
