<script lang="ts">
  import StudyPanel from '../chart/StudyPanel.svelte';
  import Picture from '../picture/Picture.svelte';
  import ProblemPanel from '../problem/ProblemPanel.svelte';
  import { openOwnSolution } from '../result/own-solution';
  import ResultPanel from '../result/ResultPanel.svelte';
  import { app } from '../state/app.svelte';
  import type { Workbench } from '../state/workbench.svelte';

  const { workbench }: { workbench: Workbench } = $props();
  const { record } = $derived(workbench);

  $effect(() => app.onCommand('compare', () => ((app.page = 'workbench'), openOwnSolution(workbench))));
</script>

<!-- Behind another page it keeps its size, and so its picture. -->
<div class="workbench" class:behind={app.page !== 'workbench'}>
  <section class="left" aria-label="Question"><ProblemPanel {workbench} /></section>
  <div class="middle">
    <Picture {workbench} />
    {#if record && (workbench.study || (workbench.isOrdered && workbench.hasAnswer))}
      {#key record.runId}<StudyPanel {workbench} {record} />{/key}
    {/if}
  </div>
  {#if record || workbench.hasAnswer}
    <section class="right" aria-label="Answer"><ResultPanel {workbench} /></section>
  {/if}
</div>

<style>
  .workbench {
    position: absolute;
    inset: 0;
    display: flex;
  }
  .behind {
    visibility: hidden;
  }
  .middle {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  section {
    flex: none;
    background: var(--panel);
  }
  .left {
    width: clamp(280px, 21vw, 310px);
    border-right: 1px solid var(--line);
  }
  .right {
    display: flex;
    flex-direction: column;
    gap: 8px;
    width: clamp(310px, 27vw, 420px);
    padding: 14px;
    overflow-y: auto;
    border-left: 1px solid var(--line);
  }
</style>
