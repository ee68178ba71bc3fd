import type { Candidate } from '../search';
import { annealStage, type Shares } from './annealing-stage';
import type { Operators } from './operators';
import { replicaCount, Replicas } from './replicas';

/** A schedule and how far it has come. All numbers, so that it can be saved. */
export interface Schedule extends Shares {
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

const LOW_HEAT = 0.055;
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
/** Among small components the price swings more, so the spring gains this many times its strength. */
const SMALL_EXTRA_STIFFNESS = 3;

/** One cooling from a start to a solution, a stage at a time. The three annealers take turns on the same nodes. */
export class Annealing {
  /** The best solution made of this annealing's late states. */
  offspring: Candidate | undefined;
  readonly replicas: Replicas;
  private readonly stageWork: number;
  private nextRecombination = RECOMBINATION_FROM;

  constructor(
    private readonly operators: Operators,
    readonly schedule: Schedule,
    starts: Int32Array[],
  ) {
    const { softBudget, size } = operators;
    this.stageWork = Math.min(
      Math.max(schedule.work / 20, 3 * size),
      Math.max(MIN_STAGE_WORK, PASSES_PER_STAGE * size),
    );
    const count = replicaCount(schedule.work / this.stageWork, operators.budget / operators.typicalCost);
    this.replicas = new Replicas(starts, operators.parts.replicas ? count : 1, schedule.price);
    softBudget.forget();
  }

  /** Runs one stage. Returns the solution after the last. */
  advance(): Candidate | undefined {
    const { operators, schedule, replicas } = this;
    const { softBudget, random, typicalCost } = operators;
    schedule.price = replicas.current.price;
    schedule.progress = Math.min(1, schedule.progress + this.stageWork / schedule.work);
    this.setSoftBudget();
    const { removed, pairs, spent } = annealStage(operators, replicas.current.nodes, this.stageWork, schedule);
    const nodes = removed.copy();
    replicas.advance({ nodes, price: softBudget.price, pairs, spent }, softBudget.heat, typicalCost, random);
    return schedule.progress < this.nextRecombination ? undefined : this.recombine(nodes);
  }

  private recombine(nodes: Int32Array): Candidate | undefined {
    const { operators, schedule } = this;
    const { softBudget, size } = operators;
    const interval = Math.max(
      (1 - RECOMBINATION_FROM) / MAX_RECOMBINATIONS,
      (PASSES_PER_RECOMBINATION * size) / schedule.work,
    );
    this.nextRecombination = Math.min(1, schedule.progress + interval);
    this.offspring = this.offspring ? operators.improve(this.offspring, nodes) : operators.repair(nodes);
    if (softBudget.bestPairs < this.offspring.objective) {
      this.offspring = operators.recombine(this.offspring, operators.repair(softBudget.best()));
    }
    if (schedule.progress < 1) return undefined;
    const last = operators.repair(nodes);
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
    softBudget.stiffness =
      (stiffness * (1 + SMALL_EXTRA_STIFFNESS * this.operators.smallShare)) /
      Math.sqrt(budget * softBudget.typicalCost);
  }
}
