<script lang="ts">
  const { text, isLead = true }: { text: string; isLead?: boolean } = $props();
  /** A figure, with the word or the unit that belongs to its size. */
  const FIGURE = /((?<![\w-])\d(?:[\d,.]*\d)?(?:%| (?:[mb]illion|trillion|[A-Z][A-Z\d/]+)\b)?)/;
</script>

<p class:isLead data-testid={isLead ? 'headline' : undefined}>
  {#each text.split(FIGURE) as part, place (place)}{#if place % 2}<strong>{part}</strong>{:else}{part}{/if}{/each}
</p>

<style>
  strong {
    white-space: nowrap;
  }
  .isLead {
    font-size: 17px;
    line-height: 1.35;
  }
</style>
