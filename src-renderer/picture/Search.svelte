<script lang="ts">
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

  function choose(node: number | undefined): void {
    if (node !== undefined) [workbench.selected, text] = [node, ''];
  }

  $effect(() => app.onCommand('search', () => input.focus()));
</script>

<div class="search grow">
  <input
    type="search"
    placeholder="Find a node"
    aria-label="Find a node"
    bind:this={input}
    bind:value={text}
    onkeydown={({ key }) => key === 'Enter' && choose(matches[0])}
  />
  {#if text.trim()}
    <ul>
      {#each matches as node (node)}
        <li><button class="link clip" onclick={() => choose(node)}>{labelOf(workbench.graph, node)}</button></li>
      {:else}
        <li class="muted">No such node</li>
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
