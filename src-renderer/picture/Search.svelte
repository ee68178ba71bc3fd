<script lang="ts">
  import type { Landmarks } from '../../src-solver/layout/symbols';
  import { app } from '../state/app.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import { matchesOf, type Match } from './finding';

  const { workbench, landmarks }: { workbench: Workbench; landmarks: Landmarks[] } = $props();
  let input: HTMLInputElement;
  let text = $state('');
  const matches = $derived(text.trim() ? matchesOf(text, workbench.edges, landmarks) : []);
  let active = $derived.by(() => (void matches, 0));

  function choose(match: Match | undefined): void {
    if (!match) return;
    workbench.select(match.kind, match.element);
    text = '';
  }

  function steer(event: KeyboardEvent): void {
    if (event.key === 'Enter') return choose(matches[active]);
    const step = { ArrowDown: 1, ArrowUp: matches.length - 1 }[event.key];
    if (step === undefined || matches.length === 0) return;
    event.preventDefault();
    active = (active + step) % matches.length;
  }

  $effect(() => app.onCommand('search', () => input.focus()));
</script>

<div class="search grow">
  <input
    type="search"
    role="combobox"
    placeholder="Find"
    aria-label="Find a node or edge"
    aria-controls="matches"
    aria-expanded={matches.length > 0}
    aria-activedescendant={matches.length > 0 ? `match-${active}` : undefined}
    bind:this={input}
    bind:value={text}
    onkeydown={steer}
  />
  {#if matches.length > 0}
    <div id="matches" class="floating" role="listbox" aria-label="Matches">
      {#each matches as match, place (place)}
        <button
          id="match-{place}"
          class="link clip"
          role="option"
          tabindex="-1"
          aria-selected={place === active}
          onclick={() => choose(match)}
          {@attach (option) => void (place === active && option.scrollIntoView({ block: 'nearest' }))}
        >
          {match.text} <span class="muted small">{match.detail}</span>
        </button>
      {/each}
    </div>
  {:else if text.trim()}
    <p class="floating muted" role="status">Nothing has that name or kind.</p>
  {/if}
</div>

<style>
  .search {
    position: relative;
  }
  input {
    width: 100%;
    max-width: 240px;
  }
  .floating {
    position: absolute;
    top: 32px;
    z-index: 4;
    width: 300px;
    max-height: 260px;
    padding: 4px;
    overflow-y: auto;
  }
  p.floating {
    padding: 6px 10px;
  }
  button.link {
    display: block;
    width: 100%;
    padding: 3px 6px;
    color: inherit;
  }
  button.link[aria-selected='true'] {
    background: var(--tint);
  }
</style>
