import type { Steps } from '../basics/steps';
import type { Problem } from '../damage/problem';
import type { StopReason } from '../engine/types';
import { Defences } from './defences';
import { enumerating } from './enumeration';
import { FailureJudge } from './failure-judge';
import { Pace } from './pace';
import type { Point } from './point';
import type { StudyHost } from './study';

/** Of the time that is left: for the first solve, for one that is proven, and for one that is not. */
const FIRST_SOLVE_SHARE = 0.15;
const PROVEN_SOLVE_SHARE = 0.25;
const SOLVE_SHARE = 0.03;
/** Of all the time: for a last, longer look at the choice that is reported. */
const CHECKING_SHARE = 0.1;
/** The whole budget, which is what was asked, counts for this many of the smaller ones. */
const LAST_BUDGET_WEIGHT = 4;
/** Going through every failure is for where that is quicker than a solve. */
const ENUMERATING_SECONDS = 0.1;
/** Under a limit of iterations. */
const SOLVES_PER_BUDGET = 20;

/**
 * Finds the worst failure beside a choice, and then a choice that guards against all failures as bad as the best choice
 * leaves (Brown and others, 2006). Once there is none, and that worst failure is proven, the best choice is optimal.
 */
export async function hardenForEach(
  problem: Problem,
  budgets: readonly number[],
  host: StudyHost,
): Promise<StopReason> {
  const judge = await host.work(FailureJudge.making(problem));
  return judge ? new Hardening(judge, budgets, host).run() : 'user';
}

class Hardening {
  private readonly defences: Defences;
  private readonly pace: Pace;
  /** By budget: no choice within it is worth more than this. */
  private readonly ceilings = new Map<number, number>();
  private mayEnumerate = true;

  constructor(
    private readonly judge: FailureJudge,
    private readonly budgets: readonly number[],
    private readonly host: StudyHost,
  ) {
    this.defences = new Defences(judge, host.results);
    const worstLeft = (): number | undefined => this.defences.bestWithin(this.wholeBudget)?.worst.objective;
    this.pace = new Pace(host, judge, SOLVES_PER_BUDGET * budgets.length, worstLeft);
    this.pace.onPause = () => this.publish();
  }

  private get wholeBudget(): number {
    return this.budgets[this.budgets.length - 1];
  }

  private get isExact(): boolean {
    return this.pace.proves || this.mayEnumerate;
  }

  async run(): Promise<StopReason> {
    const { pace, budgets, defences } = this;
    if (!defences.bestWithin(0)?.isProven) await this.attack([], FIRST_SOLVE_SHARE);
    // Where solves are slow, the smaller budgets must not use up the time of the one that was asked for.
    if (!this.isExact) await this.improve(this.wholeBudget, 0);
    const open = (): number[] => budgets.filter((budget) => !this.isExhausted(budget));
    for (let round = 0, isStuck = false; !pace.isOver && !isStuck; round++) {
      const end = this.isExact ? 1 : 1 - CHECKING_SHARE;
      const left = open();
      for (const [place, budget] of left.entries()) {
        const weight = place === left.length - 1 ? 1 : 1 / (left.length - 1 - place + LAST_BUDGET_WEIGHT);
        await this.improve(budget, pace.share + weight * (end - pace.share));
      }
      if (open().length > 0 && pace.share < end && round < budgets.length) continue;
      // The best of many short solves is likely one that fell short.
      const best = defences.bestWithin(this.wholeBudget);
      if (best && !best.isProven && !pace.isOver)
        await this.attack(best.hardened, open().length > 0 ? 0.5 : CHECKING_SHARE);
      isStuck = open().length === 0 || round >= 2 * budgets.length;
    }
    await this.publish();
    return budgets.every((budget) => this.isOptimal(budget)) ? 'optimal' : pace.ending;
  }

  private isExhausted(budget: number): boolean {
    const [best, ceiling] = [this.defences.bestWithin(budget), this.ceilings.get(budget)];
    return best !== undefined && ceiling !== undefined && !this.judge.isBelow(best.worst.objective, ceiling);
  }

  private isOptimal(budget: number): boolean {
    return this.isExhausted(budget) && this.defences.bestWithin(budget)?.isProven === true;
  }

  private async improve(budget: number, untilShare: number): Promise<void> {
    const { pace, defences } = this;
    do {
      const objective = defences.bestWithin(budget)?.worst.objective ?? 0;
      const choice = await pace.work(defences.proposing(budget, objective));
      if (choice === 'none') this.ceilings.set(budget, objective);
      if (typeof choice !== 'object' || pace.isOver) return;
      const { isExact } = this;
      await this.attack(
        isExact ? choice : defences.filled(choice, budget),
        isExact ? PROVEN_SOLVE_SHARE : SOLVE_SHARE,
        objective,
      );
    } while (!pace.isOver && pace.share < untilShare);
  }

  /** Looks for the worst failure beside a choice. One as bad as `enough` shows that the choice is no better. */
  private async attack(hardened: number[], share: number, enough?: number): Promise<void> {
    const { judge, pace, defences } = this;
    if (this.mayEnumerate && (this.mayEnumerate = (await pace.work(this.enumeratingBeside(hardened))) ?? false))
      return defences.addDefence({ hardened, isProven: judge.isExact });
    if (pace.isStopped) return;
    const known = defences.worstBeside(hardened).members;
    const start = known.length > 0 ? known : pace.givenStart?.filter((member) => !hardened.includes(member));
    const result = await pace.solve(judge.restricted(hardened), share, {
      start: start && judge.removedWith(start),
      target: enough,
    });
    if (!result) return;
    const learned = await pace.finish(defences.learning(judge.membersOf(result.removed)));
    for (const other of judge.isExact ? result.alternatives : [])
      await pace.work(defences.learning(judge.membersOf(other)));
    const isCutShort =
      result.stoppedBy === 'target' || (result.stoppedBy !== 'optimal' && pace.isOver && enough !== undefined);
    if (learned && !isCutShort) defences.addDefence({ hardened, isProven: result.optimal });
  }

  private *enumeratingBeside(hardened: number[]): Steps<boolean> {
    const { judge, defences, pace, host } = this;
    const visitor = {
      threshold: defences.worstBeside(hardened).objective,
      *offering(members: number[]): Steps<void> {
        visitor.threshold = Math.min(visitor.threshold, (yield* defences.learning(members)).objective);
      },
    };
    const candidates = judge.candidates.filter((element) => !hardened.includes(element));
    const seconds = pace.secondsLeft < Infinity ? ENUMERATING_SECONDS : Infinity;
    return yield* enumerating(judge, candidates, visitor, { seconds, now: host.seconds });
  }

  private async publish(): Promise<void> {
    const found = await this.host.finish(this.publishing());
    if (found) this.host.update(...found);
  }

  private *publishing(): Steps<Parameters<StudyHost['update']>> {
    const { judge, defences, host } = this;
    const points: Point[] = [];
    let answer;
    for (const budget of this.budgets) {
      const best = defences.bestWithin(budget);
      if (!best) break;
      answer = yield* judge.pointOf(best.worst.members, host.seconds());
      const lowerBound = this.isOptimal(budget) ? answer.point.objective : undefined;
      points.push({ ...answer.point, budget, hardened: best.hardened, lowerBound });
    }
    return [{ points, intact: judge.intact.objective, ...defences.memory }, answer];
  }
}
