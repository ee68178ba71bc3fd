<script lang="ts">
  import type { Workbench } from '../state/workbench.svelte';
  import { offersFor } from './offers';

  const { workbench }: { workbench: Workbench } = $props();
  const form = $derived(workbench.form);
  const offers = $derived(offersFor(workbench.graph));
  const runId = $derived(workbench.record?.runId);
  /** They fold away again with the next run. */
  let showsAll = $derived.by(() => (void runId, false));
  const shown = $derived(offers.filter(({ kind, fit }) => showsAll || fit !== 'other' || kind === form.goal));
</script>

<fieldset class="stack">
  <legend class="row">
    <h2 class="grow">Question</h2>
    {#if showsAll || shown.length < offers.length}
      <button type="button" class="link small" onclick={() => (showsAll = !showsAll)}>
        {showsAll ? 'Fewer' : 'Other questions'}
      </button>
    {/if}
  </legend>
  {#each shown as offer (offer.kind)}
    {@const isChosen = offer.kind === form.goal}
    {@const { title, detail } = isChosen ? form.offer : offer}
    <label class="choice" title={detail}>
      <input type="radio" name="question" checked={isChosen} onchange={() => form.choose(offer.kind)} />
      <strong>{title}</strong>
      {#if isChosen}<span class="small">{detail}</span>{/if}
    </label>
  {/each}
</fieldset>

<style>
  fieldset {
    gap: 5px;
  }
  legend {
    width: 100%;
    margin-bottom: 6px;
  }
  label {
    gap: 0;
    padding: 6px 10px;
  }
  span {
    color: var(--text);
  }
</style>
