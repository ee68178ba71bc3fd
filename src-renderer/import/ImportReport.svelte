<script lang="ts">
  import type { OpenedGraph } from '../../src-main/ipc/shapes';
  import { formatCount, formatNumber } from '../../src-solver/basics/format';
  import { GRAPH_FORMATS } from '../../src-solver/formats/types';
  import { app } from '../state/app.svelte';
  import { attempt } from '../state/notices.svelte';
  import { withoutFlags } from './advice';
  import { isTaken, take, wordingOf } from './suggestions';

  const { opened }: { opened: OpenedGraph } = $props();
  const { summary, report, reading } = $derived(opened);
  const { filters = [], suggestions = [], warnings = [] } = $derived({ ...report });
  const notes = $derived(
    warnings.filter(
      (warning) => !filters.includes(warning) && suggestions.every(({ sentence }) => sentence !== warning),
    ),
  );
</script>

<div class="stack report">
  <h3 class="clip" title={summary.name}>{summary.name}</h3>
  <div class="row small">
    <span class="grow">{formatNumber(summary.nodes)} nodes, {formatNumber(summary.edges)} edges</span>
    <button type="button" class="link" onclick={() => (app.isFilterOpen = true)}>Filter</button>
  </div>
  {#if report}
    <details class="small">
      <summary class="muted">
        Read as {GRAPH_FORMATS[report.format]}
        {#if notes.length > 0}<span class="count">{formatCount(notes.length, 'note')}</span>{/if}
      </summary>
      <div class="stack">
        {#if report.reading}<p class="muted">{withoutFlags(report.reading)}</p>{/if}
        {#if notes.length > 0}
          <ul class="note stack" aria-label="Import notes">
            {#each notes as note (note)}<li>{withoutFlags(note)}</li>{/each}
          </ul>
        {/if}
        <button type="button" class="link" onclick={() => (app.isImportOpen = true)}>Change how it is read</button>
      </div>
    </details>
    {#each filters as sentence (sentence)}<p class="muted small">{sentence}</p>{/each}
    {#each suggestions.filter((each) => !isTaken(each, reading)) as suggestion (suggestion.sentence)}
      <p class="note small">
        {wordingOf(suggestion)}
        <button type="button" class="link" onclick={() => attempt(() => take(suggestion, reading))}>Apply</button>
      </p>
    {/each}
  {:else}
    <p class="muted small">The copy kept with the run</p>
  {/if}
</div>

<style>
  .report {
    gap: 2px;
  }
  .report .stack {
    gap: 5px;
    margin: 4px 0;
  }
  h3 {
    font-size: 15px;
  }
  summary {
    font-weight: 400;
  }
  .count {
    padding: 0 6px;
    border-radius: 8px;
    background: var(--warning-tint);
    color: var(--warning);
    white-space: nowrap;
  }
  p.note {
    margin-top: 4px;
  }
  .note button {
    font-weight: 600;
  }
</style>
