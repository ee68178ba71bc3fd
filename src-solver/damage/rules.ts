import type { Steps } from '../basics/steps';
import type { Cell, Table } from '../basics/table';
import type { Residual, Scope } from './elements';
import type { DamageFigures } from './list';
import type { Measures } from './measures';
import type { Problem } from './problem';

/** The graph before any removal. */
export interface WholeGraph extends Pick<Measures, 'connectedPairs' | 'weightedPairs'> {
  readonly nodes: number;
  readonly edges?: number;
}

export interface Judgement extends DamageFigures {
  /** The value that the problem's goal minimises. */
  readonly objective: number;
}

export interface Outcome extends Judgement, Omit<Measures, 'componentCount'> {
  readonly removedCount: number;
}

/** An answer to put into words. A stored run whose graph is lost has its figures alone. */
export interface Described {
  readonly whole: WholeGraph;
  readonly outcome: Outcome;
  readonly remove: NonNullable<Problem['remove']>;
  readonly answer?: { readonly problem: Problem; readonly removed: ArrayLike<number> };
}

/** What an answer means for each node. It goes into the exports, and the picture can show it. */
export interface NodeColumn {
  /** Such as `risk_after`. */
  readonly name: string;
  readonly title: string;
  readonly values: ArrayLike<Cell>;
}

/** What is worth telling of an answer beyond its figures. */
export interface Explanation {
  /** Why the answer may be worthless, or is to be read with care. */
  readonly caveats?: readonly string[];
  readonly sentences?: readonly string[];
  readonly tables?: readonly Table[];
  readonly nodeColumns?: readonly NodeColumn[];
  /** A full one has more tables or columns. */
  readonly isPartial?: boolean;
  /** Further fields of the JSON. */
  readonly json?: Readonly<Record<string, unknown>>;
}

/** `brief` serves the terminal and the JSON, which a time limit waits for. It may leave out what takes long. */
export type Depth = 'brief' | 'full';

/**
 * By element: the objective if that one is removed too. NaN for those that are removed already, or unremovable. Slow ones fill `known` as
 * they go and skip what it holds, so that a screening can be stopped and resumed.
 */
export type Singles = (removed: ArrayLike<number>, known?: Float64Array) => Steps<Float64Array>;

/** The figure in which users think of a failure's harm, where that is not the objective. */
export interface Harm {
  /** Its field in the JSON, and the title of its column, with the unit. */
  readonly name: string;
  readonly title: string;
  of(objective: number): number;
}

/** All that tells one kind of goal from another, outside its search and its bound. */
export interface GoalRules {
  /** What may be spent. A goal without a budget minimises the cost instead. */
  readonly budget?: number;
  /** The most that a component may hold. */
  readonly cap?: number;
  /** How far apart a pair may be and still count. */
  readonly hops?: number;
  /** An answer is a sequence, the first removed first, and no set. */
  readonly isOrdered?: boolean;
  /** Present where this goal has no lower bound, though others of its damage have: the refusal of a proof. */
  readonly whyNoBound?: string;
  /** Must have resolved before an answer is judged. */
  load?(): Promise<void>;
  /** Refuses a malformed goal, or one that the problem's constraints put out of reach. */
  check(problem: Problem): void;
  /** The numbers that it takes from the graph beyond its edges. A stored bound holds only while they are the same. */
  digested?(problem: Problem): ArrayLike<number>[];
  /** How an answer breaks the goal's limit, a sentence each. */
  violations(problem: Problem, measures: Measures): string[];
  /** What the goal itself keeps from being removed, and a word for that, as `protected` is. */
  unremovable?(problem: Problem): { readonly elements: ArrayLike<number>; readonly role: string };
  judge(problem: Problem, removed: ArrayLike<number>, measures: Measures, residual: Residual): Steps<Judgement>;
  /**
   * Where objectives are estimates: whether an answer with a lower one is better beyond the noise, and so replaces the
   * best. Once the solve is in a hurry, it decides soon.
   */
  confirm?(problem: Problem, challenger: Int32Array, best: Int32Array, isHurried: () => boolean): Steps<boolean>;
  /** The objective with nothing removed, where that is quickly known. */
  intactObjective?(problem: Problem): number;
  /** For each removed element, what the objective would gain if it alone were restored. */
  worths(problem: Problem, removed: ArrayLike<number>, depth: Depth): Steps<Float64Array>;
  /** The worths count something else than the objective. */
  readonly areWorthsIndirect?: boolean;
  /** Objectives that differ by no more than this are the same. By default, by the rounding of a sum. */
  tolerance?(problem: Problem): number;
  /** The objective comes from samples. */
  isEstimate?(problem: Problem): boolean;
  harm?(problem: Problem): Harm;
  /** Where that is quicker than judging each. It is set up once for a problem, and called often. */
  singles?(problem: Problem): Singles;
  /** What `explain` needs for any answer. It is kept, so it can be done while the search runs. */
  prepareExplanation?(problem: Problem): Steps<void>;
  explain?(problem: Problem, removed: ArrayLike<number>, depth: Depth): Steps<Explanation>;
  readonly words: GoalWords;
}

export interface GoalWords {
  /** Such as "budget 50". */
  readonly goal: string;
  /** What the objective counts, such as "connected pairs". */
  unit(scope: Scope): string;
  /** The question in one sentence, and what a reader needs to understand it. */
  question(problem: Problem): string;
  definitions(problem: Problem): string;
  /** The answer in a sentence or two, the same on screen, in the terminal and in the report. */
  outcome(described: Described): string;
  /** What a lower bound means, where a share of the objective would mislead. */
  bound?(described: Described, lowerBound: number): string;
  /** The same, rounded as a person would, where `outcome` is not. The window and the report open with it. */
  headline?(described: Described): string;
  /** Goes on from "Worth is", and the name of that column in an export. */
  worth(scope: Scope): string;
  readonly worthColumn: string;
  /** What the model leaves out. */
  leavesOut(problem: Problem): string;
}
