<script lang="ts">
  import { formatCell, formatCount, formatNumber } from '../../src-solver/basics/format';
  import { labelOf } from '../../src-solver/graph/graph';
  import type { Workbench } from '../state/workbench.svelte';
  import Card from './Card.svelte';
  import RoleButtons from './RoleButtons.svelte';

  const MAX_NEIGHBOURS = 6;
  const MAX_ATTRIBUTES = 8;

  const { workbench, node, onDrill }: { workbench: Workbench; node: number; onDrill?: (root: number) => void } =
    $props();
  const { graph, components, canSelectEdges } = $derived(workbench);
  const component = $derived(components.componentOf[node]);
  const neighbours = $derived(graph.neighbours.subarray(graph.offsets[node], graph.offsets[node + 1]));

  function follow(neighbour: number): void {
    if (canSelectEdges) workbench.select('edges', workbench.edges.between(node, neighbour)[0]);
    else workbench.select('nodes', neighbour);
  }
</script>

<Card label="Selected node" title={labelOf(graph, node)} onclose={() => workbench.select('nodes')}>
  <ul class="muted">
    {#if graph.labels}<li class="clip">id: {graph.ids[node]}</li>{/if}
    {#each graph.attributes
      .filter(({ values }) => values[node] !== null)
      .slice(0, MAX_ATTRIBUTES) as { name, values, unit } (name)}
      <li class="clip">{name}: {formatCell(values[node])}{unit ? ` ${unit}` : ''}</li>
    {/each}
    {#each workbench.assessed?.nodeColumns ?? [] as { name, title, values } (name)}
      {#if formatCell(values[node])}<li class="clip">{title}: {formatCell(values[node])}</li>{/if}
    {/each}
    {#if Number.isNaN(graph.positions?.[2 * node])}<li>The file gives it no position</li>{/if}
    <li>{component < 0 ? 'Removed' : `In a component of ${formatNumber(components.sizes[component])}`}</li>
  </ul>
  <RoleButtons {workbench} kind="nodes" element={node} />
  {#if onDrill}<button onclick={() => onDrill(node)}>Draw its surroundings</button>{/if}
  <div class="row wrap neighbours">
    <span class="muted">{formatCount(neighbours.length, canSelectEdges ? 'edge' : 'neighbour')}</span>
    {#each neighbours.subarray(0, MAX_NEIGHBOURS) as neighbour (neighbour)}
      <button class="link clip" onclick={() => follow(neighbour)}>
        {canSelectEdges ? 'to ' : ''}{labelOf(graph, neighbour)}
      </button>
    {/each}
    {#if neighbours.length > MAX_NEIGHBOURS}…{/if}
  </div>
</Card>

<style>
  .neighbours {
    gap: 0 9px;
  }
</style>
