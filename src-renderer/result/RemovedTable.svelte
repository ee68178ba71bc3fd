<script lang="ts">
  import { untrack } from 'svelte';
  import { formatCount, formatNumber } from '../../src-solver/basics/format';
  import { rulesOf } from '../../src-solver/damage/list';
  import { NEAR_SHARE, sharesAmong } from '../../src-solver/damage/near-best';
  import type { Workbench } from '../state/workbench.svelte';
  import SortHeader from '../ui/SortHeader.svelte';
  import { Sorting } from '../ui/sorting.svelte';

  /** An order has `largest` and `pairs`, and a set the other two. */
  interface Row extends Partial<Record<'largest' | 'worth' | 'pairs' | 'share', number>> {
    element: number;
    rank: number;
    label: string;
  }

  const PAGE = 60;
  /** From here on, decimals would only take the room of the names. */
  const LARGE_FIGURE = 10_000;

  const { workbench }: { workbench: Workbench } = $props();
  const isOrdered = untrack(() => workbench.isOrdered);
  const sorting = new Sorting<keyof Row>(isOrdered ? 'rank' : 'worth', isOrdered);
  let shownCount = $state(PAGE);

  const { elements, remove, answer, curve, selectedElement } = $derived(workbench);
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
      : `How many of the ${formatCount(alternatives.length, 'other answer')} within ${100 * NEAR_SHARE}% of the best remove it too: essential ones are in all`,
  );
  const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });
  const formatFigure = (value = 0): string => formatNumber(value < LARGE_FIGURE ? value : Math.round(value));

  function figuresByPlace(): (place: number) => Partial<Row> {
    const along = curve;
    if (along) return (place) => ({ largest: along.largest[place + 1], pairs: along.pairs[place + 1] });
    const shares = sharesAmong(answer, alternatives);
    return (place) => ({ worth: workbench.removedWorths?.[place], share: shares?.[place] });
  }

  const rows = $derived.by(() => {
    const figuresAt = figuresByPlace();
    const all = answer.map((element, place): Row => ({
      ...figuresAt(place),
      element,
      rank: place + 1,
      label: elements.label(element),
    }));
    return sorting.sorted(all, (row, column) => row[column]);
  });
  const title = $derived(isOrdered ? 'Ranking' : `Removed ${remove}`);
  const selectedPlace = $derived(
    selectedElement === undefined ? -1 : rows.findIndex(({ element }) => element === selectedElement),
  );
  const shown = $derived(
    selectedPlace < shownCount ? rows.slice(0, shownCount) : [rows[selectedPlace], ...rows.slice(0, shownCount)],
  );
</script>

<div class="removed">
  <h2>{title}</h2>
  {#if !isOrdered && points.length === 0 && alternatives.length > 0}
    <p class="muted small">
      Others: {formatCount(alternatives.length, 'answer')} within {100 * NEAR_SHARE}% of the best.
    </p>
  {/if}
  <div class="scroll">
    <table aria-label={title}>
      <thead>
        <tr>
          {#if isOrdered}<SortHeader {sorting} column="rank" text="#" isNumber help="Its place in the order" />{/if}
          <SortHeader {sorting} column="label" text={remove === 'edges' ? 'Edge' : 'Node'} />
          {#if isOrdered}
            <SortHeader {sorting} column="largest" text="Largest" isNumber help="The largest component after it" />
            <SortHeader {sorting} column="pairs" text="Pairs" isNumber help="The connected pairs after it" />
          {:else}
            <SortHeader
              {sorting}
              column="worth"
              text="Worth"
              isNumber
              help="Worth is {rulesOf(workbench.goal).words.worth(workbench.scope)}"
            />
            <SortHeader {sorting} column="share" text="In others" isNumber help={othersHelp} />
          {/if}
        </tr>
      </thead>
      <tbody>
        {#each shown as { element, rank, label, largest, pairs, worth, share } (element)}
          <tr
            class:selected={element === selectedElement}
            class:later={rank > workbench.removed.length}
            {@attach (row) => void (element === selectedElement && row.scrollIntoView({ block: 'nearest' }))}
          >
            {#if isOrdered}
              <td class="number">
                <button class="link" title="Show the network at this step" onclick={() => workbench.chooseStep(rank)}>
                  {rank}
                </button>
              </td>
            {/if}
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
            {#if isOrdered}
              <td class="number">{formatFigure(largest)}</td>
              <td class="number" title={formatFigure(pairs)}>{compact.format(pairs ?? 0)}</td>
            {:else}
              <td class="number">{worth === undefined ? '…' : formatFigure(worth)}</td>
              <td class="number">{share === undefined ? '–' : `${Math.round(100 * share)}%`}</td>
            {/if}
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
  .later,
  .later button {
    color: var(--muted);
  }
  .more {
    margin: 8px;
  }
</style>
