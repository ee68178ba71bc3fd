<script lang="ts">
  import type { ExperimentView } from '../../src-main/processes/tasks';
  import { formatDuration } from '../../src-solver/basics/format';
  import { USUAL_ORDER_CAP } from '../../src-solver/damage/largest/order';
  import { parseSetting, type Algorithm } from '../../src-solver/engine/settings';
  import { resultCells, type TableFormat } from '../../src-solver/experiments/result-table';
  import { app } from '../state/app.svelte';
  import { bridge } from '../state/bridge';
  import { attempt } from '../state/notices.svelte';

  const FORMATS: [TableFormat, string][] = [
    ['csv', 'CSV'],
    ['markdown', 'Markdown'],
    ['latex', 'LaTeX'],
  ];

  let experiments = $state.raw<ExperimentView[]>();
  let name = $state('');
  let runs = $state(5);
  let time = $state('60s');
  let budget = $state<number | null>(null);
  let isOrder = $state(false);
  let orderCap = $state('');
  let prove = $state(false);
  let algorithms = $state('auto');
  const trial = $derived(app.progress?.trial);

  $effect(() => {
    void [app.jobsKey, trial];
    void attempt(async () => (experiments = await bridge.listExperiments()));
  });

  function begin(event: Event): void {
    event.preventDefault();
    void attempt(() => {
      const settings = { seconds: Number(parseSetting('seconds', time)), ...(prove && !isOrder && { prove }) };
      return bridge.newExperiment({
        label: name,
        runs,
        settings,
        question: isOrder
          ? { study: 'order', maxComponent: orderCap.trim() || undefined }
          : { budget: budget ?? undefined },
        algorithms: algorithms.split(',') as Algorithm[],
      });
    });
  }
</script>

<div class="page stack">
  <form class="row even" onsubmit={begin}>
    <label>Name <input bind:value={name} placeholder="optional" /></label>
    <label>Seeds <input type="number" min="1" max="10000" required bind:value={runs} /></label>
    <label>Time per run <input bind:value={time} /></label>
    <label>
      Find
      <select bind:value={isOrder}>
        <option value={false}>Fewest pairs</option>
        <option value={true}>Best order</option>
      </select>
    </label>
    {#if isOrder}
      <label>Down to size <input bind:value={orderCap} placeholder={USUAL_ORDER_CAP} /></label>
    {:else}
      <label>Budget <input type="number" min="0" bind:value={budget} placeholder="the usual one" /></label>
    {/if}
    <label>
      Algorithms
      <select bind:value={algorithms}>
        <option value="auto">auto</option>
        <option value="fastcnp">fastcnp</option>
        <option value="auto,fastcnp">both</option>
      </select>
    </label>
    {#if !isOrder}
      <label class="row prove" title="Adds a lower bound to the table, and ends a run once it is proven optimal">
        <input type="checkbox" bind:checked={prove} /> Prove
      </label>
    {/if}
    <button class="primary">Choose files and start…</button>
  </form>
  <p class="muted">
    Choose graph files, or a table with the columns file and {isOrder ? 'max_component' : 'budget'}, and optionally
    name, record{isOrder ? ' and costs' : ', costs and hops'}.
  </p>

  {#each experiments ?? [] as { id, name, seconds, rows } (id)}
    {@const [header, ...body] = resultCells(rows)}
    {@const isQueued = [app.state.active, ...app.state.waiting].some((job) => job?.id === id)}
    <div class="row title">
      <h3>{name}</h3>
      <span class="muted grow">{seconds === undefined ? '' : `${formatDuration(seconds)} per run`}</span>
      {#if !isQueued && rows.some((row) => row.runs < row.plannedRuns)}
        <button class="primary" onclick={() => attempt(() => bridge.resumeExperiment(id))}>Go on</button>
      {/if}
      {#each FORMATS as [format, title] (format)}<button
          onclick={() => attempt(() => bridge.exportExperiment({ id, format }))}
        >
          {title}
        </button>{/each}
    </div>
    <table aria-label="Results of {name}">
      <thead>
        <tr>
          {#each header as cell, column (column)}<th class:number={column > 1}>{cell}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each body as cells, row (row)}
          <tr>
            {#each cells as cell, column (column)}<td class:number={column > 1}>{cell}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  {:else}
    <p class="empty">An experiment solves many graphs with several seeds, and gives the table that a paper needs.</p>
  {/each}
</div>

<style>
  form button {
    flex: none;
  }
  .prove {
    flex: none;
    height: 28px;
    padding-inline: 6px;
  }
  .title {
    margin-top: 16px;
  }
</style>
