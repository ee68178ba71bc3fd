<script lang="ts">
  import { formatNumber } from '../../src-solver/basics/format';
  import { comparisonOf } from '../../src-solver/report/comparison';
  import { bridge } from '../state/bridge';
  import { attempt } from '../state/notices.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import type { Judging } from './judging.svelte';

  const { workbench, judged }: { workbench: Workbench; judged: Judging['judged'] } = $props();
  const { form, answer, found, problem, record } = $derived(workbench);
  const solved = $derived(workbench.point?.objective ?? record?.best?.objective);
  const violations = $derived(judged?.figures.violations ?? []);
  const canSolve = $derived(
    form.remove === workbench.remove && (form.remove === 'nodes' || form.grouping === workbench.edges.grouping),
  );
</script>

{#if judged && solved !== undefined}
  {@const own = { removed: judged.answer, objective: judged.figures.objective }}
  <p class="small" data-testid="comparison">{comparisonOf(problem, own, { removed: found, objective: solved })}</p>
{/if}
{#if violations.length > 0}
  <p class="note small">
    Not feasible: {violations.slice(0, 3).join('; ')}{violations.length > 3
      ? `, and ${formatNumber(violations.length - 3)} more`
      : ''}.
  </p>
{/if}
<div class="row">
  <button onclick={() => workbench.undo()}>Undo</button>
  <button onclick={() => (workbench.edits = [])}>Discard</button>
  <button
    class="primary grow"
    disabled={!canSolve}
    onclick={() => attempt(() => bridge.submit(form.request('solve', answer)))}
  >
    Solve from here
  </button>
</div>
