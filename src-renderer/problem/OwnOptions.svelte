<script lang="ts">
  import { OPTIONS, type OptionName } from '../../src-solver/question/question';
  import type { Workbench } from '../state/workbench.svelte';
  import ListField from './ListField.svelte';
  import OptionField from './OptionField.svelte';

  const { workbench, names }: { workbench: Workbench; names: readonly string[] } = $props();
  const form = $derived(workbench.form);
</script>

{#each names as OptionName[] as name (name)}
  {#if OPTIONS[name].type === 'list'}
    <ListField {workbench} {name} />
  {:else if OPTIONS[name].type !== 'file'}
    <OptionField {name} graph={workbench.graph} remove={form.remove} bind:value={form.typed[name]} />
  {/if}
{/each}
