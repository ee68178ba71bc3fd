<script lang="ts">
  import { formatCell, formatNumber } from '../../src-solver/basics/format';
  import { rulesOf } from '../../src-solver/damage/list';
  import { findComponents, weightedPairs } from '../../src-solver/graph/components';
  import { notesOf } from '../../src-solver/report/run-wording';
  import { boundAtBudget, standingBound } from '../../src-solver/runs/bound';
  import { withoutFlags } from '../import/advice';
  import { sentenceOf } from '../state/notices.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import Bound from './Bound.svelte';
  import Headline from './Headline.svelte';
  import type { Judging } from './judging.svelte';

  const { workbench, judging, isLead }: { workbench: Workbench; judging: Judging; isLead: boolean } = $props();
  const { problem, record, remove, assessed, isEdited, study, posingError } = $derived(workbench);
  const { words, budget } = $derived(rulesOf(problem.goal));
  const { judged } = $derived(judging);
  const whole = $derived({
    ...workbench.opened.summary,
    weightedPairs: problem.weights && weightedPairs(findComponents(problem.graph), problem.weights),
  });
  const described = $derived(
    judged && {
      whole,
      outcome: { ...judged.figures, removedCount: judged.answer.length },
      remove,
      answer: { problem, removed: judged.answer },
    },
  );
  const notes = $derived(record && !isEdited ? notesOf(record.info, assessed) : []);
  // It holds for a change by hand too, as long as that is feasible. A table says for itself how far it is proven.
  const lowerBound = $derived(
    record && judged?.figures.violations.length === 0 && (isEdited || !study?.isTable)
      ? standingBound(judged.figures.objective, [boundAtBudget(record, budget)])
      : undefined,
  );
  const error = $derived(posingError ?? judging.error);
</script>

<div class="stack" aria-busy={judging.isEvaluating} data-testid="finding">
  {#if error}
    <p class="error" role="alert">{sentenceOf(error)}</p>
  {:else if described}
    {@const { objective, standardError } = described.outcome}
    <Headline text={words.headline?.(described) ?? words.outcome(described)} {isLead} />
    <p class="muted small">
      <span data-testid="objective" data-value={objective}>
        {formatCell(objective)}
      </span>
      {#if standardError}± {formatNumber(Number(standardError.toPrecision(1)))}{/if}
      {words.unit(problem)}
    </p>
    {#if lowerBound !== undefined}<Bound
        {objective}
        {lowerBound}
        own={words.bound?.(described, lowerBound)}
        isBrief={isEdited}
      />{/if}
    {#each assessed?.sentences ?? [] as sentence (sentence)}<p class="small">{withoutFlags(sentence)}</p>{/each}
    {#if budget && workbench.isStoredBest && !workbench.isSolving && judged?.answer.length === 0}
      <p class="note small">No removal within this budget was found to make a difference.</p>
    {/if}
    {#each notes as note (note)}<p class="note small">{withoutFlags(note)}</p>{/each}
  {:else if !workbench.hasAnswer}
    <p class="muted">
      {workbench.isSolving || workbench.run?.status === 'queued'
        ? 'Looking for a first answer…'
        : 'There is no answer yet.'}
    </p>
  {/if}
</div>

<style>
  .stack {
    gap: 6px;
  }
</style>
