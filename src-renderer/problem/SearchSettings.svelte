<script lang="ts">
  import { SETTINGS, type Settings, type SettingSpec } from '../../src-solver/engine/settings';
  import type { Form } from './form.svelte';

  const { form }: { form: Form } = $props();
  const settings = $derived(form.settings);
  const offered = $derived(
    (Object.entries(SETTINGS) as [keyof Settings, SettingSpec][]).filter(
      ([name]) => name !== 'seconds' && settings.offers(name),
    ),
  );
</script>

<details>
  <summary>Search settings</summary>
  <div class="stack">
    {#each offered as [name, spec] (name)}
      <label title={spec.help}>
        {spec.label}
        {#if spec.choices}
          <select bind:value={settings.typed[name]}>
            {#each spec.choices as choice (choice)}<option>{choice}</option>{/each}
          </select>
        {:else}
          <input
            bind:value={settings.typed[name]}
            placeholder={String(name === 'threads' ? settings.usualThreads : (spec.default ?? 'none'))}
          />
        {/if}
      </label>
    {/each}
  </div>
</details>

<style>
  .stack {
    grid-template-columns: 1fr 1fr;
    align-items: end;
  }
</style>
