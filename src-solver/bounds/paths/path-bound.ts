import { isHighsLoaded } from '../../basics/highs';
import { branchAndBound, FREE, nodesDecided } from '../branch-and-bound';
import { neverRemoved } from '../dominance';
import type { BudgetBoundProblem, Work } from '../problem';
import type { Proof } from '../proof';
import { pathColumns } from './path-columns';
import { PathRelaxation } from './path-relaxation';

/** The first centre is this much of the incumbent. The rest is spread evenly, which steers the paths round free nodes. */
const INCUMBENT_SHARE = 0.9;
/** Fewer columns allow more groups. The program is made anew at once if only this share of its nodes is still free, */
const RESTART_AT_ONCE = 1 / 3;
/** and before branching if this share is. */
const RESTART_BEFORE_BRANCHING = 0.7;

/** Branch and cut on the path model: a pair stays connected unless each of its paths within the hop limit loses a node. */
export function* provingByPaths(problem: BudgetBoundProblem, proof: Proof): Work {
  if (!isHighsLoaded()) return;
  const decisions = neverRemoved(problem);
  const centre = firstCentre(problem, decisions, proof.incumbent.removed);
  while (!proof.isComplete) {
    yield;
    const columns = pathColumns(problem, decisions, proof.incumbent.objective);
    if (!columns) return;
    const { nodes } = columns;
    const relaxation = new PathRelaxation(problem, proof, columns, decisions);
    try {
      const centreOfColumns = Float32Array.from(nodes, (node) => centre[node]);
      yield* relaxation.solvingRoot(decisions, centreOfColumns, RESTART_AT_ONCE * nodes.length);
      nodes.forEach((node, column) => (centre[node] = centreOfColumns[column]));
      if (nodesDecided(decisions, FREE).length <= RESTART_BEFORE_BRANCHING * nodes.length) continue;
      return yield* branchAndBound(relaxation, decisions, proof);
    } finally {
      relaxation.dispose();
    }
  }
}

function firstCentre({ costs, goal }: BudgetBoundProblem, decisions: Uint8Array, removed: Int32Array): Float32Array {
  const freeCost = nodesDecided(decisions, FREE).reduce((sum, node) => sum + costs[node], 0);
  const centre = new Float32Array(decisions.length).fill((1 - INCUMBENT_SHARE) * Math.min(1, goal.budget / freeCost));
  for (const node of removed) centre[node] += INCUMBENT_SHARE;
  return centre;
}
