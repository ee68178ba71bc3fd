<script lang="ts">
  import { exportTitle, formatsFor, PURPOSES, type ExportFormat } from '../../src-solver/formats/write/export-formats';
  import { crsOf, DEGREES, parseCrs } from '../../src-solver/network/crs';
  import { app } from '../state/app.svelte';
  import { sentenceOf } from '../state/notices.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import { exportShown, exportsWholeStudy } from './export-shown';

  /** These need no answer. */
  const OF_GRAPH: ExportFormat[] = ['before', 'components', 'geojson', 'gexf', 'graphml', 'edgelist'];

  const { workbench }: { workbench: Workbench } = $props();
  let isOpen = $state(false);
  let typedCrs = $state('');
  let error = $state('');
  const needsCrs = $derived(workbench.graph.positions !== undefined && crsOf(workbench.graph) === undefined);

  /** Throws where GeoJSON cannot be written, before a file is asked for. */
  function crsForGeojson(): string | undefined {
    const cure = workbench.opened.report ? ' A table of nodes, under “Change how it is read”, can add them.' : '';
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

  function titleOf(format: ExportFormat): string {
    const { record, study, problem, remove, isOrdered } = workbench;
    if (format !== 'csv' || !record || !exportsWholeStudy(workbench, format))
      return exportTitle(format, remove, isOrdered);
    return `${study?.table(problem, record, record.info.settings, 0).title} (CSV)`;
  }

  function close(): void {
    [isOpen, error] = [false, ''];
  }

  function open(): void {
    [app.page, isOpen] = ['workbench', true];
  }

  $effect(() => app.onCommand('export', open));
</script>

<button disabled={!workbench.hasAnswer} title="Save one page to hand on or print" onclick={() => save('report')}>
  Report…
</button>
<button onclick={open}>Export…</button>
{#if isOpen}
  <dialog {@attach (dialog) => dialog.showModal()} onclose={close} aria-labelledby="export-title">
    <div class="stack">
      <h3 id="export-title">Export {workbench.hasAnswer ? 'the answer on show' : 'the graph'}</h3>
      <div class="groups">
        {#each Object.entries(PURPOSES) as [purpose, title] (purpose)}
          <section class="stack" aria-label={title}>
            <h2>{title}</h2>
            {#if purpose === 'picture' && workbench.savePicture}
              <button class="link" onclick={() => (close(), workbench.savePicture?.())}>
                Picture as on screen (PNG)
              </button>
            {/if}
            {#each formatsFor(purpose) as format (format)}
              <button
                class="link"
                disabled={!workbench.hasAnswer && !OF_GRAPH.includes(format)}
                onclick={() => save(format)}
              >
                {titleOf(format)}
              </button>
            {/each}
            {#if purpose === 'graph' && needsCrs}
              <label class="small muted" title="The file does not say. The coordinates are written as they are">
                Coordinate system, for GeoJSON
                <input bind:value={typedCrs} placeholder={workbench.isMap ? DEGREES : 'such as EPSG:27700'} />
              </label>
            {/if}
          </section>
        {/each}
      </div>
      {#if error}<p class="error" role="alert">{error}</p>{/if}
      <button class="cancel" onclick={close}>Cancel</button>
    </div>
  </dialog>
{/if}

<style>
  dialog {
    width: 660px;
  }
  .groups {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 10px;
  }
  section {
    gap: 5px;
    padding: 10px 12px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--field);
  }
  .cancel {
    justify-self: end;
  }
</style>
