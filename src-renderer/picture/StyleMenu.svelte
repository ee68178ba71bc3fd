<script lang="ts">
  import { bridge } from '../state/bridge';
  import { attempt } from '../state/notices.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import { CHANNELS, type Channel } from './appearance.svelte';
  import type { Styling } from './styling.svelte';

  const { workbench, styling, hasPlaces }: { workbench: Workbench; styling: Styling; hasPlaces: boolean } = $props();
  const appearance = $derived(workbench.appearance);
  let holder: HTMLDivElement;
  let isOpen = $state(false);

  async function chooseBackdrop(): Promise<void> {
    appearance.backdrop = (await bridge.chooseBackdrop()) ?? appearance.backdrop;
  }

  function closeOnEscape({ key }: KeyboardEvent): void {
    if (key !== 'Escape' || !isOpen) return;
    isOpen = false;
    holder.querySelector('button')?.focus();
  }
</script>

<svelte:window onkeydown={closeOnEscape} onpointerdown={({ target }) => (isOpen &&= holder.contains(target as Node))} />

<div class="holder" bind:this={holder}>
  <button aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>Style</button>
  {#if isOpen}
    <div class="stack floating" role="group" aria-label="Style">
      {#each Object.keys(CHANNELS) as Channel[] as channel (channel)}
        {@const choices = styling.choicesFor(channel)}
        <label>
          {CHANNELS[channel].label}
          <select bind:value={appearance.columns[channel]} disabled={choices.length === 0}>
            <option value="">{channel === 'nodeColour' ? 'The answer' : 'Default'}</option>
            {#each choices as { title }, place (place)}<option>{title}</option>{/each}
          </select>
        </label>
      {/each}
      {#if hasPlaces}
        <div class="row backdrop" title="A GeoJSON file or a Shapefile, in the coordinates of the network">
          <span class="grow clip">Backdrop: {appearance.backdrop?.name ?? 'none'}</span>
          {#if appearance.backdrop}
            <button class="link" onclick={() => (appearance.backdrop = undefined)}>Clear</button>
          {/if}
          <button onclick={() => attempt(chooseBackdrop)}>Choose a map…</button>
        </div>
      {/if}
    </div>
  {/if}
</div>

<style>
  .holder {
    position: relative;
    flex: none;
  }
  .floating {
    position: absolute;
    top: 34px;
    right: 0;
    z-index: 4;
    grid-template-columns: 1fr 1fr;
    width: 340px;
    padding: 12px;
  }
  .backdrop {
    grid-column: 1 / -1;
    min-width: 0;
  }
</style>
