<script lang="ts">
  import type { ExperimentView } from '../../src-main/processes/tasks';
  import { USUAL_ORDER_CAP } from '../../src-solver/damage/largest/order';
  import { parseSetting, type Algorithm } from '../../src-solver/engine/settings';
  import { app } from '../state/app.svelte';
  import { bridge } from '../state/bridge';
  import { attempt } from '../state/notices.svelte';
  import Results from './Results.svelte';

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
    void refresh();
  });

  async function refresh(): Promise<void> {
    await attempt(async () => (experiments = await bridge.listExperiments()));
  }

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
    Choose graph files, or a table with a column “file”. It may have a column for any option, such as budget or goal.
  </p>

  {#each experiments ?? [] as experiment (experiment.id)}
    <Results {experiment} onDeleted={refresh} />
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
</style>
