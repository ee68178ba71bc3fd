<script lang="ts">
  import type { ElementKind } from '../../src-solver/damage/problem';
  import { labelOf } from '../../src-solver/graph/graph';
  import { app } from '../state/app.svelte';
  import type { Workbench } from '../state/workbench.svelte';

  const MAX_MATCHES = 8;

  const { workbench }: { workbench: Workbench } = $props();
  let input: HTMLInputElement;
  let text = $state('');

  const matches = $derived.by(() => {
    const { ids, labels, nodeCount } = workbench.graph;
    const wanted = text.trim().toLowerCase();
    if (!wanted) return [];
    const found = [ids.indexOf(text.trim()), labels?.indexOf(text.trim()) ?? -1].filter(
      (node, place, exact) => node >= 0 && exact.indexOf(node) === place,
    );
    for (let node = 0; node < nodeCount && found.length < MAX_MATCHES; node++) {
      if (
        (ids[node].toLowerCase().includes(wanted) || labels?.[node].toLowerCase().includes(wanted)) &&
        !found.includes(node)
      )
        found.push(node);
    }
    return found;
  });

  const edges = $derived.by(() => {
    const names = workbench.canSelectEdges ? workbench.edges.links.details.names : undefined;
    const wanted = text.trim().toLowerCase();
    if (!names || !wanted) return [];
    const { elementOfLink } = workbench.edges;
    const found: number[] = [];
    for (let link = 0; link < names.length; link++) {
      const edge = elementOfLink[link];
      const name = names[link].toLowerCase();
      if (name === wanted && found.length < 2 * MAX_MATCHES) found.unshift(edge);
      else if (found.length < MAX_MATCHES && name.includes(wanted)) found.push(edge);
    }
    return found.filter((edge, place) => found.indexOf(edge) === place).slice(0, MAX_MATCHES);
  });
  const title = $derived(workbench.canSelectEdges ? 'Find a node or edge' : 'Find a node');

  function choose(kind: ElementKind, element: number | undefined): void {
    if (element === undefined) return;
    workbench.select(kind, element);
    text = '';
  }

  $effect(() => app.onCommand('search', () => input.focus()));
</script>

<div class="search grow">
  <input
    type="search"
    placeholder={title}
    aria-label={title}
    bind:this={input}
    bind:value={text}
    onkeydown={({ key }) =>
      key === 'Enter' && (edges.length > 0 ? choose('edges', edges[0]) : choose('nodes', matches[0]))}
  />
  {#if text.trim()}
    <ul>
      {#each edges as edge (edge)}
        <li>
          <button class="link clip" onclick={() => choose('edges', edge)}>{workbench.edges.describe(edge)}</button>
        </li>
      {/each}
      {#each matches as node (node)}
        <li>
          <button class="link clip" onclick={() => choose('nodes', node)}>{labelOf(workbench.graph, node)}</button>
        </li>
      {:else}
        {#if edges.length === 0}<li class="muted">No such node</li>{/if}
      {/each}
    </ul>
  {/if}
</div>

<style>
  .search {
    position: relative;
    min-width: 90px;
  }
  input {
    width: 100%;
    max-width: 220px;
  }
  ul {
    position: absolute;
    top: 32px;
    z-index: 4;
    width: 220px;
    padding: 6px 10px;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--field);
  }
  li {
    padding: 2px 0;
  }
</style>
