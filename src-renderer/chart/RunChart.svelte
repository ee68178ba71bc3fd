<script lang="ts">
  import { untrack } from 'svelte';
  import { formatNumber } from '../../src-solver/basics/format';
  import { paletteOf } from '../../src-solver/layout/colours';
  import { sweepCurves, traceCurves } from '../../src-solver/report/curves';
  import { exportShown } from '../result/export-shown';
  import { app } from '../state/app.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import { Baselines } from './baselines.svelte';
  import LineChart from './LineChart.svelte';
  import RobustnessChart from './RobustnessChart.svelte';

  const { workbench }: { workbench: Workbench } = $props();
  const { record } = $derived(workbench);
  const baselines = new Baselines(untrack(() => workbench));
  let wantsTrace = $state(false);
  const curve = $derived(wantsTrace || !workbench.hasAnswer ? undefined : workbench.curve);
  const title = $derived.by(() => {
    if (!curve) return record?.info.study ? 'Objective by budget' : 'Best objective over time';
    const { weights, costs } = workbench.terms;
    return `${weights ? 'Heaviest' : 'Largest'} component by ${costs ? 'cost' : `${workbench.remove} removed`}`;
  });
  const palette = $derived(paletteOf(app.isDark));
  const trace = $derived(record?.trace ?? []);
  const points = $derived(record?.points ?? []);
  // Whole seconds, so that the chart is redrawn once a second.
  const now = $derived(app.state.active?.id === record?.runId ? Math.floor(app.progress?.seconds ?? 0) : 0);
</script>

<section aria-label="Chart">
  <div class="row">
    <h2 class="grow">{title}</h2>
    {#if curve && !baselines.curves}<span class="muted small">Working out the rules of thumb…</span>{/if}
    {#if workbench.isOrdered}
      <button class="link small" onclick={() => (wantsTrace = !wantsTrace)}>
        {wantsTrace ? 'Robustness curve' : 'Area over time'}
      </button>
    {/if}
    {#if points.length > 0}
      <label class="row small">
        Show budget
        <select
          value={workbench.pointIndex ?? points.length - 1}
          onchange={({ currentTarget }) => workbench.choosePoint(Number(currentTarget.value))}
        >
          {#each points as { budget = 0 }, index (budget)}<option value={index}>{formatNumber(budget)}</option>{/each}
        </select>
      </label>
    {/if}
    {#if workbench.isOrdered ? curve : trace.length > 0}<button
        class="link small"
        aria-label="Save the chart as SVG"
        onclick={() => exportShown(workbench, 'curve')}
      >
        SVG
      </button>{/if}
  </div>
  {#if curve}
    <RobustnessChart {workbench} {curve} baselines={baselines.curves ?? []} />
  {:else if record && points.length > 0}
    <LineChart
      label="Objective by budget"
      {...sweepCurves(record, palette)}
      onPick={(index) => workbench.choosePoint(index)}
    />
  {:else if record && trace.length > 0}
    <LineChart
      label="Best objective over time"
      {...traceCurves(record, Math.max(now, record.info.seconds), palette)}
      isTimed
      isStepped
    />
  {:else}
    <p class="empty">{record ? 'Waiting for the first answer…' : 'The best value appears here as it falls.'}</p>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 2px;
    padding: 10px 14px 4px;
    border-top: 1px solid var(--line);
  }
  .link {
    margin-left: 8px;
  }
  select {
    height: 22px;
  }
  .empty {
    margin: auto;
  }
</style>
