import type { Adjacency } from '../../src-solver/graph/graph';
import type { Figure } from '../../src-solver/layout/figure';
import { layOut } from '../../src-solver/layout/layout';
import { mapFigure, planeFigure, type Surroundings } from '../../src-solver/layout/map';
import { spreadComponents } from './spread';

export type LayoutRequest =
  | { type: 'layout'; graph: Adjacency }
  | { type: 'map' | 'plane'; graph: Adjacency; coordinates: Float64Array; around: Surroundings }
  | { type: 'spread'; positions: Float32Array; componentOf: Int32Array };

export interface LayoutReply {
  /** Bare positions stand for a figure with straight edges. */
  readonly result: Figure | Float32Array;
  readonly isDone: boolean;
}

const FIRST_REPORT_MS = 200;
/** The share of its time that the layout spends on telling how far it is. */
const REPORT_SHARE = 0.02;

const reply = (result: LayoutReply['result'], isDone = true): void =>
  postMessage({ result, isDone } satisfies LayoutReply);

onmessage = ({ data }: MessageEvent<LayoutRequest>) => {
  if (data.type === 'spread') return reply(spreadComponents(data.positions, data.componentOf));
  if (data.type !== 'layout')
    return reply((data.type === 'map' ? mapFigure : planeFigure)(data.graph, data.coordinates, data.around));
  let due = performance.now() + FIRST_REPORT_MS;
  const report = (positions: () => Float32Array): void => {
    const begun = performance.now();
    if (begun < due) return;
    reply(positions(), false);
    due = begun + FIRST_REPORT_MS + (performance.now() - begun) / REPORT_SHARE;
  };
  reply(layOut(data.graph, report));
};
