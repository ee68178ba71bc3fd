<script lang="ts">
  import { formatDuration, formatNumber } from '../../src-solver/graph/wording';
  import { BASELINES, type Baseline } from '../../src-solver/search/baselines/names';
  import { paletteOf } from '../../src-solver/layout/colours';
  import { app } from '../state/app.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import LineChart from './LineChart.svelte';

  const DASHES = [
    [2, 3],
    [7, 3],
    [4, 4],
    [8, 3, 2, 3],
  ];

  const { workbench }: { workbench: Workbench } = $props();
  const { record } = $derived(workbench);
  const palette = $derived(paletteOf(app.isDark));
  const trace = $derived(record?.trace ?? []);
  const points = $derived(record?.points ?? []);
  // Whole seconds, so that the chart is redrawn once a second.
  const now = $derived(app.state.active?.id === record?.runId ? Math.floor(app.progress?.seconds ?? 0) : 0);
  const curve = $derived.by(() => {
    const [seconds, objective] = trace.at(-1) ?? [0, 0];
    return [...trace, [Math.max(seconds + 0.001, now, record?.info.seconds ?? 0), objective]];
  });
  const sweepLines = $derived([
    { label: 'Linchpin', colour: palette.components[0], values: points.map(({ objective }) => objective) },
    ...Object.entries(BASELINES).map(([name, label], place) => ({
      label,
      colour: palette.components[place + 1],
      dash: DASHES[place],
      values: points.map(({ baselines }) => baselines[name as Baseline]),
    })),
  ]);
</script>

<section aria-label="Chart">
  <div class="row">
    <h2 class="grow">{record?.info.budgets ? 'Objective by budget' : 'Best objective over time'}</h2>
    {#if points.length > 0}
      <label class="row small">
        Show budget
        <select
          value={workbench.pointIndex ?? points.length - 1}
          onchange={({ currentTarget }) => workbench.choosePoint(Number(currentTarget.value))}
        >
          {#each points as { budget }, index (budget)}<option value={index}>{formatNumber(budget)}</option>{/each}
        </select>
      </label>
    {/if}
  </div>
  {#if points.length > 0}
    <LineChart
      label="Objective by budget"
      xs={points.map(({ budget }) => budget)}
      lines={sweepLines}
      formatX={formatNumber}
      onPick={(index) => workbench.choosePoint(index)}
    />
  {:else if trace.length > 0}
    {@const lines = [
      { label: 'Best so far', colour: palette.components[0], values: curve.map(([, objective]) => objective) },
    ]}
    <LineChart
      label="Best objective over time"
      xs={curve.map(([seconds]) => seconds)}
      {lines}
      formatX={formatDuration}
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
  select {
    height: 22px;
  }
  .empty {
    margin: auto;
  }
</style>
