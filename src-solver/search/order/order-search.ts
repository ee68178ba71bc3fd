import type { Random } from '../../basics/random';
import { finish, type Steps } from '../../basics/steps';
import { EXPONENTIAL_NOISE, NOISE_MASK } from '../annealing/noise';
import { WORK_PER_STEP, type Candidate, type OrderProblem, type Search, type SearchMemory } from '../search';
import { hubStart } from '../starts/hubs';
import { mutated } from './mutation';
import { Restoration } from './restoration';
import { Sequencer, SMALLEST_FIRST, type GreedyRule } from './sequencer';
import { concatenated, Stages, without, type CapSearchFactory } from './stages';

const RULES_PER_WINDOW = 2;
const SHORTEST_WINDOW = 4;
/** A stage is first searched for this many passes over the graph, and each later one a little longer. */
const STAGE_PASSES = 60;
const STAGE_GROWTH = 1.02;
/** The sweeps that a new order gets before it is compared with the incumbent, which has had many. */
const SWEEPS_AFTER_STAGE = 4;
/** An annealing of single nodes lasts for this many mutations for each node of the order, within this much work. */
const MUTATIONS_PER_NODE = 300;
const MAX_ANNEALING_WORK = 30_000_000;
/** Each mutation takes a pass, so a larger graph gets too few of them to gain. */
const MAX_ANNEALED_PASS = 60_000;
/** Its first temperature is up to this share of what a removal adds to the area on average. */
const MAX_HEAT = 0.3;
/** Each operator keeps this share of the leader's work, and the older gains fade by this factor with each use. */
const LEAST_SHARE = 0.15;
const GAIN_MEMORY = 0.7;

interface Operator {
  readonly run: () => Steps<void>;
  /** Recent gains and the work that they took. */
  gain: number;
  work: number;
  /** Work done, divided by the operator's share at the time. The one that has had least goes next. */
  usage: number;
}

/**
 * The order of removal with the least area. Three operators take turns by what they gain: sorting windows of the order
 * anew, solving a stage of it as a size cap, and annealing single nodes.
 */
export class OrderSearch implements Search {
  iterations = 0;
  private readonly restoration: Restoration;
  private readonly sequencer: Sequencer;
  private readonly stages: Stages;
  private readonly steps = this.searching();
  private readonly cap: number;
  /** The work of one pass over the graph. */
  private readonly pass: number;
  private incumbent: Candidate;
  private reported: Candidate;
  private lastFind: Candidate | undefined;
  private stageWork: number;

  constructor(
    private readonly problem: OrderProblem,
    private readonly random: Random,
    createCapSearch: CapSearchFactory,
  ) {
    this.cap = problem.goal.maxComponent;
    this.pass = 100 + problem.graph.nodeCount + 2 * problem.graph.edgeCount;
    this.restoration = new Restoration(problem);
    this.sequencer = new Sequencer(this.restoration, this.cap, random);
    this.stages = new Stages(problem, this.restoration, createCapSearch);
    this.stageWork = STAGE_PASSES * this.pass + WORK_PER_STEP;
    const greedy = finish(this.stages.solving(new Int32Array(0), this.cap, undefined, 0));
    this.reported = this.incumbent = this.sequencer.sort(greedy, [0], () => [SMALLEST_FIRST]);
  }

  step(): void {
    const { restoration } = this;
    // The first step only reports the greedy order.
    const end = restoration.work + (this.iterations++ === 0 ? 0 : WORK_PER_STEP);
    while (restoration.work < end && this.incumbent.objective > 0) this.steps.next();
  }

  best(): Candidate {
    if (this.incumbent.objective < this.reported.objective) this.reported = this.incumbent;
    return this.reported;
  }

  /** An order that stops short of the cap goes on with the incumbent's. */
  adopt(removed: Int32Array): void {
    const before = this.incumbent.objective;
    this.offer(this.sequencer.judge(concatenated(removed, without(this.incumbent.removed, removed))));
    if (this.incumbent.objective < before) this.lastFind = this.best();
  }

  takeFinds(): Candidate[] {
    return this.best() === this.lastFind ? [] : [(this.lastFind = this.best())];
  }

  save(): SearchMemory {
    return { numbers: { stageWork: [this.stageWork] }, nodeSets: {} };
  }

  load({ numbers }: SearchMemory): void {
    this.stageWork = numbers.stageWork?.[0] ?? this.stageWork;
  }

