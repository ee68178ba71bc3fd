<script lang="ts">
  import { untrack } from 'svelte';
  import { capitalised, formatNumber } from '../../src-solver/basics/format';
  import { DAMAGES, rulesOf } from '../../src-solver/damage/list';
  import Convergence from '../chart/Convergence.svelte';
  import { withoutFlags } from '../import/advice';
  import type { Workbench } from '../state/workbench.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import Fold from '../ui/Fold.svelte';
  import { upright } from '../ui/upright';
  import ComponentSizes from './ComponentSizes.svelte';
  import Finding from './Finding.svelte';
  import Headline from './Headline.svelte';
  import { Judging } from './judging.svelte';
  import { openOwnSolution } from './own-solution';
  import RemovedTable from './RemovedTable.svelte';
  import RunStatus from './RunStatus.svelte';
  import WhatIf from './WhatIf.svelte';

  const FIRST_ROWS = 6;

  const { workbench }: { workbench: Workbench } = $props();
  const { record, answer, problem, assessed, study, isEdited, own, hardened, hasAnswer, offer } = $derived(workbench);
  const judging = new Judging(untrack(() => workbench));
  const { finding, verdict } = $derived((record && hasAnswer && study?.brief?.(problem, record, offer)) || {});
  const nouns = $derived(offer.nouns?.[workbench.remove] ?? workbench.remove);
  const isAboutParts = $derived(!DAMAGES[workbench.kind].colouring);
  const changeTitle = $derived(own?.elements === answer ? own.file : 'What if');

  function show(nodes: readonly number[]): void {
    if (nodes.length === 1) workbench.select('nodes', nodes[0]);
    else workbench.focus = [...nodes];
  }
</script>

{#snippet members()}
  {#if answer.length > 0}
    <Fold
      title={workbench.isOrdered ? 'Ranking' : capitalised(`${offer.isRemedy ? 'chosen' : 'removed'} ${nouns}`)}
      count={formatNumber(answer.length)}
      isOpen
    >
      {#key workbench.isOrdered}<RemovedTable {workbench} />{/key}
    </Fold>
  {/if}
{/snippet}

<div class="stack lead">
  <h2 class="clip">{isEdited ? changeTitle : offer.title}</h2>
  {#if finding && !isEdited}<Headline text={finding} />{/if}
  {#if verdict && !isEdited}<p class="verdict small" data-testid="verdict">{verdict}</p>{/if}
  {#if finding && !isEdited}<h3>
      {workbench.chosen
        ? 'The row on show'
        : hardened.length > 0
          ? `The ${offer.isRemedy ? 'best' : 'worst'} that remains`
          : 'The first row'}
    </h3>{/if}
  <Finding {workbench} {judging} isLead={!finding || isEdited} />
  {#if isEdited}<WhatIf {workbench} judged={judging.judged} />{:else if workbench.run}<RunStatus
      run={workbench.run}
    />{/if}
  {#if judging.isBusy && judging.isSlow && !workbench.isSolving}
    <p class="row muted small" aria-busy="true">
      {judging.isEvaluating ? 'Judging…' : 'Working out the details…'}
      <progress class="grow" value={judging.share} aria-label="Judging"></progress>
    </p>
  {/if}
</div>

{#if record && !study && record.trace.length > 0 && workbench.isSolving}
  <Fold title="The search" isOpen><Convergence {record} /></Fold>
{/if}
{#if hardened.length > 0}
  <Fold title="Hardened" count={formatNumber(hardened.length)} isOpen>
    <ul class="row wrap small hardened" aria-label="Hardened">
      {#each hardened as element (element)}
        <li>
          <button class="link" onclick={() => workbench.select(workbench.remove, element)}>
            {workbench.elements.label(element)}
          </button>
        </li>
      {/each}
    </ul>
  </Fold>
{/if}
<!-- A remedy is itself what was asked for. Of a failure, those whom it hits come first. -->
{#if offer.isRemedy}{@render members()}{/if}
{#each assessed?.tables.filter(({ nodes }) => nodes) ?? [] as table, place (table.title)}
  <Fold title={table.title} count={formatNumber(table.rows.length)} isOpen={place === 0}>
    <div class="wide" title={table.note}>
      <DataTable {table} page={FIRST_ROWS} onChoose={(row) => show(table.nodes?.[row] ?? [])} />
    </div>
  </Fold>
{/each}
{#if hasAnswer && isAboutParts}
  <Fold title="Components" count={formatNumber(workbench.components.sizes.length)} isOpen>
    <ComponentSizes {workbench} />
  </Fold>
{/if}
{#if !offer.isRemedy}{@render members()}{/if}
{#each assessed?.tables.filter(({ nodes }) => !nodes) ?? [] as table (table.title)}
  <Fold title={table.title} isOpen>
    <div class="wide"><DataTable table={upright(table)} page={FIRST_ROWS} /></div>
    {#if table.note}<p class="muted small">{table.note}</p>{/if}
  </Fold>
{/each}
{#if record && !study && record.trace.length > 0 && !workbench.isSolving}
  <Fold title="The search"><Convergence {record} /></Fold>
{/if}
{#if hasAnswer && workbench.posed}
  <div class="stack foot small">
    <p class="muted">{withoutFlags(rulesOf(problem.goal).words.leavesOut(problem))}</p>
    <button class="link" onclick={() => openOwnSolution(workbench)}>Compare a solution of your own…</button>
  </div>
{/if}

<style>
  .lead {
    gap: 6px;
    margin-bottom: 4px;
  }
  h3 {
    margin-top: 6px;
  }
  .verdict {
    padding: 5px 9px;
    border-radius: 6px;
    background: var(--tint);
  }
  .wide {
    margin: 0 -6px;
    overflow-x: auto;
  }
  .hardened {
    gap: 0 12px;
  }
  .foot {
    gap: 6px;
    padding-top: 8px;
    border-top: 1px solid var(--line);
  }
</style>
