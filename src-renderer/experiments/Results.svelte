<script lang="ts">
  import type { ExperimentView } from '../../src-main/processes/tasks';
  import type { TableFormat } from '../../src-solver/experiments/result-table';
  import { captionOf, TABLE_KINDS, tableOf, type TableKind } from '../../src-solver/experiments/tables';
  import { app } from '../state/app.svelte';
  import { bridge } from '../state/bridge';
  import { attempt } from '../state/notices.svelte';

  const FORMATS: Record<TableFormat, string> = { csv: 'CSV', markdown: 'Markdown', latex: 'LaTeX' };
  const MAX_ROWS = 500;

  const { experiment, onDeleted }: { experiment: ExperimentView; onDeleted: () => void } = $props();
  const { id, name, rows } = $derived(experiment);
  let kind = $state<TableKind>('summary');
  const { cells, textColumns, bold = [], caption } = $derived(tableOf(kind, rows, experiment));
  const isQueued = $derived([app.state.active, ...app.state.waiting].some((job) => job?.id === id));

  /** For each row of the table, the best of its runs. */
  const runIds = $derived.by(() => {
    const perInstance = new Set(rows.map(({ algorithm }) => algorithm)).size;
    const groups = {
      summary: () => rows.map(({ seeds }) => seeds),
      seeds: () => rows.flatMap(({ seeds }) => seeds.map((seed) => [seed])),
      algorithms: () =>
        cells
          .slice(1)
          .map((_, row) => rows.slice(row * perInstance, (row + 1) * perInstance).flatMap(({ seeds }) => seeds)),
    }[kind]();
    return groups.map((seeds) => [...seeds].sort((first, second) => first.objective - second.objective).at(0)?.runId);
  });
</script>

<section class="stack" aria-label={name}>
  <div class="row">
    <h3 class="clip">{name}</h3>
    <div class="joined" role="group" aria-label="Table">
      {#each Object.keys(TABLE_KINDS) as TableKind[] as each (each)}
        <button aria-pressed={kind === each} onclick={() => (kind = each)}>{TABLE_KINDS[each]}</button>
      {/each}
    </div>
    <span class="grow"></span>
    {#if !isQueued && rows.some((row) => row.runs < row.plannedRuns)}
      <button class="primary" onclick={() => attempt(() => bridge.resumeExperiment(id))}>Go on</button>
    {/if}
    <div class="joined" role="group" aria-label="Save the table">
      {#each Object.keys(FORMATS) as TableFormat[] as format (format)}
        <button onclick={() => attempt(() => bridge.exportExperiment({ id, format, table: kind }))}>
          {FORMATS[format]}
        </button>
      {/each}
    </div>
    <button disabled={isQueued} onclick={() => attempt(() => bridge.deleteExperiment(id).then(onDeleted))}>
      Delete…
    </button>
  </div>
  <div class="scroll">
    <table aria-label="Results of {name}">
      <thead>
        <tr>
          {#each cells[0] as cell, column (column)}<th class:number={column >= textColumns}>{cell}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each cells.slice(1, MAX_ROWS + 1) as texts, row (row)}
          {@const runId = runIds[row]}
          <tr>
            {#each texts as cell, column (column)}
              <td
                class:number={column >= textColumns}
                class:best={bold.some(([at, own]) => at === row + 1 && own === column)}
              >
                {#if column === 0 && runId}
                  <button class="link" title="Open its best run" onclick={() => attempt(() => bridge.showRun(runId))}>
                    {cell}
                  </button>
                {:else}{cell}{/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  <p class="muted small">
    {caption ?? captionOf(rows, experiment)}
    {cells.length > MAX_ROWS + 1 ? `These are the first ${MAX_ROWS} rows; a saved table has all.` : ''}
  </p>
</section>

<style>
  section {
    gap: 6px;
    margin-top: 16px;
  }
  h3 {
    margin-right: 10px;
  }
  .scroll {
    overflow-x: auto;
  }
  th {
    vertical-align: bottom;
    white-space: normal;
  }
  .best {
    font-weight: 700;
  }
</style>
