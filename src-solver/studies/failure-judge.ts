import { InputError } from '../basics/errors';
import type { Steps } from '../basics/steps';
import { elementsOf, rolesFor, type Elements } from '../damage/elements';
import { evaluating, type Evaluation } from '../damage/evaluate';
import { SUMMING_TOLERANCE } from '../damage/gap';
import { figuresOf, rulesOf } from '../damage/list';
import { measure } from '../damage/measures';
import { costOf, spendingLimit, type Problem } from '../damage/problem';
import type { GoalRules, Singles, WholeGraph } from '../damage/rules';
import type { Point } from './point';

/** Its members fail beside the forced elements, which every failure has. They rise. */
export interface Failure {
  readonly members: number[];
  readonly objective: number;
}

const MAX_REMEMBERED = 50_000;

export function checkHasBudget({ goal }: Problem, study: string): void {
  if (rulesOf(goal).budget === undefined)
    throw new InputError(`${study} needs a goal with a budget, and a size cap has none`);
}

/** Judges the failures of one problem, for the studies that look at many. */
export class FailureJudge {
  readonly rules: GoalRules;
  readonly elements: Elements;
  readonly forced: number[];
  /** The elements that may fail within the budget, other than the forced ones. */
  readonly candidates: number[];
  /** The evaluation with only the forced elements removed. */
  intact!: Evaluation;
  private tolerance = 0;
  private whole: WholeGraph | undefined;
  private readonly spendable: number;
  private readonly isCandidate: Uint8Array;
  private readonly quickSingles: Singles | undefined;
  private readonly evaluations = new Map<string, Evaluation>();

  static *making(problem: Problem): Steps<FailureJudge> {
    const judge = new FailureJudge(problem);
    judge.intact = yield* judge.evaluating([]);
    judge.tolerance =
      judge.rules.tolerance?.(problem) ?? (problem.weights ? SUMMING_TOLERANCE * judge.intact.objective : 0);
    return judge;
  }

  private constructor(readonly problem: Problem) {
    this.rules = rulesOf(problem.goal);
    this.elements = elementsOf(problem);
    this.forced = Array.from(new Set(Array.from(this.elements.forced)));
    this.spendable = spendingLimit(this.rules.budget ?? Infinity) - costOf(problem.costs, this.forced);
    this.isCandidate = new Uint8Array(this.elements.count).fill(1);
    const fixed = [this.elements.protected, this.forced, this.rules.unremovable?.(problem).elements ?? []];
    for (const element of fixed.flatMap((list) => Array.from(list))) this.isCandidate[element] = 0;
    this.candidates = [];
    for (let element = 0; element < this.elements.count; element++) {
      if (this.costOf(element) > this.spendable) this.isCandidate[element] = 0;
      if (this.isCandidate[element]) this.candidates.push(element);
    }
    this.quickSingles = this.rules.singles?.(problem);
  }

  /** An objective from samples proves nothing. */
  get isExact(): boolean {
    return !this.rules.isEstimate?.(this.problem);
  }

  /** By more than rounding. */
  isBelow(objective: number, other: number): boolean {
    return objective < other - this.tolerance;
  }

  areEqual(objective: number, other: number): boolean {
    return Math.abs(objective - other) <= this.tolerance;
  }

  costOf(element: number): number {
    return this.problem.costs?.[element] ?? 1;
  }

  /** What may still be spent beside these members. */
  leftBeside(members: readonly number[]): number {
    return this.spendable - costOf(this.problem.costs, members);
  }

  removedWith(members: readonly number[]): number[] {
    return [...this.forced, ...members].sort((first, second) => first - second);
  }

  membersOf(removed: ArrayLike<number>): number[] {
    return Array.from(removed).filter((element) => this.isCandidate[element]);
  }

