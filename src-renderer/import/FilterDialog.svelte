<script lang="ts">
  import { untrack } from 'svelte';
  import { FILTER_NAMES } from '../../src-main/ipc/filters';
  import { formatCount } from '../../src-solver/basics/format';
  import OptionField from '../problem/OptionField.svelte';
  import { questionOf, typedOf } from '../problem/typed';
  import { app } from '../state/app.svelte';
  import { bridge } from '../state/bridge';
  import { sentenceOf } from '../state/notices.svelte';
  import type { Workbench } from '../state/workbench.svelte';

  const { workbench }: { workbench: Workbench } = $props();
  const { summary, report, reading } = $derived(workbench.opened);
  const typed = $state(typedOf(untrack(() => reading)));
  let error = $state('');

  async function apply(): Promise<void> {
    const filters = questionOf(typed, FILTER_NAMES);
    error = await bridge.filter(filters).then(() => '', sentenceOf);
  }
</script>

<!-- It stands at the side and dims nothing, so that the picture shows what each change does. -->
<dialog {@attach (dialog) => dialog.showModal()} onclose={() => (app.isFilterOpen = false)} aria-labelledby="filters">
  <div class="stack">
    <h3 id="filters">Filters</h3>
    {#if !app.state.canFilter}
      <p class="note">This is the filtered copy that was kept with the run. Open its file to change the filters.</p>
    {/if}
    <fieldset class="stack" disabled={!app.state.canFilter}>
      {#each FILTER_NAMES as name (name)}
        <OptionField
          {name}
          graph={workbench.unfiltered}
          bind:value={() => typed[name], (value) => ((typed[name] = value), apply())}
        />
      {/each}
    </fieldset>
    {#if error}<p class="error" role="alert">{error}</p>{/if}
    <div class="stack" role="status">
      {#each report?.filters ?? [] as sentence (sentence)}<p class="muted">{sentence}</p>{/each}
      <strong>{formatCount(summary.nodes, 'node')} and {formatCount(summary.edges, 'edge')} remain.</strong>
    </div>
    <button class="primary" onclick={() => (app.isFilterOpen = false)}>Done</button>
  </div>
</dialog>

<style>
  dialog {
    width: 380px;
    margin: 58px auto auto 12px;
    box-shadow: 0 6px 28px rgb(0 0 0 / 28%);
  }
  dialog::backdrop {
    background: none;
  }
  fieldset {
    gap: 14px;
  }
</style>
