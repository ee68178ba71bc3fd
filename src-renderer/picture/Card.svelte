<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, title, onclose, children }: { label: string; title: string; onclose: () => void; children: Snippet } =
    $props();
</script>

<section class="stack small floating" aria-label={label}>
  <div class="row">
    <h3 class="grow clip" {title}>{title}</h3>
    <button class="link" aria-label="Close" onclick={onclose}>✕</button>
  </div>
  {@render children()}
</section>

<style>
  section {
    position: absolute;
    top: 10px;
    right: 10px;
    gap: 6px;
    width: 244px;
    max-height: calc(100% - 20px);
    padding: 10px 12px;
    overflow-y: auto;
  }
</style>
