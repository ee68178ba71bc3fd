import type { Random } from '../../basics/random';
import type { Steps } from '../../basics/steps';
import { sumOf } from '../../basics/sum';
import { costOf } from '../../damage/problem';
import { DC_NOISE } from '../../damage/supply/dc-flow';
import { DcProgram } from '../../damage/supply/dc-program';
import { marksOf } from '../../damage/supply/system';
import { WORK_PER_STEP, type Candidate, type Search, type SearchMemory } from '../search';
import { affordableSets } from './affordable-sets';
import { CutTree } from './cut-tree';
import { Interdiction } from './interdiction';
import { affordablePart, type SupplyProblem } from './problem';

/** Up to this many sets within the budget, every one is tried beside the search, which proves the best. */
const MAX_ENUMERATED = 20_000;
/** That gets this many times the descents' work. */
const ENUMERATING_FACTOR = 3;
const MAX_REMEMBERED = 200_000;
const BRANCHES_PER_START = 30;
/** A start is the worst failure under `capacity`, with each capacity cut to between this share and all of it. */
const LEAST_RATING = 0.3;
/** Every other start is this share of the best answer instead. */
const KEPT_SHARE = 0.6;
/** A descent tries this many replacements for each member, and later descents more. */
const FIRST_TRIES = 6;
const MOST_TRIES = 60;

/**
 * The worst failure under DC flow. It starts from the worst failures under `capacity`, also with lowered ratings, which stand
 * for what the angles forbid. From there it swaps one element at a time, trying first those that carry most across a
 * difference in price. A removal may help, so every set is judged by the linear program, and none by its parts.
 */
export class DcSearch implements Search {
  iterations = 0;
  isOptimal = false;
  private readonly program: DcProgram;
  private readonly noise: number;
  private readonly steps: Steps<void>;
  private readonly known = new Map<string, number>();
  private readonly adopted: Int32Array[] = [];
  private readonly finds: Candidate[] = [];
  private incumbent: Candidate | undefined;
  private descentCount = 0;
  private otherWork = 0;

  constructor(
    private readonly problem: SupplyProblem,
    private readonly random: Random,
  ) {
    this.program = new DcProgram(problem.system);
    this.noise = DC_NOISE * sumOf(problem.system.demand);
    this.steps = this.searching();
  }

  step(): void {
    this.iterations++;
    const { incumbent } = this;
    for (const end = this.work + WORK_PER_STEP; this.work < end; this.otherWork += 1000) {
      if (this.steps.next().done || (!incumbent && this.incumbent)) return;
    }
  }

  best(): Candidate | undefined {
    return this.incumbent;
  }

  adopt(removed: Int32Array): void {
    this.adopted.push(affordablePart(this.problem, removed));
  }

  takeFinds(): Candidate[] {
    return this.finds.splice(0);
  }

  save(): SearchMemory {
    const worst = this.incumbent ? [Array.from(this.incumbent.removed)] : [];
    return { numbers: { descents: [this.descentCount] }, nodeSets: { worst } };
  }

  load({ numbers, nodeSets }: SearchMemory): void {
    this.descentCount = numbers.descents?.[0] ?? 0;
    for (const removed of nodeSets.worst ?? []) this.adopt(Int32Array.from(removed));
  }

  private get work(): number {
    return this.program.work + this.otherWork;
  }

  private *searching(): Steps<void> {
    const sets = affordableSets(this.problem.costs, this.problem.goal.budget, MAX_ENUMERATED);
    for (; sets?.length !== 0; this.descentCount++) {
      const before = this.work;
      const found = yield* this.descending(yield* this.drawingStart());
      this.finds.push(found);
      for (let removed; (removed = this.adopted.pop());) yield* this.judging(removed);
      for (const end = this.work + ENUMERATING_FACTOR * (this.work - before); sets?.length && this.work < end;)
        yield* this.judging(sets.pop() as Int32Array);
    }
    this.isOptimal = true;
  }

