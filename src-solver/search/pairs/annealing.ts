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
}

const END_HEAT = 0.035;
/** The progress at which the target has come down to the budget. */
const TIGHT_FROM = 0.6;
/** From this progress on, snapshots are recombined into a solution by crossover. */
const RECOMBINATION_FROM = 0.5;
/** A recombination costs some passes over the graph; this many passes of annealing lie between two. */
const PASSES_PER_RECOMBINATION = 30;
const MAX_RECOMBINATIONS = 100;
/** Labels are renewed after each stage, which costs about a pass. */
const PASSES_PER_STAGE = 8;
const MIN_STAGE_WORK = 20_000;
/** The exact annealer's share of a stage when all components are small. */
const MAX_EXACT_SHARE = 0.85;

/** One cooling from a start to a solution, a stage at a time. The two annealers take turns on the same nodes. */
export class Annealing {
  /** The best solution made of this annealing's late states. */
  offspring: Candidate | undefined;
  private nextRecombination = RECOMBINATION_FROM;
  private exactShare = MAX_EXACT_SHARE / 2;

  constructor(
    readonly operators: Operators,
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

    labelled.relabel(this.nodes);
    operators.labelAnnealer.anneal(softBudget, random, stageWork * (1 - this.exactShare));
    residual.reset(labelled.removed.copy());
    softBudget.notice(residual);
    this.exactShare = MAX_EXACT_SHARE * operators.exactAnnealer.smallShare(softBudget);
    operators.exactAnnealer.anneal(softBudget, random, stageWork * this.exactShare);
    this.nodes = residual.removed.copy();
    schedule.price = softBudget.price;

    if (schedule.progress < this.nextRecombination) return undefined;
    const interval = Math.max(
      (1 - RECOMBINATION_FROM) / MAX_RECOMBINATIONS,
      (PASSES_PER_RECOMBINATION * size) / schedule.work,
    );
    this.nextRecombination = Math.min(1, schedule.progress + interval);
    if (this.offspring) this.offspring = operators.improve(this.offspring, this.nodes);
    else this.offspring = operators.repair(this.nodes);
    if (softBudget.bestPairs < this.offspring.objective)
      this.offspring = operators.recombine(this.offspring, operators.repair(softBudget.best()));
    return schedule.progress < 1 ? undefined : operators.recombine(this.offspring, operators.repair(this.nodes));
  }

  private setSoftBudget(): void {
    const { softBudget, budget } = this.operators;
    const { startHeat, startTarget, stiffness, price, progress } = this.schedule;
    softBudget.price = price;
    softBudget.removals = this.schedule.removals;
    softBudget.heat = startHeat * (END_HEAT / startHeat) ** progress;
    softBudget.target = budget + (startTarget - budget) * Math.max(0, 1 - progress / TIGHT_FROM);
    softBudget.stiffness = stiffness / Math.sqrt(budget * softBudget.typicalCost);
  }
}
