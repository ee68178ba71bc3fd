import type { Steps } from '../../src-solver/basics/steps';
import { rulesOf, type Goal } from '../../src-solver/damage/list';
import { notices, sentenceOf } from './notices.svelte';

/** Short enough for the window to keep drawing between slices. */
const SLICE_MS = 12;

/** The result of long work on the answer on show, which is done in slices and begun anew when that changes. */
export class Sliced<Result> {
  /** Absent until it is ready. */
  result = $state.raw<Result>();
  share = $state(0);

  /** To be made while a component is set up, with which it ends. `begin` returns nothing where there is no work. */
  constructor(begin: () => { goal: Goal; steps: Steps<Result> } | undefined) {
    $effect.pre(() => {
      this.result = undefined;
      const work = begin();
      if (!work) return;
      let isCurrent = true;
      const takeSlice = (): void => {
        if (!isCurrent) return;
        const end = performance.now() + SLICE_MS;
        let next = work.steps.next();
        while (!next.done && performance.now() < end) next = work.steps.next();
        if (next.done) this.result = next.value;
        else this.share = next.value;
        if (!next.done) setTimeout(takeSlice);
      };
      const loading = rulesOf(work.goal).load?.();
      if (loading) loading.then(takeSlice, (error) => notices.add({ tone: 'error', text: sentenceOf(error) }));
      else takeSlice();
      return () => (isCurrent = false);
    });
  }
}
