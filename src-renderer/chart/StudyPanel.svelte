<script lang="ts">
  import { untrack } from 'svelte';
  import { paletteOf } from '../../src-solver/layout/colours';
  import { budgetCurves } from '../../src-solver/report/curves';
  import type { RunRecord } from '../../src-solver/runs/schema';
  import { STUDIES } from '../../src-solver/studies/list';
  import { app } from '../state/app.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import { Baselines } from './baselines.svelte';
  import LineChart from './LineChart.svelte';
  import RobustnessChart from './RobustnessChart.svelte';

  /** More would take long to name and to sort, and nobody reads on. */
  const MAX_ROWS = 10_000;
  const PAGE = 50;

  const { workbench, record }: { workbench: Workbench; record: RunRecord } = $props();
  const { study, problem, curve, shownPoint, terms } = $derived(workbench);
  const baselines = new Baselines(untrack(() => workbench));
  let isFolded = $state(false);
  let wantsTable = $state(false);

  const table = $derived(study?.table(problem, record, record.info.settings, MAX_ROWS));
  const curves = $derived(
    shownPoint?.budget === undefined ? undefined : budgetCurves(record, problem, paletteOf(app.isDark)),
  );
  const chosenRow = $derived(
    workbench.chosen?.row ?? (record.singles ? undefined : record.points.findIndex((point) => point === shownPoint)),
  );
  const title = $derived(
    (workbench.offer.isRemedy && record.info.study && STUDIES[record.info.study.kind].offer?.remedy?.title) ||
      table?.title ||
      `${terms.weights ? 'Heaviest' : 'Largest'} component by ${terms.costs ? 'cost' : `${workbench.remove} removed`}`,
  );
</script>

<section class:isFolded aria-label="Study">
  <div class="row head">
    <h2>{title}</h2>
    <span class="grow clip muted small" title={table?.note}>
      {#if curve}{baselines.curves ? '' : 'Working out the rules of thumb…'}{:else if curves}{curves.yTitle} by budget{/if}
    </span>
    {#if curves && !isFolded}
      <div class="joined small">
        <button aria-pressed={!wantsTable} onclick={() => (wantsTable = false)}>Chart</button>
        <button aria-pressed={wantsTable} onclick={() => (wantsTable = true)}>Table</button>
      </div>
    {/if}
    <button class="link small" aria-expanded={!isFolded} onclick={() => (isFolded = !isFolded)}>
      {isFolded ? 'Show' : 'Hide'}
    </button>
  </div>
  {#if isFolded}
    <!-- The picture has the room. -->
  {:else if curve}
    <RobustnessChart {workbench} {curve} baselines={baselines.curves ?? []} />
  {:else if curves && !wantsTable}
    <LineChart
      label="Objective by budget"
      xs={curves.xs}
      lines={curves.lines}
      marker={shownPoint?.budget}
      onPick={(row) => workbench.chooseRow(row)}
    />
  {:else if table && table.rows.length > 0}
    <div class="scroll"><DataTable {table} page={PAGE} {chosenRow} onChoose={(row) => workbench.chooseRow(row)} /></div>
  {:else}
    <p class="empty">{workbench.isSolving ? 'Waiting for the first answer…' : 'There is nothing to list.'}</p>
  {/if}
</section>

<style>
  section {
    --behind: var(--canvas);
    display: flex;
    flex: none;
    flex-direction: column;
    gap: 2px;
    height: clamp(230px, 36vh, 340px);
    padding: 4px 12px;
    border-top: 1px solid var(--line);
  }
  .isFolded {
    height: auto;
  }
  .head {
    flex: none;
    gap: 10px;
    height: 28px;
    white-space: nowrap;
  }
  .joined button {
    height: 24px;
  }
  .scroll {
    margin: 0 -6px;
    overflow: auto;
    scroll-padding-top: 40px;
  }
  .empty {
    margin: auto;
  }
</style>
