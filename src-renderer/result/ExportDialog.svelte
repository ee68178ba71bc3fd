<script lang="ts">
  import { EXPORT_FORMATS, exportTitle, type ExportFormat } from '../../src-solver/formats/write/export-formats';
  import { crsOf, DEGREES, parseCrs } from '../../src-solver/network/crs';
  import { app } from '../state/app.svelte';
  import { sentenceOf } from '../state/notices.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import { exportShown } from './export-shown';

  const FORMATS = Object.keys(EXPORT_FORMATS) as ExportFormat[];

  const { workbench }: { workbench: Workbench } = $props();
  let isOpen = $state(false);
  let typedCrs = $state('');
  let error = $state('');
  const needsCrs = $derived(workbench.graph.positions !== undefined && crsOf(workbench.graph) === undefined);

  /** Throws where GeoJSON cannot be written, before a file is asked for. */
  function crsForGeojson(): string | undefined {
    const cure = workbench.opened.report ? ' A table of nodes, under Change, can add them.' : '';
    if (!workbench.graph.positions) throw new Error(`GeoJSON needs coordinates, and this graph has none.${cure}`);
    if (!needsCrs) return undefined;
    if (typedCrs.trim() !== '') return parseCrs(typedCrs, 'the coordinate system');
    if (workbench.isMap) return DEGREES;
    throw new Error(
      `GeoJSON needs the coordinate system. Type its code above, or ${DEGREES} for longitude and latitude.`,
    );
  }

  function save(format: ExportFormat): void {
    try {
      exportShown(workbench, format, format === 'geojson' ? crsForGeojson() : undefined);
      close();
    } catch (failure) {
      error = sentenceOf(failure);
    }
  }

  function close(): void {
    [isOpen, error] = [false, ''];
  }

  $effect(() => app.onCommand('export', () => ([app.page, isOpen] = ['workbench', true])));
</script>

<button title="Save one page to hand on or print" onclick={() => save('report')}>Report…</button>
<button onclick={() => (isOpen = true)}>Export…</button>
{#if isOpen}
  <dialog {@attach (dialog) => dialog.showModal()} onclose={close} aria-label="Export">
    <div class="stack">
      <h3>Export the answer on show</h3>
      {#each FORMATS as format (format)}
        <button class="format" onclick={() => save(format)}>
          {exportTitle(format, workbench.remove, workbench.isOrdered)}
        </button>
      {/each}
      {#if needsCrs}
        <label class="wide" title="The file does not say. The coordinates are written as they are">
          Coordinate system, for GeoJSON
          <input bind:value={typedCrs} placeholder={workbench.isMap ? DEGREES : 'such as EPSG:27700'} />
        </label>
      {/if}
      {#if error}<p class="wide error" role="alert">{error}</p>{/if}
      <button class="wide cancel" onclick={close}>Cancel</button>
    </div>
  </dialog>
{/if}

<style>
  dialog {
    width: 660px;
  }
  .stack {
    grid-template-columns: 1fr 1fr;
    gap: 6px;
  }
  h3,
  .wide {
    grid-column: 1 / -1;
  }
  h3 {
    margin-bottom: 6px;
    font-size: 16px;
  }
  .format {
    height: 32px;
    text-align: left;
  }
  .cancel {
    justify-self: end;
    margin-top: 6px;
  }
</style>
