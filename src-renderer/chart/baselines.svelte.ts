import type { BaselineCurve } from '../../src-solver/studies/rules-of-thumb';
import { notices } from '../state/notices.svelte';
import type { Workbench } from '../state/workbench.svelte';
import type { BaselinesRequest } from './baselines.worker';
import BaselinesWorker from './baselines.worker?worker';

/** The curves of the rules of thumb for the order on show, worked out off the page's thread. */
export class Baselines {
  /** Absent until they are ready. */
  curves = $state.raw<BaselineCurve[]>();

  /** To be made while a component is set up, with which it ends. */
  constructor(workbench: Workbench) {
    $effect.pre(() => {
      this.curves = undefined;
      if (!workbench.isOrdered) return;
      const { opened, goal, terms } = workbench;
      const worker = new BaselinesWorker();
      const end = (curves: BaselineCurve[]): void => {
        this.curves = curves;
        worker.terminate();
      };
      worker.onmessage = ({ data }: MessageEvent<BaselineCurve[]>) => end(data);
      worker.onerror = ({ message }) => {
        end([]);
        notices.add({ tone: 'error', text: `The rules of thumb could not be worked out: ${message}` });
      };
      worker.postMessage({ bytes: opened.bytes, goal, terms } satisfies BaselinesRequest);
      return () => worker.terminate();
    });
  }
}
