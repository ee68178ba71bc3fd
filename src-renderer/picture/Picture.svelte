<script lang="ts">
  import { untrack } from 'svelte';
  import { formatNumber } from '../../src-solver/basics/format';
  import { countPlaced, fitsGlobe } from '../../src-solver/layout/positions';
  import { exportShown } from '../result/export-shown';
  import { app } from '../state/app.svelte';
  import { bridge } from '../state/bridge';
  import { attempt } from '../state/notices.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import Bubbles from './Bubbles.svelte';
  import Drawing from './Drawing.svelte';
  import { MAX_MARKED_EDGES } from './edge-marks';
  import EdgeInspector from './EdgeInspector.svelte';
  import Inspector from './Inspector.svelte';
  import { Layout } from './layout.svelte';
  import type { View } from './look';
  import { sceneAround, wholeScene, type Scene } from './scene';
  import Search from './Search.svelte';
  import { hasWebGl } from './webgl';

  const ZOOM_STEP = 1.6;
  /** Few enough nodes to tell apart in any graph. */
  const SURROUNDINGS = 1000;
  const VIEWS = [
    ['before', 'Before', 'The whole graph, with the removed nodes marked'],
    ['after', 'After', 'Each remaining component in a colour'],
    ['apart', 'Apart', 'The remaining components, drawn apart'],
    ['bubbles', 'Bubbles', 'The components by size'],
  ] as const;

  const { workbench }: { workbench: Workbench } = $props();
  const whole = $derived(wholeScene(workbench.graph));
  const mayBeMap = $derived(whole.coordinates !== undefined && fitsGlobe(whole.coordinates));
  let stage: HTMLDivElement;
  let drawing = $state<Drawing>();
  /** Unknown until the rest of the window is up: asking can take a moment. */
  let canDraw = $state<boolean>();
  let isMap = $derived(mayBeMap && workbench.graph.isGeographic === true);
  let part = $state.raw<Scene>();
  let chosenView = $state<View>('after');
  const needsAnswer = (name: View): boolean => !workbench.hasAnswer && (name === 'after' || name === 'apart');
  const view = $derived(needsAnswer(chosenView) ? 'before' : chosenView);

  function layoutOf(sceneOf: () => Scene | undefined): () => Layout | undefined {
    let current = $state.raw<Layout>();
    $effect(() => {
      const [scene, onMap] = [canDraw ? sceneOf() : undefined, isMap];
      const made = (current = scene && untrack(() => new Layout(scene, workbench.opened.summary.key, onMap)));
      return () => made?.close();
    });
    return () => current;
  }

  const wholeLayout = layoutOf(() => whole);
  const partLayout = layoutOf(() => part);
  const sceneLayout = $derived(partLayout() ?? wholeLayout());
  const layout = $derived(view === 'bubbles' ? undefined : sceneLayout);

  $effect(() => void requestAnimationFrame(() => setTimeout(async () => (canDraw = await hasWebGl()))));
  $effect(() => void (workbench.positions = whole.coordinates ? undefined : wholeLayout()?.figure?.points));
  $effect(() => void (workbench.isMap = mayBeMap ? isMap : undefined));
  $effect(() => app.onCommand('fit', () => drawing?.fit()));
  $effect(() => app.onCommand('toggleView', () => (chosenView = view === 'before' ? 'after' : 'before')));

  function drawAround(root: number, limit: number): void {
    part = sceneAround(workbench.graph, workbench.components.componentOf, root, limit);
    if (view === 'bubbles') chosenView = 'after';
  }

  function savePicture(): void {
    const { x, y, width, height } = stage.getBoundingClientRect();
    void attempt(() =>
      bridge.exportPicture({ x: Math.ceil(x), y: Math.ceil(y), width: Math.floor(width), height: Math.floor(height) }),
    );
  }
</script>

