<script lang="ts">
  import type { ShownRun } from '../../src-main/ipc/contract';
  import { formatDuration } from '../../src-solver/basics/format';
  import { whyNoBound } from '../../src-solver/damage/list';
  import { shareDone } from '../../src-solver/engine/progress';
  import { parseSetting } from '../../src-solver/engine/settings';
  import { isOptimal } from '../../src-solver/runs/bound';
  import { studyOf } from '../../src-solver/studies/list';
  import { app } from '../state/app.svelte';
  import { bridge } from '../state/bridge';
  import { attempt } from '../state/notices.svelte';

  const { run }: { run: ShownRun } = $props();
  const { runId, info, best } = $derived(run.record);
  const isActive = $derived(app.state.active?.id === runId);
  const isWaiting = $derived(app.state.waiting.some(({ id }) => id === runId));
  const progress = $derived(isActive ? app.progress : undefined);
  const study = $derived(studyOf(info));
  const share = $derived(
    study?.pointCount
      ? run.record.points.length / study.pointCount
      : shareDone(progress ?? { seconds: info.seconds, iterations: 0 }, info.settings),
  );
  const word = $derived(
    isActive ? 'solving' : isWaiting ? 'waiting' : run.status === 'running' ? 'running elsewhere' : run.status,
  );
  /** A study with a limit for each point, or with none, has no use for more time. */
  const takesMoreTime = $derived(!study || (!study.pointCount && info.stoppedBy === 'time'));
  const isProven = $derived(isOptimal(best?.objective, info.lowerBound));
  let more = $state('1m');
  let prove = $derived(info.settings.prove ?? false);

  function extend(event: Event): void {
    event.preventDefault();
    void attempt(() => bridge.resume({ runId, moreSeconds: Number(parseSetting('seconds', more)), prove }));
  }
</script>

<p class="muted small">
  <strong data-testid="status">{word}</strong>
  {#if best && !study}· best at {formatDuration(best.secondsToBest)} of {formatDuration(
      progress?.seconds ?? info.seconds,
    )}{/if}
  {#if study}· {formatDuration(progress?.seconds ?? info.seconds)}{/if}
  · seed {info.settings.seed}
</p>
{#if progress?.judging !== undefined}
  <p class="muted small">Judging an answer…</p>
  <progress value={progress.judging} aria-label="Judging an answer"></progress>
{:else if isActive}
  <progress value={share} aria-label="Solving"></progress>
{:else if !isWaiting && run.status !== 'finished' && run.status !== 'running'}
  {#if info.error}<p class="error small">{info.error}</p>{/if}
  <button class="primary" onclick={() => attempt(() => bridge.resume({ runId }))}>Resume</button>
{:else if !isWaiting && run.status === 'finished' && takesMoreTime && (study || !isProven)}
  <form class="row small" onsubmit={extend}>
    <button>Solve on for</button>
    <input bind:value={more} aria-label="More time" size="5" />
    {#if !whyNoBound(info.goal)}
      <label class="row" title="Works out a lower bound in that time">
        <input type="checkbox" bind:checked={prove} /> and prove
      </label>
    {/if}
  </form>
{/if}

<style>
  form > :is(button, input) {
    height: 24px;
  }
  strong {
    display: inline-block;
    color: var(--text);
  }
  strong::first-letter {
    text-transform: uppercase;
  }
</style>
