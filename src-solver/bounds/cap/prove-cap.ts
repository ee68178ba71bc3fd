import { isHighsLoaded } from '../../basics/highs';
import { branchAndBound, FREE, KEPT } from '../branch-and-bound';
import { provingForestCap } from '../forest/cap';
import { LinearProgram } from '../lp/linear-program';
import type { CapBoundProblem, Work } from '../problem';
import type { Proof } from '../proof';
import { RowPacking } from './packing';
import { Parts } from './parts';
import { CapRelaxation } from './relaxation';

/** The packing only nears the bound of the linear program, so it makes way early where that can be solved. */
const LEAST_GAIN = { beforeBranching: 0.01, alone: 0.0005 };

/** The size cap on any graph: a quick bound for every component, the largest first, and then a proof for each in turn. */
export function* provingCap(problem: CapBoundProblem, proof: Proof): Work {
  const parts = new Parts(problem, proof);
  yield* parts.dividing();
  for (const part of parts.all) yield* parts.running(part, provingForestCap(part.problem, part.proof));
  for (const part of parts.all.slice().reverse()) yield* parts.running(part, packingRows(part.problem, part.proof));
  for (const part of parts.all) yield* parts.running(part, branchingOnRows(part.problem, part.proof));
  parts.update();
}

export function* packingRows(problem: CapBoundProblem, proof: Proof): Work {
  const leastGain = canBranch(problem) ? LEAST_GAIN.beforeBranching : LEAST_GAIN.alone;
  yield* new RowPacking(problem, proof).raisingBound(leastGain);
}

export function* branchingOnRows(problem: CapBoundProblem, proof: Proof): Work {
  if (!canBranch(problem)) return;
  const relaxation = new CapRelaxation(problem, proof);
  const decisions = Uint8Array.from(problem.costs, (cost) => (cost < Infinity ? FREE : KEPT));
  try {
    yield* branchAndBound(relaxation, decisions, proof);
  } finally {
    relaxation.dispose();
  }
}

function canBranch({ graph }: CapBoundProblem): boolean {
  return isHighsLoaded() && LinearProgram.fits(2 * graph.nodeCount, 2 * graph.edgeCount);
}
