<script lang="ts">
  import { untrack } from 'svelte';
  import { formatCell, formatCount, formatNumber } from '../../src-solver/basics/format';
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

  const PAGE = 20;
  const MAX_CHOICES = 4;

  const { workbench }: { workbench: Workbench } = $props();
  const isOrdered = untrack(() => workbench.isOrdered);
  const sorting = new Sorting<keyof Row>(isOrdered ? 'rank' : 'worth', isOrdered);
  let shownCount = $state(PAGE);

  const { elements, remove, answer, curve, selectedElement } = $derived(workbench);
  /** In a study the others are the answers in its other rows. */
  const points = $derived(workbench.record?.points ?? []);
  const alternatives = $derived(
    points.length > 0
      ? points
          .filter((point, row) => (workbench.chosen ? row !== workbench.chosen.row : point !== workbench.shownPoint))
          .flatMap(({ removed }) => (removed.length > 0 ? [removed] : []))
      : (workbench.record?.alternatives ?? []),
  );
  const othersHelp = $derived(
    points.length > 0
      ? `How many of the table's ${alternatives.length} other rows have it too`
      : `How many of the ${formatCount(alternatives.length, 'other answer')} within ${100 * NEAR_SHARE}% of the best remove it too: essential ones are in all`,
  );
  const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

  /** Those that can take its place in a row of a study. */
  function choicesFor(element: number): number[] {
    const point = workbench.isEdited ? undefined : workbench.shownPoint;
    return point?.choices?.[point.removed.indexOf(element)] ?? [];
  }

  function figuresByPlace(): (place: number) => Partial<Row> {
    const along = curve;
    if (along) return (place) => ({ largest: along.largest[place + 1], pairs: along.pairs[place + 1] });
    const shares = sharesAmong(answer, alternatives);
    const judged = new Set(workbench.assessed?.removed);
    const worthOf = (element: number): number | undefined =>
      judged.has(element) ? workbench.worths[element] : undefined;
    return (place) => ({ worth: worthOf(answer[place]), share: shares?.[place] });
  }

  const rows = $derived.by(() => {
    const figuresAt = figuresByPlace();
    // The links of one street or route share its name.
    const labels = answer.map(elements.label);
    const needsEnds = remove === 'edges' && new Set(labels).size < labels.length;
    const all = answer.map((element, place): Row => ({
      ...figuresAt(place),
      element,
      rank: place + 1,
      label: needsEnds ? workbench.edges.describe(element) : labels[place],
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

<div class="scroll">
  <table class="small" aria-label={title}>
    <thead>
      <tr>
        {#if isOrdered}<SortHeader {sorting} column="rank" text="#" isNumber help="Its place in the order" />{/if}
        <SortHeader {sorting} column="label" text="Name" />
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
          {#if alternatives.length > 0}<SortHeader
              {sorting}
              column="share"
              text="In others"
              isNumber
              help={othersHelp}
            />{/if}
        {/if}
      </tr>
    </thead>
    <tbody>
      {#each shown as { element, rank, label, largest, pairs, worth, share } (element)}
        <tr class:selected={element === selectedElement} class:later={rank > workbench.removed.length}>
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
            {#each choicesFor(element).slice(0, MAX_CHOICES) as other (other)}
              <button class="link choice-of" onclick={() => workbench.select(remove, other)}>
                or {elements.label(other)}
              </button>
            {/each}
            {#if choicesFor(element).length > MAX_CHOICES}<span class="muted choice-of">
                or {choicesFor(element).length - MAX_CHOICES} more
              </span>{/if}
          </td>
          {#if isOrdered}
            <td class="number">{formatCell(largest)}</td>
            <td class="number" title={formatCell(pairs)}>{compact.format(pairs ?? 0)}</td>
          {:else}
            <td class="number">{worth === undefined ? '…' : formatCell(worth)}</td>
            {#if share !== undefined}<td class="number">{Math.round(100 * share)}%</td>{/if}
          {/if}
        </tr>
      {/each}
    </tbody>
  </table>
  {#if rows.length > shownCount}
    <button class="link more small" onclick={() => (shownCount *= 3)}>
      Show more of the {formatNumber(rows.length)}
    </button>
  {/if}
</div>

<style>
  .scroll {
    margin: 0 -8px;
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
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .choice-of {
    margin-left: 10px;
  }
  .later,
  .later button {
    color: var(--muted);
  }
  .more {
    margin: 8px;
  }
</style>
