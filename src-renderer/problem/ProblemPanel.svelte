<script lang="ts">
  import type { RunRequest } from '../../src-main/ipc/shapes';
  import { formatCount, formatNumber } from '../../src-solver/basics/format';
  import { USUAL_ORDER_CAP } from '../../src-solver/damage/largest/order';
  import { DAMAGES, GOAL_KINDS, rulesOf, type GoalKind } from '../../src-solver/damage/list';
  import type { ElementKind } from '../../src-solver/damage/problem';
  import { SETTINGS, type Settings, type SettingSpec } from '../../src-solver/engine/settings';
  import { OPTIONS, type OptionName } from '../../src-solver/question/question';
  import ImportReport from '../import/ImportReport.svelte';
  import { app } from '../state/app.svelte';
  import { bridge } from '../state/bridge';
  import { sentenceOf } from '../state/notices.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import Constraints from './Constraints.svelte';
  import { fieldsOf } from './fields';
  import ListField from './ListField.svelte';
  import NumberSource from './NumberSource.svelte';
  import OptionField from './OptionField.svelte';

  const { workbench }: { workbench: Workbench } = $props();
  const form = $derived(workbench.form);
  const { settings } = $derived(form);
  let error = $state('');
  let isSubmitting = $state(false);

  const advanced = $derived(
    (Object.entries(SETTINGS) as [keyof Settings, SettingSpec][]).filter(
      ([name]) => name !== 'seconds' && settings.offers(name),
    ),
  );
  const counted = $derived(
    Number(form.typed.hops) > 0 ? `pairs within ${formatCount(Number(form.typed.hops), 'hop')}` : 'connected pairs',
  );
  const { published } = $derived(workbench.opened);
  const asked = $derived(
    published.find(
      ({ budget, hops }) =>
        form.goal === 'pairs' && String(budget) === form.typed.budget && String(hops ?? '') === (form.typed.hops ?? ''),
    ),
  );
  const usual = $derived(asked ?? published[0]);

  function titleOf(kind: GoalKind): string {
    const { title } = DAMAGES[kind];
    const own = {
      pairs: `Fewest ${counted}`,
      cap: `Fewest ${form.remove} for a size cap`,
      order: 'Best order of removal',
    };
    return own[kind as keyof typeof own] ?? title[0].toUpperCase() + title.slice(1);
  }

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
    [form.goal, form.typed.budget, form.typed.hops] = ['pairs', String(usual.budget), String(usual.hops ?? '')];
  }

  $effect(() => app.onCommand('solve', solve));
</script>

<ImportReport opened={workbench.opened} />

<form class="stack" onsubmit={solve}>
  <h2>Problem</h2>
  <select bind:value={form.goal} aria-label="Question">
    {#each GOAL_KINDS.filter((kind) => kind !== 'hops') as kind (kind)}<option value={kind}>
        {titleOf(kind)}
      </option>{/each}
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
    {#if form.takes('weights')}<NumberSource
        label="Node weights"
        kind="weights"
        plain="None"
        fields={fieldsOf(workbench.graph, 'nodes')}
        bind:numbers={form.weights}
      />{/if}
  </div>
  {#each Object.keys(form.damage.options) as OptionName[] as name (name)}
    {#if OPTIONS[name].type === 'list'}
      <ListField {workbench} {name} />
    {:else}
      <OptionField {name} graph={workbench.graph} remove={form.remove} bind:value={form.typed[name]} />
    {/if}
  {/each}
  <div class="row even">
    {#if form.hasBudget}
      <label title="A number, or a share of the {form.remove} such as 5%">
        Budget ({form.costs ? 'cost' : form.remove}) <input bind:value={form.typed.budget} />
      </label>
    {:else if form.goal === 'order'}
      <label
        title="The order ends when no component has more {form.weights ? 'weight' : 'nodes'}: a number, or a share"
      >
        Down to size <input bind:value={form.caps.order} placeholder={USUAL_ORDER_CAP} />
      </label>
    {:else}
      <label title="The most {form.weights ? 'weight' : 'nodes'} in a component: a number, or a share such as 5%">
        Size cap <input bind:value={form.caps.cap} />
      </label>
    {/if}
    <label title="Such as 30s, 15m or 8h">Time <input bind:value={settings.typed.seconds} /></label>
  </div>
  {#if settings.canProve()}
    <label class="row" title="Works out a lower bound beside the search, and stops once the answer is proven optimal">
      <input
        type="checkbox"
        role="switch"
        bind:checked={() => settings.proves, (isOn) => (settings.proveChoice = isOn)}
      />
      Prove how good the answer is
    </label>
  {/if}
  {#if usual && form.goal === 'pairs' && form.remove === 'nodes' && !form.weights && !form.costs}
    {@const { name, budget, hops, value, proven, source } = usual}
    <p class="muted small">
      Known benchmark {name}: {rulesOf(hops ? { kind: 'hops', budget, hops } : { kind: 'pairs', budget }).words.goal}
      gives {formatNumber(value)}{proven ? ', proven optimal' : ''} ({source}).
      {#if !asked}<button type="button" class="link" onclick={takeUsual}>Use its settings</button>{/if}
    </p>
  {/if}
  <button class="primary solve" aria-busy={isSubmitting}>{app.state.active ? 'Add to the queue' : 'Solve'}</button>
  {#if form.hasBudget}
    <button
      type="button"
      title="Solves for rising budgets up to this one, sharing the time"
      onclick={() => submit(() => form.request('sweep'))}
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
            <select bind:value={settings.typed[name]}>
              {#each spec.choices as choice (choice)}<option>{choice}</option>{/each}
            </select>
          {:else}
            <input
              bind:value={settings.typed[name]}
              placeholder={String(name === 'threads' ? settings.usualThreads : (spec.default ?? 'none'))}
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
