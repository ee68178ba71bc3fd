<script lang="ts">
  import { untrack } from 'svelte';
  import { formatNumber } from '../../src-solver/graph/wording';
  import { app } from '../state/app.svelte';
  import type { Bench } from '../state/bench.svelte';
  import { bridge } from '../state/bridge';
  import { attempt } from '../state/notices.svelte';
  import Drawing from './Drawing.svelte';
  import Inspector from './Inspector.svelte';
  import { Layout } from './layout.svelte';
  import { hasWebGl } from './painter';
  import { MAX_DRAWN_EDGES, MAX_DRAWN_NODES, sceneAround, wholeScene, type Scene } from './scene';
  import Search from './Search.svelte';
  import Summary from './Summary.svelte';

  const ZOOM_STEP = 1.6;

  const { bench }: { bench: Bench } = $props();
  const isLarge = $derived(bench.graph.nodeCount > MAX_DRAWN_NODES);
  let stage: HTMLDivElement;
  let drawing = $state<Drawing>();
  /** Unknown until the rest of the window is up: asking can take a moment. */
  let canDraw = $state<boolean>();
  let drilled = $state.raw<Scene>();
  let view = $state.raw<{ scene: Scene; layout: Layout }>();
  let prefersAfter = $state(true);
  const isAfter = $derived(prefersAfter && bench.hasAnswer);

  $effect(() => void requestAnimationFrame(() => setTimeout(() => (canDraw = hasWebGl()))));
  $effect(() => {
    const scene = canDraw ? (isLarge ? drilled : wholeScene(bench.graph)) : undefined;
    const layout = scene && untrack(() => new Layout(scene, bench.opened.summary.key));
    view = scene && layout && { scene, layout };
    return () => layout?.close();
  });
  $effect(() => {
    if (view?.scene.isWhole) bench.positions = view.layout.before;
  });
  $effect(() => app.onCommand('fit', () => drawing?.fit()));
  $effect(() => app.onCommand('toggleView', () => (prefersAfter = !prefersAfter)));

  function drill(root: number): void {
    drilled = sceneAround(bench.graph, bench.components.componentOf, root);
  }

  function savePicture(): void {
    const { x, y, width, height } = stage.getBoundingClientRect();
    void attempt(() =>
      bridge.exportPicture({ x: Math.ceil(x), y: Math.ceil(y), width: Math.floor(width), height: Math.floor(height) }),
    );
  }
</script>

<section aria-label="Picture">
  <div class="row tools">
    {#if drilled}<button onclick={() => (drilled = undefined)}>← Summary</button>{/if}
    {#if view}
      <button aria-pressed={!isAfter} onclick={() => (prefersAfter = false)}>Before</button>
      <button aria-pressed={isAfter} disabled={!bench.hasAnswer} onclick={() => (prefersAfter = true)}>After</button>
    {/if}
    <Search {bench} />
    {#if view}
      {@const { scene, layout } = view}
      {#if !scene.positions}
        <button onclick={() => (layout.isRunning ? layout.stop() : layout.start())}>
          {layout.isRunning ? 'Stop layout' : 'Run layout'}
        </button>
      {/if}
      <button aria-label="Zoom in" onclick={() => drawing?.zoom(ZOOM_STEP)}>+</button>
      <button aria-label="Zoom out" onclick={() => drawing?.zoom(1 / ZOOM_STEP)}>−</button>
      <button aria-label="Zoom to fit" onclick={() => drawing?.fit()}>Fit</button>
    {/if}
    <button aria-label="Save as PNG" disabled={!canDraw} onclick={savePicture}>PNG</button>
  </div>
  <div class="stage" bind:this={stage}>
    {#if view}
      {@const { nodeCount, edgeCount } = view.scene.adjacency}
      {#key view}<Drawing bind:this={drawing} {bench} scene={view.scene} layout={view.layout} {isAfter} />{/key}
      <p class="row caption muted small">
        {#if bench.nodes.length > 0}<span class="row"><span class="dot"></span> Removed</span>{/if}
        {#if !view.scene.isWhole}<span>Partial: {formatNumber(nodeCount)} nearby nodes</span>{/if}
        {#if edgeCount > MAX_DRAWN_EDGES}<span>
            Partial: {formatNumber(MAX_DRAWN_EDGES)} of {formatNumber(edgeCount)} edges are drawn
          </span>{/if}
      </p>
    {:else if canDraw === false}
      <p class="empty">The graph cannot be drawn, because WebGL is not available here. Everything else works.</p>
    {:else if canDraw}
      <Summary {bench} onDrill={drill} />
    {/if}
    {#if bench.selected !== undefined}<Inspector
        {bench}
        node={bench.selected}
        onDrill={isLarge && canDraw ? drill : undefined}
      />{/if}
  </div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
  }
  .tools {
    padding: 10px 14px 4px;
  }
  .tools button {
    flex: none;
  }
  .stage {
    position: relative;
    flex: 1;
  }
  .caption {
    position: absolute;
    bottom: 6px;
    left: 14px;
    gap: 14px;
    pointer-events: none;
  }
  .dot {
    width: 10px;
    height: 10px;
    border-radius: 50%;
    background: var(--removed);
  }
</style>
