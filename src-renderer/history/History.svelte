<script lang="ts">
  import { formatDuration, formatNumber } from '../../src-solver/basics/format';
  import { gapCell } from '../../src-solver/damage/bound-wording';
  import { describeProblem } from '../../src-solver/report/run-wording';
  import type { RunSummary } from '../../src-solver/runs/schema';
  import { app } from '../state/app.svelte';
  import { bridge } from '../state/bridge';
  import { attempt, notices } from '../state/notices.svelte';
  import SortHeader from '../ui/SortHeader.svelte';
  import { Sorting } from '../ui/sorting.svelte';
  import Comparison from './Comparison.svelte';

  const PAGE = 100;
  const RESUMABLE = ['paused', 'stopped', 'interrupted', 'failed', 'queued'];

  const sorting = new Sorting<'name' | 'status' | 'objective' | 'seconds' | 'createdAt'>('createdAt');
  const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  let runs = $state.raw<RunSummary[]>();
  let text = $state('');
  let shownCount = $state(PAGE);
  let compared = $state<string[]>([]);
  let renaming = $state<string>();

  const rows = $derived.by(() => {
    const words = text.toLowerCase().split(/\s+/);
    const fits = (run: RunSummary): boolean => {
      const about =
        `${run.name} ${run.graph?.name} ${run.runId} ${run.status} ${describeProblem(run)} ${run.settings?.algorithm}`.toLowerCase();
      return words.every((word) => about.includes(word));
    };
    return sorting.sorted((runs ?? []).filter(fits), (run, column) => run[column]);
  });

  const hasBounds = $derived(rows.some(gapCell));

  async function refresh(): Promise<void> {
    runs = (await attempt(bridge.listRuns)) ?? [];
  }

  $effect(() => {
    void app.jobsKey;
    void refresh();
  });

  async function rename({ runId, name: before }: RunSummary, name: string): Promise<void> {
    if (renaming !== runId) return;
    renaming = undefined;
    if (name.trim() && name !== before) await attempt(() => bridge.renameRun({ runId, name }).then(refresh));
  }

  async function remove({ runId, name }: RunSummary): Promise<void> {
    await bridge.deleteRun(runId);
    compared = compared.filter((other) => other !== runId);
    notices.add({
      tone: 'info',
      text: `Deleted “${name ?? runId}” (${runId}).`,
      action: { label: 'Undo', run: () => bridge.undeleteRun(runId).then(refresh) },
    });
    await refresh();
  }

  function compare(runId: string, isChosen: boolean): void {
    compared = isChosen ? [...compared.slice(-1), runId] : compared.filter((other) => other !== runId);
  }
</script>

<svelte:window onfocus={refresh} />

<div class="page stack">
  <div class="row">
    <input type="search" size="32" placeholder="Search the runs" aria-label="Search the runs" bind:value={text} />
    <span class="muted">
      {formatNumber(rows.length)}
      {rows.length === 1 ? 'run' : 'runs'} · tick two to compare them
    </span>
  </div>
  {#if compared.length === 2}<Comparison runIds={compared} />{/if}
  {#if rows.length > 0}
    <table aria-label="Runs">
      <thead>
        <tr>
          <th><span class="unseen">Compare</span></th>
          <SortHeader {sorting} column="name" text="Name" />
          <th>Algorithm</th>
          <SortHeader {sorting} column="status" text="Status" />
          <SortHeader {sorting} column="objective" text="Objective" isNumber />
          {#if hasBounds}<th class="number">Above optimum</th>{/if}
          <SortHeader {sorting} column="seconds" text="Time" isNumber />
          <SortHeader {sorting} column="createdAt" text="Started" />
          <th><span class="unseen">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        {#each rows.slice(0, shownCount) as run (run.runId)}
          {@const { runId, name, status, objective, seconds, createdAt } = run}
          <tr class:selected={compared.includes(runId)}>
            <td>
              <input
                type="checkbox"
                aria-label="Compare {name}"
                disabled={objective === null}
                checked={compared.includes(runId)}
                onchange={({ currentTarget }) => compare(runId, currentTarget.checked)}
              />
            </td>
            <td class="name">
              {#if renaming === runId}
                <input
                  value={name}
                  aria-label="New name"
                  {@attach (input) => input.select()}
                  onblur={({ currentTarget }) => rename(run, currentTarget.value)}
                  onkeydown={({ key, currentTarget }) =>
                    key === 'Enter' ? currentTarget.blur() : key === 'Escape' && (renaming = undefined)}
                />
              {:else if name !== undefined}
                <button class="link clip" onclick={() => attempt(() => bridge.showRun(runId))}>{name}</button>
              {:else}
                <p class="clip" title={run.error}>{runId}: {run.error}</p>
              {/if}
              <p class="muted small clip" title={describeProblem(run)}>{describeProblem(run)}</p>
            </td>
            <td>{run.settings?.algorithm}</td>
            <td class:error={['damaged', 'failed', 'newer', 'interrupted'].includes(status)}>{status}</td>
            <td class="number">{objective === null ? '' : formatNumber(objective)}</td>
            {#if hasBounds}<td class="number">{gapCell(run)}</td>{/if}
            <td class="number">{seconds === undefined ? '' : formatDuration(seconds)}</td>
            <td>{createdAt && dates.format(Date.parse(createdAt))}</td>
            <td class="number actions">
              {#if RESUMABLE.includes(status)}<button
                  class="link"
                  onclick={() => attempt(() => bridge.resume({ runId }))}
                >
                  Resume
                </button>{/if}
              {#if name !== undefined}
                <button class="link" onclick={() => attempt(() => bridge.repeatRun(runId))}>Run again</button>
                <button class="link" disabled={status === 'running'} onclick={() => (renaming = runId)}>Rename</button>
              {/if}
              <button
                class="link"
                disabled={status === 'running' || status === 'newer'}
                onclick={() => attempt(() => remove(run))}
              >
                Delete
              </button>
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if rows.length > shownCount}<button class="link" onclick={() => (shownCount *= 3)}>Show more</button>{/if}
  {:else if runs}
    <p class="empty">
      {runs.length > 0
        ? 'No run fits the search.'
        : 'Every solve is kept here, from the app and from the command line.'}
    </p>
  {/if}
</div>

<style>
  td {
    height: 44px;
    padding-block: 0;
  }
  .name {
    width: 100%;
    max-width: 0;
  }
  .name > * {
    display: block;
  }
  .actions button {
    margin-left: 8px;
  }
</style>