  private *drawingStart(): Steps<Int32Array> {
    const { problem, random, incumbent, descentCount } = this;
    if (incumbent && descentCount % 2 === 0 && descentCount > 0)
      return incumbent.removed.filter(() => random.fraction() < KEPT_SHARE);
    const least = descentCount === 0 ? 1 : LEAST_RATING + (1 - LEAST_RATING) * random.fraction();
    const isEven = random.below(2) === 0;
    const capacity = problem.system.capacity.map(
      (amount) => amount * (isEven ? least : least + (1 - least) * random.fraction()),
    );
    const interdiction = new Interdiction({ ...problem, system: { ...problem.system, flow: 'capacity', capacity } });
    const tree = new CutTree(interdiction.root, interdiction, { random });
    const before = this.otherWork;
    for (const solving = tree.solving(); tree.branchCount < BRANCHES_PER_START && !solving.next().done;) {
      this.otherWork = before + tree.work;
      yield 0;
    }
    return (yield* interdiction.takingFind())?.removed ?? new Int32Array();
  }

  /** Adds and swaps elements, and drops those that help, until none of the tries does more harm. */
  private *descending(start: Int32Array): Steps<Candidate> {
    const tries = Math.min(MOST_TRIES, FIRST_TRIES + this.descentCount);
    let current = yield* this.judging(start);
    for (let place = start.length, idle = 0; idle <= current.removed.length; idle++) {
      // The place beyond the last restores nothing.
      const kept = current.removed.filter((_, other) => other !== place);
      const next = yield* this.extending(kept, tries);
      if (this.isBetter(next, current)) [current, idle] = [next, -1];
      const canGrow = idle < 0 && next.removed.length > kept.length && place >= kept.length;
      place = canGrow ? current.removed.length : (place + 1) % (current.removed.length + 1);
    }
    return current;
  }

  /** The worst of these elements alone, and with each of some others. */
  private *extending(kept: Int32Array, tries: number): Steps<Candidate> {
    const { costs, goal } = this.problem;
    const left = goal.budget - costOf(costs, kept);
    if (!costs.some((cost) => cost <= left)) return yield* this.judging(kept);
    let worst = yield* this.judging(kept, true);
    const promise = this.promiseOfEach();
    for (const element of kept) promise[element] = -1;
    const fitting = Array.from(costs.keys()).filter((element) => costs[element] <= left && promise[element] >= 0);
    for (const element of fitting.sort((one, other) => promise[other] - promise[one]).slice(0, tries)) {
      const tried = yield* this.judging(Int32Array.of(...kept, element).sort());
      if (tried.objective < worst.objective - this.noise) worst = tried;
    }
    return worst;
  }

  /** By element, from the last dispatch, and with noise so that each descent tries others. */
  private promiseOfEach(): Float64Array {
    const { random } = this;
    const { ends, elementOfLink, elementCount, capacity } = this.problem.system;
    const { flows, served, prices } = this.program.dispatch();
    const promise = elementOfLink ? new Float64Array(elementCount) : served.map(Math.abs);
    const priceWeight = 4 * random.fraction();
    flows.forEach((flow, link) => {
      const [from, to] = [ends[2 * link], ends[2 * link + 1]];
      const price = Math.min(1, Math.max(0, prices[from], prices[to]));
      const carried =
        (Math.abs(flow) + (capacity[link] < Infinity ? 0.1 * capacity[link] : 0)) * (1 + priceWeight * price);
      for (const element of elementOfLink ? [elementOfLink[link]] : [from, to]) promise[element] += carried;
    });
    const spread = 2 * random.fraction();
    return promise.map((value) => value * random.fraction() ** spread);
  }

  private *judging(removed: Int32Array, needsDispatch = false): Steps<Candidate> {
    const key = removed.join();
    const remembered = needsDispatch ? undefined : this.known.get(key);
    const objective = remembered ?? (yield* this.program.serving(marksOf(this.problem.system, removed)));
    if (this.known.size === MAX_REMEMBERED) this.known.clear();
    this.known.set(key, objective);
    const answer = { objective, removed };
    if (!this.incumbent || this.isBetter(answer, this.incumbent)) this.incumbent = answer;
    yield 0;
    return answer;
  }

  /** Of two that serve the same, the smaller. */
  private isBetter(answer: Candidate, other: Candidate): boolean {
    const gain = other.objective - answer.objective;
    return gain > this.noise || (gain > -this.noise && answer.removed.length < other.removed.length);
  }
}
