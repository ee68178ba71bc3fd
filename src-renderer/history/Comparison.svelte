<script lang="ts">
  import { formatDuration, formatNumber } from '../../src-solver/graph/wording';
  import { commonOf } from '../../src-solver/runs/run-wording';
  import type { RunRecord } from '../../src-solver/runs/schema';
  import LineChart, { type Line } from '../chart/LineChart.svelte';
  import { paletteOf } from '../../src-solver/layout/colours';
  import { app } from '../state/app.svelte';
  import { bridge } from '../state/bridge';
  import { sentenceOf } from '../state/notices.svelte';

  const MAX_LISTED = 60;

  const { runIds }: { runIds: string[] } = $props();

  function curvesOf(records: RunRecord[]): { xs: number[]; lines: Line[] } {
    const times = records.flatMap(({ trace, info }) => [...trace.map(([seconds]) => seconds), info.seconds]);
    const xs = times.sort((first, second) => first - second).filter((time, place) => time !== times[place - 1]);
    const lines = records.map(({ trace, info }, place) => ({
      label: `${info.name}, ${info.settings.algorithm}, seed ${info.settings.seed}`,
      colour: paletteOf(app.isDark).components[2 * place],
      dash: place > 0 ? [6, 3] : undefined,
      values: xs.map((time) =>
        time > Math.max(info.seconds, trace.at(-1)?.[0] ?? 0)
          ? null
          : (trace.filter(([seconds]) => seconds <= time).at(-1)?.[1] ?? null),
      ),
    }));
    return { xs, lines };
  }

  function inCommon([first, second]: RunRecord[]): string[] {
    const { nodes, edges } = commonOf(first.best, second.best);
    return [...nodes, ...edges.map((ends) => ends.join(' to '))];
  }
</script>

<section aria-label="Comparison">
  {#await Promise.all(runIds.map((runId) => bridge.readRun(runId))) then records}
    {@const common = inCommon(records)}
    <LineChart label="Both runs over time" {...curvesOf(records)} formatX={formatDuration} isStepped />
    <div class="stack">
      <h2>Comparison</h2>
      {#each records as { runId, info, best } (runId)}
        <p>
          <strong>{formatNumber(best?.objective ?? 0)}</strong> with {best?.elements.length}
          {info.remove ?? 'nodes'}{info.weightedPairs === undefined ? '' : ', weighted'} · {info.name}, {info.settings
            .algorithm}
        </p>
      {/each}
      {#if records[0].info.graph.fingerprint !== records[1].info.graph.fingerprint}<p class="note">
          These runs are of different graphs.
        </p>{/if}
      <p><strong>{formatNumber(common.length)} in common</strong></p>
      <p class="muted small">{common.slice(0, MAX_LISTED).join(', ')}{common.length > MAX_LISTED ? ', …' : ''}</p>
    </div>
  {:catch error}
    <p class="error">{sentenceOf(error)}</p>
  {/await}
</section>

<style>
  section {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 360px;
    gap: 20px;
    height: 250px;
    padding: 14px;
    border: 1px solid var(--line);
    border-radius: 10px;
  }
  .stack {
    gap: 5px;
    overflow: hidden;
  }
</style>
