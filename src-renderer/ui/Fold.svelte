<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Stands after the title. */
    count?: string;
    /** The user's own folding holds until this changes. */
    isOpen?: boolean;
    children: Snippet;
  }

  const { title, count, isOpen: isOffered = false, children }: Props = $props();
  const offered = $derived(isOffered);
  let isOpen = $derived(offered);
</script>

<details bind:open={isOpen}>
  <summary>{title} <span class="muted">{count}</span></summary>
  {#if isOpen}<div class="stack">{@render children()}</div>{/if}
</details>

<style>
  details {
    padding-top: 8px;
    border-top: 1px solid var(--line);
  }
  span {
    font-weight: 400;
  }
  .stack {
    gap: 4px;
    margin-top: 4px;
  }
</style>
