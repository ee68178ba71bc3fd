import { setImmediate } from 'node:timers/promises';
import { digestOf } from '../damage/digest';
import { bestBound, gapOf, isProven } from '../damage/gap';
import { rulesOf } from '../damage/list';
import type { Problem } from '../damage/problem';
import type { Candidate } from '../search/search';
import { Alarm } from './alarm';
import { Alternatives } from './alternatives';
import { SolvingClock } from './clock';
import { Judge } from './judge';
import { METHODS, type PreparedSearch } from './methods';
import { idsOf, inStoredOrder, unjudgedSolution } from './result';
import type { Settings } from './settings';
import type { SolveState } from './state';
import type { WorkerReport } from './threads/messages';
import { Prover } from './threads/prover';
import { planThreads } from './threads/thread-plan';
import { SearchThreads, type ThreadListener } from './threads/threads';
import type { Solution, SolveOptions, SolveResult, StopReason } from './types';

const TICK_MS = 25;
const PROGRESS_EVERY_SECONDS = 0.25;
const CHECKPOINT_EVERY_SECONDS = 10;
/** The threads are asked for their states this long before a checkpoint. */
const STATE_LEAD_SECONDS = 1;
/** A time limit waits this long for the threads' first answer, and then makes do with a quick one. */
const FIRST_ANSWER_GRACE_SECONDS = 0.3;
/** After the user's stop, judging may go on this long. */
const JUDGING_GRACE_SECONDS = 0.2;

/** One stretch of solving, from a start or a resume to a stop: keeps the time, has answers judged, applies the stop rules. */
export class Coordinator {
  private readonly clock: SolvingClock;
  private readonly prepared: PreparedSearch;
  private readonly judge: Judge;
  private readonly alternatives: Alternatives;
  private readonly alarm = new Alarm();
  private threads: SearchThreads | undefined;
  private prover: Prover | undefined;
  /** The threads' bests that the judge does not have yet: the last alone, unless every one is to be judged. */
  private claims: (Candidate & { seconds: number })[] = [];
  /** Where an answer must be confirmed, what is kept depends on all that was judged, so a repeatable run judges all. */
  private readonly judgesEveryBest: boolean;
  private proverFind: Int32Array | undefined;
  private bestClaimed = Infinity;
  private isOptimal = false;
  private digest: string | undefined;
  private intact: number | undefined;
  /** The quick answer, from when it is given to the judge. */
  private quick: Int32Array | undefined;
  private judgingSince = 0;
  private readonly due = { judging: 0, progress: 0, states: 0, checkpoint: 0, lastJudging: Infinity };

  constructor(
    private readonly problem: Problem,
    private readonly settings: Settings,
    private readonly options: SolveOptions,
    judged?: Solution,
  ) {
    this.clock = new SolvingClock(options.resume?.seconds ?? 0);
    this.prepared = METHODS[problem.goal.kind].prepareSearch(problem);
    this.judgesEveryBest = settings.iterations !== undefined && rulesOf(problem.goal).confirm !== undefined;
    this.judge = new Judge(problem, (solution) => {
      this.prover?.adopt(solution);
      options.onImprovement?.(solution);
    });
    if (judged) this.judge.accept(judged);
    this.alternatives = new Alternatives(problem.graph);
  }

  async run(): Promise<SolveResult> {
    const { judge } = this;
    this.submitKnownAnswers();
    await this.finishJudging();
    const reason = this.stopReason() ?? (await this.search());
    await this.finishJudging();
    if (judge.isIdle && (!judge.best || (reason === 'time' && this.mayTrailQuickAnswer))) {
      this.submitQuickAnswer();
      await this.finishJudging();
    }
    return this.result(judge.isIdle ? reason : 'user');
  }

  /** A start can be poor, and a search that is cut short may have done no more than repeat it. */
  private get mayTrailQuickAnswer(): boolean {
    return this.options.start !== undefined && !this.options.resume && !this.quick;
  }

  private submitQuickAnswer(): void {
    const { prepared, judge, clock } = this;
    judge.submit((this.quick = prepared.fromSearch(prepared.quickAnswer())), clock.seconds());
  }

  /** What needs no search: a resumed best, a given start, and the cases with an obvious optimum. */
  private submitKnownAnswers(): void {
    const { prepared, judge, problem } = this;
    const { resume, start } = this.options;
    if (resume && !judge.best) judge.submit(inStoredOrder(problem, resume.best), resume.secondsToBest);
    if (resume?.unjudged) judge.submit(inStoredOrder(problem, resume.unjudged), resume.seconds);
    resume?.alternatives.forEach((elements, place) => {
      const rank = resume.alternativeRanks?.[place];
      const objective =
        resume.alternativeObjectives?.[place] ?? (rank === undefined ? Infinity : prepared.toObjective(rank));
      this.alternatives.offer({ objective, removed: inStoredOrder(problem, elements) });
    });
    if (start) judge.submit(prepared.fromSearch(prepared.toSearch(start)), this.clock.seconds());
    const obvious = prepared.obviousOptimum();
    this.isOptimal = obvious !== undefined;
    if (obvious) judge.submit(prepared.fromSearch(obvious), this.clock.seconds(), 'optimum');
  }

