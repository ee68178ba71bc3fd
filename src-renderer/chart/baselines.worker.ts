import { finish } from '../../src-solver/basics/steps';
import type { Goal } from '../../src-solver/damage/problem';
import type { Terms } from '../../src-solver/damage/terms';
import { graphFromBytes } from '../../src-solver/network/packing';
import { baselineCurves } from '../../src-solver/studies/rules-of-thumb';

export interface BaselinesRequest {
  readonly bytes: Uint8Array;
  readonly goal: Goal;
  readonly terms: Terms;
}

onmessage = ({ data: { bytes, goal, terms } }: MessageEvent<BaselinesRequest>) =>
  postMessage(finish(baselineCurves({ ...terms, graph: graphFromBytes(bytes), goal })));
