<script lang="ts">
  import { untrack } from 'svelte';
  import { formatNumber } from '../../src-solver/basics/format';
  import { rulesOf } from '../../src-solver/damage/list';
  import { describeOutcome } from '../../src-solver/damage/wording';
  import { findComponents, weightedPairs } from '../../src-solver/graph/components';
  import { standingBound } from '../../src-solver/runs/bound';
  import { bridge } from '../state/bridge';
  import { attempt } from '../state/notices.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import Bound from './Bound.svelte';
  import ComponentSizes from './ComponentSizes.svelte';
  import ExportDialog from './ExportDialog.svelte';
  import { Judging } from './judging.svelte';
  import RemovedTable from './RemovedTable.svelte';
  import RunStatus from './RunStatus.svelte';

  const { workbench }: { workbench: Workbench } = $props();
  const { goal, edits, record, scope, answer, remove, form } = $derived(workbench);
  const judging = new Judging(untrack(() => workbench));
  const { figures } = $derived(judging);
  const unit = $derived(rulesOf(goal).unit(scope));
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
    <p data-testid="outcome">{describeOutcome(goal, whole, { ...figures, removedCount: answer.length }, remove)}</p>
  {:else if edits.length > 0}
    <p class="muted">Judging the change…</p>
    <progress value={judging.share} aria-label="Judging the change"></progress>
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
        onclick={() => attempt(() => bridge.submit(form.request(answer)))}
      >
        Solve from here
      </button>
    </div>
  {:else if workbench.run}
    <RunStatus run={workbench.run} />
  {/if}
</div>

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