<section aria-label="Picture">
  <div class="row wrap tools">
    <div class="joined" role="group" aria-label="View">
      {#each VIEWS as [name, text, title] (name)}
        <button {title} aria-pressed={view === name} disabled={needsAnswer(name)} onclick={() => (chosenView = name)}>
          {text}
        </button>
      {/each}
    </div>
    <Search {workbench} />
    <div class="joined">
      <button aria-label="Zoom in" disabled={!layout} onclick={() => drawing?.zoom(ZOOM_STEP)}>+</button>
      <button aria-label="Zoom out" disabled={!layout} onclick={() => drawing?.zoom(1 / ZOOM_STEP)}>−</button>
      <button aria-label="Zoom to fit" disabled={!layout} onclick={() => drawing?.fit()}>Fit</button>
    </div>
    <div class="joined">
      <button aria-label="Save as PNG" disabled={!layout && view !== 'bubbles'} onclick={savePicture}>PNG</button>
      <button
        aria-label="Save as SVG"
        title="Save the whole graph, before or after, as SVG"
        disabled={view !== 'before' && view !== 'after'}
        onclick={() => exportShown(workbench, view === 'before' ? view : 'after')}
      >
        SVG
      </button>
    </div>
  </div>
  <div class="stage" bind:this={stage}>
    <!-- One drawing serves every layout and lasts behind the bubbles, since its WebGL contexts are dear to make. -->
    {#if sceneLayout}<Drawing bind:this={drawing} {workbench} layout={sceneLayout} {view} />{/if}
    {#if view === 'bubbles'}
      <Bubbles {workbench} onOpen={(hub) => drawAround(hub, Infinity)} />
    {:else if canDraw === false}
      <p class="empty">The graph cannot be drawn, because WebGL is not available here. Everything else works.</p>
    {/if}
    {#if workbench.selectedNode !== undefined}
      <Inspector
        {workbench}
        node={workbench.selectedNode}
        onDrill={canDraw && workbench.graph.nodeCount > SURROUNDINGS
          ? (node) => drawAround(node, SURROUNDINGS)
          : undefined}
      />
    {:else if workbench.selectedEdge !== undefined}
      <EdgeInspector {workbench} edge={workbench.selectedEdge} />
    {/if}
  </div>
  {#if layout}
    {@const { nodes, coordinates, isWhole } = layout.scene}
    {@const unplaced = coordinates ? nodes.length - countPlaced(coordinates) : 0}
    <div class="row wrap caption muted small">
      {#if workbench.removed.length > 0}<span class="row">
          <span class="dot" class:diamond={workbench.remove === 'edges'}></span> Removed
        </span>{/if}
      {#if workbench.removedEdges.length > MAX_MARKED_EDGES}<span>
          At most {formatNumber(MAX_MARKED_EDGES)} are marked; zoom in for the rest
        </span>{/if}
      {#if !isWhole}
        <span>Partial: {formatNumber(nodes.length)} nearby nodes</span>
        <button class="link" onclick={() => (part = undefined)}>Show all</button>
      {/if}
      {#if unplaced > 0}<span>Positions guessed for {formatNumber(unplaced)} of the nodes</span>{/if}
      <span class="grow"></span>
      {#if !coordinates}
        <button class="link" onclick={() => (layout.isRunning ? layout.stop() : layout.start())}>
          {layout.isRunning ? 'Stop layout' : 'Run layout'}
        </button>
      {:else if mayBeMap}
        <label class="row" title="Take the positions as longitude and latitude">
          <input type="checkbox" bind:checked={isMap} /> Map
        </label>
      {/if}
    </div>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
  }
  .tools {
    padding: 10px 14px 6px;
  }
  .tools button {
    flex: none;
  }
  .joined {
    display: flex;
  }
  .joined button:not(:first-child) {
    margin-left: -1px;
    border-top-left-radius: 0;
    border-bottom-left-radius: 0;
  }
  .joined button:not(:last-child) {
    border-top-right-radius: 0;
    border-bottom-right-radius: 0;
  }
  .joined button:is(:hover, :focus-visible, [aria-pressed='true']) {
    position: relative;
  }
  .stage {
    position: relative;
    flex: 1;
  }
  .caption {
    gap: 0 14px;
    min-height: 26px;
    padding: 0 14px;
  }
  .dot {
    width: 10px;
    height: 10px;
    border-radius: 50%;
    background: var(--removed);
  }
  .diamond {
    border-radius: 0;
    transform: rotate(45deg) scale(0.85);
  }
</style>
