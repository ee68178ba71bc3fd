<script lang="ts">
  import type { NumberChoices, NumbersOrChoice } from '../../src-main/ipc/shapes';
  import type { OpenChoice } from '../../src-solver/formats/quantity';
  import { labelOf } from '../../src-solver/graph/graph';
  import ChoiceDialog from '../import/ChoiceDialog.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import { bridge } from '../state/bridge';
  import { attempt } from '../state/notices.svelte';
  import type { Role } from './form.svelte';

  const MAX_LISTED = 6;
  const MAX_SUGGESTIONS = 100;
  const ROLES: [Role, string, string][] = [
    ['protectedNodes', 'Protected', 'Protect'],
    ['forcedNodes', 'Forced', 'Force'],
  ];

  const { workbench }: { workbench: Workbench } = $props();
  const { graph } = $derived(workbench);
  const form = $derived(workbench.form);
  let attributeIndex = $state(0);
  let wanted = $state('');
  /** A file of costs that waits for the user's word, with what was said so far. */
  let asked = $state.raw<OpenChoice & { name: string; options: NumberChoices }>();

  const values = $derived(graph.attributes[attributeIndex]?.values ?? []);
  const suggestions = $derived(
    [...new Set(values.slice(0, 10_000).map((value) => String(value ?? '')))].slice(0, MAX_SUGGESTIONS),
  );
  const matches = $derived(
    wanted === '' ? [] : values.flatMap((value, node) => (String(value ?? '') === wanted ? [node] : [])),
  );
  const numeric = $derived(graph.attributes.filter(({ values }) => values.some((value) => typeof value === 'number')));
  const inUse = $derived(
    [form.costs, form.kind === 'budget' && form.hops, form.protectedNodes.length, form.forcedNodes.length].filter(
      Boolean,
    ).length,
  );

  function takeCosts(file: { name: string; read: NumbersOrChoice } | undefined, options: NumberChoices): void {
    if (!file) return;
    const { name, read } = file;
    asked = Array.isArray(read) ? undefined : { name, options, ...read };
    if (Array.isArray(read)) form.costs = { name, costs: read };
  }

  async function answer(options: NumberChoices): Promise<void> {
    asked = undefined;
    await attempt(async () => takeCosts(await bridge.rereadCosts(options), options));
  }

  async function chooseCosts(select: HTMLSelectElement): Promise<void> {
    const choice = select.value;
    asked = undefined;
    await attempt(async () => {
      if (choice === 'none') form.costs = undefined;
      if (choice === 'file') takeCosts(await bridge.chooseCosts(), {});
      const attribute = numeric[Number(choice)];
      if (!attribute) return;
      const missing = attribute.values.findIndex((value) => typeof value !== 'number');
      if (missing >= 0) throw new Error(`Node "${graph.ids[missing]}" has no number for "${attribute.name}".`);
      form.costs = { name: attribute.name, costs: attribute.values as number[] };
    });
    select.value = form.costs ? 'current' : 'none';
  }
</script>

{#if asked}
  {@const { name, options, option } = asked}
  <ChoiceDialog
    title="The costs in {name}"
    choice={asked}
    onchoose={(value) => answer({ ...options, [option]: value })}
    oncancel={() => (asked = undefined)}
  />
{/if}

<details>
  <summary>Constraints{inUse > 0 ? ` (${inUse})` : ''}</summary>
  <div class="stack">
    <label>
      Removal costs
      <select value={form.costs ? 'current' : 'none'} onchange={({ currentTarget }) => chooseCosts(currentTarget)}>
        <option value="none">Every node costs 1</option>
        <option value="current" hidden={!form.costs}>{form.costs?.name}</option>
        {#each numeric as { name }, index (name)}<option value={String(index)}>Attribute: {name}</option>{/each}
        <option value="file">From a file…</option>
      </select>
    </label>
    {#if form.kind === 'budget'}
      <label title="Count only the pairs at most this many edges apart">
        Hop limit <input bind:value={form.hops} placeholder="none" />
      </label>
    {/if}
    {#each ROLES as [role, title] (role)}
      <div role="group" aria-label={title}>
        <div class="row">
          <span class="grow">{title}: {form[role].length || 'none'}</span>
          {#if form[role].length > 0}<button type="button" class="link" onclick={() => (form[role] = [])}>
              Clear
            </button>{/if}
          <button
            type="button"
            class="link"
            onclick={() => attempt(async () => form.assign(role, (await bridge.chooseNodes()) ?? []))}
          >
            File…
          </button>
        </div>
        <p class="muted small">
          {form[role]
            .slice(0, MAX_LISTED)
            .map((node) => labelOf(graph, node))
            .join(', ')}{form[role].length > MAX_LISTED ? ', …' : ''}
        </p>
      </div>
    {/each}
    <p class="muted small">
      Select a node to protect or force it{graph.attributes.length > 0 ? ', or choose by attribute:' : '.'}
    </p>
    {#if graph.attributes.length > 0}
      <div class="row even">
        <select bind:value={attributeIndex} aria-label="Attribute">
          {#each graph.attributes as { name }, index (name)}<option value={index}>{name}</option>{/each}
        </select>
        <input bind:value={wanted} list="attribute-values" aria-label="Value" placeholder="value" />
        <datalist id="attribute-values">
          {#each suggestions as value (value)}<option {value}></option>{/each}
        </datalist>
      </div>
      <div class="row even">
        {#each ROLES as [role, , verb] (role)}
          <button type="button" disabled={matches.length === 0} onclick={() => form.assign(role, matches)}>
            {verb}
            {matches.length}
          </button>
        {/each}
      </div>
    {/if}
  </div>
</details>
