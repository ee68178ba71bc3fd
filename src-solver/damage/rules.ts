import type { Steps } from '../basics/steps';
import type { Residual } from './elements';
import type { Measures } from './measures';
import type { Goal, Problem } from './problem';

/** The graph before any removal. */
export interface WholeGraph extends Pick<Measures, 'connectedPairs' | 'weightedPairs'> {
  readonly nodes: number;
  readonly edges?: number;
}

export interface Outcome extends Omit<Measures, 'componentCount'> {
  readonly removedCount: number;
  readonly objective: number;
}

/** All that tells one kind of goal from another, outside its search. */
export interface GoalRules {
  /** What may be spent. A goal without a budget minimises the cost instead. */
  readonly budget?: number;
  /** The most that a component may hold. */
  readonly cap?: number;
  /** How far apart a pair may be and still count. */
  readonly hops?: number;
  /** An answer is a sequence, the first removed first, and no set. */
  readonly isOrdered?: boolean;
  /** Refuses a malformed goal, or one that the problem's constraints put out of reach. */
  check(problem: Problem): void;
  /** How an answer breaks the goal's limit, a sentence each. */
  violations(problem: Problem, measures: Measures): string[];
  /** Steps where the measures do not tell it. */
  objective(
    problem: Problem,
    measures: Measures,
    residual: Residual,
    removed: ArrayLike<number>,
  ): number | Steps<number>;
  /** The same goal on a graph whose edges are each this many edges long, with a new limit: a budget or a cap. */
  rescaled(edgeLength: number, limit: number): Goal;
  /** Such as "budget 50". */
  describe(): string;
  /** What the objective counts, such as "connected pairs". */
  unit(problem: Omit<Problem, 'goal'>): string;
  /** Goes on from "Removing 5 of 34 nodes". */
  describeEffect(whole: WholeGraph, outcome: Outcome): string;
}
