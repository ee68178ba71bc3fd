import type { Random } from '../random';
import type { Candidate, PairsProblem, Search, SearchMemory } from '../search';
import { loadAttempt, saveAttempt, type Attempt } from './attempt';
import { bisectionStart } from './bisection';
import { Coach } from './coach';
import { Ladder } from './ladder';
import { beginAnnealing } from './recipes';
import { Scales } from './scales';
import { hubStart } from './starts';

/** One iteration: some milliseconds. */
const WORK_PER_STEP = 500_000;
/** Each rung's annealings are this many times as long as those below. */
const GROWTH = 3;
/** Work spent on refining the champion, as a share of the work spent on the ladder. */
const POLISH_SHARE = 0.6;
/** A polish that improves the champion gets this share of its work back, so polishing goes on while it pays. */
const POLISH_REFUND = 0.75;
/** From this size on few annealings finish in a minute, so more greedy starts are worth their time. */
const HUGE_SIZE = 1_000_000;
/** Those starts remove hubs for these multiples of the budget, and restore the cheapest. */
const HUGE_OVERSIZES = [1.5, 3];

/**
 * The default search. Annealings of growing length climb a ladder, and each result is crossed with the champion, the
 * best solution so far. Other threads' finds are crossed with it too. Solutions here are nodes of the fine graph.
 */
export class AutoSearch implements Search {
  iterations = 0;
  private readonly scales: Scales;
  private readonly ladder = new Ladder();
  private readonly coach = new Coach();
  /** The length of an annealing on the lowest rung. */
  private readonly baseWork: number;
  private champion: Candidate;
  private reported: Candidate | undefined;
  private readonly finds: Candidate[] = [];
  private attempt: Attempt | undefined;
  /** The work that refining the champion has earned and not yet had. */
  private polishCredit = 0;

  constructor(
    problem: PairsProblem,
    private readonly random: Random,
  ) {
    this.scales = new Scales(problem, random);
    const { fine, typicalCount } = this.scales;
    this.champion = fine.fit(hubStart(fine.weighted, Infinity, random));
    // Enough for each removed node to move some hundred times, but few passes over a large graph.
    this.baseWork = Math.min(
      30 * fine.size + 10_000 * (typicalCount + 1),
      100 * fine.size + 2_000_000,
      20 * fine.size + 100_000_000,
    );
  }

  step(): void {
    const { scales } = this;
    // The first step only reports the answer from hubs, and the second tries other greedy ones.
    if (this.iterations === 1) this.scout();
    for (
      const end = scales.work + WORK_PER_STEP;
      this.iterations > 1 && this.champion.objective > 0 && scales.work < end;
    ) {
      this.attempt ??= this.begin();
      const result = this.attempt.annealing.advance();
      if (result) this.finish(this.attempt, result);
    }
    this.reportHarvest();
    this.best();
    this.iterations++;
  }

  best(): Candidate {
    if (this.reported && this.reported.objective <= this.champion.objective) return this.reported;
    return (this.reported = this.scales.toProblem(this.champion));
  }

  adopt(removed: Int32Array): void {
    this.meet(this.scales.fine.fit(this.scales.fromProblem(removed)));
  }

  takeFinds(): Candidate[] {
    return this.finds.splice(0).map((find) => this.scales.toProblem(find));
  }

  save(): SearchMemory {
    const { scales, ladder } = this;
    const saved = (solutions: Candidate[]): number[][] => solutions.map(({ removed }) => scales.toSaved(removed));
    const attempt = this.attempt && saveAttempt(scales, this.attempt);
    const rungSizes = ladder.rungs.map((entrants) => entrants.length);
    return {
      numbers: { ...attempt?.numbers, ...this.coach.save(), rungSizes },
      nodeSets: { ...attempt?.nodeSets, rungs: saved(ladder.rungs.flat()), rivals: saved(ladder.rivals) },
    };
  }

  load(memory: SearchMemory): void {
    const { scales, ladder } = this;
    const loaded = (saved: number[][] = []): Candidate[] =>
      saved.map((nodes) => scales.fine.fit(scales.fromProblem(nodes)));
    const entrants = loaded(memory.nodeSets.rungs);
    ladder.rungs = (memory.numbers.rungSizes ?? []).map((size) => entrants.splice(0, size));
    ladder.rivals = loaded(memory.nodeSets.rivals);
    this.coach.load(memory.numbers);
    this.attempt = loadAttempt(scales, memory);
  }

  private scout(): void {
    const { random } = this;
    const { fine } = this.scales;
    this.meet(fine.fit(bisectionStart(fine.residual, fine.budget, random)));
    if (fine.size < HUGE_SIZE) return;
    for (const oversize of HUGE_OVERSIZES) this.meet(fine.fit(hubStart(fine.weighted, oversize * fine.budget, random)));
  }

  private meet(found: Candidate): void {
    this.champion = this.scales.fine.blend(this.champion, found);
    this.ladder.offerRival(found);
  }

  private begin(): Attempt {
    const { random, ladder, scales } = this;
    const isPolish = this.polishCredit >= 0;
    const { rung, entrants } = isPolish
      ? { rung: random.below(Math.max(1, ladder.rungs.length - 1)), entrants: [this.champion] }
      : ladder.promote();
    const parent = entrants.length > 0 ? entrants.reduce((best, other) => scales.fine.blend(best, other)) : undefined;
    const rival = isPolish ? ladder.rivals[random.below(ladder.rivals.length)] : entrants[1];
    const work = this.baseWork * GROWTH ** rung;
    this.polishCredit += isPolish ? -work : POLISH_SHARE * work;

    const drawn = this.coach.draw(parent !== undefined, random);
    const recipe = this.coach.recipe(parent !== undefined, drawn);
    const workshop = (recipe.mergeTwins && scales.coarse) || scales.fine;
    const parents = parent ? [parent, rival].map(({ removed }) => scales.into(workshop, removed)) : [];
    return { annealing: beginAnnealing(workshop, recipe, work, parents), rung, drawn, parent, isPolish };
  }

  private finish({ annealing, rung, drawn, parent, isPolish }: Attempt, annealed: Candidate): void {
    const { scales, ladder, coach } = this;
    const { fine } = scales;
    let result = annealing.workshop === fine ? annealed : fine.fit(scales.outOf(annealing.workshop, annealed.removed));
    if (parent) {
      result = fine.blend(parent, result);
      coach.judgeRefining(drawn, isPolish ? 0 : rung, 1 - result.objective / (parent.objective || 1));
    } else {
      coach.judgeFresh(drawn, result.objective);
    }
    if (isPolish && parent && result.objective < parent.objective)
      this.polishCredit += POLISH_REFUND * annealing.schedule.work;
    const before = this.champion.objective;
    if (!isPolish) ladder.place(result, rung);
    this.meet(result);
    if (this.champion.objective < before) this.finds.push(this.champion);
    else if (!isPolish && rung >= ladder.rungs.length - 2) this.finds.push(result);
    this.attempt = undefined;
  }

  /** A long annealing may pass the champion well before it ends. */
  private reportHarvest(): void {
    const { attempt, scales } = this;
    const harvest = attempt?.annealing.harvest;
    if (!harvest || harvest.objective >= this.champion.objective) return;
    this.champion = { ...harvest, removed: scales.outOf(attempt.annealing.workshop, harvest.removed) };
  }
}
