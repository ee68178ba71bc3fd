<script lang="ts">
  import type { OpenedGraph } from '../../src-main/ipc/shapes';
  import { formatNumber } from '../../src-solver/basics/format';
  import { GRAPH_FORMATS } from '../../src-solver/formats/types';
  import { app } from '../state/app.svelte';
  import { attempt } from '../state/notices.svelte';
  import { withoutFlags } from './advice';
  import { isTaken, take, wordingOf } from './suggestions';

  const { opened }: { opened: OpenedGraph } = $props();
  const { summary, report } = $derived(opened);
</script>

<div class="stack report">
  <h2>Graph</h2>
  <h3 class="clip" title={summary.name}>{summary.name}</h3>
  <p>
    {formatNumber(summary.nodes)} nodes, {formatNumber(summary.edges)} edges ·
    <button class="link" onclick={() => (app.isFilterOpen = true)}>Filter</button>
  </p>
  {#if report}
    <p class="muted small">
      Read as {GRAPH_FORMATS[report.format]} ·
      <button class="link" onclick={() => (app.isImportOpen = true)}>Change</button>
    </p>
    {#if report.reading}<p class="muted small">{withoutFlags(report.reading)}</p>{/if}
    {#if report.warnings.length > 0}
      <ul class="note small" aria-label="Import notes">
        {#each report.warnings as warning (warning)}
          {@const suggestion = report.suggestions?.find(({ sentence }) => sentence === warning)}
          {#if !suggestion}
            <li>{withoutFlags(warning)}</li>
          {:else if !isTaken(suggestion, opened.reading)}
            <li>
              {wordingOf(suggestion)}
              <button class="link" onclick={() => attempt(() => take(suggestion, opened.reading))}>Apply</button>
            </li>
          {/if}
        {/each}
      </ul>
    {/if}
  {:else}
    <p class="muted small">The copy kept with the run</p>
  {/if}
</div>

<style>
  .report {
    gap: 3px;
  }
  li + li {
    margin-top: 4px;
  }
  h2 {
    margin-bottom: 4px;
  }
</style>
