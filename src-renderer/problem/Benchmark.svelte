<script lang="ts">
  import { formatNumber } from '../../src-solver/basics/format';
  import { rulesOf } from '../../src-solver/damage/list';
  import type { Workbench } from '../state/workbench.svelte';

  const { workbench }: { workbench: Workbench } = $props();
  const form = $derived(workbench.form);
  const { published } = $derived(workbench.opened);
  const asked = $derived(
    published.find(
      ({ budget, hops }) => String(budget) === form.typed.budget && String(hops ?? '') === (form.typed.hops ?? ''),
    ),
  );
  const usual = $derived(asked ?? published[0]);
</script>

{#if usual && form.goal === 'pairs' && form.remove === 'nodes' && !form.weights && !form.costs}
  {@const { name, budget, hops, value, proven, source } = usual}
  <p class="muted small">
    Known benchmark {name}: {rulesOf(hops ? { kind: 'hops', budget, hops } : { kind: 'pairs', budget }).words.goal}
    gives {formatNumber(value)}{proven ? ', proven optimal' : ''} ({source}).
    {#if !asked}
      <button
        type="button"
        class="link"
        onclick={() => ([form.typed.budget, form.typed.hops] = [String(budget), String(hops ?? '')])}
      >
        Use its settings
      </button>
    {/if}
  </p>
{/if}
