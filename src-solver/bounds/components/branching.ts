import { FREE, KEPT, nodesDecided, REMOVED } from '../branch-and-bound';
import type { Work } from '../problem';
import type { ColumnGeneration } from './column-generation';
import type { MasterState } from './master';

const TRIAL_ROUNDS = 3;
const MAX_TRIALS = 16;
/** The solution is rough, so a removal this close to 0 or 1 counts as whole. */
const WHOLE = 0.03;

/** Strong branching: where exact pricing is dear, it pays to try out some nodes with the rough solver first. */
export class Branching {
  /** By node: the score of its last trial. */
  private readonly scores: Float64Array;

  constructor(
    private readonly generation: ColumnGeneration,
    nodeCount: number,
  ) {
    this.scores = new Float64Array(nodeCount);
  }

  /** Nothing leaves the choice to the pseudocosts. */
  *choosing(
    { state, estimate, steps }: { state: MasterState; estimate: number; steps: number },
    decisions: Uint8Array,
    removal: Float64Array,
    cutoff: number,
  ): Work<number | undefined> {
    const { scores } = this;
    const free = nodesDecided(decisions, FREE);
    const fractional = free.filter((node) => Math.abs(removal[node] - 0.5) < 0.5 - WHOLE);
    // Deciding the removed nodes uses up the budget, which decides the rest.
    if (fractional.length === 0) return free.find((node) => removal[node] > 0.5);
    const size = state.columns.reduce((sum, { cliques }) => sum + cliques.length, 0);
    const trials = Math.min(MAX_TRIALS, Math.floor((2 * steps) / size));
    if (trials < 2) return undefined;
    const spread = (node: number): number => removal[node] * (1 - removal[node]);
    const tried = fractional
      .filter((node) => scores[node] > 0)
      .sort((first, second) => scores[second] * spread(second) - scores[first] * spread(first));
    const fresh = fractional
      .filter((node) => scores[node] === 0)
      .sort((first, second) => spread(second) - spread(first));
    const candidates = [...new Set([...tried.slice(0, trials >> 1), ...fresh, ...tried])].slice(0, trials);
    let [best, bestScore] = [candidates[0], 0];
    const gap = Math.max(cutoff - estimate, 1e-6 * cutoff);
    for (const node of candidates) {
      let [score, unlimited] = [1, 1];
      for (const decision of [REMOVED, KEPT]) {
        decisions[node] = decision;
        const trial = yield* this.generation.settling(state, decisions, cutoff, TRIAL_ROUNDS);
        const gain = Math.max(0.01 * gap, trial.estimate - estimate);
        score *= Math.min(gain, 1.2 * gap);
        unlimited *= gain;
      }
      decisions[node] = FREE;
      scores[node] = unlimited / spread(node);
      if (score > bestScore) [best, bestScore] = [node, score];
    }
    return best;
  }
}
