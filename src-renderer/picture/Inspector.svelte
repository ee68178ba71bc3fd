<script lang="ts">
  import { labelOf } from '../../src-solver/graph/graph';
  import { formatNumber } from '../../src-solver/graph/wording';
  import type { Role } from '../problem/form.svelte';
  import type { Workbench } from '../state/workbench.svelte';

  const MAX_NEIGHBOURS = 6;
  const MAX_ATTRIBUTES = 5;
  const ROLES: [Role, string][] = [
    ['protectedNodes', 'Protect'],
    ['forcedNodes', 'Force'],
  ];

  const { workbench, node, onDrill }: { workbench: Workbench; node: number; onDrill?: (root: number) => void } =
    $props();
  const { graph, form, components } = $derived(workbench);
  const component = $derived(components.componentOf[node]);
  const neighbours = $derived(graph.neighbours.subarray(graph.offsets[node], graph.offsets[node + 1]));
</script>

<section class="stack small" aria-label="Selected node">
  <div class="row">
    <h3 class="grow clip">{labelOf(graph, node)}</h3>
    <button class="link" aria-label="Close" onclick={() => (workbench.selected = undefined)}>✕</button>
  </div>
  <ul class="muted">
    {#if graph.labels}<li class="clip">id: {graph.ids[node]}</li>{/if}
    {#each graph.attributes
      .filter(({ values }) => values[node] !== null)
      .slice(0, MAX_ATTRIBUTES) as { name, values } (name)}
      <li class="clip">{name}: {values[node]}</li>
    {/each}
    {#if Number.isNaN(graph.positions?.[2 * node])}<li>The file gives it no position</li>{/if}
    <li>{component < 0 ? 'Removed' : `In a component of ${formatNumber(components.sizes[component])}`}</li>
  </ul>
  <div class="row even">
    <button class="primary" onclick={() => workbench.toggle(node)}>{component < 0 ? 'Restore' : 'Remove'}</button>
    {#each ROLES as [role, verb] (role)}
      {@const hasRole = form[role].includes(node)}
      <button aria-pressed={hasRole} onclick={() => (hasRole ? form.release(role, node) : form.assign(role, [node]))}>
        {verb}
      </button>
    {/each}
  </div>
  {#if onDrill}<button onclick={() => onDrill(node)}>Draw its surroundings</button>{/if}
  <div class="row wrap neighbours">
    <span class="muted">{formatNumber(neighbours.length)} {neighbours.length === 1 ? 'neighbour' : 'neighbours'}</span>
    {#each neighbours.subarray(0, MAX_NEIGHBOURS) as neighbour (neighbour)}
      <button class="link clip" onclick={() => (workbench.selected = neighbour)}>{labelOf(graph, neighbour)}</button>
    {/each}
    {#if neighbours.length > MAX_NEIGHBOURS}…{/if}
  </div>
</section>

<style>
  section {
    position: absolute;
    top: 10px;
    right: 10px;
    gap: 6px;
    width: 244px;
    max-height: calc(100% - 20px);
    padding: 10px 12px;
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--panel);
    box-shadow: 0 2px 10px rgb(0 0 0 / 12%);
  }
  .even button {
    padding: 0;
  }
  .neighbours {
    gap: 0 9px;
  }
</style>
