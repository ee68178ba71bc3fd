<script lang="ts">
  import { formatNumber } from '../../src-solver/basics/format';
  import { labelOf } from '../../src-solver/graph/graph';
  import { edgeIndexOf, recordFields, titleOfEdge } from '../../src-solver/network/edges';
  import type { Workbench } from '../state/workbench.svelte';
  import Card from './Card.svelte';
  import RoleButtons from './RoleButtons.svelte';

  const MAX_ATTRIBUTES = 5;

  const { workbench, edge }: { workbench: Workbench; edge: number } = $props();
  const { graph } = $derived(workbench);
  const ends = $derived(edgeIndexOf(graph).endsOf(edge));
  const names = $derived(recordFields(graph, edge, 'name'));
  const attributes = $derived(graph.edgeDetails?.attributes.filter(({ values }) => !Number.isNaN(values[edge])) ?? []);
</script>

<Card label="Selected edge" title={titleOfEdge(graph, edge) || 'Edge'} onclose={() => workbench.select('edges')}>
  <div class="row wrap ends">
    <button class="link clip" onclick={() => workbench.select('nodes', ends[0])}>{labelOf(graph, ends[0])}</button>
    <span class="muted">to</span>
    <button class="link clip" onclick={() => workbench.select('nodes', ends[1])}>{labelOf(graph, ends[1])}</button>
  </div>
  <ul class="muted">
    {#if names.length > 1}<li>Stands for {names.join(', ')}</li>{/if}
    {#each attributes.slice(0, MAX_ATTRIBUTES) as { name, values } (name)}
      <li class="clip">{name}: {formatNumber(values[edge])}</li>
    {/each}
    {#if workbench.removedEdges.includes(edge)}<li>Removed, worth {formatNumber(workbench.worths[edge])}</li>{/if}
  </ul>
  <RoleButtons {workbench} kind="edges" element={edge} />
</Card>

<style>
  .ends {
    gap: 0 5px;
  }
</style>