  /** Only the user's stop cuts it short. */
  private async finishJudging(): Promise<void> {
    const { judge, due } = this;
    for (judge.workForSlice(); !judge.isIdle; judge.workForSlice()) {
      const seconds = this.clock.seconds();
      if (this.options.signal?.aborted) due.lastJudging = Math.min(due.lastJudging, seconds + JUDGING_GRACE_SECONDS);
      if (seconds >= due.lastJudging) return;
      this.reportProgress(seconds);
      await setImmediate();
    }
  }

  private async search(): Promise<StopReason> {
    let failure: Error | undefined;
    let reason: StopReason | undefined;
    this.scheduleCheckpoint();
    const listener: ThreadListener = {
      onReport: (report) => this.receive(report),
      onWarning: (warning) => this.options.onWarning?.(warning),
      onError: (error) => (failure ??= error),
    };
    const { resume, start } = this.options;
    const known = [resume && (this.judge.best?.removed ?? resume.best), start];
    const { starts, firstCount } = planThreads(
      this.settings,
      resume,
      known.flatMap((elements) => (elements ? [this.prepared.toSearch(elements)] : [])),
    );
    const told = starts.map((each) => ({ ...each, reportsEveryBest: this.judgesEveryBest }));
    const threads = (this.threads = new SearchThreads(this.prepared.forSearch, told, listener, firstCount));
    if (this.mayTrailQuickAnswer) this.submitQuickAnswer();
    // With a start, the prover need not wait for the search.
    this.alarm.ring();
    try {
      while (!reason) {
        await (this.judge.isIdle ? this.alarm.sleep(TICK_MS) : setImmediate());
        if (failure) throw failure;
        this.tick();
        reason = this.stopReason();
      }
    } finally {
      await Promise.all([threads.stop(), this.prover?.stop()]);
    }
    if (reason === 'iterations' && this.judgesEveryBest) {
      this.submitClaims();
      return reason;
    }
    this.judge.isHurried = true;
    this.claims = this.claims.slice(-1);
    // A newer claim is better than the one being judged, if maybe not than the prover's, and a limit has little room.
    if (this.claims.length > 0) this.judge.dropWaiting([this.proverFind, this.quick]);
    this.submitClaims();
    return reason;
  }

  /** It starts from the first answer, which thus comes no later. */
  private startProver(incumbent: Solution): Prover {
    const { prepared, judge, options, clock } = this;
    return new Prover(this.problem, incumbent, this.settings.threads === 1, {
      seconds: () => clock.seconds(),
      onBound: (bound) =>
        bound > (options.resume?.lowerBound ?? 0) && options.onBound?.(this.lowerBound ?? 0, clock.seconds()),
      onFind: (nodes) => {
        judge.submit((this.proverFind = prepared.fromSearch(nodes)), clock.seconds());
        this.threads?.adopt(prepared.toSearch(nodes));
      },
      onOptimum: () => {
        this.isOptimal = true;
        this.alarm.ring();
      },
      onWarning: (warning) => options.onWarning?.(warning),
      onEnd: () => this.stopReason() ?? this.threads?.release(prepared.toSearch((judge.best ?? incumbent).removed)),
    });
  }

  private receive({ best, finds, isOptimal, isLast }: WorkerReport): void {
    const { prepared } = this;
    const isAwaited = best && (this.bestClaimed === Infinity || this.settings.target !== undefined);
    if (isAwaited || isOptimal || isLast) this.alarm.ring();
    if (best && best.objective < this.bestClaimed) {
      this.bestClaimed = best.objective;
      this.claims = [...(this.judgesEveryBest ? this.claims : []), { ...best, seconds: this.clock.seconds() }];
    }
    this.isOptimal ||= isOptimal && prepared.isExact;
    for (const { objective, removed } of finds)
      this.alternatives.offer({ objective: prepared.toObjective(objective), removed: prepared.fromSearch(removed) });
  }

  private tick(): void {
    const { due, options, judge } = this;
    const seconds = this.clock.seconds();
    if (judge.isIdle && seconds >= due.judging) this.submitClaims();
    if (!judge.isIdle) {
      judge.workForSlice();
      // Judging and saving a large answer takes time from the threads, so it is done less often.
      const now = this.clock.seconds();
      const taken = now - this.judgingSince;
      due.judging = now + Math.max(0.04, taken, Math.min(1, 20 * taken));
    }
    if (this.settings.prove && judge.best && !this.stopReason())
      (this.prover ??= this.startProver(judge.best)).endIfStalled();
    this.reportProgress(seconds);
    if (options.onCheckpoint && seconds >= due.states) {
      due.states = Infinity;
      this.threads?.requestStates();
    }
    if (judge.best && seconds >= due.checkpoint) {
      this.scheduleCheckpoint();
      options.onCheckpoint?.(this.state(judge.best));
    }
  }

