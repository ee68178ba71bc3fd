<script lang="ts">
  import { edgeSetFor } from '../../src-solver/damage/elements';
  import type { ElementKind } from '../../src-solver/damage/problem';
  import { OPTIONS } from '../../src-solver/question/question';
  import type { Role } from '../problem/form.svelte';
  import type { Workbench } from '../state/workbench.svelte';

  const ROLES: [Role, string][] = [
    ['protect', 'Protect'],
    ['force', 'Force'],
  ];

  const { workbench, kind, element }: { workbench: Workbench; kind: ElementKind; element: number } = $props();
  const { form, remove, removed } = $derived(workbench);
  /** The form may group the links in another way than the run on show did. */
  const inForm = $derived.by(() => {
    if (kind === 'nodes') return [element];
    const { elementOfLink } = edgeSetFor(form.scope);
    return workbench.edges
      .linksIn(element)
      .map((link) => elementOfLink[link])
      .filter((each, place, all) => all.indexOf(each) === place);
  });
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
      {@const hasRole = inForm.every((each) => form.listed(role).includes(each))}
      <button aria-pressed={hasRole} onclick={() => (hasRole ? form.release(role, inForm) : form.assign(role, inForm))}>
        {verb}
      </button>
    {/each}
  </div>
{/if}
{#each kind === 'nodes' ? form.nodeListNames : [] as name (name)}
  <label class="row">
    <input
      type="checkbox"
      bind:checked={
        () => form.listed(name).includes(element),
        (isIn) => (isIn ? form.hold(name, [...form.listed(name), element]) : form.release(name, [element]))
      }
    />
    Among the {OPTIONS[name].label.toLowerCase()}
  </label>
{/each}

<style>
  button {
    padding: 0;
  }
</style>
