<script lang="ts">
  import { describeOutcome, formatNumber } from '../../src-solver/graph/wording';
  import type { Workbench } from '../state/workbench.svelte';
  import { bridge } from '../state/bridge';
  import { attempt } from '../state/notices.svelte';
  import ComponentSizes from './ComponentSizes.svelte';
  import ExportDialog from './ExportDialog.svelte';
  import RemovedTable from './RemovedTable.svelte';
  import RunStatus from './RunStatus.svelte';

  const { workbench }: { workbench: Workbench } = $props();
  const { goal, outcome, edits, record } = $derived(workbench);
  const unit = $derived(
    { pairs: 'connected pairs', hops: 'close pairs', cap: workbench.constraints.costs ? 'in costs' : 'nodes removed' }[
      goal.kind
    ],
  );
  const solved = $derived(workbench.point?.objective ?? record?.best?.objective);
</script>

<div class="stack">
  <div class="row">
    <h2 class="grow">{edits.length > 0 ? 'What if' : 'Result'}</h2>
    {#if workbench.hasAnswer}<ExportDialog {workbench} />{/if}
  </div>
  {#if workbench.hasAnswer}
    <p>
      <strong class="objective" data-testid="objective">{formatNumber(outcome.objective)}</strong>
      <span class="muted">{unit}</span>
    </p>
    <p data-testid="outcome">{describeOutcome(goal, workbench.opened.summary, outcome)}</p>
  {:else if !record}
    <p>
      <strong class="objective">{formatNumber(workbench.opened.summary.connectedPairs)}</strong>
      <span class="muted">connected pairs</span>
    </p>
    <p class="muted">
      Choose a budget and press Solve. Or select a node and remove it by hand to see what it is worth.
    </p>
  {/if}
  {#if edits.length > 0}
    {#if solved !== undefined}<p class="muted small">
        Changed by hand; the solver's answer has {formatNumber(solved)}.
      </p>{/if}
    {#if outcome.violations.length > 0}<p class="note small">
        Not feasible: {outcome.violations.slice(0, 3).join('; ')}.
      </p>{/if}
    <div class="row">
      <button onclick={() => workbench.undo()}>Undo</button>
      <button onclick={() => (workbench.edits = [])}>Discard</button>
      <button
        class="primary grow"
        onclick={() => attempt(() => bridge.submit(workbench.form.request(workbench.nodes)))}
      >
        Solve from here
      </button>
    </div>
  {:else if workbench.run}
    <RunStatus run={workbench.run} />
  {/if}
</div>

<ComponentSizes {workbench} />
{#if workbench.nodes.length > 0}<RemovedTable {workbench} />{/if}

<style>
  .stack {
    gap: 7px;
  }
  .objective {
    font-size: 24px;
    line-height: 1.1;
  }
</style>
