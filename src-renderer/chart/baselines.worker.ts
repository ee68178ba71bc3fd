import { baselineCurves } from '../../src-solver/engine/order-baselines';
import { graphFromBytes } from '../../src-solver/graph/packing';
import type { Goal } from '../../src-solver/graph/problem';
import { finish } from '../../src-solver/graph/steps';
import type { Constraints } from '../../src-solver/runs/schema';

export interface BaselinesRequest {
  readonly bytes: Uint8Array;
  readonly goal: Goal;
  readonly constraints: Constraints;
}

onmessage = ({ data: { bytes, goal, constraints } }: MessageEvent<BaselinesRequest>) =>
  postMessage(finish(baselineCurves({ ...constraints, graph: graphFromBytes(bytes), goal })));
