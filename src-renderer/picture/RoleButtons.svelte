<script lang="ts">
  import type { ElementKind } from '../../src-solver/damage/problem';
  import type { Role } from '../problem/form.svelte';
  import type { Workbench } from '../state/workbench.svelte';

  const ROLES: [Role, string][] = [
    ['protect', 'Protect'],
    ['force', 'Force'],
  ];

  const { workbench, kind, element }: { workbench: Workbench; kind: ElementKind; element: number } = $props();
  const { form, remove, removed } = $derived(workbench);
</script>

<!-- Removing changes the answer on show, and a role the next problem. Either may be about the other kind. -->
{#if kind === remove || kind === form.remove}
  <div class="row even">
    {#if kind === remove}
      <button class="primary" onclick={() => workbench.toggle(element)}>
        {removed.includes(element) ? 'Restore' : 'Remove'}
      </button>
    {/if}
    {#each kind === form.remove ? ROLES : [] as [role, verb] (role)}
      {@const hasRole = form.listed(role).includes(element)}
      <button
        aria-pressed={hasRole}
        onclick={() => (hasRole ? form.release(role, [element]) : form.assign(role, [element]))}
      >
        {verb}
      </button>
    {/each}
  </div>
{/if}

<style>
  button {
    padding: 0;
  }
</style>
