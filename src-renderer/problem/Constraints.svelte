<script lang="ts">
  import { formatNumber } from '../../src-solver/basics/format';
  import { edgeSetFor, elementsOf } from '../../src-solver/damage/elements';
  import type { Workbench } from '../state/workbench.svelte';
  import { fieldsOf } from './fields';
  import ListField from './ListField.svelte';
  import NumberSource from './NumberSource.svelte';
  import OptionField from './OptionField.svelte';

  const ROLES = ['protect', 'force'] as const;

  const { workbench }: { workbench: Workbench } = $props();
  const { graph } = $derived(workbench);
  const form = $derived(workbench.form);
  let isOpen = $state(false);

  const elements = $derived(elementsOf(form.scope));
  const fields = $derived(fieldsOf(graph, form.remove, edgeSetFor(form.scope)));
  const hasHopLimit = $derived(form.goal === 'pairs' && Boolean(form.typed.hops));
  const inUse = $derived(
    [form.costs, hasHopLimit, ...ROLES.map((role) => form.listed(role).length || form.typed[`${role}Where`])].filter(
      Boolean,
    ).length,
  );

  // A hop limit changes the question, so one that comes with a graph or a run must not stay folded away.
  $effect(() => void (hasHopLimit && (isOpen = true)));
</script>

<details bind:open={isOpen}>
  <summary>Constraints{inUse > 0 ? ` (${inUse})` : ''}</summary>
  <div class="stack">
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
    <NumberSource
      label="Removal costs"
      kind={form.remove === 'edges' ? 'edgeCosts' : 'nodeCosts'}
      grouping={form.grouping}
      plain="Every {elements.noun} costs 1"
      {fields}
      bind:numbers={form.costs}
    />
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
