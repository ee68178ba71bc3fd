<script lang="ts">
  import { formatNumber } from '../../src-solver/basics/format';
  import { colourComponents, paletteOf } from '../../src-solver/layout/colours';
  import { app } from '../state/app.svelte';
  import type { Workbench } from '../state/workbench.svelte';

  const MAX_BARS = 40;
  const HEIGHT = 48;

  const { workbench }: { workbench: Workbench } = $props();
  const { sizes } = $derived(workbench.components);
  const { largest, colourOf } = $derived(colourComponents(workbench.graph, workbench.components));
  const bars = $derived(largest.slice(0, MAX_BARS));
  const width = $derived(100 / Math.max(12, bars.length));
  const loneCount = $derived(sizes.reduce((count, size) => count + Number(size === 1), 0));
  const range = $derived(
    bars.length > 1
      ? `Largest ${bars.length}: ${formatNumber(sizes[bars[0]])} to ${formatNumber(sizes[bars[bars.length - 1]])} nodes`
      : '',
  );
</script>

<div>
  {#if sizes.length > 1}
    <svg
      viewBox="0 0 100 {HEIGHT}"
      preserveAspectRatio="none"
      height={HEIGHT}
      role="img"
      aria-label="Component sizes. {range}"
    >
      {#each bars as component, place (place)}
        {@const height = Math.max(1, (HEIGHT * sizes[component]) / sizes[bars[0]])}
        <rect
          x={place * width}
          y={HEIGHT - height}
          width={0.8 * width}
          {height}
          fill={paletteOf(app.isDark).components[colourOf[component]]}
        >
          <title>{formatNumber(sizes[component])} nodes</title>
        </rect>
      {/each}
    </svg>
    <p class="muted small">
      {[range, loneCount > 0 && `${formatNumber(loneCount)} alone`].filter(Boolean).join(' · ')}
    </p>
  {/if}
</div>

<style>
  svg {
    display: block;
    width: 100%;
    margin: 8px 0 4px;
  }
</style>