  /** The problem with more elements protected, and more forced. */
  restricted(protectedOnes: readonly number[], forcedOnes: readonly number[] = []): Problem {
    const { problem, elements, forced } = this;
    return {
      ...problem,
      ...rolesFor(problem.remove, [...Array.from(elements.protected), ...protectedOnes], [...forced, ...forcedOnes]),
    };
  }

  *evaluating(members: readonly number[]): Steps<Evaluation> {
    const removed = this.removedWith(members);
    const key = removed.join();
    if (this.evaluations.size > MAX_REMEMBERED) this.evaluations.clear();
    const evaluation = this.evaluations.get(key) ?? (yield* evaluating(this.problem, removed));
    this.evaluations.set(key, evaluation);
    return evaluation;
  }

  *judging(members: readonly number[]): Steps<Failure> {
    const { objective } = yield* this.evaluating(members);
    return { members: [...members].sort((first, second) => first - second), objective };
  }

  /** A failure as a study's point, judged from scratch. */
  *pointOf(members: readonly number[], seconds: number): Steps<{ point: Point; evaluation: Evaluation }> {
    const evaluation = yield* this.evaluating(members);
    const { problem } = this;
    const { graph, remove = 'nodes' } = problem;
    const removed = this.removedWith(members);
    this.whole ??= {
      nodes: graph.nodeCount,
      edges: graph.edgeCount,
      ...measure(problem, [], { graph, removedNodes: [] }),
    };
    const described = { whole: this.whole, outcome: { ...evaluation, removedCount: removed.length }, remove };
    const outcome = this.rules.words.outcome({ ...described, answer: { problem, removed } });
    const figures = figuresOf(evaluation) as Record<string, number>;
    return { point: { objective: evaluation.objective, figures, outcome, removed, seconds }, evaluation };
  }

  /** By element: the objective if it fails beside the members. NaN where it cannot. See `Singles` for `known`. */
  *singles(members: readonly number[], known?: Float64Array): Steps<Float64Array> {
    const left = this.leftBeside(members);
    const mayFail = (element: number): boolean => this.isCandidate[element] === 1 && this.costOf(element) <= left;
    const quick = this.quickSingles && (yield* this.quickSingles(this.removedWith(members), known));
    const objectives = quick ?? known ?? new Float64Array(this.elements.count).fill(NaN);
    for (let element = 0; element < objectives.length; element++) {
      if (!mayFail(element)) objectives[element] = NaN;
      else if (!quick && Number.isNaN(objectives[element]) && !members.includes(element)) {
        objectives[element] = (yield* this.evaluating([...members, element])).objective;
        yield element / objectives.length;
      }
    }
    return objectives;
  }

  /** For each member in turn, the objective if it alone is restored. */
  *restoringEach({ members, objective }: Failure): Steps<number[]> {
    if (this.rules.areWorthsIndirect) {
      const objectives: number[] = [];
      for (const member of members) objectives.push((yield* this.judging(without(members, member))).objective);
      return objectives;
    }
    const worths = yield* this.rules.worths(
      this.problem,
      [...members, ...this.forced],
      this.isExact ? 'full' : 'brief',
    );
    return members.map((_, place) => objective + worths[place]);
  }

  /** The failure without the members that do not count, other than those that are `kept`. */
  *trimming(members: readonly number[], kept: readonly number[] = []): Steps<Failure> {
    for (let failure = yield* this.judging(members); ;) {
      const { members: left, objective } = failure;
      const restored = yield* this.restoringEach(failure);
      const idle = left.filter((member, place) => !kept.includes(member) && !this.isBelow(objective, restored[place]));
      if (idle.length === 0) return failure;
      // Two members that stand in for each other both seem idle, and only one of them may go.
      const withoutAll = yield* this.judging(left.filter((member) => !idle.includes(member)));
      failure = this.isBelow(objective, withoutAll.objective)
        ? yield* this.judging(without(left, idle[0]))
        : withoutAll;
    }
  }
}

export function without(members: readonly number[], member: number): number[] {
  return members.filter((other) => other !== member);
}
