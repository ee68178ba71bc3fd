<script lang="ts">
  import { onMount } from 'svelte';
  import { formatDuration, formatNumber } from '../../src-solver/basics/format';
  import { app } from '../state/app.svelte';
  import { bridge } from '../state/bridge';
  import { attempt, notices } from '../state/notices.svelte';

  const { active, waiting, isQueueHeld } = $derived(app.state);

  onMount(async () => {
    const interrupted = (await attempt(bridge.listRuns))?.find(({ status }) => status === 'interrupted');
    if (!interrupted || interrupted.runId === active?.id) return;
    const { runId, name, objective } = interrupted;
    const kept = objective === null ? '' : ` Its best objective so far is ${formatNumber(objective)}.`;
    notices.add({
      tone: 'warning',
      text: `The run “${name}” was interrupted.${kept}`,
      action: { label: 'Resume', run: () => bridge.resume({ runId }) },
    });
  });
</script>

<div class="row grow jobs">
  {#if active}
    <button
      class="link clip"
      onclick={() => (active.kind === 'run' ? attempt(() => bridge.showRun(active.id)) : (app.page = 'experiments'))}
    >
      Solving {app.progress?.trial ?? active.name}
    </button>
    <span class="muted time">{formatDuration(Math.floor(app.progress?.seconds ?? 0))}</span>
    <button onclick={() => bridge.halt('pause')}>Pause</button>
    <button onclick={() => bridge.halt('stop')}>Stop</button>
  {/if}
  {#if waiting.length > 0}
    {#if isQueueHeld && !active}<button onclick={() => bridge.releaseQueue()}>Start the queue</button>{/if}
    <details>
      <summary>{waiting.length} waiting</summary>
      <ul class="stack">
        {#each waiting as job (job.id)}
          <li class="row">
            <span class="grow clip">{job.name}</span>
            <button class="link" onclick={() => attempt(() => bridge.dequeue(job.id))}>Take out</button>
          </li>
        {/each}
      </ul>
    </details>
  {/if}
</div>

<style>
  .jobs {
    justify-content: end;
  }
  .time {
    flex: none;
    min-width: 34px;
  }
  details {
    position: relative;
    flex: none;
    padding: 0 8px;
  }
  ul {
    position: absolute;
    right: 0;
    z-index: 5;
    width: 300px;
    max-height: 50vh;
    padding: 12px;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--field);
  }
</style>
