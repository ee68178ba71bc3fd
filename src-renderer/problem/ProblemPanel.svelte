<script lang="ts">
  import type { RunRequest } from '../../src-main/ipc/shapes';
  import { formatCount, formatNumber } from '../../src-solver/basics/format';
  import type { ElementKind } from '../../src-solver/damage/problem';
  import { describeGoal } from '../../src-solver/damage/wording';
  import { SETTINGS, type Settings, type SettingSpec } from '../../src-solver/engine/settings';
  import ImportReport from '../import/ImportReport.svelte';
  import { app } from '../state/app.svelte';
  import { bridge } from '../state/bridge';
  import { sentenceOf } from '../state/notices.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import Constraints from './Constraints.svelte';
  import { fieldsOf } from './fields';
  import NumberSource from './NumberSource.svelte';

  const { workbench }: { workbench: Workbench } = $props();
  const form = $derived(workbench.form);
  let error = $state('');
  let isSubmitting = $state(false);

  const advanced = $derived(
    (Object.entries(SETTINGS) as [keyof Settings, SettingSpec][]).filter(
      ([name]) => name !== 'seconds' && form.offers(name),
    ),
  );
  const counted = $derived(
    Number(form.hops) > 0 ? `pairs within ${formatCount(Number(form.hops), 'hop')}` : 'connected pairs',
  );
  const { published } = $derived(workbench.opened);
  const asked = $derived(
    published.find(
      ({ budget, hops }) =>
        form.kind === 'budget' && String(budget) === form.budget && String(hops ?? '') === form.hops,
    ),
  );
  const usual = $derived(asked ?? published[0]);

  async function submit(request: () => RunRequest): Promise<void> {
    if (isSubmitting) return;
    [error, isSubmitting] = ['', true];
    try {
      await bridge.submit(request());
    } catch (failure) {
      error = sentenceOf(failure);
    }
    isSubmitting = false;
  }

  function solve(event?: Event): void {
    event?.preventDefault();
    void submit(() => form.request());
  }

  function takeUsual(): void {
    [form.kind, form.budget, form.hops] = ['budget', String(usual.budget), String(usual.hops ?? '')];
  }

  $effect(() => app.onCommand('solve', solve));
</script>

<ImportReport opened={workbench.opened} />

<form class="stack" onsubmit={solve}>
  <h2>Problem</h2>
  <select bind:value={form.kind} aria-label="Question">
    <option value="budget">Fewest {counted}</option>
    <option value="cap">Fewest {form.remove} for a size cap</option>
    <option value="order">Best order of removal</option>
  </select>
  <div class="row even">
    <label>
      Remove
      <select
        value={form.remove}
        onchange={({ currentTarget }) => workbench.chooseKind(currentTarget.value as ElementKind)}
      >
        <option value="nodes">Nodes</option>
        <option value="edges">Edges</option>
      </select>
    </label>
    <NumberSource
      label="Node weights"
      kind="weights"
      plain="None"
      fields={fieldsOf(workbench.graph, 'nodes')}
      bind:numbers={form.weights}
    />
  </div>
  <div class="row even">
    {#if form.kind === 'budget'}
      <label title="A number, or a share of the {form.remove} such as 5%">
        Budget ({form.costs ? 'cost' : form.remove}) <input bind:value={form.budget} />
      </label>
    {:else if form.kind === 'order'}
      <label
        title="The order ends when no component has more {form.weights ? 'weight' : 'nodes'}: a number, or a share"
      >
        Down to size <input bind:value={form.orderCap} />
      </label>
    {:else}
      <label title="The most {form.weights ? 'weight' : 'nodes'} in a component: a number, or a share such as 5%">
        Size cap <input bind:value={form.cap} />
      </label>
    {/if}
    <label title="Such as 30s, 15m or 8h">Time <input bind:value={form.settings.seconds} /></label>
  </div>
  {#if form.kind !== 'order'}
    <label class="row" title="Works out a lower bound beside the search, and stops once the answer is proven optimal">
      <input type="checkbox" role="switch" bind:checked={() => form.proves, (isOn) => (form.proveChoice = isOn)} />
      Prove how good the answer is
    </label>
  {/if}
  {#if usual && form.remove === 'nodes' && !form.weights && !form.costs}
    {@const { name, budget, hops, value, proven, source } = usual}
    <p class="muted small">
      Known benchmark {name}: {describeGoal(hops ? { kind: 'hops', budget, hops } : { kind: 'pairs', budget })}
      gives {formatNumber(value)}{proven ? ', proven optimal' : ''} ({source}).
      {#if !asked}<button type="button" class="link" onclick={takeUsual}>Use its settings</button>{/if}
    </p>
  {/if}
  <button class="primary solve" aria-busy={isSubmitting}>{app.state.active ? 'Add to the queue' : 'Solve'}</button>
  {#if form.kind === 'budget'}
    <button
      type="button"
      title="Solves for rising budgets up to this one, sharing the time"
      onclick={() => submit(() => form.sweepRequest())}
    >
      Sweep the budget
    </button>
  {/if}
  {#if error}<p class="error" role="alert">{error}</p>{/if}

  <Constraints {workbench} />
  <details>
    <summary>Search settings</summary>
    <div class="stack settings">
      {#each advanced as [name, spec] (name)}
        <label title={spec.help}>
          {spec.label}
          {#if spec.choices}
            <select bind:value={form.settings[name]}>
              {#each spec.choices as choice (choice)}<option>{choice}</option>{/each}
            </select>
          {:else}
            <input
              bind:value={form.settings[name]}
              placeholder={String(name === 'threads' ? form.usualThreads : (spec.default ?? 'none'))}
            />
          {/if}
        </label>
      {/each}
    </div>
  </details>
</form>

<style>
  .solve {
    height: 34px;
  }
  .settings {
    grid-template-columns: 1fr 1fr;
    align-items: end;
  }
</style>
