<script lang="ts">
  import { FILTER_NAMES } from '../../src-main/ipc/filters';
  import type { ReadChoices } from '../../src-main/ipc/shapes';
  import { GRAPH_FORMATS, type TablePreview as Preview } from '../../src-solver/formats/types';
  import { READ_OPTION_NAMES, withoutBlanks, type OptionName } from '../../src-solver/question/question';
  import OptionField from '../problem/OptionField.svelte';
  import { questionOf, typedOf } from '../problem/typed';
  import { app } from '../state/app.svelte';
  import { bridge } from '../state/bridge';
  import { attempt, sentenceOf } from '../state/notices.svelte';
  import { withoutFlags } from './advice';
  import TablePreview from './TablePreview.svelte';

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

  let choices = $state<ReadChoices>({ ...app.state.lastImport?.choices });
  let nodeTable = $state(app.state.lastImport?.nodeTable);
  let typed = $state(typedOf(app.state.lastImport?.choices ?? {}));
  let typingError = $state('');
  let preview = $state.raw<Preview>();
  let previewError = $state('');
  /** The file is sound, and waits for a choice. This stays so while the user makes it. */
  let isQuestion = $state(false);
  const { failure } = $derived(app.state);
  /** Those without a control of their own. A filter that made the reading fail can be taken back here. */
  const others = $derived.by(() => {
    const given = app.state.lastImport?.choices ?? {};
    const placed: OptionName[] = [
      ...(['format', 'encoding', 'nodes', 'nodeIdColumn'] as const),
      ...(preview || nodeTable ? (['decimalMark'] as const) : []),
      ...(preview ? (['separator', 'headerRow', 'source', 'target', 'sheet'] as const) : []),
      ...FILTER_NAMES.filter((name) => !failure || given[name] === undefined),
    ];
    return READ_OPTION_NAMES.filter((name) => !placed.includes(name));
  });
  const isAnyOtherGiven = $derived(others.some((name) => name in withoutBlanks(app.state.lastImport?.choices ?? {})));
  const title = $derived.by(() => {
    if (!failure) return 'How the file is read';
    if (preview?.isNodeTable) return `${failure.name} is a table of nodes`;
    return isQuestion ? `Where are the edges in ${failure.name}?` : `${failure.name} could not be read`;
  });

  $effect(() => {
    let isCurrent = true;
    bridge.previewTable($state.snapshot(choices)).then(
      (found) => {
        if (isCurrent) [preview, previewError, isQuestion] = [found, '', isQuestion || found?.doubt !== undefined];
      },
      (error) => isCurrent && (previewError = withoutFlags(sentenceOf(error))),
    );
    return () => (isCurrent = false);
  });

  function dismiss(): void {
    app.isImportOpen = false;
    void bridge.cancelReading();
  }

  /** What the preview only guessed becomes the user's choice by this click. */
  function read(): void {
    const chosen = $state.snapshot(choices);
    try {
      Object.assign(chosen, ...others.map((name) => ({ [name]: undefined })), questionOf(typed, others));
    } catch (error) {
      return void (typingError = sentenceOf(error));
    }
    app.isImportOpen = false;
    const guessed = preview?.doubt && {
      sheet: preview.sheet,
      ...(preview.source > 0 && { source: String(preview.source), target: String(preview.target) }),
    };
    void bridge.reread({ ...chosen, ...guessed, hasNodeTable: nodeTable !== undefined });
  }
</script>

<dialog {@attach (dialog) => dialog.showModal()} oncancel={dismiss} aria-labelledby="import-title">
  <div class="stack">
    <h3 id="import-title">{title}</h3>
    {#if failure}
      <p class:error={!isQuestion} role="alert">
        {withoutFlags(sentenceOf(new Error(failure.message.replace(`${failure.name}: `, ''))))}
        {#if preview?.isNodeTable && !app.workbench?.opened.report}Open the edges first, and then add this table.{/if}
      </p>
    {/if}
    {#if previewError && (!failure || Object.keys(choices).length > 0)}<p class="error">{previewError}</p>{/if}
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
      {#if preview || nodeTable}
        <label>
          Decimal mark
          <select bind:value={choices.decimalMark}>
            <option value={undefined}>Detect</option>
            <option value="point">Point: 1,200.5</option>
            <option value="comma">Comma: 1.200,5</option>
          </select>
        </label>
      {/if}
    </div>
    {#if preview}<TablePreview {preview} onchange={(change) => (choices = { ...choices, ...change })} />{/if}
    {#if !preview?.isNodeTable}
      <div class="row" role="group" aria-label="Table of nodes">
        <span class="grow clip">
          Table of nodes: {#if nodeTable}{nodeTable}{:else}<span class="muted">
              names, coordinates and attributes, joined by id
            </span>{/if}
        </span>
        {#if nodeTable}
          <input
            class="id-column"
            aria-label="Its column of ids"
            placeholder="Id column: detect"
            value={choices.nodeIdColumn ?? ''}
            onchange={({ currentTarget }) => (choices.nodeIdColumn = currentTarget.value || undefined)}
          />
          <button onclick={() => ([nodeTable, choices.nodeIdColumn] = [undefined, undefined])}>Remove</button>
        {/if}
        <button onclick={() => attempt(async () => (nodeTable = (await bridge.chooseNodeTable()) ?? nodeTable))}>
          Choose…
        </button>
      </div>
    {/if}
    <details open={isAnyOtherGiven}>
      <summary>More options</summary>
      <div class="stack others">
        {#each others as name (name)}<OptionField {name} bind:value={typed[name]} />{/each}
      </div>
    </details>
    {#if typingError}<p class="error" role="alert">{typingError}</p>{/if}
    <div class="row">
      <span class="grow"></span>
      <button onclick={dismiss}>Cancel</button>
      <button class:primary={!preview?.isNodeTable} onclick={read}>
        {preview?.isNodeTable ? 'Read as edges' : 'Read again'}
      </button>
      {#if preview?.isNodeTable && app.workbench?.opened.report}
        <button class="primary" onclick={() => attempt(bridge.useAsNodeTable)}>
          Add to {app.workbench.opened.summary.name}
        </button>
      {/if}
    </div>
  </div>
</dialog>

<style>
  .others {
    grid-template-columns: repeat(4, 1fr);
    align-items: end;
  }
  .id-column {
    width: 140px;
  }
</style>
