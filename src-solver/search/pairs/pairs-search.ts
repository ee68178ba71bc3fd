import type { Random } from '../random';
import type { Candidate, PairsProblem, Search, SearchMemory } from '../search';
import { loadAttempt, saveAttempt, type Attempt } from './attempt';
import { bisectionStart } from '../starts/bisection';
import { ParameterBandit } from './parameter-bandit';
import { Population } from './population';
import { beginAnnealing } from './parameters';
import { Levels } from './levels';
import { hubStart } from '../starts/hubs';

/** One iteration: some milliseconds. */
const WORK_PER_STEP = 500_000;
/** Each tier's annealings are this many times as long as those below. */
const GROWTH = 3;
/** Work spent on refining the incumbent, as a share of the work spent on the population. */
const INTENSIFICATION_SHARE = 0.6;
/** A polish that improves the incumbent gets this share of its work back, so polishing goes on while it pays. */
const INTENSIFICATION_REFUND = 0.75;
/** From this size on few annealings finish in a minute, so more greedy starts are worth their time. */
const HUGE_SIZE = 1_000_000;
/** Those starts remove hubs for these multiples of the budget, and restore the cheapest. */
const HUGE_OVERSIZES = [1.5, 3];

/**
 * The default search. Annealings of growing length climb a population, and each result is crossed with the incumbent, the
 * best solution so far. Other threads' finds are crossed with it too. Solutions here are nodes of the fine graph.
 */
export class PairsSearch implements Search {
  iterations = 0;
  private readonly levels: Levels;
  private readonly population = new Population();
  private readonly bandit = new ParameterBandit();
  /** The length of an annealing on the lowest tier. */
  private readonly baseWork: number;
  private incumbent: Candidate;
  private reported: Candidate | undefined;
  private readonly finds: Candidate[] = [];
  private attempt: Attempt | undefined;
  /** The work that refining the incumbent has earned and not yet had. */
  private intensificationCredit = 0;

  constructor(
    problem: PairsProblem,
    private readonly random: Random,
  ) {
    this.levels = new Levels(problem, random);
    const { fine, typicalCount } = this.levels;
    this.incumbent = fine.repair(hubStart(fine.weighted, Infinity, random));
    // Enough for each removed node to move some hundred times, but few passes over a large graph.
    this.baseWork = Math.min(
      30 * fine.size + 10_000 * (typicalCount + 1),
      100 * fine.size + 2_000_000,
      20 * fine.size + 100_000_000,
    );
  }

  step(): void {
    const { levels } = this;
    // The first step only reports the answer from hubs, and the second tries other greedy ones.
    if (this.iterations === 1) this.tryGreedyStarts();
    for (
      const end = levels.work + WORK_PER_STEP;
      this.iterations > 1 && this.incumbent.objective > 0 && levels.work < end;
    ) {
      this.attempt ??= this.begin();
      const result = this.attempt.annealing.advance();
      if (result) this.finish(this.attempt, result);
    }
    this.reportOffspring();
    this.best();
    this.iterations++;
  }

  best(): Candidate {
    if (this.reported && this.reported.objective <= this.incumbent.objective) return this.reported;
    return (this.reported = this.levels.toProblem(this.incumbent));
  }

  adopt(removed: Int32Array): void {
    this.offer(this.levels.fine.repair(this.levels.fromProblem(removed)));
  }

  takeFinds(): Candidate[] {
    return this.finds.splice(0).map((find) => this.levels.toProblem(find));
  }

  save(): SearchMemory {
    const { levels, population } = this;
    const saved = (solutions: Candidate[]): number[][] => solutions.map(({ removed }) => levels.toSaved(removed));
    const attempt = this.attempt && saveAttempt(levels, this.attempt);
    const tierSizes = population.tiers.map((members) => members.length);
    return {
      numbers: { ...attempt?.numbers, ...this.bandit.save(), rungSizes: tierSizes },
      nodeSets: { ...attempt?.nodeSets, rungs: saved(population.tiers.flat()), rivals: saved(population.elite) },
    };
  }

  load(memory: SearchMemory): void {
    const { levels, population } = this;
    const loaded = (saved: number[][] = []): Candidate[] =>
      saved.map((nodes) => levels.fine.repair(levels.fromProblem(nodes)));
    const members = loaded(memory.nodeSets.rungs);
    population.tiers = (memory.numbers.rungSizes ?? []).map((size) => members.splice(0, size));
    population.elite = loaded(memory.nodeSets.rivals);
    this.bandit.load(memory.numbers);
    this.attempt = loadAttempt(levels, memory);
  }

  private tryGreedyStarts(): void {
    const { random } = this;
    const { fine } = this.levels;
    this.offer(fine.repair(bisectionStart(fine.residual, fine.budget, random)));
    if (fine.size < HUGE_SIZE) return;
    for (const oversize of HUGE_OVERSIZES)
      this.offer(fine.repair(hubStart(fine.weighted, oversize * fine.budget, random)));
  }

  private offer(found: Candidate): void {
    this.incumbent = this.levels.fine.recombine(this.incumbent, found);
    this.population.offerToElite(found);
  }

  private begin(): Attempt {
    const { random, population, levels } = this;
    const isIntensifying = this.intensificationCredit >= 0;
    const { tier, members } = isIntensifying
      ? { tier: random.below(Math.max(1, population.tiers.length - 1)), members: [this.incumbent] }
      : population.promote();
    const parent = members.length > 0 ? members.reduce((best, other) => levels.fine.recombine(best, other)) : undefined;
    const mate = isIntensifying ? population.elite[random.below(population.elite.length)] : members[1];
    const work = this.baseWork * GROWTH ** tier;
    this.intensificationCredit += isIntensifying ? -work : INTENSIFICATION_SHARE * work;

    const drawn = this.bandit.draw(parent !== undefined, random);
    const parameters = this.bandit.parameters(parent !== undefined, drawn);
    const operators = (parameters.mergeTwins && levels.coarse) || levels.fine;
    const parents = parent ? [parent, mate].map(({ removed }) => levels.into(operators, removed)) : [];
    return { annealing: beginAnnealing(operators, parameters, work, parents), tier, drawn, parent, isIntensifying };
  }

  private finish({ annealing, tier, drawn, parent, isIntensifying }: Attempt, annealed: Candidate): void {
    const { levels, population, bandit } = this;
    const { fine } = levels;
    let result =
      annealing.operators === fine ? annealed : fine.repair(levels.outOf(annealing.operators, annealed.removed));
    if (parent) {
      result = fine.recombine(parent, result);
      bandit.judgeRefining(drawn, isIntensifying ? 0 : tier, 1 - result.objective / (parent.objective || 1));
    } else {
      bandit.judgeFresh(drawn, result.objective);
    }
    if (isIntensifying && parent && result.objective < parent.objective)
      this.intensificationCredit += INTENSIFICATION_REFUND * annealing.schedule.work;
    const before = this.incumbent.objective;
    if (!isIntensifying) population.place(result, tier);
    this.offer(result);
    if (this.incumbent.objective < before) this.finds.push(this.incumbent);
    else if (!isIntensifying && tier >= population.tiers.length - 2) this.finds.push(result);
    this.attempt = undefined;
  }

  /** A long annealing may pass the incumbent well before it ends. */
  private reportOffspring(): void {
    const { attempt, levels } = this;
    const offspring = attempt?.annealing.offspring;
    if (!offspring || offspring.objective >= this.incumbent.objective) return;
    this.incumbent = { ...offspring, removed: levels.outOf(attempt.annealing.operators, offspring.removed) };
  }
}
