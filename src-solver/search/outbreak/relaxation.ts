import type { Random } from '../../basics/random';
import type { Steps } from '../../basics/steps';
import { isCertain } from '../../damage/outbreak/contacts';
import { Sample } from '../../damage/outbreak/sample';
import type { WorthPass } from '../../damage/outbreak/worths/worth-pass';
import { worthPassOf } from '../../damage/outbreak/worths/worths';
import { NoisyChoice } from './noisy-choice';
import type { OutbreakProblem } from './problem';
import type { Recipe } from './recipe';
import { TwoSidedPass } from './two-sided-pass';

const END_HEAT = 0.015;
const ROUNDS_PER_TURNOVER = 8;
/** The scores remember at least so many samples, if the cooling then still has some turnovers. */
const FEWEST_REMEMBERED_SAMPLES = 100;
const FEWEST_TURNOVERS = 5;
/** By these shares of a cooling, the budget and the chances are the true ones. */
const OVERSIZE_END = 0.6;
const CHANCE_SHARE_END = 0.8;
/** As the choice settles, the scores remember ever more: this share of the samples since that share of the cooling. */
const AVERAGED_SHARE = 0.5;
const AVERAGING_START = 0.3;
const WORK_PER_PAUSE = 50_000;

export interface Cooling {
  readonly recipe: Recipe;
  readonly work: number;
  /** From 0 to 1. */
  progress: number;
}

/**
 * Anneals scores, not sets. An element's score is a running mean of its worth for its cost. Each round removes the highest
 * scores under some noise, and measures the worths of all elements at once beside that removal. Every sample is used
 * once, so there is none to overfit, and a longer cooling averages over more of them.
 */
export class Relaxation {
  /** Counts a sample for its nodes and links. */
  work = 0;
  readonly choice: NoisyChoice;
  private readonly plainPass: WorthPass;
  private twoSidedPass: WorthPass | undefined;
  private readonly fewestRemembered: number;
  private readonly scores: Float64Array;
  /** Summed over the samples of the present round. */
  private readonly worths: Float64Array;
  private readonly sample = new Sample();

  constructor(
    private readonly problem: OutbreakProblem,
    private readonly random: Random,
  ) {
    const { contacts } = problem;
    this.choice = new NoisyChoice(problem, random);
    this.plainPass = worthPassOf(contacts);
    this.fewestRemembered = isCertain(contacts) ? 0 : FEWEST_REMEMBERED_SAMPLES;
    this.scores = new Float64Array(contacts.elementCount);
    this.worths = new Float64Array(contacts.elementCount);
  }

  /** Goes on from the present choice, and keeps the cooling's progress up to date. */
  *cool(cooling: Cooling): Steps<Int32Array> {
    const { choice, scores, sample, random } = this;
    const { recipe, work, progress: startProgress } = cooling;
    const { budget } = this.problem.spending;
    const pass = this.passFor(recipe);
    const stream = random.bits();
    const firstIndex = random.below(pass.period);
    const start = this.work;
    let memory = work / recipe.turnovers;
    scores.fill(0);
    for (let index = firstIndex; cooling.progress < 1;) {
      const roundStart = this.work;
      const roundEnd = roundStart + Math.max(memory / ROUNDS_PER_TURNOVER, choice.candidates.length);
      const roundFirstIndex = index;
      sample.chanceShare = towardsOne(recipe.startChanceShare, cooling.progress / CHANCE_SHARE_END);
      while (this.work < roundEnd) {
        index = this.measure(pass, stream, index, Math.min(WORK_PER_PAUSE, roundEnd - this.work));
        yield cooling.progress;
      }
      const [roundWork, done] = [this.work - roundStart, this.work - start];
      const neededMemory = (this.fewestRemembered * done) / (index - firstIndex);
      memory = Math.max(work / recipe.turnovers, Math.min(neededMemory, work / FEWEST_TURNOVERS));
      const averaged = Math.max(memory, 2 * roundWork, AVERAGED_SHARE * (done - AVERAGING_START * work));
      this.learn(pass, index - roundFirstIndex, roundWork / Math.min(done, averaged), recipe);
      // The first turnover only measures the start.
      if (done < memory) continue;
      const progress = (cooling.progress = startProgress + done / work);
      const heat = recipe.startHeat * (END_HEAT / recipe.startHeat) ** Math.min(1, progress);
      const before = choice.work;
      choice.choose(scores, heat, budget * towardsOne(recipe.startOversize, progress / OVERSIZE_END));
      this.work += choice.work - before;
    }
    choice.choose(scores, 0, budget);
    return choice.removed();
  }

  private passFor({ isTwoSided }: Recipe): WorthPass {
    const { contacts } = this.problem;
    if (!isTwoSided || !contacts.isDirected || contacts.cases) return this.plainPass;
    return (this.twoSidedPass ??= new TwoSidedPass(contacts, this.random));
  }

  /** Returns the number of the next sample. */
  private measure(pass: WorthPass, stream: number, firstIndex: number, work: number): number {
    const { sample, worths } = this;
    const { isRemoved } = this.choice;
    const start = pass.work;
    let index = firstIndex;
    for (; pass.work < start + work; index++) pass.add(sample.moveTo(stream, index), index, isRemoved, worths);
    this.work += pass.work - start;
    return index;
  }

  private learn({ constantWorths }: WorthPass, sampleCount: number, rate: number, { mostPrices }: Recipe): void {
    const { scores, worths } = this;
    const { candidates, price } = this.choice;
    const { costs } = this.problem.spending;
    for (let place = 0; place < candidates.length; place++) {
      const element = candidates[place];
      const worth = worths[element] / sampleCount + (constantWorths ? constantWorths[element] : 0);
      const most = price > 0 ? mostPrices * Math.max(price, scores[element]) : Infinity;
      scores[element] += rate * (Math.min(most, worth / costs[element]) - scores[element]);
    }
    worths.fill(0);
    this.work += candidates.length >> 2;
  }
}

function towardsOne(start: number, share: number): number {
  return 1 + (start - 1) * Math.max(0, 1 - share);
}
