import { setTimeout } from 'node:timers/promises';
import { isRefuted } from '../../damage/gap';
import type { Problem } from '../../damage/problem';
import type { Candidate } from '../../search/search';
import { METHODS, type PreparedProof } from '../methods';
import type { ProverReport, ProverStart, ToProver } from './messages';
import { startJob, type Job } from './pool';

/** A gain closes this share of what lies between the bound and the answer. */
const LEAST_GAIN = 0.01;
/** It has stalled after this long without a gain, and after twice as long as it took to reach the last one. */
const PATIENCE_SECONDS = 45;
/** It gets this long to end by itself, which is safer (see `runWorker`), but it reads no mail inside a linear program. */
const TERMINATE_AFTER_MS = 150;
/** A thread that is compiling WebAssembly can take seconds to go, and a stop does not wait for that. */
const STOP_GRACE_MS = TERMINATE_AFTER_MS + 200;

export interface ProverListener {
  seconds(): number;
  onBound(lowerBound: number): void;
  /** A better answer, without the settled nodes. */
  onFind(nodes: Int32Array): void;
  /** The best of the answers that it found or was given is optimal. */
  onOptimum(): void;
  onWarning(warning: string): void;
  /** It has finished, stalled or failed, and its thread is free. */
  onEnd(): void;
}

/** The thread that works out a lower bound. Whatever happens to it, the solve goes on. */
export class Prover {
  lowerBound = 0;
  private readonly prepared: PreparedProof | undefined;
  private readonly job: Job<ToProver> | undefined;
  private readonly ended: Promise<unknown>;
  private readonly startedAt: number;
  private lastGain: { bound: number; seconds: number };
  private isStopped = false;
  private isAskedToEnd = false;

  constructor(
    problem: Problem,
    private incumbent: Candidate,
    takesTurns: boolean,
    private readonly listener: ProverListener,
  ) {
    this.startedAt = listener.seconds();
    this.lastGain = { bound: 0, seconds: this.startedAt };
    try {
      const prepared = (this.prepared = METHODS[problem.goal.kind].prepareProof?.(problem, incumbent.objective));
      if (!prepared) throw new Error('this goal has no bound');
      const start: ProverStart = {
        problem: prepared.forProver,
        incumbent: prepared.toProver(incumbent),
        takesTurns,
      };
      this.job = startJob(
        'prover-worker',
        start,
        (report: ProverReport) => this.isAskedToEnd || this.receive(report, prepared),
      );
    } catch (error) {
      this.warn((error as Error).message);
    }
    this.ended = Promise.resolve(this.job?.ended).then((failure) => {
      if (failure) this.warn(failure.message);
      if (!this.isStopped) listener.onEnd();
    });
  }

  adopt(answer: Candidate): void {
    this.incumbent = answer;
    if (this.prepared) this.job?.send(this.prepared.toProver(answer));
    this.dropIfRefuted();
  }

  endIfStalled(): void {
    const { seconds } = this.lastGain;
    const patience = Math.max(PATIENCE_SECONDS, 2 * (seconds - this.startedAt));
    if (this.listener.seconds() - seconds > patience) this.end();
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    this.end();
    await Promise.race([this.ended, setTimeout(STOP_GRACE_MS, undefined, { ref: false })]);
  }

  private end(): void {
    if (this.isAskedToEnd) return;
    this.isAskedToEnd = true;
    this.job?.send('stop');
    void setTimeout(TERMINATE_AFTER_MS, undefined, { ref: false }).then(() => this.job?.terminate());
  }

  private receive(report: ProverReport, prepared: PreparedProof): void {
    const { listener, lastGain } = this;
    if (report.failure) this.warn(report.failure);
    if (report.find) listener.onFind(report.find);
    const bound = prepared.fromProver(report.unroundedBound);
    if (bound - lastGain.bound >= LEAST_GAIN * (this.incumbent.objective - lastGain.bound)) {
      this.lastGain = { bound, seconds: listener.seconds() };
    }
    const lowerBound = prepared.fromProver(report.lowerBound);
    if (lowerBound > this.lowerBound) {
      this.lowerBound = lowerBound;
      this.dropIfRefuted();
      if (this.lowerBound === 0) return;
      listener.onBound(lowerBound);
    }
    if (report.provesOptimum) listener.onOptimum();
  }

  private dropIfRefuted(): void {
    if (!isRefuted(this.incumbent.objective, this.lowerBound)) return;
    this.warn(`its bound of ${this.lowerBound} is above an answer, and is dropped`);
    this.lowerBound = 0;
    this.end();
  }

  private warn(reason: string): void {
    this.listener.onWarning(`The prover failed (${reason}); the search goes on.`);
  }
}
