<script lang="ts">
  import { labelOf } from '../../src-solver/graph/graph';
  import { formatNumber } from '../../src-solver/graph/wording';
  import type { Workbench } from '../state/workbench.svelte';
  import SortHeader from '../ui/SortHeader.svelte';
  import { Sorting } from '../ui/sorting.svelte';

  const PAGE = 60;

  const { workbench }: { workbench: Workbench } = $props();
  const sorting = new Sorting<'label' | 'worth' | 'share'>('worth');
  let shownCount = $state(PAGE);

  const { graph, nodes, worths } = $derived(workbench);
  /** A sweep keeps one solution per budget, so there the others are those of its other budgets. */
  const points = $derived(workbench.record?.points ?? []);
  const alternatives = $derived(
    points.length > 0
      ? points
          .filter((point) => point !== (workbench.point ?? points.at(-1)) && point.removed.length > 0)
          .map(({ removed }) => removed)
      : (workbench.record?.alternatives ?? []),
  );
  const othersHelp = $derived(
    points.length > 0
      ? `How many of the sweep's ${alternatives.length} other budgets remove it too`
      : `How many of the run's ${alternatives.length} other good solutions remove it too: essential nodes are in all`,
  );
  const rows = $derived.by(() => {
    const counts = new Uint32Array(graph.nodeCount);
    for (const solution of alternatives) for (const node of solution) counts[node]++;
    const shareOf = (node: number): number | undefined =>
      alternatives.length > 0 ? counts[node] / alternatives.length : undefined;
    const all = nodes.map((node) => ({
      node,
      label: labelOf(graph, node),
      worth: worths[node],
      share: shareOf(node),
    }));
    return sorting.sorted(all, (row, column) => row[column]);
  });
  const selectedPlace = $derived(
    workbench.selected === undefined ? -1 : rows.findIndex(({ node }) => node === workbench.selected),
  );
  const shown = $derived(
    selectedPlace < shownCount ? rows.slice(0, shownCount) : [rows[selectedPlace], ...rows.slice(0, shownCount)],
  );
</script>

<div class="removed">
  <h2>Removed nodes</h2>
  <div class="scroll">
    <table aria-label="Removed nodes">
      <thead>
        <tr>
          <SortHeader {sorting} column="label" text="Node" />
          <SortHeader
            {sorting}
            column="worth"
            text="Worth"
            isNumber
            help="The pairs that would reconnect if this node alone were restored"
          />
          <SortHeader {sorting} column="share" text="In others" isNumber help={othersHelp} />
        </tr>
      </thead>
      <tbody>
        {#each shown as { node, label, worth, share } (node)}
          <tr
            class:selected={node === workbench.selected}
            {@attach (row) => void (node === workbench.selected && row.scrollIntoView({ block: 'nearest' }))}
          >
            <td class="name"><button class="link clip" onclick={() => (workbench.selected = node)}>{label}</button></td>
            <td class="number">{formatNumber(worth)}</td>
            <td class="number">{share === undefined ? '–' : `${Math.round(100 * share)}%`}</td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if rows.length > shownCount}
      <button class="link more" onclick={() => (shownCount *= 3)}>Show more of the {formatNumber(rows.length)}</button>
    {/if}
  </div>
</div>

<style>
  .removed {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 4px;
    min-height: 150px;
  }
  .scroll {
    flex: 1;
    height: 0;
    margin: 0 -8px;
    overflow-y: auto;
    scroll-padding-top: 28px;
  }
  thead {
    position: sticky;
    top: 0;
    background: var(--panel);
  }
  .name {
    width: 100%;
    max-width: 0;
  }
  .name button {
    display: block;
  }
  .more {
    margin: 8px;
  }
</style>
