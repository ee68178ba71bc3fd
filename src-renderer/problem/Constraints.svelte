<script lang="ts">
  import { formatNumber } from '../../src-solver/basics/format';
  import { elementsOf } from '../../src-solver/damage/elements';
  import type { Workbench } from '../state/workbench.svelte';
  import { fieldsOf } from './fields';
  import type { Role } from './form.svelte';
  import ListField from './ListField.svelte';
  import NumberSource from './NumberSource.svelte';

  const MAX_SUGGESTIONS = 100;
  const SUGGESTING_ELEMENTS = 10_000;
  const ROLES: [Role, string][] = [
    ['protect', 'Protect'],
    ['force', 'Force'],
  ];

  const { workbench }: { workbench: Workbench } = $props();
  const { graph } = $derived(workbench);
  const form = $derived(workbench.form);
  let fieldIndex = $state(0);
  let wanted = $state('');
  let isOpen = $state(false);

  const elements = $derived(elementsOf({ graph, remove: form.remove }));
  const fields = $derived(fieldsOf(graph, form.remove));
  const firstOnes = (count: number): number[] => Array.from({ length: Math.min(count, elements.count) }, (_, at) => at);
  const textsOf = (element: number): string[] => fields[fieldIndex]?.textsOf(element) ?? [];
  const suggestions = $derived([...new Set(firstOnes(SUGGESTING_ELEMENTS).flatMap(textsOf))].slice(0, MAX_SUGGESTIONS));
  const matches = $derived(wanted === '' ? [] : firstOnes(Infinity).filter((each) => textsOf(each).includes(wanted)));
  const hasHopLimit = $derived(form.goal === 'pairs' && Boolean(form.typed.hops));
  const inUse = $derived(
    [form.costs, hasHopLimit, ...ROLES.map(([role]) => form.listed(role).length)].filter(Boolean).length,
  );

  // A hop limit changes the question, so one that comes with a graph or a run must not stay folded away.
  $effect(() => void (hasHopLimit && (isOpen = true)));
  $effect.pre(() => void ([fieldIndex, wanted] = [fields.length > 0 ? 0 : -1, '']));
</script>

<details bind:open={isOpen}>
  <summary>Constraints{inUse > 0 ? ` (${inUse})` : ''}</summary>
  <div class="stack">
    {#if form.goal === 'pairs'}
      <label title="Count only the pairs at most this many edges apart">
        Hop limit <input bind:value={form.typed.hops} placeholder="none" />
      </label>
    {/if}
    <NumberSource
      label="Removal costs"
      kind={form.remove === 'edges' ? 'edgeCosts' : 'nodeCosts'}
      plain="Every {elements.noun} costs 1"
      {fields}
      bind:numbers={form.costs}
    />
    {#if form.costs?.unpriced?.length}
      <p class="muted small">Without a cost, and so never removed: {formatNumber(form.costs.unpriced.length)}</p>
    {/if}
    {#each ROLES as [role] (role)}<ListField {workbench} name={role} />{/each}
    <p class="muted small">
      Select {form.remove === 'edges' ? 'an edge' : 'a node'} to protect or force it{fields.length > 0
        ? ', or choose by attribute:'
        : '.'}
    </p>
    {#if fields.length > 0}
      <div class="row even">
        <select bind:value={fieldIndex} aria-label="Attribute">
          {#each fields as { name }, index (index)}<option value={index}>{name}</option>{/each}
        </select>
        <input bind:value={wanted} list="attribute-values" aria-label="Value" placeholder="value" />
        <datalist id="attribute-values">
          {#each suggestions as value (value)}<option {value}></option>{/each}
        </datalist>
      </div>
      <div class="row even">
        {#each ROLES as [role, verb] (role)}
          <button type="button" disabled={matches.length === 0} onclick={() => form.assign(role, matches)}>
            {verb}
            {matches.length}
          </button>
        {/each}
      </div>
    {/if}
  </div>
</details>
