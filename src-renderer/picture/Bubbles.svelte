<script lang="ts">
  import { packEnclose, packSiblings } from 'd3-hierarchy';
  import { formatNumber } from '../../src-solver/basics/format';
  import { degreeOf, labelOf } from '../../src-solver/graph/graph';
  import { colourComponents, paletteOf } from '../../src-solver/layout/colours';
  import { app } from '../state/app.svelte';
  import type { Workbench } from '../state/workbench.svelte';

  const MAX_BUBBLES = 250;
  const MAX_REMOVED = 120;
  /** A bubble is at least this share of the largest, so that it can be clicked. */
  const MIN_RADIUS = 0.025;

  const { workbench, onOpen }: { workbench: Workbench; onOpen: (root: number) => void } = $props();
  const { graph, components, removedNodes } = $derived(workbench);
  const palette = $derived(paletteOf(app.isDark));
  const { largest, colourOf, hubOf } = $derived(colourComponents(graph, components));
  const bubbles = $derived.by(() => {
    const radiusOf = (component: number): number =>
      Math.max(MIN_RADIUS, Math.sqrt(components.sizes[component] / components.sizes[largest[0]]));
    const packed = packSiblings(
      largest.slice(0, MAX_BUBBLES).map((component) => ({ component, r: radiusOf(component) })),
    );
    const around = packed.length > 0 ? packEnclose(packed) : { x: 0, y: 0, r: 1 };
    const scale = 88 / around.r;
    return packed.map(({ component, x, y, r }) => ({
      component,
      x: (x - around.x) * scale,
      y: (y - around.y) * scale,
      radius: 0.97 * r * scale,
    }));
  });
  const removed = $derived(
    [...removedNodes].sort((first, second) => degreeOf(graph, second) - degreeOf(graph, first)).slice(0, MAX_REMOVED),
  );
</script>

<svg viewBox="-102 -102 204 204" role="group" aria-label="The components by size">
  {#each bubbles as { component, x, y, radius }, place (place)}
    {@const size = formatNumber(components.sizes[component])}
    <circle
      cx={x}
      cy={y}
      r={radius}
      fill={palette.components[colourOf[component]]}
      fill-opacity="0.55"
      role="button"
      tabindex={place < 10 ? 0 : -1}
      aria-label="Component of {size} nodes"
      onclick={() => onOpen(hubOf[component])}
      onkeydown={({ key }) => key === 'Enter' && onOpen(hubOf[component])}
    >
      <title>{size} nodes</title>
    </circle>
    {#if radius > 12}<text {x} {y} font-size={Math.min(8, radius / 3)} fill={palette.text}>{size}</text>{/if}
  {/each}
  {#each removed as node, place (node)}
    {@const angle = (2 * Math.PI * place) / removed.length}
    <circle
      cx={96 * Math.sin(angle)}
      cy={-96 * Math.cos(angle)}
      r="1.8"
      fill={palette.removed}
      role="button"
      tabindex="-1"
      aria-label="Removed node {labelOf(graph, node)}"
      onclick={() => workbench.select('nodes', node)}
      onkeydown={({ key }) => key === 'Enter' && workbench.select('nodes', node)}
    >
      <title>{labelOf(graph, node)}</title>
    </circle>
  {/each}
</svg>
<p class="muted small">
  The largest {bubbles.length} of {formatNumber(largest.length)} components{removedNodes.length > 0
    ? `, ringed by ${removed.length} of ${formatNumber(removedNodes.length)} removed nodes`
    : ''}. Click one to look inside.
</p>

<style>
  svg {
    position: absolute;
    inset: 0 0 42px;
    width: 100%;
    height: calc(100% - 42px);
  }
  circle {
    cursor: pointer;
  }
  circle:hover {
    stroke: var(--text);
    stroke-width: 0.5;
  }
  text {
    text-anchor: middle;
    dominant-baseline: central;
    pointer-events: none;
  }
  p {
    position: absolute;
    bottom: 6px;
    left: 14px;
  }
</style>
