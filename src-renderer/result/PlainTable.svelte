<script lang="ts">
  import { formatNumber } from '../../src-solver/basics/format';
  import type { Table } from '../../src-solver/basics/table';

  const MAX_ROWS = 100;

  const { table }: { table: Table } = $props();
</script>

<details>
  <summary>{table.title}</summary>
  {#if table.note}<p class="muted small">{table.note}</p>{/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="scroll" role="group" aria-label={table.title} tabindex="0">
    <table class="small">
      <thead>
        <tr>
          {#each table.columns as title, column (column)}
            <th class:number={typeof table.rows[0]?.[column] === 'number'}>{title}</th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each table.rows.slice(0, MAX_ROWS) as cells, row (row)}
          <tr>
            {#each cells as cell, column (column)}
              <td class:number={typeof cell === 'number'}>{typeof cell === 'number' ? formatNumber(cell) : cell}</td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  {#if table.rows.length > MAX_ROWS}
    <p class="muted small">And {formatNumber(table.rows.length - MAX_ROWS)} more. The workbook lists all.</p>
  {/if}
</details>

<style>
  .scroll {
    max-height: 220px;
    overflow: auto;
  }
</style>
