<script lang="ts">
  import { formatNumber } from '../../src-solver/basics/format';
  import { edgeSetFor, elementsOf } from '../../src-solver/damage/elements';
  import { OPTIONS, type OptionName } from '../../src-solver/question/question';
  import { STUDIES } from '../../src-solver/studies/list';
  import type { Workbench } from '../state/workbench.svelte';
  import { fieldsOf } from './fields';
  import ListField from './ListField.svelte';
  import NumberSource from './NumberSource.svelte';
  import OptionField from './OptionField.svelte';
  import OwnOptions from './OwnOptions.svelte';

  const ROLES = ['protect', 'force'] as const;

  const { workbench }: { workbench: Workbench } = $props();
  const { graph } = $derived(workbench);
  const form = $derived(workbench.form);
  let isOpen = $state(false);

  const elements = $derived(elementsOf(form.scope));
  const fields = $derived(fieldsOf(graph, form.remove, edgeSetFor(form.scope)));
  const hasHopLimit = $derived(form.goal === 'pairs' && Boolean(form.typed.hops));
  /** The damage's and the study's options that do not stand in the open. */
  const own = $derived.by(() => {
    const { options, offer } = STUDIES[form.askedStudy];
    const open: readonly string[] = [
      'hardenCosts',
      'hardenCostAttribute',
      ...(form.offer.asks ?? []),
      ...Object.keys(offer?.question ?? {}),
    ];
    return Object.keys({ ...form.damage.options, ...options }).filter((name) => !open.includes(name)) as OptionName[];
  });
  const modelCount = $derived(
    [
      form.takes('weights') && form.weights,
      hasHopLimit,
      ...own.map((name) => form.typed[name] || form.listed(name).length),
    ].filter(Boolean).length,
  );
  const inUse = $derived(
    [form.costs, ...ROLES.map((role) => form.listed(role).length || form.typed[`${role}Where`])].filter(Boolean).length,
  );

  // A hop limit changes the question, so one that comes with a graph or a run must not stay folded away.
  $effect(() => void (hasHopLimit && (isOpen = true)));
</script>

<details bind:open={isOpen}>
  <summary>Model{modelCount > 0 ? ` (${modelCount})` : ''}</summary>
  <div class="stack">
    <OwnOptions {workbench} names={own} />
    {#if form.takes('weights')}
      <NumberSource
        label="Node weights"
        kind="weights"
        plain="None"
        fields={fieldsOf(graph, 'nodes')}
        bind:numbers={form.weights}
      />
    {/if}
    {#if form.goal === 'pairs'}
      <label title="Count only the pairs at most this many edges apart">
        Hop limit <input bind:value={form.typed.hops} placeholder="none" />
      </label>
    {/if}
    {#if form.remove === 'edges' && (graph.edgeDetails?.multiples.length || form.typed.separateLinks)}
      <OptionField
        name="separateLinks"
        isUsuallyOn={form.defaults.separateLinks}
        bind:value={form.typed.separateLinks}
      />
    {/if}
  </div>
</details>
<details>
  <summary>Constraints{inUse > 0 ? ` (${inUse})` : ''}</summary>
  <div class="stack">
    <NumberSource
      label="Removal costs"
      kind={form.remove === 'edges' ? 'edgeCosts' : 'nodeCosts'}
      grouping={form.grouping}
      plain="Every {elements.noun} costs 1"
      {fields}
      bind:numbers={form.costs}
    />
    {#if 'hardenCosts' in STUDIES[form.askedStudy].options}
      <NumberSource
        label={OPTIONS.hardenCosts.label}
        kind={form.remove === 'edges' ? 'edgeCosts' : 'nodeCosts'}
        grouping={form.grouping}
        plain="1 for every {elements.noun}"
        {fields}
        bind:numbers={form.hardenCosts}
      />
    {/if}
    {#if form.costs?.unpriced?.length}
      <p class="muted small">Without a cost, and so never removed: {formatNumber(form.costs.unpriced.length)}</p>
    {/if}
    {#each ROLES as role (role)}
      <ListField {workbench} name={role} />
      <OptionField name="{role}Where" {graph} remove={form.remove} bind:value={form.typed[`${role}Where`]} />
    {/each}
    <p class="muted small">Or select {form.remove === 'edges' ? 'an edge' : 'a node'} to protect or force it.</p>
  </div>
</details>
