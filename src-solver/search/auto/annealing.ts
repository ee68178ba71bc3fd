import type { Candidate } from '../search';
import type { Workshop } from './workshop';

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
/** From this progress on, snapshots are harvested into a solution by crossover. */
const HARVEST_FROM = 0.5;
/** A harvest costs some passes over the graph; this many passes of annealing lie between two. */
const PASSES_PER_HARVEST = 30;
const MAX_HARVESTS = 100;
/** Labels are renewed after each stage, which costs about a pass. */
const PASSES_PER_STAGE = 8;
const MIN_STAGE_WORK = 20_000;
/** The exact annealer's share of a stage when all components are small. */
const MAX_EXACT_SHARE = 0.85;

/** One cooling from a start to a solution, a stage at a time. The two annealers take turns on the same nodes. */
export class Annealing {
  /** The best solution made of this annealing's late states. */
  harvest: Candidate | undefined;
  private nextHarvest = HARVEST_FROM;
  private exactShare = MAX_EXACT_SHARE / 2;

  constructor(
    readonly workshop: Workshop,
    readonly schedule: Schedule,
    public nodes: Int32Array,
  ) {
    workshop.climate.forget();
  }

  /** Runs one stage. Returns the solution after the last. */
  advance(): Candidate | undefined {
    const { workshop, schedule } = this;
    const { climate, labelled, residual, random, size } = workshop;
    const stageWork = Math.min(
      Math.max(schedule.work / 20, 3 * size),
      Math.max(MIN_STAGE_WORK, PASSES_PER_STAGE * size),
    );
    schedule.progress = Math.min(1, schedule.progress + stageWork / schedule.work);
    this.setClimate();

    labelled.relabel(this.nodes);
    workshop.labelAnnealer.anneal(climate, random, stageWork * (1 - this.exactShare));
    residual.reset(labelled.removed.copy());
    climate.notice(residual);
    this.exactShare = MAX_EXACT_SHARE * workshop.exactAnnealer.smallShare(climate);
    workshop.exactAnnealer.anneal(climate, random, stageWork * this.exactShare);
    this.nodes = residual.removed.copy();
    schedule.price = climate.price;

    if (schedule.progress < this.nextHarvest) return undefined;
    const interval = Math.max((1 - HARVEST_FROM) / MAX_HARVESTS, (PASSES_PER_HARVEST * size) / schedule.work);
    this.nextHarvest = Math.min(1, schedule.progress + interval);
    if (this.harvest) this.harvest = workshop.improve(this.harvest, this.nodes);
    else this.harvest = workshop.fit(this.nodes);
    if (climate.bestPairs < this.harvest.objective)
      this.harvest = workshop.blend(this.harvest, workshop.fit(climate.best()));
    return schedule.progress < 1 ? undefined : workshop.blend(this.harvest, workshop.fit(this.nodes));
  }

  private setClimate(): void {
    const { climate, budget } = this.workshop;
    const { startHeat, startTarget, stiffness, price, progress } = this.schedule;
    climate.price = price;
    climate.removals = this.schedule.removals;
    climate.heat = startHeat * (END_HEAT / startHeat) ** progress;
    climate.target = budget + (startTarget - budget) * Math.max(0, 1 - progress / TIGHT_FROM);
    climate.stiffness = stiffness / Math.sqrt(budget * climate.typicalCost);
  }
}
