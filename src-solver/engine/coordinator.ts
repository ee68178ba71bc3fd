import { evaluate } from '../graph/evaluate';
import { costOf, type Problem } from '../graph/problem';
import { removableNodes } from '../search/state/removable';
import type { Candidate } from '../search/search';
import { Answers } from './answers';
import { SolvingClock } from './clock';
import type { WorkerReport, WorkerStart } from './messages';
import { PreparedProblem } from './prepare';
import type { Settings } from './settings';
import type { SolveState } from './state';
import { SearchThreads } from './threads';
import type { Solution, SolveOptions, SolveResult, StopReason } from './types';

const TICK_MS = 25;
const PROGRESS_EVERY_SECONDS = 0.25;
const CHECKPOINT_EVERY_SECONDS = 10;
/** The threads are asked for their states this long before a checkpoint. */
const STATE_LEAD_SECONDS = 1;

/** One stretch of solving, from a start or a resume to a stop: keeps the time, judges answers, applies the stop rules. */
export class Coordinator {
  private readonly clock: SolvingClock;
  private readonly prepared: PreparedProblem;
  private readonly answers: Answers;
  private threads: SearchThreads | undefined;
  /** A thread's best that has not been judged yet. */
  private claim: (Candidate & { seconds: number }) | undefined;
  private bestClaimed = Infinity;
  private isOptimal = false;
  private readonly due = { judging: 0, progress: 0, states: 0, checkpoint: 0 };

  constructor(
    private readonly problem: Problem,
    private readonly settings: Settings,
    private readonly options: SolveOptions,
  ) {
    this.clock = new SolvingClock(options.resume?.seconds ?? 0);
    this.prepared = this.clock.during(() => new PreparedProblem(problem));
    this.answers = new Answers(problem);
  }

  async run(): Promise<SolveResult> {
    this.clock.during(() => this.takeKnownAnswers());
    const stoppedBy = this.stopReason() ?? (await this.search());
    const best = this.answers.best ?? this.takeFallback();
    const state = this.state(best);
    return {
      ...best,
      removedIds: Array.from(best.removed, (node) => this.problem.graph.ids[node]),
      seconds: state.seconds,
      iterations: state.iterations,
      stoppedBy,
      settings: this.settings,
      alternatives: this.answers.alternatives(),
      state,
    };
  }

  /** What needs no search: a resumed best, a given start, and the cases with an obvious optimum. */
  private takeKnownAnswers(): void {
    const { prepared, problem } = this;
    const { resume, start } = this.options;
    if (resume) this.answers.offer(Int32Array.from(resume.best).sort(), resume.secondsToBest);
    for (const nodes of resume?.alternatives ?? []) {
      const { feasible, objective } = evaluate(problem, nodes);
      if (feasible) this.answers.offerAlternative(this.rankOf(objective), Int32Array.from(nodes).sort());
    }
    if (start) this.answers.offer(prepared.fromSearch(prepared.toSearch(start)), this.clock.seconds());

    const obvious = this.obviousOptimum();
    this.isOptimal = obvious !== undefined;
    if (obvious) this.answers.offer(prepared.fromSearch(obvious), this.clock.seconds());
    if (this.answers.best) this.options.onImprovement?.(this.answers.best);
  }

  private obviousOptimum(): ArrayLike<number> | undefined {
    const { prepared } = this;
    const { goal, costs } = prepared.forSearch;
    if (goal.kind === 'cap') return evaluate(this.problem, prepared.fromSearch([])).feasible ? [] : undefined;
    return costOf(costs, removableNodes(prepared.forSearch)) <= goal.budget ? prepared.removeAll() : undefined;
  }

  /** The answer of a solve that was stopped before any thread had one. */
  private takeFallback(): Solution {
    const { prepared } = this;
    this.offer(this.problem.goal.kind === 'cap' ? prepared.removeAll() : [], this.clock.seconds());
    if (!this.answers.best) throw new Error('no feasible answer was found');
    return this.answers.best;
  }

  private async search(): Promise<StopReason> {
    let ticker: NodeJS.Timeout | undefined;
    let reason: StopReason;
    this.scheduleCheckpoint();
    try {
      reason = await new Promise<StopReason>((resolve, reject) => {
        const listener = { onReport: (report: WorkerReport) => this.receive(report), onError: reject };
        this.threads = new SearchThreads(this.prepared.forSearch, this.workerStarts(), listener);
        ticker = setInterval(() => {
          try {
            this.tick();
            const stop = this.stopReason();
            if (stop) resolve(stop);
          } catch (error) {
            reject(error);
          }
        }, TICK_MS);
      });
    } finally {
      clearInterval(ticker);
      await this.threads?.stop();
    }
    this.judgeClaim();
    return reason;
  }

