import type { Adjacency } from '../../src-solver/graph/graph';
import { ForceLayout } from './force-layout';
import { spreadComponents } from './spread';

export type LayoutRequest =
  | { type: 'layout'; graph: Adjacency; start?: Float32Array }
  | { type: 'spread'; positions: Float32Array; componentOf: Int32Array };

export interface LayoutReply {
  readonly positions: Float32Array;
  readonly isDone: boolean;
}

const MAX_STEPS = 600;
const MAX_MS = 25_000;

const reply = (message: LayoutReply): void => postMessage(message);

onmessage = ({ data }: MessageEvent<LayoutRequest>) => {
  if (data.type === 'spread')
    return reply({ positions: spreadComponents(data.positions, data.componentOf), isDone: true });
  const layout = new ForceLayout(data.graph, data.start);
  // A larger picture takes longer to redraw, so it hears less often.
  const reportEveryMs = 150 + data.graph.nodeCount / 10;
  const begun = performance.now();
  for (let step = 0, due = begun + 150; step < MAX_STEPS && performance.now() < begun + MAX_MS; step++) {
    layout.step();
    if (performance.now() < due) continue;
    reply({ positions: layout.positions(), isDone: false });
    due = performance.now() + reportEveryMs;
  }
  reply({ positions: layout.positions(), isDone: true });
};
