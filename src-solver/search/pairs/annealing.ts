import type { Candidate } from '../search';
import type { Operators } from './operators';

/** A schedule and how far it has come. All numbers, so that it can be saved. */
export interface Schedule {
  work: number;
  startHeat: number;
  /** The spending aimed at first. It falls to the budget. */
  startTarget: number;
  stiffness: number;
  removals: number;
  price: number;
  /** From 0 to 1. */
  progress: number;
  /** The branch annealer gets at least this share of a stage. */
  branchShare: number;
}

const LOW_HEAT = 0.045;
/** From this progress on the heat falls to its end, where even the pairs of the smallest components count. */
const QUENCH_FROM = 0.9;
const END_HEAT = 0.004;
/** The progress at which the target has come down to the budget. */
const TIGHT_FROM = 0.5;
/** From this progress on, snapshots are recombined into a solution. */
const RECOMBINATION_FROM = 0.5;
/** A recombination costs some passes over the graph; this many passes of annealing lie between two. */
const PASSES_PER_RECOMBINATION = 50;
const MAX_RECOMBINATIONS = 100;
/** Labels and branches are renewed for each stage, which costs some passes. */
const PASSES_PER_STAGE = 14;
const MIN_STAGE_WORK = 40_000;
/** The branch annealer's share of a stage when all components are small. */
const MAX_BRANCH_SHARE = 0.85;
/** A component is small up to this many times the root of a node's price, which is about the size that pays to cut. */
const SMALL_SIZE = 4;

/** One cooling from a start to a solution, a stage at a time. The two annealers take turns on the same nodes. */
export class Annealing {
  /** The best solution made of this annealing's late states. */
  offspring: Candidate | undefined;
  /** The price before the quench. */
  workingPrice = 0;
  private nextRecombination = RECOMBINATION_FROM;
  private branchShare = MAX_BRANCH_SHARE / 2;

  constructor(
    private readonly operators: Operators,
    readonly schedule: Schedule,
    public nodes: Int32Array,
  ) {
    operators.softBudget.forget();
    operators.residual.reset(nodes);
    operators.softBudget.notice(operators.residual);
  }

  /** Runs one stage. Returns the solution after the last. */
  advance(): Candidate | undefined {
    const { operators, schedule } = this;
    const { softBudget, labelled, residual, random, size } = operators;
    const stageWork = Math.min(
      Math.max(schedule.work / 20, 3 * size),
      Math.max(MIN_STAGE_WORK, PASSES_PER_STAGE * size),
    );
    schedule.progress = Math.min(1, schedule.progress + stageWork / schedule.work);
    this.setSoftBudget();

    if (this.branchShare < 1) {
      labelled.relabel(this.nodes);
      operators.labelAnnealer.anneal(softBudget, random, stageWork * (1 - this.branchShare));
      this.nodes = labelled.removed.copy();
    }
    residual.reset(this.nodes);
    softBudget.notice(residual);
    this.branchShare = Math.max(schedule.branchShare, MAX_BRANCH_SHARE * this.smallShare());
    if (stageWork * this.branchShare > size / 4)
      operators.branchAnnealer.anneal(softBudget, random, stageWork * this.branchShare);
    this.nodes = residual.removed.copy();
    schedule.price = softBudget.price;
    if (schedule.progress < QUENCH_FROM) this.workingPrice = softBudget.price;

    if (schedule.progress < this.nextRecombination) return undefined;
    const interval = Math.max(
      (1 - RECOMBINATION_FROM) / MAX_RECOMBINATIONS,
      (PASSES_PER_RECOMBINATION * size) / schedule.work,
    );
    this.nextRecombination = Math.min(1, schedule.progress + interval);
    this.offspring = this.offspring ? operators.improve(this.offspring, this.nodes) : operators.repair(this.nodes);
    if (softBudget.bestPairs < this.offspring.objective) {
      this.offspring = operators.recombine(this.offspring, operators.repair(softBudget.best()));
    }
    if (schedule.progress < 1) return undefined;
    const last = operators.repair(this.nodes);
    return last.objective < this.offspring.objective ? operators.improve(last, this.offspring.removed) : this.offspring;
  }

  private setSoftBudget(): void {
    const { softBudget, budget } = this.operators;
    const { startHeat, startTarget, stiffness, price, progress, removals } = this.schedule;
    const cooling = Math.min(1, progress / QUENCH_FROM);
    const quenching = Math.max(0, (progress - QUENCH_FROM) / (1 - QUENCH_FROM));
    softBudget.price = price;
    softBudget.removals = removals;
    softBudget.heat = startHeat * (LOW_HEAT / startHeat) ** cooling * (END_HEAT / LOW_HEAT) ** quenching;
    softBudget.target = budget + (startTarget - budget) * Math.max(0, 1 - progress / TIGHT_FROM);
    softBudget.stiffness = stiffness / Math.sqrt(budget * softBudget.typicalCost);
  }

  /** The share of the remaining weight that lies in small components. */
  private smallShare(): number {
    const { residual, softBudget } = this.operators;
    const largestSmall = SMALL_SIZE * Math.sqrt(softBudget.price * softBudget.typicalCost);
    let small = 0;
    let all = Number.MIN_VALUE;
    for (const size of residual.componentSize.subarray(0, residual.componentEnd)) {
      all += size;
      if (size <= largestSmall) small += size;
    }
    return small / all;
  }
}
