<script lang="ts">
  import { EXPORT_FORMATS, exportTitle, type ExportFormat } from '../../src-solver/formats/write/export-formats';
  import { app } from '../state/app.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import { exportShown } from './export-shown';

  const FORMATS = Object.keys(EXPORT_FORMATS) as ExportFormat[];

  const { workbench }: { workbench: Workbench } = $props();
  let isOpen = $state(false);

  function save(format: ExportFormat): void {
    isOpen = false;
    exportShown(workbench, format);
  }

  $effect(() => app.onCommand('export', () => ([app.page, isOpen] = ['workbench', true])));
</script>

<button title="Save one page to hand on or print" onclick={() => save('report')}>Report…</button>
<button onclick={() => (isOpen = true)}>Export…</button>
{#if isOpen}
  <dialog {@attach (dialog) => dialog.showModal()} onclose={() => (isOpen = false)} aria-label="Export">
    <div class="stack">
      <h3>Export the answer on show</h3>
      {#each FORMATS as format (format)}
        <button class="format" onclick={() => save(format)}>
          {exportTitle(format, workbench.remove, workbench.isOrdered)}
        </button>
      {/each}
      <button onclick={() => (isOpen = false)}>Cancel</button>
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
  h3 {
    grid-column: 1 / -1;
    margin-bottom: 6px;
    font-size: 16px;
  }
  .format {
    height: 32px;
    text-align: left;
  }
  .format + :not(.format) {
    grid-column: 1 / -1;
    justify-self: end;
    margin-top: 6px;
  }
</style>
