<script lang="ts">
  import { describeBound } from '../../src-solver/damage/bound-wording';
  import { isProven } from '../../src-solver/damage/gap';

  interface Props {
    objective: number;
    lowerBound: number;
    /** The goal's own way to put the bound. */
    own?: string;
    isBrief: boolean;
  }

  const { objective, lowerBound, own, isBrief }: Props = $props();
  const { verdict, detail } = $derived(describeBound(objective, lowerBound, own));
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
