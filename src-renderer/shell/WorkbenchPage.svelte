<script lang="ts">
  import RunChart from '../chart/RunChart.svelte';
  import Picture from '../picture/Picture.svelte';
  import ProblemPanel from '../problem/ProblemPanel.svelte';
  import ResultPanel from '../result/ResultPanel.svelte';
  import { app } from '../state/app.svelte';
  import type { Workbench } from '../state/workbench.svelte';

  const { workbench }: { workbench: Workbench } = $props();
</script>

<!-- Behind another page it keeps its size, and so its picture. -->
<div class="workbench" class:behind={app.page !== 'workbench'}>
  <section class="side left" aria-label="Problem"><ProblemPanel {workbench} /></section>
  <div class="middle" class:ordered={workbench.isOrdered}>
    <Picture {workbench} />
    <RunChart {workbench} />
  </div>
  <section class="side right" aria-label="Result"><ResultPanel {workbench} /></section>
</div>

<style>
  .workbench {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template: minmax(0, 1fr) / 256px minmax(0, 1fr) clamp(300px, 25vw, 380px);
  }
  .behind {
    visibility: hidden;
  }
  .middle {
    display: grid;
    grid-template: minmax(0, 1fr) clamp(160px, 24vh, 240px) / minmax(0, 1fr);
  }
  .ordered {
    grid-template-rows: minmax(0, 1fr) clamp(230px, 36vh, 340px);
  }
  .side {
    display: flex;
    flex-direction: column;
    gap: 16px;
    padding: 14px;
    overflow-y: auto;
    background: var(--panel);
  }
  .left {
    border-right: 1px solid var(--line);
  }
  .right {
    border-left: 1px solid var(--line);
  }
</style>
