import { untrack } from 'svelte';
import type { Evaluation } from '../../src-solver/damage/evaluate';
import type { Workbench } from '../state/workbench.svelte';
import type { JudgeReply, JudgeRequest } from './judge.worker';
import JudgeWorker from './judge.worker?worker';

/** The share of the time that following a solve may take from it. */
const FOLLOWING_SHARE = 0.1;
const SLOW_MS = 300;

type Figures = Omit<Evaluation, 'feasible'>;
type Work = Required<Pick<JudgeRequest, 'posed' | 'removed' | 'isBrief'>> & { needsEvaluation: boolean };

/**
 * What is known of the answer on show. The run's best has its figures stored; all else comes from a worker. What is
 * known of the answer before stays on show meanwhile.
 */
export class Judging {
  /** With the answer that they are of. */
  readonly judged = $derived.by((): { figures: Figures; answer: number[] } | undefined => {
    const { record, answer, isStoredBest } = this.workbench;
    return isStoredBest ? record?.best && { figures: { ...record.best, violations: [] }, answer } : this.evaluated;
  });
  /** The figures on show are not yet those of the answer on show. */
  readonly isEvaluating = $derived.by(() => this.isBusy && this.judged?.answer !== this.workbench.answer);
  isBusy = $state(false);
  /** It has taken more than a moment, which is worth showing. */
  isSlow = $state(false);
  share = $state(0);
  error = $state('');
  private evaluated = $state.raw<{ figures: Figures; answer: number[] }>();
  private worker: Worker | undefined;
  private sent: Work | undefined;
  private id = 0;
  /** While a run goes on, the next answer is not judged before this time. */
  private restsUntil = 0;
  private waiting: Work | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** To be made while a component is set up, with which it ends. */
  constructor(private readonly workbench: Workbench) {
    $effect.pre(() => {
      void workbench.posed;
      this.evaluated = workbench.assessed = undefined;
    });
    $effect.pre(() => {
      const { posed, goal, terms, removed, hasAnswer, isSolving, isStoredBest } = workbench;
      const work = { removed, needsEvaluation: !isStoredBest, isBrief: isSolving };
      untrack(() => this.want(posed && hasAnswer ? { ...work, posed: { goal, terms } } : undefined));
    });
    $effect(() => () => {
      clearTimeout(this.timer);
      this.worker?.terminate();
      workbench.assessed = undefined;
    });
  }

  private want(work: Work | undefined): void {
    clearTimeout(this.timer);
    this.waiting = work;
    const follows = work?.isBrief && this.sent?.isBrief && work.posed.terms === this.sent.posed.terms;
    if (!follows) return this.send();
    if (this.restsUntil < Infinity) this.timer = setTimeout(() => this.send(), this.restsUntil - performance.now());
  }

  private send(): void {
    const { waiting: work, sent, workbench } = this;
    [this.waiting, this.sent, this.isBusy, this.share, this.error] = [undefined, work, work !== undefined, 0, ''];
    this.isSlow = false;
    const id = ++this.id;
    if (!work) return this.worker?.postMessage({ id } satisfies JudgeRequest);
    const { answer } = workbench;
    const bytes = this.worker ? undefined : workbench.opened.bytes;
    const isSameProblem = work.posed.terms === sent?.posed.terms && work.posed.goal === sent.posed.goal;
    const begun = performance.now();
    this.restsUntil = Infinity;
    this.worker ??= new JudgeWorker();
    this.worker.onerror = ({ message }) => ([this.error, this.isBusy] = [message ?? 'it could not be judged', false]);
    this.worker.onmessage = ({ data }: MessageEvent<JudgeReply>) => {
      if (data.id !== this.id) return;
      if (data.share !== undefined) [this.share, this.isSlow] = [data.share, performance.now() - begun > SLOW_MS];
      if (data.evaluation) this.evaluated = { figures: data.evaluation, answer };
      if (data.assessment) workbench.assessed = { ...data.assessment, removed: work.removed };
      if (!data.isDone) return;
      [this.isBusy, this.error] = [false, data.error ?? ''];
      this.restsUntil = begun + (performance.now() - begun) / FOLLOWING_SHARE;
      if (this.waiting) this.want(this.waiting);
    };
    // An order is judged whole, whatever the step on show.
    const whole = work.needsEvaluation ? answer : undefined;
    const { removed, isBrief } = work;
    const posed = isSameProblem ? undefined : work.posed;
    this.worker.postMessage({ id, bytes, posed, removed, whole, isBrief } satisfies JudgeRequest);
  }
}
