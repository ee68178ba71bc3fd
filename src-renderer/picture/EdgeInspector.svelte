<script lang="ts">
  import { formatNumber } from '../../src-solver/basics/format';
  import { labelOf } from '../../src-solver/graph/graph';
  import type { Workbench } from '../state/workbench.svelte';
  import Card from './Card.svelte';
  import RoleButtons from './RoleButtons.svelte';

  const MAX_ATTRIBUTES = 8;
  const MAX_PARALLELS = 4;

  const { workbench, edge }: { workbench: Workbench; edge: number } = $props();
  const { graph, edges } = $derived(workbench);
  const ends = $derived(edges.endsOf(edge));
  const names = $derived(edges.names(edge));
  const parallels = $derived(edges.between(...ends).filter((other) => other !== edge));
  /** By attribute: the different values of the links, which are not added up. */
  const attributes = $derived.by(() => {
    const fields = edges.linksIn(edge).flatMap((link) => edges.links.fieldsOf(link));
    return Array.from(new Set(fields.map(({ name }) => name)), (name) => {
      const own = fields.filter((field) => field.name === name);
      const values = new Set(own.map(({ value }) => (typeof value === 'number' ? formatNumber(value) : value)));
      return { name, text: `${Array.from(values).slice(0, MAX_PARALLELS).join('; ')} ${own[0].unit ?? ''}`.trim() };
    });
  });
</script>

<Card label="Selected edge" title={edges.title(edge) || 'Edge'} onclose={() => workbench.select('edges')}>
  <div class="row wrap ends">
    <button class="link clip" onclick={() => workbench.select('nodes', ends[0])}>{labelOf(graph, ends[0])}</button>
    <span class="muted">to</span>
    <button class="link clip" onclick={() => workbench.select('nodes', ends[1])}>{labelOf(graph, ends[1])}</button>
  </div>
  <ul class="muted">
    {#if names.length > 1}<li>Stands for {names.join(', ')}</li>{/if}
    {#each attributes.slice(0, MAX_ATTRIBUTES) as { name, text } (name)}
      <li class="clip">{name}: {text}</li>
    {/each}
    {#if workbench.removedEdges.includes(edge)}<li>Removed, worth {formatNumber(workbench.worths[edge])}</li>{/if}
    {#each parallels.slice(0, MAX_PARALLELS) as other (other)}
      <li class="clip">
        Beside <button class="link" onclick={() => workbench.select('edges', other)}>{edges.title(other)}</button>
      </li>
    {/each}
  </ul>
  <RoleButtons {workbench} kind="edges" element={edge} />
</Card>

<style>
  .ends {
    gap: 0 5px;
  }
</style>
