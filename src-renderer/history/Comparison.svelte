<script lang="ts">
  import { formatNumber } from '../../src-solver/basics/format';
  import { rulesOf } from '../../src-solver/damage/list';
  import { paletteOf } from '../../src-solver/layout/colours';
  import { sampledFalls } from '../../src-solver/report/curves';
  import { commonOf } from '../../src-solver/report/run-wording';
  import type { RunRecord } from '../../src-solver/runs/schema';
  import LineChart, { type Line } from '../chart/LineChart.svelte';
  import { app } from '../state/app.svelte';
  import { bridge } from '../state/bridge';
  import { sentenceOf } from '../state/notices.svelte';

  const MAX_LISTED = 60;

  const { runIds }: { runIds: string[] } = $props();

  /** The name of an experiment's run already holds its algorithm and its seed. */
  function labelOf({ info: { name, settings } }: RunRecord): string {
    const details = [settings.algorithm, `seed ${settings.seed}`];
    return [name, ...details.filter((detail) => !name.split(', ').includes(detail))].join(', ');
  }

  function styleOf(record: RunRecord, place: number): Omit<Line, 'values'> {
    return {
      label: labelOf(record),
      colour: paletteOf(app.isDark).components[2 * place],
      dash: place > 0 ? [6, 3] : undefined,
    };
  }

  /** Two orders have their robustness curves too, unless a run is unsaved or its graph is gone. */
  async function read(ids: string[]): Promise<{ records: RunRecord[]; falls?: ReturnType<typeof sampledFalls> }> {
    const records = await Promise.all(ids.map((runId) => bridge.readRun(runId)));
    if (!records.every(({ info }) => rulesOf(info.goal).isOrdered)) return { records };
    const curves = await Promise.all(ids.map((runId) => bridge.readCurve(runId))).catch(() => undefined);
    return { records, falls: curves && sampledFalls(curves) };
  }

  function curvesOf(records: RunRecord[]): { xs: number[]; lines: Line[] } {
    const times = records.flatMap(({ trace, info }) => [...trace.map(([seconds]) => seconds), info.seconds]);
    const xs = times.sort((first, second) => first - second).filter((time, place) => time !== times[place - 1]);
    const lines = records.map(({ trace, info }, place) => ({
      ...styleOf(records[place], place),
      values: xs.map((time) =>
        time > Math.max(info.seconds, trace.at(-1)?.[0] ?? 0)
          ? null
          : (trace.filter(([seconds]) => seconds <= time).at(-1)?.[1] ?? null),
      ),
    }));
    return { xs, lines };
  }

  /** An objective compares only with another of its goal. An area must also be counted in the same way, up to the same cap. */
  function areComparable(records: RunRecord[]): boolean {
    const [first, second] = records.map(({ info: { goal }, terms: { remove, costs, weights } }) =>
      rulesOf(goal).isOrdered
        ? JSON.stringify([goal, remove, costs, weights])
        : JSON.stringify([{ ...goal, budget: 0 }, weights]),
    );
    return first === second;
  }

  function inCommon([first, second]: RunRecord[]): string[] {
    const { nodes, edges } = commonOf(first.best, second.best);
    return [...nodes, ...edges.map((ends) => ends.join(' to '))];
  }
</script>

<section aria-label="Comparison">
  {#await read(runIds) then { records, falls }}
    {@const common = inCommon(records)}
    {#if falls}
      {@const lines = records.map((record, place) => ({ ...styleOf(record, place), values: falls.values[place] }))}
      <LineChart label="Both robustness curves" xs={falls.xs} {lines} isStepped isLinear />
    {:else}
      <LineChart label="Both runs over time" {...curvesOf(records)} isTimed isStepped />
    {/if}
    <div class="stack">
      <h2>Comparison{falls ? ': largest component along each order' : ''}</h2>
      {#each records as record (record.runId)}
        {@const { info, best } = record}
        <p>
          <strong>{rulesOf(info.goal).isOrdered ? 'Area ' : ''}{formatNumber(best?.objective ?? 0)}</strong> with {best
            ?.elements.length}
          {info.remove ?? 'nodes'}{info.weightedPairs === undefined ? '' : ', weighted'} · {labelOf(record)}
        </p>
      {/each}
      {#if records[0].info.graph.fingerprint !== records[1].info.graph.fingerprint}<p class="note">
          These runs are of different graphs.
        </p>{/if}
      {#if !areComparable(records)}<p class="note">These objectives do not measure the same.</p>{/if}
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