  private workerStarts(): Omit<WorkerStart, 'problem'>[] {
    const { settings } = this;
    const { resume, start } = this.options;
    const iterationsLeft = (settings.iterations ?? Infinity) - this.iterations;
    const threadCount = Math.max(1, Math.min(settings.threads ?? 1, iterationsLeft));
    const starts = [resume?.best, start].flatMap((nodes) => (nodes ? [this.prepared.toSearch(nodes)] : []));
    return Array.from({ length: threadCount }, (_, index) => ({
      settings,
      // A thread that is new on resuming must not repeat the random numbers of an earlier one.
      stream: index + 1024 * (resume?.iterations ?? 0),
      iterations: Math.ceil((iterationsLeft - index) / threadCount),
      resume: resume?.threads[index],
      starts,
    }));
  }

  private receive({ best, finds }: WorkerReport): void {
    if (best && best.objective < this.bestClaimed) {
      this.bestClaimed = best.objective;
      this.claim = { ...best, seconds: this.clock.seconds() };
    }
    for (const find of finds) this.answers.offerAlternative(find.objective, this.prepared.fromSearch(find.removed));
  }

  private tick(): void {
    const { due, options } = this;
    const seconds = this.clock.seconds();
    if (this.claim && seconds >= due.judging) {
      this.judgeClaim();
      // Judging and saving a large answer takes time from the threads, so it is done less often.
      const judged = this.clock.seconds();
      due.judging = judged + Math.min(1, Math.max(0.04, 20 * (judged - seconds)));
    }
    const { best } = this.answers;
    if (best && seconds >= due.progress) {
      due.progress = seconds + PROGRESS_EVERY_SECONDS;
      options.onProgress?.({ seconds, iterations: this.iterations, objective: best.objective });
    }
    if (options.onCheckpoint && seconds >= due.states) {
      due.states = Infinity;
      this.threads?.requestStates();
    }
    if (best && seconds >= due.checkpoint) {
      this.scheduleCheckpoint();
      options.onCheckpoint?.(this.state(best));
    }
  }

  private scheduleCheckpoint(): void {
    this.due.checkpoint = this.clock.seconds() + CHECKPOINT_EVERY_SECONDS;
    this.due.states = this.due.checkpoint - STATE_LEAD_SECONDS;
  }

  private judgeClaim(): void {
    if (this.claim) this.offer(this.claim.removed, this.claim.seconds);
    this.claim = undefined;
  }

  private offer(searchNodes: ArrayLike<number>, seconds: number): void {
    const isBetter = this.clock.during(() => this.answers.offer(this.prepared.fromSearch(searchNodes), seconds));
    if (isBetter && this.answers.best) this.options.onImprovement?.(this.answers.best);
  }

  /** Limits wait for the first answer; only the user's stop does not. */
  private stopReason(): StopReason | undefined {
    const { seconds = Infinity, iterations = Infinity, target = -Infinity } = this.settings;
    const { best } = this.answers;
    if (this.isOptimal || best?.objective === 0) return 'optimal';
    if (best && best.objective <= target) return 'target';
    if (this.options.signal?.aborted) return 'user';
    if (this.threads ? this.threads.areDone : best && this.iterations >= iterations) return 'iterations';
    const hasAnswer = best !== undefined || this.bestClaimed < Infinity;
    return hasAnswer && this.clock.seconds() >= seconds ? 'time' : undefined;
  }

  /** An objective as the searches count it: under a cap they leave out what the forced nodes cost. */
  private rankOf(objective: number): number {
    const { goal, costs } = this.problem;
    return goal.kind === 'cap' ? objective - costOf(costs, this.prepared.fromSearch([])) : objective;
  }

  private get iterations(): number {
    return (this.options.resume?.iterations ?? 0) + (this.threads?.iterations ?? 0);
  }

  private state(best: Solution): SolveState {
    return {
      seconds: this.clock.seconds(),
      iterations: this.iterations,
      secondsToBest: best.secondsToBest,
      best: Array.from(best.removed),
      alternatives: this.answers.alternatives().map((nodes) => Array.from(nodes)),
      threads: this.threads?.states ?? this.options.resume?.threads ?? [],
    };
  }
}
