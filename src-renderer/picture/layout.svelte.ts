import { bridge } from '../state/bridge';
import type { LayoutReply, LayoutRequest } from './layout.worker';
import LayoutWorker from './layout.worker?worker&inline';
import { fitted, type Scene } from './scene';

export const ASPECT = 1.6;

/** The positions of a scene before and after the removal, both worked out off the page's thread. */
export class Layout {
  before = $state.raw<Float32Array>();
  /** With the answer that they were made for, so that colours and places change together. */
  after = $state.raw<{ positions: Float32Array; componentOf: Int32Array }>();
  isRunning = $state(false);
  private layoutWorker: Worker | undefined;
  private readonly spreadWorker = new LayoutWorker();
  private wanted: Int32Array | undefined;
  private isSpreading = false;
  private isClosed = false;

  constructor(
    private readonly scene: Scene,
    private readonly graphKey: string,
  ) {
    this.before = scene.positions;
    if (!scene.positions) void this.recall();
  }

  start(): void {
    this.layoutWorker?.terminate();
    this.layoutWorker = new LayoutWorker();
    this.isRunning = true;
    this.layoutWorker.onmessage = ({ data }: MessageEvent<LayoutReply>) => {
      this.before = data.positions;
      if (data.isDone) this.stop();
    };
    // Slices, because a view would take its whole buffer along.
    const { adjacency } = this.scene;
    const graph = { ...adjacency, offsets: adjacency.offsets.slice(), neighbours: adjacency.neighbours.slice() };
    this.layoutWorker.postMessage({ type: 'layout', graph, start: this.before } satisfies LayoutRequest);
  }

  stop(): void {
    this.layoutWorker?.terminate();
    if (this.isRunning && this.before && this.scene.isWhole)
      void bridge.saveLayout({ key: this.graphKey, positions: this.before }).catch(() => undefined);
    this.isRunning = false;
  }

  close(): void {
    this.isClosed = true;
    this.layoutWorker?.terminate();
    this.spreadWorker.terminate();
  }

  /** Only the latest request is worked out. */
  spread(componentOf: Int32Array): void {
    this.wanted = componentOf;
    if (this.isSpreading || !this.before) return;
    this.isSpreading = true;
    this.wanted = undefined;
    this.spreadWorker.onmessage = ({ data }: MessageEvent<LayoutReply>) => {
      this.after = { positions: data.positions, componentOf };
      this.isSpreading = false;
      if (this.wanted) this.spread(this.wanted);
    };
    this.spreadWorker.postMessage({
      type: 'spread',
      positions: fitted(this.before, ASPECT),
      componentOf,
    } satisfies LayoutRequest);
  }

  private async recall(): Promise<void> {
    this.before = this.scene.isWhole ? await bridge.loadLayout().catch(() => undefined) : undefined;
    if (!this.before && !this.isClosed) this.start();
  }
}
