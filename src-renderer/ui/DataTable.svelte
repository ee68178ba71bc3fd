<script lang="ts">
  import { formatCell, formatNumber } from '../../src-solver/basics/format';
  import type { Table } from '../../src-solver/basics/table';
  import SortHeader from './SortHeader.svelte';
  import { Sorting } from './sorting.svelte';

  interface Props {
    table: Table;
    /** How many rows it begins with. */
    page: number;
    /** By their place in the table as it is given. */
    chosenRow?: number;
    onChoose?: (row: number) => void;
  }

  /** A longer text takes the room that the numbers leave, and is cut there. */
  const SHORT_LENGTH = 24;

  const { table, page, chosenRow, onChoose }: Props = $props();
  const { title, columns, rows } = $derived(table);
  const rowCount = $derived(table.rowCount ?? rows.length);
  const sorting = new Sorting<string>();
  let pages = $state(1);

  const order = $derived(
    sorting.sorted(Array.from(rows.keys()), (row, column) => {
      const cell = rows[row][Number(column)];
      return typeof cell === 'boolean' ? Number(cell) : cell;
    }),
  );
  const shown = $derived(order.slice(0, pages * page));
  const kinds = $derived(
    columns.map((_, column) => {
      const cells = shown.map((row) => rows[row][column]);
      if (cells.every((cell) => cell === '' || cell === undefined)) return 'empty';
      // Such as a label that only repeats the id.
      const repeats = (cell: unknown, place: number): boolean =>
        typeof cell === 'string' && cell === rows[shown[place]][column - 1];
      if (cells.every(repeats)) return 'empty';
      if (cells.some((cell) => typeof cell === 'number')) return 'number';
      return cells.some((cell) => String(cell).length > SHORT_LENGTH) ? 'long' : 'short';
    }),
  );
  const filled = $derived(Array.from(columns.keys()).filter((column) => kinds[column] !== 'empty'));

  /** The arrow keys go from row to row, so that the table is one stop of the tab key. */
  function step(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const row = event.currentTarget.closest('tr');
    const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
    const button = next?.querySelector('button');
    if (!button) return;
    event.preventDefault();
    button.focus();
    button.click();
  }
</script>

<table class="small" class:tight={!onChoose && filled.length > 4} aria-label={title}>
  <thead>
    <tr>
      {#each filled as column (column)}
        <SortHeader {sorting} column={String(column)} text={columns[column]} isNumber={kinds[column] === 'number'} />
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each shown as row, place (row)}
      <tr class:selected={row === chosenRow} class:choosable={onChoose} onclick={() => onChoose?.(row)}>
        {#each filled as column (column)}
          {@const text = formatCell(rows[row][column])}
          <td class={kinds[column]} title={kinds[column] === 'long' ? text : undefined}>
            {#if onChoose && column === filled[0]}
              <button
                class="link"
                tabindex={place === Math.max(0, shown.indexOf(chosenRow ?? -1)) ? 0 : -1}
                onkeydown={step}
              >
                {text}
              </button>
            {:else}{text}{/if}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>
{#if shown.length < rows.length}
  <button class="link small more" onclick={() => (pages *= 5)}>Show more of the {formatNumber(rowCount)}</button>
{:else if rows.length < rowCount}
  <p class="muted small more">And {formatNumber(rowCount - rows.length)} more. The workbook lists all.</p>
{/if}

<style>
  thead {
    position: sticky;
    top: 0;
    background: var(--behind, var(--panel));
  }
  thead :global(button) {
    text-align: inherit;
    white-space: normal;
  }
  thead :global(th) {
    vertical-align: bottom;
  }
  table :global(:is(th, td)) {
    padding: 3px 6px;
  }
  td.number:first-child {
    width: 1%;
  }
  .tight :global(:is(th, td)) {
    padding-inline: 3px;
    font-size: 11px;
    font-weight: 400;
  }
  .long {
    width: 50%;
    min-width: 120px;
    max-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .choosable {
    cursor: pointer;
  }
  .choosable:hover:not(.selected) {
    background: var(--line);
  }
  .more {
    margin: 6px;
  }
</style>
