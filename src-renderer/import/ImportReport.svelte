<script lang="ts">
  import type { OpenedGraph } from '../../src-main/ipc/shapes';
  import { formatNumber } from '../../src-solver/basics/format';
  import { GRAPH_FORMATS } from '../../src-solver/formats/types';
  import { app } from '../state/app.svelte';
  import { withoutFlags } from './advice';

  const { opened }: { opened: OpenedGraph } = $props();
  const { summary, report } = $derived(opened);
</script>

<div class="stack report">
  <h2>Graph</h2>
  <h3 class="clip" title={summary.name}>{summary.name}</h3>
  <p>{formatNumber(summary.nodes)} nodes, {formatNumber(summary.edges)} edges</p>
  {#if report}
    <p class="muted small">
      Read as {GRAPH_FORMATS[report.format]} ·
      <button class="link" onclick={() => (app.isImportOpen = true)}>Change</button>
    </p>
    {#if report.reading}<p class="muted small">{withoutFlags(report.reading)}</p>{/if}
    {#if report.warnings.length > 0}
      <ul class="note small" aria-label="Import notes">
        {#each report.warnings as warning (warning)}<li>{withoutFlags(warning)}</li>{/each}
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
