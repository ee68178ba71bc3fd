import type { Random } from '../../basics/random';
import { WORK_PER_STEP, type Candidate, type Search, type SearchMemory } from '../search';

interface Plan {
  readonly firstCycleWork: number;
  /** Each cooling is this many times as long as the last. */
  readonly cycleGrowth: number;
  readonly startHeats: readonly number[];
  readonly endHeat: number;
}

/** An annealing that cools again and again, for longer each time, and keeps its best solution. */
export abstract class CoolingCycles implements Search {
  iterations = 0;
  protected incumbent: Candidate = { objective: Infinity, removed: new Int32Array(0) };
  protected readonly finds: Candidate[] = [];
  private cycle = 0;
  /** From 0 to 1. */
  private progress = 0;
  private startHeat: number;

  constructor(
    protected readonly random: Random,
    private readonly plan: Plan,
  ) {
    this.startHeat = plan.startHeats[0];
  }

  /** Anneals for one stage, of about this much work unless the graph sets its length. Returns the work done. */
  protected abstract anneal(heat: number, work: number): number;
  /** The nodes that are removed now. */
  protected abstract current(): Int32Array;
  /** Goes on from these nodes, repaired if they break the limits, and keeps them if they are the best so far. */
  protected abstract moveTo(removed: Int32Array): void;
  /** Returns the solution that the cooling ended with. */
  protected abstract endCycle(): Candidate;

  step(): void {
    // The first step only reports the greedy answer.
    for (let left = this.iterations++ === 0 ? 0 : WORK_PER_STEP; left > 0 && this.incumbent.objective > 0;)
      left -= this.advance();
  }

  best(): Candidate {
    return this.incumbent;
  }

  adopt(removed: Int32Array): void {
    const current = this.current();
    this.moveTo(removed);
    if (this.cycle + this.progress > 0) this.moveTo(current);
  }

  takeFinds(): Candidate[] {
    return this.finds.splice(0);
  }

  save(): SearchMemory {
    const { cycle, progress, startHeat } = this;
    return { numbers: { cooling: [cycle, progress, startHeat] }, nodeSets: { cooling: [Array.from(this.current())] } };
  }

  load({ numbers, nodeSets }: SearchMemory): void {
    if (numbers.cooling?.length !== 3 || !nodeSets.cooling?.[0]) return;
    [this.cycle, this.progress, this.startHeat] = numbers.cooling;
    this.moveTo(Int32Array.from(nodeSets.cooling[0]));
  }

  /** Cools a little further, and returns the work done. */
  protected advance(): number {
    const { firstCycleWork, cycleGrowth, startHeats, endHeat } = this.plan;
    const cycleWork = firstCycleWork * cycleGrowth ** this.cycle;
    const heat = this.startHeat * (endHeat / this.startHeat) ** this.progress;
    const done = this.anneal(heat, Math.min(WORK_PER_STEP, cycleWork / 30));
    this.progress += done / cycleWork;
    if (this.progress < 1) return done;
    this.finds.push(this.endCycle());
    if (this.random.below(2) === 0) this.moveTo(this.incumbent.removed);
    this.cycle++;
    this.progress = 0;
    this.startHeat = startHeats[this.random.below(startHeats.length)];
    return done;
  }
}