  private *searching(): Steps<never> {
    const { restoration } = this;
    yield* this.startingFromHubs();
    const runs = [() => this.sorting(), () => this.solvingStage()];
    if (this.pass <= MAX_ANNEALED_PASS) runs.push(() => this.annealing());
    const operators: Operator[] = runs.map((run) => ({ run, gain: 0, work: 1, usage: 0 }));
    for (;;) {
      const operator = operators.reduce((least, other) => (other.usage < least.usage ? other : least));
      const [areaBefore, workBefore] = [this.incumbent.objective, restoration.work];
      yield* operator.run();
      const work = restoration.work - workBefore;
      operator.gain = GAIN_MEMORY * operator.gain + areaBefore - this.incumbent.objective;
      operator.work = GAIN_MEMORY * operator.work + work;
      const bestRate = Math.max(...operators.map((each) => each.gain / each.work));
      operator.usage += work / (LEAST_SHARE + (operator.gain / operator.work / bestRate || 0));
    }
  }

  /** An equal order is taken too, so that the search drifts across plateaus. */
  private offer(found: Candidate): void {
    if (found.objective <= this.incumbent.objective) this.incumbent = found;
  }

  /** Where hubs hold the graph together, their order is a better start than a size cap's. */
  private *startingFromHubs(): Steps<void> {
    let found = this.sequencer.judge(hubStart(this.problem, Infinity, this.random));
    for (let sweep = 0; sweep < SWEEPS_AFTER_STAGE && found.objective < Infinity; sweep++) {
      yield 0;
      this.offer((found = this.sortedInRandomWindows(found.removed)));
    }
  }

  private *sorting(): Steps<void> {
    this.offer(this.sortedInRandomWindows(this.incumbent.removed));
    yield 0;
  }

  private sortedInRandomWindows(order: Int32Array): Candidate {
    const { random, sequencer } = this;
    const length = Math.ceil(SHORTEST_WINDOW * (1 + order.length / SHORTEST_WINDOW) ** random.fraction());
    const starts = [0];
    for (let start = 1 + random.below(length); start < order.length; start += length) starts.push(start);
    return sequencer.sort(order, starts, () => Array.from({ length: RULES_PER_WINDOW }, () => sequencer.randomRule()));
  }

  /** Keeps the order up to some place, finds the cheapest way from there down to some weight, and then on to the cap. */
  private *solvingStage(): Steps<void> {
    const { random, sequencer, stages, cap } = this;
    const order = this.incumbent.removed;
    const largest = sequencer.curveOf(order);
    const first = random.below(2) === 0 ? 0 : Math.floor(order.length * random.fraction() ** 2);
    const level = random.below(4) === 0 ? cap : cap + (largest[first] - cap) * random.fraction() ** 2;
    const end = largest.findIndex((weight) => weight <= level);
    const work = (this.stageWork *= STAGE_GROWTH);
    const earlier = order.subarray(0, first);
    const stage = yield* stages.solving(earlier, level, order.subarray(first, end), work);
    const front = concatenated(earlier, stage);
    const rest = level > cap ? yield* stages.solving(front, cap, without(order, front), work / 2) : new Int32Array(0);
    const rules = (): GreedyRule[] => [SMALLEST_FIRST, sequencer.randomRule()];
    let found = sequencer.sort(concatenated(front, rest), [0, first, front.length], rules);
    for (let sweep = 0; sweep < SWEEPS_AFTER_STAGE; sweep++) {
      this.offer(found);
      yield 0;
      found = this.sortedInRandomWindows(found.removed);
    }
    this.offer(found);
  }

  private *annealing(): Steps<void> {
    const { random, restoration, problem } = this;
    let current = this.incumbent;
    const { length } = current.removed;
    const count = Math.ceil(Math.min(MUTATIONS_PER_NODE * length, MAX_ANNEALING_WORK / this.pass));
    const startTemperature = (MAX_HEAT * random.fraction() ** 3 * current.objective) / length;
    for (let left = count; left > 0 && current.objective > 0; left--) {
      const next = this.sequencer.judge(mutated(current.removed, problem, random));
      const temperature = startTemperature * (left / count) ** 2;
      if (next.objective <= current.objective + temperature * EXPONENTIAL_NOISE[random.bits() & NOISE_MASK])
        current = next;
      this.offer(current);
      restoration.work += 100 + 4 * length;
      yield 0;
    }
  }
}
