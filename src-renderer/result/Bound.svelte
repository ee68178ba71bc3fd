<script lang="ts">
  import { describeBound } from '../../src-solver/damage/bound-wording';
  import { isProven } from '../../src-solver/damage/gap';

  const { objective, lowerBound, isBrief }: { objective: number; lowerBound: number; isBrief: boolean } = $props();
  const { verdict, detail } = $derived(describeBound(objective, lowerBound));
</script>

<div class="bound" data-testid="bound">
  <strong>{verdict}</strong>
  {#if !isBrief && !isProven(objective, lowerBound)}<p class="muted small">{detail}</p>{/if}
</div>

<style>
  .bound {
    padding: 5px 9px;
    border-radius: 6px;
    background: var(--tint);
  }
</style>
