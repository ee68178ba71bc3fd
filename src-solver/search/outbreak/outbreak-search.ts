import type { Random } from '../../basics/random';
import type { Steps } from '../../basics/steps';
import { sumOf } from '../../basics/sum';
import { estimating } from '../../damage/outbreak/estimate';
import { affordable, withSettled } from '../../damage/outbreak/spending';
import type { Candidate, PairsProblem, Search, SearchMemory } from '../search';
import { Exchanges } from './exchanges';
import { Incumbent, type Race } from './incumbent';
import { PairsStarts } from './pairs-starts';
import type { OutbreakProblem } from './problem';
import { FIRST_RECIPE, GENTLY, loadedRecipe, savedRecipe, varied, type Recipe } from './recipe';
import { Relaxation, type Cooling } from './relaxation';
import { firstStart, furtherStarts } from './starts';

/** The generators here pause after a millisecond or two. */
const PAUSES_PER_STEP = 3;
/** The first cooling gets a tenth of a second or two, or else the nearest that these passes over the network allow. */
const FIRST_WORK = 8_000_000;
const FIRST_PASSES = { certain: 25, fewest: 100, most: 5000 };
/** The share of that work which judges each rule of thumb. */
const START_SHARE = 0.04;
/** Coolings lengthen quickly while that pays or races are blurred. Otherwise many short ones find more. */
const GROWTH = { afterGain: 1.7, whileBlurred: 1.35, otherwise: 1.08 };
/** Shares of the outbreak: a clear gain, the error of a blurred race, and how far behind a recipe may end and be kept. */
const CLEAR_GAIN = 0.005;
const BLUR = 0.001;
const CLOSE_GAP = 0.005;
/** Before each full cooling, so many short ones look for a better region and recipe. */
const SCOUTS = 2;
/** Shares of a cooling's work. */
const SCOUT_SHARE = 0.2;
const RACE_SHARE = 0.3;
const EXCHANGE_MEASURING_SHARE = 0.01;
/** The lead, in standard errors, that wins a race. A full cooling tends to be better, a scout or an exchange worse. */
const LEADS = { usual: 0.5, cooling: 0, doubtful: 2 };
/** With up to so many elements in an answer, exchanges get a pause of each step, and with more ever fewer. */
const FEW_ELEMENTS = 20;
const MOST_EXCHANGED_ELEMENTS = 200;
const MOST_WAITING = 4;

/**
 * The search for the smallest outbreak: ever longer coolings of the relaxation, each by a recipe near the last good
 * one. Exchanges on the incumbent take turns with them, and another thread's find interrupts both.
 */
export class OutbreakSearch implements Search {
  iterations = 0;
  private readonly relaxation: Relaxation;
  private readonly pairsStarts: PairsStarts;
  private readonly coolings = this.coolingAgainAndAgain();
  private exchanges: Steps<void> | undefined;
  private adoptions: Steps<void> | undefined;
  private incumbent: Incumbent | undefined;
  private readonly waiting: Int32Array[] = [];
  private readonly finds: Candidate[] = [];
  private recipe = FIRST_RECIPE;
  private cooling: Cooling | undefined;
  private coolingWork: number;
  private readonly startWork: number;
  /** A rule of thumb is not worth judging and storing if the first cooling is about to replace it. */
  private isFirstAnswerNear: boolean;

  constructor(
    private readonly problem: OutbreakProblem,
    private readonly random: Random,
    createPairsSearch: (problem: PairsProblem) => Search,
  ) {
    const { nodeCount, elementCount, chances } = problem.contacts;
    this.relaxation = new Relaxation(problem, random);
    this.pairsStarts = new PairsStarts(problem, createPairsSearch);
    const size = nodeCount + elementCount + 3 * sumOf(chances);
    // Links that are nearly certain add work, but no noise.
    const noisiness = sumOf(chances.map((chance) => chance * (1 - chance))) / (sumOf(chances) || 1);
    const fewestPasses = Math.max(FIRST_PASSES.certain, noisiness * FIRST_PASSES.fewest);
    this.coolingWork = Math.min(FIRST_PASSES.most * size, Math.max(fewestPasses * size, FIRST_WORK));
    this.startWork = START_SHARE * Math.min(this.coolingWork, FIRST_WORK);
    this.isFirstAnswerNear = this.coolingWork <= FIRST_WORK;
  }

  step(): void {
    const { incumbent, exchanges, waiting } = this;
    this.iterations++;
    if (incumbent && waiting.length > 0) this.adoptions ??= this.adopting(incumbent);
    for (let pause = 0; pause < PAUSES_PER_STEP; pause++) {
      if ((this.adoptions ?? this.coolings).next().done) this.adoptions = undefined;
    }
    if (incumbent && this.random.below(incumbent.best.removed.length) < FEW_ELEMENTS) exchanges?.next();
  }

  best(): Candidate | undefined {
    return this.isFirstAnswerNear ? undefined : this.incumbent?.best;
  }

  adopt(removed: Int32Array): void {
    this.waiting.push(affordable(this.problem.spending, removed));
    if (this.waiting.length > MOST_WAITING) this.waiting.shift();
  }

  takeFinds(): Candidate[] {
    return this.finds.splice(0);
  }

  save(): SearchMemory {
    const { cooling, incumbent, recipe, coolingWork } = this;
    return {
      numbers: {
        recipe: savedRecipe(recipe),
        coolingWork: [coolingWork],
        cooling: cooling ? [cooling.progress, ...savedRecipe(cooling.recipe)] : [],
      },
      nodeSets: {
        incumbent: incumbent ? [Array.from(incumbent.best.removed)] : [],
        cooling: cooling ? [Array.from(this.relaxation.choice.removed())] : [],
      },
    };
  }

