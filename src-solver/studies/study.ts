import type { Fields } from '../basics/fields';
import type { OptionTable } from '../basics/options';
import type { Steps } from '../basics/steps';
import type { Table } from '../basics/table';
import type { Scope } from '../damage/elements';
import type { Evaluation } from '../damage/evaluate';
import type { GoalKind } from '../damage/list';
import type { Problem } from '../damage/problem';
import type { ProblemOption, ProblemQuestion } from '../damage/problem-options';
import type { Settings } from '../engine/settings';
import type { SolveOptions, SolveResult, StopReason } from '../engine/types';
import type { Point } from './point';

/** The types that a study adds to the product. */
export interface StudyTypes {
  /** What a run stores of it: plain data with a `kind`. `never` for one that is a single solve. */
  readonly plan: { readonly kind: string };
  /** Its own fields of a question: `Given<typeof options>`. */
  readonly question: object;
}

/** What is done with a problem. Each is a command, and `list.ts` has them all. */
export interface Study<Types extends StudyTypes> {
  readonly description: string;
  readonly options: OptionTable & Readonly<Record<keyof Types['question'], unknown>>;
  /** The shared options that it has no use for. */
  readonly omits?: readonly ProblemOption[];
  /** The one goal that it is for. */
  readonly goal?: GoalKind;
  /** Its time limit where none is given, if that is not the usual one. */
  readonly seconds?: number;
  /** In place of the question's own. */
  budget?(question: ProblemQuestion & Types['question'], scope: Scope): number | undefined;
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
  /** Those that were finished before a resume. */
  readonly done: readonly Point[];
  /** Under the run's settings, unless these options differ. */
  solve(problem: Problem, options?: SolveOptions): Promise<SolveResult>;
  /** Resolves with nothing once the user has stopped the run. */
  work<Result>(steps: Steps<Result>): Promise<Result | undefined>;
  /** Adds a point, which becomes the run's answer. */
  add(point: Point, evaluation: Evaluation): void;
}

/** Removed elements under the names that the JSON has for them. */
export type Naming = (elements: number[]) => Record<string, unknown>;

export interface StudyRules {
  /** The problems that it begins with, which are checked before the run is made. */
  problems(problem: Problem): Problem[];
  run(problem: Problem, host: StudyHost): Promise<StopReason>;
  /** The problem that a point answers. */
  problemAt(problem: Problem, point: Point): Problem;
  /** How many points it has when it is finished. */
  readonly pointCount: number;
  /** Such as "sweep to budget 10", from "budget 10". */
  describe(goal: string): string;
  /** How far it came, in a sentence. */
  summary(points: readonly Point[], seconds: number): string;
  table(problem: Problem | undefined, points: readonly Point[], settings: Settings): Table;
  json(points: readonly Point[], named: Naming): Record<string, unknown>;
}
