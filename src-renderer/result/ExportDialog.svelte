<script lang="ts">
  import { EXPORT_FORMATS, type ExportFormat } from '../../src-solver/formats/write/export-formats';
  import { app } from '../state/app.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import { bridge } from '../state/bridge';
  import { attempt } from '../state/notices.svelte';

  const { workbench }: { workbench: Workbench } = $props();
  let isOpen = $state(false);

  function save(format: ExportFormat): void {
    isOpen = false;
    const { goal, constraints, nodes, positions } = workbench;
    const answer = workbench.edits.length > 0 || workbench.point ? { goal, constraints, nodes } : undefined;
    void attempt(() => bridge.exportAnswer({ format, answer, positions }));
  }

  $effect(() => app.onCommand('export', () => ([app.page, isOpen] = ['workbench', true])));
</script>

<button onclick={() => (isOpen = true)}>Export…</button>
{#if isOpen}
  <dialog {@attach (dialog) => dialog.showModal()} onclose={() => (isOpen = false)} aria-label="Export">
    <div class="stack">
      <h3>Export the answer on show</h3>
      {#each Object.entries(EXPORT_FORMATS) as [format, { title }] (format)}
        <button class="format" onclick={() => save(format as ExportFormat)}>{title}</button>
      {/each}
      <button onclick={() => (isOpen = false)}>Cancel</button>
    </div>
  </dialog>
{/if}

<style>
  dialog {
    width: 360px;
  }
  .stack {
    gap: 6px;
  }
  h3 {
    margin-bottom: 6px;
    font-size: 16px;
  }
  .format {
    height: 32px;
    text-align: left;
  }
  .format + :not(.format) {
    justify-self: end;
    margin-top: 6px;
  }
</style>
