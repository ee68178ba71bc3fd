import type { Backdrop } from '../../src-solver/graph/backdrop';
import { straightFigure, type Figure } from '../../src-solver/layout/figure';
import { normalised } from '../../src-solver/layout/positions';
import { bridge } from '../state/bridge';
import { notices } from '../state/notices.svelte';
import type { LayoutReply, LayoutRequest } from './layout.worker';
import LayoutWorker from './layout.worker?worker';
import type { Scene } from './scene';

/** The figures of a scene, worked out off the page's thread. */
export class Layout {
  figure = $state.raw<Figure>();
  /** With the answer that it was made for, so that colours and places change together. */
  apart = $state.raw<{ figure: Figure; componentOf: Int32Array }>();
  isRunning = $state(false);
  private layoutWorker: Worker | undefined;
  private spreadWorker: Worker | undefined;
  private wanted: [Figure, Int32Array] | undefined;
  private isSpreading = false;
  private isClosed = false;

  constructor(
    readonly scene: Scene,
    private readonly graphKey: string,
    private readonly isMap: boolean,
    readonly backdrop?: Backdrop,
  ) {
    if (scene.coordinates || !scene.isWhole) this.start();
    else void this.recall();
  }

  start(): void {
    this.stop();
    const { adjacency, coordinates, shapes, isWhole } = this.scene;
    this.layoutWorker = new LayoutWorker();
    this.isRunning = true;
    this.layoutWorker.onmessage = ({ data: { result, isDone } }: MessageEvent<LayoutReply>) => {
      this.figure = this.figureOf(result);
      if (!isDone) return;
      this.stop();
      if (isWhole && !coordinates)
        void bridge.saveLayout({ key: this.graphKey, positions: this.figure.points }).catch(() => undefined);
    };
    this.layoutWorker.onerror = ({ message }) => {
      this.stop();
      notices.add({ tone: 'error', text: `The graph could not be laid out: ${message}` });
    };
    // Slices, because a view would take its whole buffer along.
    const graph = { ...adjacency, offsets: adjacency.offsets.slice(), neighbours: adjacency.neighbours.slice() };
    const request: LayoutRequest = coordinates
      ? {
          type: this.isMap ? 'map' : 'plane',
          graph,
          coordinates: coordinates.slice(),
          around: { shapes, backdrop: this.backdrop },
        }
      : { type: 'layout', graph };
    this.layoutWorker.postMessage(request);
  }

  stop(): void {
    this.layoutWorker?.terminate();
    this.isRunning = false;
  }

  close(): void {
    this.isClosed = true;
    this.layoutWorker?.terminate();
    this.spreadWorker?.terminate();
  }

  /** Only the latest request is worked out. */
  spread(figure: Figure, componentOf: Int32Array): void {
    this.wanted = [figure, componentOf];
    if (this.isSpreading || this.isClosed) return;
    this.isSpreading = true;
    this.wanted = undefined;
    this.spreadWorker ??= new LayoutWorker();
    this.spreadWorker.onmessage = ({ data }: MessageEvent<LayoutReply>) => {
      this.apart = { figure: this.figureOf(data.result), componentOf };
      this.isSpreading = false;
      if (this.wanted) this.spread(...this.wanted);
    };
    const positions = figure.points.slice(0, 2 * componentOf.length);
    this.spreadWorker.postMessage({ type: 'spread', positions, componentOf } satisfies LayoutRequest);
  }

  private figureOf(result: LayoutReply['result']): Figure {
    return result instanceof Float32Array ? straightFigure(this.scene.adjacency, result) : result;
  }

  private async recall(): Promise<void> {
    const stored = await bridge.loadLayout().catch(() => undefined);
    if (stored?.length === 2 * this.scene.nodes.length) this.figure = this.figureOf(normalised(stored));
    else if (!this.isClosed) this.start();
  }
}
