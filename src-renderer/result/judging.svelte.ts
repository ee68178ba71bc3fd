import { evaluating, type Evaluation } from '../../src-solver/damage/evaluate';
import { measure } from '../../src-solver/damage/measures';
import type { Workbench } from '../state/workbench.svelte';

/** Short enough for the window to keep drawing between slices. */
const SLICE_MS = 12;

type Figures = Omit<Evaluation, 'feasible'>;

/** The figures of the answer on show. A change by hand is judged in slices: under a hop limit that can take minutes. */
export class Judging {
  /** The share done, while there are no figures yet. */
  share = $state(0);
  private judged = $state.raw<Figures>();
  private readonly edited = $derived.by(() => this.workbench.edits.at(-1));

  readonly figures = $derived.by((): Figures | undefined => {
    const { point, record, scope, goal, elements, removed } = this.workbench;
    if (this.edited) return this.judged;
    if (!point) return record?.best && { ...record.best, violations: [] };
    const measures = measure({ ...scope, goal }, removed, elements.without(removed));
    return { ...measures, objective: point.objective, violations: [] };
  });

  /** To be made while a component is set up, with which it ends. */
  constructor(private readonly workbench: Workbench) {
    $effect.pre(() => {
      this.judged = undefined;
      if (!this.edited) return;
      const steps = evaluating({ ...workbench.scope, goal: workbench.goal }, this.edited);
      let timer: ReturnType<typeof setTimeout> | undefined;
      const takeSlice = (): void => {
        const end = performance.now() + SLICE_MS;
        let next = steps.next();
        while (!next.done && performance.now() < end) next = steps.next();
        if (next.done) this.judged = next.value;
        else [this.share, timer] = [next.value, setTimeout(takeSlice)];
      };
      takeSlice();
      return () => clearTimeout(timer);
    });
  }
}
