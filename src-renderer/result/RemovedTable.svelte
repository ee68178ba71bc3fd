<script lang="ts">
  import { formatNumber } from '../../src-solver/graph/wording';
  import type { Workbench } from '../state/workbench.svelte';
  import SortHeader from '../ui/SortHeader.svelte';
  import { Sorting } from '../ui/sorting.svelte';

  const PAGE = 60;
  /** From here on, decimals would only take the room of the names. */
  const LARGE_WORTH = 10_000;

  const { workbench }: { workbench: Workbench } = $props();
  const sorting = new Sorting<'label' | 'worth' | 'share'>('worth');
  let shownCount = $state(PAGE);

  const { elements, remove, removed, worths, selectedElement } = $derived(workbench);
  /** A sweep keeps one solution per budget, so there the others are those of its other budgets. */
  const points = $derived(workbench.record?.points ?? []);
  const alternatives = $derived(
    points.length > 0
      ? points
          .filter((point) => point !== (workbench.point ?? points.at(-1)) && point.removed.length > 0)
          .map((point) => point.removed)
      : (workbench.record?.alternatives ?? []),
  );
  const othersHelp = $derived(
    points.length > 0
      ? `How many of the sweep's ${alternatives.length} other budgets remove it too`
      : `How many of the run's ${alternatives.length} other good solutions remove it too: essential ones are in all`,
  );
  const rows = $derived.by(() => {
    const counts = new Uint32Array(elements.count);
    for (const solution of alternatives) for (const element of solution) counts[element]++;
    const shareOf = (element: number): number | undefined =>
      alternatives.length > 0 ? counts[element] / alternatives.length : undefined;
    const all = removed.map((element) => ({
      element,
      label: elements.label(element),
      worth: worths[element],
      share: shareOf(element),
    }));
    return sorting.sorted(all, (row, column) => row[column]);
  });
  const selectedPlace = $derived(
    selectedElement === undefined ? -1 : rows.findIndex(({ element }) => element === selectedElement),
  );
  const shown = $derived(
    selectedPlace < shownCount ? rows.slice(0, shownCount) : [rows[selectedPlace], ...rows.slice(0, shownCount)],
  );
</script>

<div class="removed">
  <h2>Removed {remove}</h2>
  <div class="scroll">
    <table aria-label="Removed {remove}">
      <thead>
        <tr>
          <SortHeader {sorting} column="label" text={remove === 'edges' ? 'Edge' : 'Node'} />
          <SortHeader
            {sorting}
            column="worth"
            text="Worth"
            isNumber
            help="The pairs that would reconnect if this one alone were restored"
          />
          <SortHeader {sorting} column="share" text="In others" isNumber help={othersHelp} />
        </tr>
      </thead>
      <tbody>
        {#each shown as { element, label, worth, share } (element)}
          <tr
            class:selected={element === selectedElement}
            {@attach (row) => void (element === selectedElement && row.scrollIntoView({ block: 'nearest' }))}
          >
            <td class="name">
              <button
                class="link"
                class:clip={remove === 'nodes'}
                title={elements.describe(element)}
                onclick={() => workbench.select(remove, element)}
              >
                {label}
              </button>
            </td>
            <td class="number">{formatNumber(worth < LARGE_WORTH ? worth : Math.round(worth))}</td>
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
    text-align: left;
  }
  .name button:not(.clip) {
    height: auto;
    font-size: 12px;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .more {
    margin: 8px;
  }
</style>
