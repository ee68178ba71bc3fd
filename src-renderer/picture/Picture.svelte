<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { formatNumber } from '../../src-solver/basics/format';
  import { countPlaced, fitsGlobe } from '../../src-solver/layout/positions';
  import { app } from '../state/app.svelte';
  import { bridge } from '../state/bridge';
  import { attempt } from '../state/notices.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import Bubbles from './Bubbles.svelte';
  import Drawing from './Drawing.svelte';
  import EdgeInspector from './EdgeInspector.svelte';
  import Inspector from './Inspector.svelte';
  import { Layout } from './layout.svelte';
  import Legend from './Legend.svelte';
  import { sceneAround, wholeScene, type Scene } from './scene';
  import Search from './Search.svelte';
  import StyleMenu from './StyleMenu.svelte';
  import { Styling } from './styling.svelte';
  import { hasWebGl } from './webgl';

  /** Few enough nodes to tell apart in any graph. */
  const SURROUNDINGS = 1000;
  const VIEWS = [
    ['before', 'Before', 'The whole graph, with the removed nodes marked'],
    ['after', 'After', 'What the removal does'],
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
  let isCapturing = $state(false);
  const styling = new Styling(untrack(() => workbench));
  const { view } = $derived(styling);
  const needsAnswer = (name: string): boolean => !workbench.hasAnswer && (name === 'after' || name === 'apart');

  function layoutOf(sceneOf: () => Scene | undefined): () => Layout | undefined {
    let current = $state.raw<Layout>();
    $effect(() => {
      const [scene, onMap] = [canDraw ? sceneOf() : undefined, isMap];
      const backdrop = workbench.appearance.backdrop?.backdrop;
      const made = (current = scene && untrack(() => new Layout(scene, workbench.opened.summary.key, onMap, backdrop)));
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
  $effect(() => app.onCommand('toggleView', () => (workbench.chosenView = view === 'before' ? 'after' : 'before')));

  function drawAround(root: number, limit: number): void {
    part = sceneAround(workbench.graph, workbench.components.componentOf, root, limit);
    if (view === 'bubbles') workbench.chosenView = 'after';
  }

  /** The removed elements, and the nodes that they harm. */
  function focusOnAnswer(): void {
    const { removedNodes, removedEdges, edges } = workbench;
    const { classOf = [], tones = [] } = styling.nodeColour ?? {};
    const harmed = Array.from(classOf).flatMap((place, node) => ((tones[place - 1] ?? 'fine') === 'fine' ? [] : node));
    workbench.focus = [...removedNodes, ...removedEdges.flatMap((edge) => edges.endsOf(edge)), ...harmed];
  }

  /** With its legend, and without its controls. */
  async function savePicture(): Promise<void> {
    isCapturing = true;
    await tick();
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    const { x, y, width, height } = stage.getBoundingClientRect();
    const area = { x: Math.ceil(x), y: Math.ceil(y), width: Math.floor(width), height: Math.floor(height) };
    await attempt(() => bridge.exportPicture(area));
    isCapturing = false;
  }

  $effect(() => void (workbench.savePicture = layout || view === 'bubbles' ? savePicture : undefined));
</script>

<section aria-label="Picture" class:isCapturing>
  <div class="row tools">
    <div class="joined" role="group" aria-label="View">
      {#each VIEWS as [name, text, title] (name)}
        <button
          {title}
          aria-pressed={view === name}
          disabled={needsAnswer(name)}
          onclick={() => (workbench.chosenView = name)}
        >
          {text}
        </button>
      {/each}
    </div>
    <Search {workbench} landmarks={styling.landmarks} />
    <StyleMenu {workbench} {styling} hasPlaces={whole.coordinates !== undefined} />
  </div>
  <div class="sheet" bind:this={stage}>
    <div class="stage">
      <!-- One drawing serves every layout and lasts behind the bubbles, since its WebGL contexts are dear to make. -->
      {#if sceneLayout}<Drawing bind:this={drawing} {workbench} layout={sceneLayout} {styling} />{/if}
      {#if view === 'bubbles'}
        <Bubbles {workbench} onOpen={(hub) => drawAround(hub, Infinity)} />
      {:else if canDraw === false}
        <p class="empty">The graph cannot be drawn, because WebGL is not available here. Everything else works.</p>
      {/if}
      {#if layout}
        <div class="row controls small">
          {#if !layout.scene.coordinates}
            <button onclick={() => (layout.isRunning ? layout.stop() : layout.start())}>
              {layout.isRunning ? 'Stop layout' : 'Run layout'}
            </button>
          {:else if mayBeMap}
            <button
              aria-pressed={isMap}
              title="Take the positions as longitude and latitude"
              onclick={() => (isMap = !isMap)}
            >
              Map
            </button>
          {/if}
          <div class="joined">
            <button aria-label="Zoom in" onclick={() => drawing?.zoom(1)}>+</button>
            <button aria-label="Zoom out" onclick={() => drawing?.zoom(-1)}>−</button>
            <button aria-label="Zoom to fit" onclick={() => drawing?.fit()}>Fit</button>
            {#if workbench.removed.length > 0}
              <button aria-label="Zoom to the answer" onclick={focusOnAnswer}>Answer</button>
            {/if}
          </div>
        </div>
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
        <Legend {workbench} {styling} />
        {#if !isWhole}
          <span>Partial: {formatNumber(nodes.length)} nearby nodes</span>
          <button class="link" onclick={() => (part = undefined)}>Show all</button>
        {/if}
        {#if unplaced > 0}<span>Positions guessed for {formatNumber(unplaced)} of the nodes</span>{/if}
        {#if layout.backdrop && layout.figure && !layout.figure.backdrop}
          <span class="note">The backdrop lies elsewhere. It must be in the coordinates of the network.</span>
        {/if}
      </div>
    {/if}
  </div>
</section>

<style>
  section,
  .sheet {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .tools {
    padding: 10px 12px 4px;
  }
  .stage {
    position: relative;
    flex: 1;
  }
  .controls {
    position: absolute;
    right: 12px;
    bottom: 4px;
  }
  .controls button {
    height: 26px;
  }
  .isCapturing .controls {
    visibility: hidden;
  }
  .caption {
    gap: 0 12px;
    min-height: 30px;
    padding: 4px 12px 6px;
  }
</style>
