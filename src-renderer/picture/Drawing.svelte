<script lang="ts">
  import type Graphology from 'graphology';
  import { onDestroy, untrack } from 'svelte';
  import { labelOf } from '../../src-solver/graph/graph';
  import { app } from '../state/app.svelte';
  import type { Bench } from '../state/bench.svelte';
  import { colourComponents, paletteOf } from './colours';
  import type { Layout } from './layout.svelte';
  import { loadScene, Painter, PLAIN, REMOVED, type Look } from './painter';
  import type { Scene } from './scene';

  const PAUSE_MS_PER_NODE = 0.25;

  const { bench, scene, layout, isAfter }: { bench: Bench; scene: Scene; layout: Layout; isAfter: boolean } = $props();
  let container: HTMLDivElement;
  let width = $state(0);
  let height = $state(0);
  let loaded = $state.raw<Graphology>();
  let painter = $state.raw<Painter>();

  /** The answer that is drawn. During a solve it lags behind, the more the larger the picture. */
  let components = $state.raw(untrack(() => bench.components));
  let drawnAt = 0;
  $effect(() => {
    const latest = bench.components;
    const pause = app.state.active && bench.edits.length === 0 ? scene.nodes.length * PAUSE_MS_PER_NODE : 0;
    const timer = setTimeout(
      () => ([components, drawnAt] = [latest, performance.now()]),
      drawnAt + pause - performance.now(),
    );
    return () => clearTimeout(timer);
  });

  /** The colours of each answer, until its positions are ready. */
  const coloursOf = new WeakMap<Int32Array, Int8Array>();
  const componentOf = $derived.by(() => {
    const { colourOf } = colourComponents(bench.graph, components);
    const inScene = scene.nodes.map((node) => components.componentOf[node]);
    coloursOf.set(
      inScene,
      Int8Array.from(inScene, (component) => (component < 0 ? REMOVED : colourOf[component])),
    );
    return inScene;
  });
  const after = $derived(isAfter ? layout.after : undefined);
  const colours = $derived(
    (after && coloursOf.get(after.componentOf)) ??
      Int8Array.from(componentOf, (component) => (component < 0 ? REMOVED : PLAIN)),
  );
  const positions = $derived(after?.positions ?? layout.before);
  const selected = $derived(scene.nodes.indexOf(bench.selected ?? -1));
  const look = $derived<Look | undefined>(
    positions && {
      positions,
      colours,
      selected,
      hidesRemovedEdges: after !== undefined,
      palette: paletteOf(app.isDark),
    },
  );

  $effect(() => void loadScene(scene).then((graph) => (loaded = graph)));
  $effect(() => {
    if (isAfter && layout.before) layout.spread(componentOf);
  });
  $effect(() => {
    if (!loaded || !look) return;
    const hooks = {
      labelOf: (node: number) => labelOf(bench.graph, node),
      onSelect: (node?: number) => (bench.selected = node),
    };
    const [graph, current] = [loaded, look];
    untrack(() => (painter ??= new Painter(container, graph, scene, current, hooks)).paint(current));
  });
  $effect(() => {
    if (width > 0 && height > 0) painter?.resize();
  });
  onDestroy(() => painter?.close());

  export function fit(): void {
    painter?.fit();
  }

  export function zoom(factor: number): void {
    painter?.zoom(factor);
  }
</script>

<div
  class="drawing"
  role="img"
  aria-label="The graph"
  data-drawn={painter && (after ? 'after' : 'before')}
  bind:this={container}
  bind:clientWidth={width}
  bind:clientHeight={height}
></div>
{#if !painter}<p class="empty">Laying out the graph… You can solve meanwhile.</p>{/if}

<style>
  .drawing,
  .empty {
    position: absolute;
    inset: 0;
    overflow: hidden;
  }
  .empty {
    display: grid;
    place-content: center;
  }
</style>
