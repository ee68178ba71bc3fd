<script lang="ts">
  import { attempt, notices, type Notice } from '../state/notices.svelte';

  function act(notice: Notice): void {
    notices.dismiss(notice);
    void attempt(() => notice.action?.run());
  }
</script>

<aside class="stack" aria-label="Notices" aria-live="polite">
  {#each notices.list as notice (notice)}
    <div class="row" class:note={notice.tone === 'warning'} class:error={notice.tone === 'error'}>
      <span class="grow">{notice.text}</span>
      {#if notice.action}<button class="primary" onclick={() => act(notice)}>{notice.action.label}</button>{/if}
      <button aria-label="Dismiss" onclick={() => notices.dismiss(notice)}>×</button>
    </div>
  {/each}
</aside>

<style>
  aside {
    position: fixed;
    bottom: 76px;
    left: 50%;
    z-index: 10;
    width: min(560px, 90vw);
    transform: translateX(-50%);
  }
  .row {
    padding: 8px 8px 8px 14px;
    border: 1px solid var(--line);
    border-radius: 8px;
    box-shadow: 0 4px 16px rgb(0 0 0 / 18%);
    overflow-wrap: anywhere;
  }
  .row:not(.note) {
    background: var(--field);
  }
</style>
