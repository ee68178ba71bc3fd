import { bridge } from '../state/bridge';
import { attempt } from '../state/notices.svelte';
import type { Workbench } from '../state/workbench.svelte';

/** Asks for a list of nodes or edges, and puts it on show beside the solver's answer. */
export function openOwnSolution(workbench: Workbench): void {
  void attempt(async () => {
    const { remove: kind, edges } = workbench;
    const own = await bridge.chooseElements({ kind, grouping: edges.grouping });
    if (own && kind === workbench.remove && edges === workbench.edges) workbench.compareWith(own);
  });
}
