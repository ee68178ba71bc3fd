import type { Steps } from '../basics/steps';
import { whyNoBound } from '../damage/list';
import type { Problem } from '../damage/problem';
import type { SolveOptions, SolveResult, StopReason } from '../engine/types';
import type { FailureJudge } from './failure-judge';
import type { StudyHost } from './study';

/** A shorter solve is mostly its start. */
const LEAST_SOLVE_SECONDS = 0.1;
const PAUSE_EVERY_SECONDS = 1;

/** Shares a run's time among the many solves of one study. Under a limit of iterations, each solve has that many. */
export class Pace {
  /** Off once the first solve has shown that proofs take longer than there is time for. */
  proves: boolean;
  /** Called about once a second, to save what the study has. */
  onPause: () => Promise<void> = async () => undefined;
  private solveCount = 0;
  private pausedAt = -Infinity;

  constructor(
    private readonly host: StudyHost,
    private readonly judge: FailureJudge,
    /** Where there is no time limit. */
    private readonly mostSolves: number,
    private readonly objective: () => number | undefined,
  ) {
    this.proves = host.settings.prove === true && !whyNoBound(judge.problem.goal);
  }

  get secondsLeft(): number {
    return Math.max(0, (this.host.settings.seconds ?? Infinity) - this.host.seconds());
  }

  /** How much of the time, or of the solves, is used up. */
  get share(): number {
    const { seconds } = this.host.settings;
    return Math.min(1, seconds === undefined ? this.solveCount / this.mostSolves : this.host.seconds() / seconds || 0);
  }

  get isStopped(): boolean {
    return this.host.isStopped();
  }

  get isOver(): boolean {
    return this.isStopped || this.secondsLeft === 0 || this.share >= 1;
  }

  /** Why a study ends that has no proof. */
  get ending(): StopReason {
    if (this.isStopped) return 'user';
    if (!this.isOver) return 'complete';
    return this.host.settings.seconds === undefined ? 'iterations' : 'time';
  }

  get givenStart(): number[] | undefined {
    return this.host.start && this.judge.membersOf(this.host.start);
  }

  /** With this share of the time that is left. Nothing if it was stopped before it had an answer. */
  async solve(problem: Problem, share: number, options: SolveOptions): Promise<SolveResult | undefined> {
    const { host, secondsLeft } = this;
    const seconds =
      secondsLeft < Infinity ? Math.max(share * secondsLeft, Math.min(LEAST_SOLVE_SECONDS, secondsLeft)) : undefined;
    const result = await host.solve(problem, {
      ...{ seconds, prove: this.proves, target: undefined, gap: undefined, ...options },
      seed: host.settings.seed + this.solveCount++,
      onProgress: () => this.report(),
    });
    if (this.solveCount === 1 && !result.optimal) this.proves = false;
    await this.pause();
    return result.feasible ? result : undefined;
  }

  /** Resolves with nothing once the time is up, or the run is stopped. */
  async work<Result>(steps: Steps<Result>): Promise<Result | undefined> {
    const result = await this.host.work(
      steps,
      () => this.report(),
      () => this.secondsLeft === 0,
    );
    await this.pause();
    return result;
  }

  /** For what must not be lost when the time is up. */
  finish<Result>(steps: Steps<Result>): Promise<Result | undefined> {
    return this.host.finish(steps);
  }

  private report(): void {
    this.host.progress(this.share, this.objective() ?? this.judge.intact.objective);
  }

  private async pause(): Promise<void> {
    if (this.host.seconds() < this.pausedAt + PAUSE_EVERY_SECONDS) return;
    await this.onPause();
    this.report();
    this.pausedAt = this.host.seconds();
  }
}
