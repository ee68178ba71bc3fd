import type { ProverProblem } from '../bounds/prove';
import type { GoalKind } from '../damage/list';
import type { Problem } from '../damage/problem';
import type { AnySearchProblem } from '../search/create-search';
import type { Candidate } from '../search/search';
import { PreparedProblem } from './prepare/prepare';
import { PreparedBound } from './prepare/prepare-bound';
import { prepareOutbreak } from './prepare/prepare-outbreak';
import { prepareSupply, prepareSupplyProof } from './prepare/prepare-supply';
import type { Algorithm } from './settings';

/** A problem as its search sees it, and the way between the search's answers and the user's. */
export interface PreparedSearch {
  /** Plain data, whose typed arrays the threads share. Its goal's kind picks the search. */
  readonly forSearch: AnySearchProblem;
  /** An optimum of the search's problem is one of the user's, in spite of any rounding. */
  readonly isExact: boolean;
  /** Both number the elements alike. The search knows neither those that always go nor those that cannot. */
  toSearch(removed: ArrayLike<number>): Int32Array;
  fromSearch(removed: ArrayLike<number>): Int32Array;
  /** What a search's objective comes to for the user. It ranks answers, and is never reported. */
  toObjective(claimed: number): number;
  /** A feasible answer of the search's problem, from one pass over the graph. */
  quickAnswer(): Int32Array;
  /** Where no search is needed. */
  obviousOptimum(): Int32Array | undefined;
}

/** A problem as the prover sees it, and the way between its figures and the user's. */
export interface PreparedProof {
  readonly forProver: ProverProblem;
  toProver(answer: Candidate): Candidate;
  fromProver(bound: number): number;
}

export interface Method {
  prepareSearch(problem: Problem): PreparedSearch;
  /** Absent where the goal's rules say why there is no bound. `objective` is that of any answer. */
  prepareProof?(problem: Problem, objective: number): PreparedProof;
}

const prepareSearch: Method['prepareSearch'] = (problem) => new PreparedProblem(problem);
const byRemovingNodes: Method = {
  prepareSearch,
  prepareProof: (problem, objective) => new PreparedBound(problem, objective),
};

/** Which search and which bound serve which goal. */
export const METHODS: Readonly<Record<GoalKind, Method>> = {
  pairs: byRemovingNodes,
  hops: byRemovingNodes,
  cap: byRemovingNodes,
  order: { prepareSearch },
  supply: { prepareSearch: prepareSupply, prepareProof: prepareSupplyProof },
  outbreak: { prepareSearch: prepareOutbreak },
};

/** Why an algorithm cannot take a problem; nothing if it can. */
export const ALGORITHM_REFUSALS: Readonly<Record<Algorithm, (problem: Problem) => string | undefined>> = {
  auto: () => undefined,
  fastcnp({ goal, remove, weights }) {
    if (goal.kind !== 'pairs')
      return 'solves for connected pairs alone: neither a hop limit nor a size cap, nor any other goal';
    if (remove === 'edges') return 'does not remove edges';
    return weights && 'does not take weights';
  },
};
