<script lang="ts">
  import type { ReadChoices } from '../../src-main/ipc/shapes';
  import type { TablePreview } from '../../src-solver/formats/types';

  const SEPARATORS: Record<string, string> = {
    ',': 'Comma',
    ';': 'Semicolon',
    '\t': 'Tab',
    ' ': 'Spaces',
    '|': 'Bar',
    '#': 'Hash',
  };
  const SHOWN_CHARACTERS = 30;

  const { preview, onchange }: { preview: TablePreview; onchange: (change: ReadChoices) => void } = $props();
  const columns = $derived(
    Array.from({ length: Math.max(2, ...preview.rows.map(({ cells }) => cells.length)) }, (_, column) => column + 1),
  );
  const header = $derived(preview.rows.find(({ line }) => line === preview.headerRow)?.cells);
  const detectedEnds = { source: undefined, target: undefined };

  /** The other end stays as it is shown. */
  function chooseEnd(end: 'source' | 'target', column: string): void {
    onchange({ source: String(preview.source), target: String(preview.target), [end]: column });
  }
</script>

<div class="row even">
  {#if preview.sheets}
    <label>
      Sheet
      <select
        value={preview.sheet}
        onchange={({ currentTarget }) =>
          onchange({ sheet: currentTarget.value, headerRow: undefined, ...detectedEnds })}
      >
        {#each preview.sheets as sheet (sheet)}<option>{sheet}</option>{/each}
      </select>
    </label>
  {:else}
    <label>
      Separator
      <select
        value={preview.separator}
        onchange={({ currentTarget }) => onchange({ separator: currentTarget.value, ...detectedEnds })}
      >
        {#each Object.entries(SEPARATORS) as [separator, title] (title)}<option value={separator}>
            {title}
          </option>{/each}
      </select>
    </label>
  {/if}
  {#if preview.source > 0}
    <label>
      Header row
      <select
        value={preview.headerRow}
        onchange={({ currentTarget }) => onchange({ headerRow: Number(currentTarget.value) })}
      >
        <option value={0}>None</option>
        {#each preview.rows as { line } (line)}<option value={line}>Line {line}</option>{/each}
      </select>
    </label>
    {#each ['source', 'target'] as const as end (end)}
      <label>
        {end === 'source' ? 'Source' : 'Target'} column
        <select value={preview[end]} onchange={({ currentTarget }) => chooseEnd(end, currentTarget.value)}>
          {#each columns as column (column)}<option value={column}>
              {header?.[column - 1] || `Column ${column}`}
            </option>{/each}
        </select>
      </label>
    {/each}
  {/if}
</div>
<!-- A wide table scrolls, which a keyboard must be able to do too. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="preview" role="region" aria-label="The top of the table" tabindex="0">
  <table aria-label="Preview">
    <tbody>
      {#each preview.rows as { line, cells } (line)}
        <tr class:header={line === preview.headerRow} class:muted={line < preview.headerRow}>
          <th scope="row">{line}</th>
          {#each columns as column (column)}
            {@const cell = cells[column - 1] ?? ''}
            <td class:end={!preview.isNodeTable && (column === preview.source || column === preview.target)}>
              {cell.length > SHOWN_CHARACTERS ? `${cell.slice(0, SHOWN_CHARACTERS)}…` : cell}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .preview {
    overflow-x: auto;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--canvas);
  }
  .header {
    font-weight: 700;
  }
  .end {
    background: var(--tint);
  }
  th {
    width: 1%;
  }
  td {
    white-space: nowrap;
  }
</style>
