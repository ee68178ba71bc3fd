<script lang="ts">
  import { paletteOf } from '../../src-solver/layout/colours';
  import { traceCurves } from '../../src-solver/report/curves';
  import type { RunRecord } from '../../src-solver/runs/schema';
  import { app } from '../state/app.svelte';
  import LineChart from './LineChart.svelte';

  const { record }: { record: RunRecord } = $props();
  // Whole seconds, so that the chart is redrawn once a second.
  const now = $derived(app.state.active?.id === record.runId ? Math.floor(app.progress?.seconds ?? 0) : 0);
</script>

<div>
  <LineChart
    label="Best objective over time"
    {...traceCurves(record, Math.max(now, record.info.seconds), paletteOf(app.isDark))}
    isTimed
    isStepped
  />
</div>

<style>
  div {
    height: 150px;
    margin: 0 -10px;
  }
</style>
