<script lang="ts">
  import { untrack } from 'svelte';
  import { formatNumber } from '../../src-solver/basics/format';
  import { rulesOf } from '../../src-solver/damage/list';
  import { findComponents, weightedPairs } from '../../src-solver/graph/components';
  import { notesOf } from '../../src-solver/report/run-wording';
  import { standingBound } from '../../src-solver/runs/bound';
  import { withoutFlags } from '../import/advice';
  import { bridge } from '../state/bridge';
  import { attempt } from '../state/notices.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import Bound from './Bound.svelte';
  import ComponentSizes from './ComponentSizes.svelte';
  import ExportDialog from './ExportDialog.svelte';
  import { Judging } from './judging.svelte';
  import PlainTable from './PlainTable.svelte';
  import RemovedTable from './RemovedTable.svelte';
  import RunStatus from './RunStatus.svelte';

  const { workbench }: { workbench: Workbench } = $props();
  const { goal, edits, record, scope, answer, remove, form } = $derived(workbench);
  const judging = new Judging(untrack(() => workbench));
  const { figures } = $derived(judging);
  const { words } = $derived(rulesOf(goal));
  const unit = $derived(words.unit(scope));
  const { problem, assessment } = $derived(workbench);
  const notes = $derived(record && edits.length === 0 ? notesOf(record.info, assessment) : []);
  const whole = $derived({
    ...workbench.opened.summary,
    weightedPairs: scope.weights && weightedPairs(findComponents(scope.graph), scope.weights),
  });
  const solved = $derived(workbench.point?.objective ?? record?.best?.objective);
  // It holds for a change by hand too, as long as that is feasible.
  const lowerBound = $derived(
    figures?.violations.length === 0
      ? standingBound(figures.objective, [(workbench.point ?? record?.info)?.lowerBound])
      : undefined,
  );
</script>

<div class="stack">
  <div class="row">
    <h2 class="grow">{edits.length > 0 ? 'What if' : 'Result'}</h2>
    {#if workbench.hasAnswer}<ExportDialog {workbench} />{/if}
  </div>
  {#if figures}
    <p>
      <strong class="objective" data-testid="objective">{formatNumber(figures.objective)}</strong>
      <span class="muted">{unit}</span>
    </p>
    {#if lowerBound !== undefined}<Bound objective={figures.objective} {lowerBound} isBrief={edits.length > 0} />{/if}
    <p data-testid="outcome">
      {words.outcome({
        whole,
        outcome: { ...figures, removedCount: answer.length },
        remove,
        answer: { problem, removed: answer },
      })}
    </p>
    {#each assessment?.sentences ?? [] as sentence (sentence)}<p class="small">{withoutFlags(sentence)}</p>{/each}
    {#each notes as note (note)}<p class="note small">{note}</p>{/each}
    <p class="muted small">{withoutFlags(words.leavesOut(problem))}</p>
  {:else if workbench.hasAnswer}
    <p class="muted">Judging the change…</p>
    <progress value={judging.evaluation.share} aria-label="Judging the change"></progress>
  {:else if !record}
    <p>
      <strong class="objective">{formatNumber(whole.weightedPairs ?? whole.connectedPairs)}</strong>
      <span class="muted">{unit}</span>
    </p>
    <p class="muted">
      Choose a budget and press Solve. Or select {remove === 'edges' ? 'an edge' : 'a node'} and remove it by hand to see
      what it is worth.
    </p>
  {/if}
  {#if edits.length > 0}
    {#if solved !== undefined}<p class="muted small">
        Changed by hand; the solver's answer has {formatNumber(solved)}.
      </p>{/if}
    {#if figures && figures.violations.length > 0}<p class="note small">
        Not feasible: {figures.violations.slice(0, 3).join('; ')}.
      </p>{/if}
    <div class="row">
      <button onclick={() => workbench.undo()}>Undo</button>
      <button onclick={() => (workbench.edits = [])}>Discard</button>
      <button
        class="primary grow"
        disabled={form.remove !== remove}
        onclick={() => attempt(() => bridge.submit(form.request('solve', answer)))}
      >
        Solve from here
      </button>
    </div>
  {:else if workbench.run}
    <RunStatus run={workbench.run} />
  {/if}
</div>

{#each assessment?.tables ?? [] as table (table.title)}<PlainTable {table} />{/each}
<ComponentSizes {workbench} />
{#if answer.length > 0}
  {#key workbench.isOrdered}<RemovedTable {workbench} />{/key}
{/if}

<style>
  .stack {
    gap: 7px;
  }
  .objective + span {
    white-space: nowrap;
  }
  .objective {
    font-size: 24px;
    line-height: 1.1;
  }
</style>