  private reportProgress(seconds: number): void {
    const { judge, options, due } = this;
    if (seconds < due.progress || (!judge.best && judge.isIdle)) return;
    due.progress = seconds + PROGRESS_EVERY_SECONDS;
    const isSearching = this.threads !== undefined && !this.stopReason();
    if (judge.best && isSearching)
      options.onProgress?.({
        seconds,
        iterations: this.iterations,
        objective: judge.best.objective,
        ...this.knownBound,
      });
    else if (!judge.isIdle) options.onJudging?.(judge.share);
  }

  private scheduleCheckpoint(): void {
    this.due.checkpoint = this.clock.seconds() + CHECKPOINT_EVERY_SECONDS;
    this.due.states = this.due.checkpoint - STATE_LEAD_SECONDS;
  }

  private submitClaims(): void {
    for (const { removed, seconds } of this.claims.splice(0)) {
      this.judge.submit(this.prepared.fromSearch(removed), seconds, 'claim');
      this.judgingSince = this.clock.seconds();
    }
  }

  private stopReason(): StopReason | undefined {
    const { seconds = Infinity, iterations = Infinity, target = -Infinity, gap = -Infinity } = this.settings;
    const { best } = this.judge;
    const { lowerBound = 0 } = this;
    if (this.isOptimal || (best && isProven(best.objective, lowerBound))) return 'optimal';
    if (best && gapOf(best.objective, lowerBound) <= gap) return 'gap';
    if (best && best.objective <= target) return 'target';
    if (best && lowerBound >= (this.options.enoughBound ?? Infinity)) return 'gap';
    if (this.options.signal?.aborted) return 'user';
    if (this.threads ? this.threads.areDone : best && this.iterations >= iterations) return 'iterations';
    const hasAnswer = best !== undefined || this.bestClaimed < Infinity;
    return this.clock.seconds() >= seconds + (hasAnswer ? 0 : FIRST_ANSWER_GRACE_SECONDS) ? 'time' : undefined;
  }

  private get lowerBound(): number | undefined {
    const { judge, options, prover, settings } = this;
    const objective = judge.best?.objective ?? Infinity;
    if (objective === 0 || (this.isOptimal && judge.best && judge.isIdle && this.claims.length === 0)) return objective;
    return bestBound(objective, [settings.prove ? 0 : undefined, options.resume?.lowerBound, prover?.lowerBound]);
  }

  private get knownBound(): { lowerBound?: number } {
    const { lowerBound } = this;
    return lowerBound === undefined ? {} : { lowerBound };
  }

  private get iterations(): number {
    return (this.options.resume?.iterations ?? 0) + (this.threads?.iterations ?? 0);
  }

  private state(best: Solution): SolveState {
    const { problem } = this;
    const intact = (): number | undefined => (this.intact ??= rulesOf(problem.goal).intactObjective?.(problem));
    const alternatives = this.alternatives.near(best, intact);
    const unjudged = this.judge.unjudged === best.removed ? undefined : this.judge.unjudged;
    return {
      seconds: this.clock.seconds(),
      iterations: this.iterations,
      secondsToBest: best.secondsToBest,
      best: Array.from(best.removed),
      ...this.knownBound,
      ...(this.lowerBound ? { boundFor: (this.digest ??= digestOf(this.problem)) } : {}),
      ...(unjudged && { unjudged: Array.from(unjudged) }),
      alternatives: alternatives.map(({ removed }) => Array.from(removed)),
      alternativeObjectives: alternatives.map(({ objective }) => objective),
      threads: this.threads?.states ?? this.options.resume?.threads ?? [],
    };
  }

  private result(stoppedBy: StopReason): SolveResult {
    const best = this.judge.best ?? this.unjudgedSolution();
    const state = this.state(best);
    return {
      ...best,
      ...idsOf(this.problem, best.removed),
      seconds: state.seconds,
      iterations: state.iterations,
      stoppedBy,
      cpuShare: this.clock.cpuShare(this.settings.threads ?? 1),
      ...this.knownBound,
      optimal: isProven(best.objective, state.lowerBound),
      settings: this.settings,
      alternatives: state.alternatives.map((removed) => Int32Array.from(removed)),
      state,
    };
  }

  private unjudgedSolution(): Solution {
    const { resume } = this.options;
    const { unjudged } = this.judge;
    if (!unjudged) throw new Error('no feasible answer was found');
    const removed = resume ? inStoredOrder(this.problem, resume.best) : unjudged;
    return unjudgedSolution(this.problem, removed, resume?.secondsToBest ?? this.clock.seconds());
  }
}
