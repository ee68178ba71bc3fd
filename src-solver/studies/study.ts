import type { Fields } from '../basics/fields';
import type { OptionTable } from '../basics/options';
import type { Steps } from '../basics/steps';
import type { Table } from '../basics/table';
import type { Scope } from '../damage/elements';
import type { Evaluation } from '../damage/evaluate';
import type { GoalKind } from '../damage/list';
import type { Offer } from '../damage/offer';
import type { Problem } from '../damage/problem';
import type { ProblemOption, ProblemQuestion } from '../damage/problem-options';
import type { Terms } from '../damage/terms';
import type { Settings } from '../engine/settings';
import type { SolveOptions, SolveResult, StopReason } from '../engine/types';
import type { Point, Results } from './point';

/** The types that a study adds to the product. */
export interface StudyTypes {
  /** What a run stores of it: plain data with a `kind`. `never` for one that is a single solve. */
  readonly plan: { readonly kind: string };
  /** Its own fields of a question: `Given<typeof options>`. */
  readonly question: object;
}

/** A study as the window offers it. */
export interface StudyOffer<Own = object> {
  readonly title: string;
  readonly detail: string;
  /** The words for a damage whose removals are the remedy. */
  readonly remedy?: { readonly title: string; readonly detail: string };
  /** Those of its options that stand in the open, with what they are filled in with. */
  readonly question?: Own;
}

/** What is done with a problem. Each is a command, and `list.ts` has them all. */
export interface Study<Types extends StudyTypes> {
  readonly description: string;
  readonly options: OptionTable & Readonly<Record<keyof Types['question'], unknown>>;
  /** Absent for one that the window asks for as a goal. */
  readonly offer?: StudyOffer<Types['question']>;
  /** The shared options that it has no use for. */
  readonly omits?: readonly ProblemOption[];
  /** Its options are those of the command `solve`, and giving the first of them asks for it. */
  readonly isOptionOfSolve?: boolean;
  /** It has no use for the search's settings. */
  readonly needsNoSearch?: boolean;
  /** Wherever the goal has a bound. */
  readonly provesByDefault?: boolean;
  /** The one goal that it is for. */
  readonly goal?: GoalKind;
  /** Its time limit where none is given, if that is not the usual one. */
  readonly seconds?: number;
  /** In place of the question's own. */
  budget?(question: ProblemQuestion & Types['question'], scope: Scope): number | undefined;
  /** What it adds to the problem. `readCosts` reads a number for each element, as for those two options. */
  terms?(
    question: Types['question'],
    readCosts: (
      source: Pick<ProblemQuestion, 'costs' | 'costAttribute'>,
    ) => { values: number[]; unpriced?: number[] } | undefined,
  ): Terms;
  /** Absent for a single solve. */
  readonly planning?: {
    readonly fields: Fields<Types['plan']>;
    plan(question: Types['question'], problem: Problem): Types['plan'];
    rules(plan: Types['plan']): StudyRules;
  };
}

/** The engine and the run's store, as a study sees them. */
export interface StudyHost {
  readonly settings: Settings;
  readonly start?: ArrayLike<number>;
  /** What was found before a resume. */
  readonly results: Results;
  /** The time so far, that before a resume included. */
  seconds(): number;
  isStopped(): boolean;
  /** Under the run's settings, unless these options differ. */
  solve(problem: Problem, options?: SolveOptions): Promise<SolveResult>;
  /** Resolves with nothing once the user has stopped the run, or `isOver` says so. */
  work<Result>(
    steps: Steps<Result>,
    onShare?: (share: number) => void,
    isOver?: () => boolean,
  ): Promise<Result | undefined>;
  /** For putting together what has been found, which may go on for a moment after a stop. */
  finish<Result>(steps: Steps<Result>): Promise<Result | undefined>;
  progress(share: number, objective: number): void;
  /** Replaces the results, and the run's answer if one is given. */
  update(results: Results, answer?: { point: Point; evaluation: Evaluation }): void;
}

/** A number for each element, for the exports and the picture. NaN where it has none. */
export interface ElementColumn {
  readonly name: string;
  readonly title: string;
  readonly values: number[];
}

/** Removed elements under the names that the JSON has for them. */
export type Naming = (elements: number[]) => Record<string, unknown>;

export interface StudyRules {
  /** The problems that it begins with, which are checked before the run is made. */
  problems(problem: Problem): Problem[];
  run(problem: Problem, host: StudyHost): Promise<StopReason>;
  /** The point that is the run's answer. By default the last. */
  answerOf?(points: readonly Point[]): Point | undefined;
  /** The problem that a point answers, where that is not the run's. */
  problemAt?(problem: Problem, point: Point): Problem;
  /** Where the limits are for each point and not for all: how many it has when it is finished. */
  readonly pointCount?: number;
  /** What was asked for is its table, and so that is what a CSV export holds. */
  readonly isTable?: boolean;
  /** Such as "sweep to budget 10", from "budget 10". */
  describe(goal: string): string;
  /** In one sentence, where it is not the goal's own. */
  question?(problem: Problem): string;
  /** What it found, and how far that is proven. A stored run whose graph is lost has no problem. */
  summary(problem: Problem | undefined, results: Results, seconds: number): string[];
  /** In its place where the answer and the table stand beside it: the finding, and then how far it is proven. */
  brief?(problem: Problem, results: Results, offer: Offer): { finding?: string; verdict?: string };
  /** The answer in a row of the table. By default the point at that place. */
  pointAt?(problem: Problem, results: Results, row: number): Point;
  table(problem: Problem | undefined, results: Results, settings: Settings, mostRows?: number): Table;
  json(problem: Problem | undefined, results: Results, named: Naming): Record<string, unknown>;
  elementColumn?(problem: Problem, results: Results): ElementColumn;
}
