import { assessing, type Assessment } from '../../src-solver/damage/assess';
import { evaluating, type Evaluation } from '../../src-solver/damage/evaluate';
import { rulesOf } from '../../src-solver/damage/list';
import { Sliced } from '../state/sliced.svelte';
import type { Workbench } from '../state/workbench.svelte';

type Figures = Omit<Evaluation, 'feasible'>;

/** What is known of the answer on show. The run's best has its figures stored; any other is judged here. */
export class Judging {
  readonly evaluation: Sliced<Evaluation>;
  readonly assessment: Sliced<Assessment>;
  private readonly isStored = $derived.by(() => this.workbench.edits.length === 0 && !this.workbench.point);

  readonly figures = $derived.by((): Figures | undefined => {
    const best = this.workbench.record?.best;
    return this.isStored ? best && { ...best, violations: [] } : this.evaluation.result;
  });

  /** To be made while a component is set up, with which it ends. */
  constructor(private readonly workbench: Workbench) {
    this.evaluation = new Sliced(() =>
      this.isStored ? undefined : { goal: workbench.goal, steps: evaluating(workbench.problem, workbench.answer) },
    );
    this.assessment = new Sliced(() => {
      const { goal, problem, removed, hasAnswer, isSolving } = workbench;
      return hasAnswer && !isSolving ? { goal, steps: assessing(problem, removed) } : undefined;
    });
    const whileSolving = new Sliced(() => {
      const { goal, problem, removed, isSolving } = workbench;
      return isSolving ? { goal, steps: rulesOf(goal).worths(problem, removed, 'brief') } : undefined;
    });
    $effect.pre(() => {
      workbench.assessment = this.assessment.result;
      workbench.removedWorths = this.assessment.result?.worths ?? whileSolving.result;
    });
  }
}