  load({ numbers, nodeSets }: SearchMemory): void {
    this.isFirstAnswerNear = false;
    this.recipe = loadedRecipe(numbers.recipe);
    this.coolingWork = Math.max(this.coolingWork, numbers.coolingWork?.[0] ?? 0);
    for (const removed of nodeSets.incumbent ?? []) this.adopt(Int32Array.from(removed));
    const [progress, ...recipe] = numbers.cooling ?? [];
    if (!(progress >= 0 && progress < 1) || !nodeSets.cooling?.[0]) return;
    const { costs } = this.problem.spending;
    this.cooling = { recipe: loadedRecipe(recipe), work: this.coolingWork, progress };
    this.relaxation.choice.moveTo(Int32Array.from(nodeSets.cooling[0]).filter((element) => costs[element] < Infinity));
  }

  private *coolingAgainAndAgain(): Steps<never> {
    const { problem, random, pairsStarts } = this;
    const starts = [firstStart(problem)];
    // All threads take the same samples here, so that their objectives can be compared.
    const sampling = { stream: 0, work: this.startWork, precision: 0 };
    const { mean } = yield* estimating(problem.contacts, withSettled(problem.spending, starts[0]), sampling);
    const incumbent = (this.incumbent = new Incumbent(problem, random, { objective: mean, removed: starts[0] }));
    for (const start of furtherStarts(problem)) {
      starts.push(start);
      yield* this.racing(incumbent, start, this.startWork);
    }
    this.lengthen(yield* this.coolingFrom(incumbent, incumbent.best.removed, this.recipe, this.coolingWork));
    this.isFirstAnswerNear = false;
    yield* pairsStarts.judging(incumbent.best);
    const { length } = incumbent.best.removed;
    if (length <= MOST_EXCHANGED_ELEMENTS) this.exchanges = this.exchanging(incumbent);
    for (;;) {
      if (pairsStarts.isDue()) yield* this.coolingFromPairs(incumbent);
      for (let scout = 0; scout < SCOUTS && !pairsStarts.isDominant; scout++)
        yield* this.trying(incumbent, starts, { ...varied(this.recipe, random), refines: 0 }, SCOUT_SHARE);
      const share = pairsStarts.isDominant ? SCOUT_SHARE : 1;
      this.lengthen(yield* this.trying(incumbent, starts, varied(this.recipe, random), share));
    }
  }

  /** The recipe is kept if it does well. */
  private *trying(incumbent: Incumbent, starts: Int32Array[], recipe: Recipe, share: number): Steps<Race> {
    const start = recipe.refines ? incumbent.best.removed : starts[this.random.below(starts.length)];
    const race = yield* this.coolingFrom(incumbent, start, recipe, share * this.coolingWork);
    if (race.gain >= -CLOSE_GAP * race.held) this.recipe = recipe;
    return race;
  }

  /** A cooling that was loaded takes the place of this one. */
  private *coolingFrom(incumbent: Incumbent, start: Int32Array, recipe: Recipe, work: number): Steps<Race> {
    if (!this.cooling) this.relaxation.choice.moveTo(start);
    const cooled = yield* this.relaxation.cool((this.cooling ??= { recipe, work, progress: 0 }));
    this.cooling = undefined;
    const lead = work < this.coolingWork ? LEADS.doubtful : LEADS.cooling;
    return yield* this.racing(incumbent, cooled, RACE_SHARE * work, lead);
  }

  private lengthen({ gain, held, standardError }: Race): void {
    if (gain > CLEAR_GAIN * held + 2 * standardError) this.coolingWork *= GROWTH.afterGain;
    else this.coolingWork *= standardError > BLUR * held ? GROWTH.whileBlurred : GROWTH.otherwise;
  }

  private *coolingFromPairs(incumbent: Incumbent): Steps<void> {
    const { pairsStarts, problem, coolingWork } = this;
    const start = affordable(problem.spending, yield* pairsStarts.searching(incumbent.best.removed, coolingWork));
    const asItIs = yield* this.racing(incumbent, start);
    const cooled = yield* this.coolingFrom(incumbent, start, { ...this.recipe, ...GENTLY }, coolingWork / 2);
    pairsStarts.reward(asItIs.isWon || cooled.isWon);
  }

  private *exchanging(incumbent: Incumbent): Steps<void> {
    const { candidates } = this.relaxation.choice;
    const exchanges = new Exchanges(this.problem, candidates, this.random);
    while (candidates.length > 0) {
      const proposal = yield* exchanges.proposing(incumbent.best.removed, EXCHANGE_MEASURING_SHARE * this.coolingWork);
      if (proposal) yield* this.racing(incumbent, proposal, (RACE_SHARE / 2) * this.coolingWork, LEADS.doubtful);
      yield 0;
    }
  }

  /** What is adopted is no find, since the other threads have heard of it. */
  private *adopting(incumbent: Incumbent): Steps<void> {
    for (let removed; (removed = this.waiting.pop());)
      yield* incumbent.racing(removed, RACE_SHARE * this.coolingWork, LEADS.usual);
  }

  private *racing(
    incumbent: Incumbent,
    challenger: Int32Array,
    work = RACE_SHARE * this.coolingWork,
    lead = LEADS.usual,
  ): Steps<Race> {
    const race = yield* incumbent.racing(challenger, work, lead);
    if (race.isWon) this.finds.push({ objective: race.held - race.gain, removed: challenger });
    return race;
  }
}
