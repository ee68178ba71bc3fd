<script lang="ts">
  import { formatNumber } from '../../src-solver/basics/format';
  import { areaOf, type OrderCurve } from '../../src-solver/damage/largest/order-curve';
  import { rulesOf } from '../../src-solver/damage/list';
  import { paletteOf } from '../../src-solver/layout/colours';
  import { robustnessCurves, stepAt } from '../../src-solver/report/curves';
  import type { BaselineCurve } from '../../src-solver/studies/rules-of-thumb';
  import { app } from '../state/app.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import LineChart from './LineChart.svelte';

  const { workbench, curve, baselines }: { workbench: Workbench; curve: OrderCurve; baselines: BaselineCurve[] } =
    $props();
  const { costs, weights } = $derived(workbench.terms);
  const step = $derived(workbench.removed.length);
  const last = $derived(workbench.answer.length);
  const { xs, lines } = $derived(robustnessCurves(curve, baselines, paletteOf(app.isDark)));
  const areas = $derived([areaOf(curve, rulesOf(workbench.goal).cap ?? 0), ...baselines.map(({ area }) => area)]);
  const notedLines = $derived(lines.map((line, place) => ({ ...line, note: `area ${formatNumber(areas[place])}` })));
  const summary = $derived(
    [
      `${formatNumber(step)} of ${formatNumber(last)} removed`,
      costs && `cost ${formatNumber(curve.spent[step])}`,
      `${weights ? 'heaviest' : 'largest'} component ${formatNumber(curve.largest[step])}`,
    ]
      .filter(Boolean)
      .join(', '),
  );

  function goNearest(amount: number): void {
    const before = stepAt(curve, amount);
    const isPastMiddle = before < last && curve.spent[before + 1] - amount < amount - curve.spent[before];
    workbench.chooseStep(before + Number(isPastMiddle));
  }
</script>

<LineChart
  label="Robustness curve"
  {xs}
  lines={notedLines}
  isStepped
  isLinear
  marker={curve.spent[step]}
  onDrag={goNearest}
/>
<div class="row small">
  <input
    type="range"
    min="0"
    max={last}
    value={step}
    aria-label="Step of the order"
    aria-valuetext={summary}
    oninput={({ currentTarget }) => workbench.chooseStep(currentTarget.valueAsNumber)}
  />
  <span class="grow clip" data-testid="step">{summary}</span>
</div>

<style>
  div {
    gap: 12px;
    padding-left: 48px;
  }
  input {
    width: 36%;
    height: 22px;
    margin: 0;
    padding: 0;
    accent-color: var(--accent);
  }
</style>
