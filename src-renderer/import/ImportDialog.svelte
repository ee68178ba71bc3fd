<script lang="ts">
  import type { ReadChoices } from '../../src-main/ipc/shapes';
  import { GRAPH_FORMATS, type TablePreview } from '../../src-solver/formats/types';
  import { app } from '../state/app.svelte';
  import { bridge } from '../state/bridge';
  import { sentenceOf } from '../state/notices.svelte';
  import { withoutFlags } from './advice';

  const SEPARATORS = { ',': 'Comma', ';': 'Semicolon', '\t': 'Tab', ' ': 'Spaces', '|': 'Bar' };
  const ENCODINGS = [
    'utf-8',
    'windows-1252',
    'windows-1250',
    'windows-1251',
    'macintosh',
    'cp850',
    'shift_jis',
    'gbk',
    'euc-kr',
  ];

  let choices = $state<ReadChoices>({});
  let preview = $state.raw<TablePreview>();
  let previewError = $state('');
  const { failure } = $derived(app.state);
  const columns = $derived(
    Array.from(
      { length: Math.max(2, ...(preview?.rows.map(({ cells }) => cells.length) ?? [])) },
      (_, column) => column + 1,
    ),
  );
  const header = $derived(preview?.rows.find(({ line }) => line === preview?.headerRow)?.cells);

  $effect(() => {
    let isCurrent = true;
    bridge.previewTable($state.snapshot(choices)).then(
      (found) => isCurrent && ([preview, previewError] = [found, '']),
      (error) => isCurrent && (previewError = sentenceOf(error)),
    );
    return () => (isCurrent = false);
  });

  function dismiss(): void {
    app.isImportOpen = false;
    void bridge.cancelReading();
  }

  function read(): void {
    app.isImportOpen = false;
    const shown = preview && {
      headerRow: preview.headerRow,
      source: String(preview.source),
      target: String(preview.target),
    };
    const hasLayout = failure || choices.headerRow !== undefined || choices.source || choices.target;
    void bridge.reread({ ...$state.snapshot(choices), ...(hasLayout ? shown : {}) });
  }
</script>

<dialog {@attach (dialog) => dialog.showModal()} oncancel={dismiss} aria-labelledby="import-title">
  <div class="stack">
    <h3 id="import-title">{failure ? `${failure.name} could not be read` : 'How the file is read'}</h3>
    {#if failure}<p class="error" role="alert">{withoutFlags(failure.message)}</p>{:else if previewError}<p
        class="error"
      >
        {previewError}
      </p>{/if}
    <div class="row even">
      <label>
        Format
        <select bind:value={choices.format}>
          <option value={undefined}>Detect</option>
          {#each Object.entries(GRAPH_FORMATS) as [format, title] (format)}<option value={format}>
              {title}
            </option>{/each}
        </select>
      </label>
      <label>
        Encoding
        <select bind:value={choices.encoding}>
          <option value={undefined}>Detect</option>
          {#each ENCODINGS as encoding (encoding)}<option>{encoding}</option>{/each}
        </select>
      </label>
      {#if preview && preview.separator === undefined}
        <label>
          Sheet <input
            placeholder="Detect"
            onchange={({ currentTarget }) => (choices.sheet = currentTarget.value || undefined)}
          />
        </label>
      {/if}
    </div>
    {#if preview}
      <div class="row even">
        {#if preview.separator !== undefined}
          <label>
            Separator
            <select
              value={preview.separator}
              onchange={({ currentTarget }) =>
                (choices = { ...choices, separator: currentTarget.value, source: undefined, target: undefined })}
            >
              {#each Object.entries(SEPARATORS) as [separator, title] (title)}<option value={separator}>
                  {title}
                </option>{/each}
            </select>
          </label>
        {/if}
        <label>
          Header row
          <select
            value={preview.headerRow}
            onchange={({ currentTarget }) => (choices.headerRow = Number(currentTarget.value))}
          >
            <option value={0}>None</option>
            {#each preview.rows as { line } (line)}<option value={line}>Line {line}</option>{/each}
          </select>
        </label>
        {#each ['source', 'target'] as const as end (end)}
          <label>
            {end === 'source' ? 'Source' : 'Target'} column
            <select value={preview[end]} onchange={({ currentTarget }) => (choices[end] = currentTarget.value)}>
              {#each columns as column (column)}<option value={column}>
                  {header?.[column - 1] || `Column ${column}`}
                </option>{/each}
            </select>
          </label>
        {/each}
      </div>
      <div class="preview">
        <table aria-label="Preview">
          <tbody>
            {#each preview.rows as { line, cells } (line)}
              <tr class:header={line === preview.headerRow} class:muted={line < preview.headerRow}>
                <th scope="row">{line}</th>
                {#each columns as column (column)}
                  <td class:end={column === preview.source || column === preview.target}>
                    {cells[column - 1]?.slice(0, 40)}
                  </td>
                {/each}
              </tr>
            {/each}
          </tbody>
        </table>
      </div>
    {/if}
    <div class="row">
      <span class="grow"></span>
      <button onclick={dismiss}>Cancel</button>
      <button class="primary" onclick={read}>Read again</button>
    </div>
  </div>
</dialog>

<style>
  h3 {
    font-size: 16px;
  }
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
</style>
