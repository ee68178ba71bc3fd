import { finish } from '../../src-solver/basics/steps';
import type { Goal } from '../../src-solver/damage/problem';
import { graphFromBytes } from '../../src-solver/network/packing';
import type { Terms } from '../../src-solver/runs/schema';
import { baselineCurves } from '../../src-solver/studies/order-baselines';

export interface BaselinesRequest {
  readonly bytes: Uint8Array;
  readonly goal: Goal;
  readonly terms: Terms;
}

onmessage = ({ data: { bytes, goal, terms } }: MessageEvent<BaselinesRequest>) =>
  postMessage(finish(baselineCurves({ ...terms, graph: graphFromBytes(bytes), goal })));
