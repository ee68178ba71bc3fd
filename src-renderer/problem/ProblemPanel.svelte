<script lang="ts">
  import { capitalised } from '../../src-solver/basics/format';
  import { USUAL_ORDER_CAP } from '../../src-solver/damage/largest/order';
  import type { OptionName } from '../../src-solver/question/question';
  import { STUDIES } from '../../src-solver/studies/list';
  import ImportReport from '../import/ImportReport.svelte';
  import { app } from '../state/app.svelte';
  import { bridge } from '../state/bridge';
  import { sentenceOf } from '../state/notices.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import Benchmark from './Benchmark.svelte';
  import Constraints from './Constraints.svelte';
  import OwnOptions from './OwnOptions.svelte';
  import Questions from './Questions.svelte';
  import SearchSettings from './SearchSettings.svelte';
  import Studies from './Studies.svelte';
  import { typedOf } from './typed';

  const { workbench }: { workbench: Workbench } = $props();
  const form = $derived(workbench.form);
  const settings = $derived(form.settings);
  const asks = $derived((form.offer.asks ?? []) as OptionName[]);
  const { hint, question, nouns = { nodes: 'nodes', edges: 'edges' } } = $derived(form.offer);
  const study = $derived(STUDIES[form.askedStudy]);
  /** It goes once the user changes what it may be about. */
  let error = $derived.by(() => (void [form.goal, form.study], ''));
  let isSubmitting = $state(false);

  async function solve(event?: Event): Promise<void> {
    event?.preventDefault();
    if (isSubmitting) return;
    [error, isSubmitting] = ['', true];
    try {
      await bridge.submit(form.request());
    } catch (failure) {
      error = sentenceOf(failure);
    }
    isSubmitting = false;
  }

  $effect(() => app.onCommand('solve', solve));
</script>

<form onsubmit={solve}>
  <div class="stack fields">
    <ImportReport opened={workbench.opened} />
    <Questions {workbench} />
    {#if form.hasBudget}<Studies {form} />{/if}
    <div class="stack">
      <div class="row even">
        {#if !form.hasBudget}
          <label title="The most {form.weights ? 'weight' : 'nodes'} in a component: a number, or a share such as 5%">
            {study.goal ? 'Down to size' : 'Size cap'}
            <input bind:value={form.typed.maxComponent} placeholder={study.goal && USUAL_ORDER_CAP} />
          </label>
        {:else if !study.omits?.includes('budget')}
          <label title="A number, or a share of the {nouns[form.remove]} such as 5%">
            Budget ({form.costs ? 'cost' : nouns[form.remove]}) <input bind:value={form.typed.budget} />
          </label>
        {/if}
        <label>
          Remove
          <select bind:value={form.remove}>
            <option value="nodes">{capitalised(nouns.nodes)}</option>
            <option value="edges">{capitalised(nouns.edges)}</option>
          </select>
        </label>
      </div>
      <OwnOptions {workbench} names={Object.keys(study.offer?.question ?? {})} />
      <OwnOptions {workbench} names={asks.slice(0, 1)} />
      {#if hint && form.typed[asks[0]] === typedOf(question)[asks[0]]}<p class="muted small hint">{hint}</p>{/if}
      <OwnOptions {workbench} names={asks.slice(1)} />
      <Benchmark {workbench} />
    </div>
    <div class="stack folds">
      <Constraints {workbench} />
      {#if !study.needsNoSearch}<SearchSettings {form} />{/if}
    </div>
  </div>
  <div class="stack footer">
    {#if error}<p class="error small" role="alert">{error}</p>{/if}
    <div class="row">
      <button class="primary grow" aria-busy={isSubmitting}>{app.state.active ? 'Add to the queue' : 'Solve'}</button>
      {#if !study.needsNoSearch}<span class="muted">in</span>
        <input bind:value={settings.typed.seconds} aria-label="Time" title="At most this long: 30s, 15m or 8h" />{/if}
    </div>
    {#if settings.canProve()}
      <label class="row small" title="Works out a bound beside the search, and stops once the answer is proven optimal">
        <input
          type="checkbox"
          role="switch"
          bind:checked={() => settings.proves, (isOn) => (settings.proveChoice = isOn)}
        />
        Prove how good the answer is
      </label>
    {/if}
  </div>
</form>

<style>
  form {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .fields {
    gap: 14px;
    padding: 12px 14px;
    overflow-y: auto;
  }
  .hint {
    margin-top: -7px;
  }
  .folds {
    gap: 8px;
  }
  .footer {
    gap: 6px;
    padding: 10px 14px;
    border-top: 1px solid var(--line);
  }
  .footer .row > :is(button, input:not([type])) {
    height: 34px;
  }
  .footer input:not([type]) {
    width: 58px;
  }
</style>
