<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { labelOf } from '../../src-solver/graph/graph';
  import { colourComponents, paletteOf } from '../../src-solver/layout/colours';
  import type { Figure } from '../../src-solver/layout/figure';
  import { app } from '../state/app.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import { marksOf } from './edge-marks';
  import type { Layout } from './layout.svelte';
  import { PLAIN, REMOVED, type EdgeMark, type Look, type View } from './look';
  import { Painter } from './painter';

  /** The share of the time that following a solve or a layout may take from them. */
  const DRAWING_SHARE = 0.05;

  const { workbench, layout: wanted, view }: { workbench: Workbench; layout: Layout; view: View } = $props();
  let container: HTMLDivElement;
  let width = $state(0);
  let height = $state(0);
  let painter = $state.raw<Painter>();
  let shown = $state.raw<{ look: Look; isComplete: boolean }>();

  /** While `isBusy`, the value lags behind: the more, the longer a picture takes. */
  function paced<Value>(latest: () => Value, isBusy: () => boolean): () => Value {
    let value = $state.raw(untrack(latest));
    let takenAt = -Infinity;
    $effect(() => {
      const next = latest();
      const pause = isBusy() ? (untrack(() => painter)?.drawMs ?? 0) / DRAWING_SHARE : 0;
      const timer = setTimeout(
        () => ([value, takenAt] = [next, performance.now()]),
        takenAt + pause - performance.now(),
      );
      return () => clearTimeout(timer);
    });
    return () => value;
  }

  /** The removed edges go by their worth, which is worked out only if there are any. */
  const latest = $derived.by(() => {
    const { components, removedEdges } = workbench;
    const worths = removedEdges.length > 0 ? workbench.worths : [];
    return { components, edges: [...removedEdges].sort((first, second) => worths[second] - worths[first]) };
  });
  const drawnAnswer = paced(
    () => latest,
    () => app.state.active !== undefined && workbench.edits.length === 0 && workbench.step === undefined,
  );
  /** The layout before stays on show until the wanted one has a figure, so the picture is never blank. */
  let lastPlaced: { layout: Layout; figure?: Figure } = { layout: untrack(() => wanted) };
  const newest = $derived.by(() =>
    wanted.figure ? (lastPlaced = { layout: wanted, figure: wanted.figure }) : lastPlaced,
  );
  const placed = paced(
    () => newest,
    () => wanted.isRunning && wanted === untrack(() => layout),
  );
  const layout: Layout = $derived(placed().layout);
  const figure = $derived(placed().figure);
  const scene = $derived(layout.scene);

  /** The colours of each answer, until its positions are ready. */
  const coloursOf = new WeakMap<Int32Array, Int8Array>();
  const componentOf = $derived.by(() => {
    const answer = drawnAnswer().components;
    const { colourOf } = colourComponents(workbench.graph, answer);
    const inScene = scene.nodes.map((node) => answer.componentOf[node]);
    const colours = new Int8Array(inScene.length).map((_, node) =>
      inScene[node] < 0 ? REMOVED : colourOf[inScene[node]],
    );
    coloursOf.set(inScene, colours);
    return inScene;
  });
  const apart = $derived(view === 'apart' ? layout.apart : undefined);
  const isAfter = $derived(view !== 'before');
  const colours = $derived.by(() => {
    const after = coloursOf.get(apart?.componentOf ?? componentOf) as Int8Array;
    return isAfter ? after : after.map((colour) => (colour === REMOVED ? REMOVED : PLAIN));
  });
  const selected = $derived(scene.nodes.indexOf(workbench.selectedNode ?? -1));
  const drawn = $derived(apart?.figure ?? figure);
  const ends = $derived(drawn?.ends);
  const marks = (edges: number[]): EdgeMark[] => (ends ? marksOf(workbench.edges, scene.nodes, ends, edges) : []);
  const removedEdges = $derived(marks(drawnAnswer().edges));
  const selectedEdge = $derived(workbench.selectedEdge === undefined ? undefined : marks([workbench.selectedEdge])[0]);
  const look = $derived.by((): Look | undefined => {
    if (view === 'bubbles') return undefined;
    return (
      drawn && {
        figure: drawn,
        isProvisional: layout.isRunning,
        colours,
        isAfter,
        removedEdges,
        selectedEdge,
        selected,
        palette: paletteOf(app.isDark),
      }
    );
  });
  const isSpreading = $derived(view === 'apart' && !apart);
  const isBehind = $derived(layout !== wanted || isSpreading || !shown?.isComplete || shown.look !== look);

  onMount(() => {
    const created = (painter = new Painter(container, scene.adjacency, {
      labelOf: (node) => labelOf(workbench.graph, scene.nodes[node]),
      worthOf: (node) => workbench.worths[scene.nodes[node]],
      onSelect: (node) => workbench.select('nodes', node === undefined ? undefined : scene.nodes[node]),
      onSelectEdge: (one, other) => {
        const [edge] = workbench.edges.between(scene.nodes[one], scene.nodes[other]);
        workbench.select('edges', workbench.canSelectEdges ? edge : undefined);
      },
      edgeLabelOf: (edge) => workbench.edges.label(edge),
      onShown: (look, isComplete) => (shown = { look, isComplete }),
    }));
    return () => created.close();
  });
  $effect(() => {
    if (view === 'apart' && figure) layout.spread(figure, componentOf);
  });
  $effect(() => painter?.startOver(layout.scene.adjacency));
  $effect(() => {
    if (look) painter?.paint(look);
  });
  $effect(() => {
    if (width > 0 && height > 0) painter?.resize();
  });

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
  class:hidden={view === 'bubbles'}
  aria-busy={view !== 'bubbles' && isBehind}
  data-drawn={shown && (shown.look.isAfter ? 'after' : 'before')}
  bind:this={container}
  bind:clientWidth={width}
  bind:clientHeight={height}
></div>
{#if !shown && wanted.isRunning && view !== 'bubbles'}<p class="empty">
    Laying out the graph… You can solve meanwhile.
  </p>{/if}
{#if shown && isSpreading}<p class="note muted small">Drawing the components apart…</p>{/if}

<style>
  .drawing,
  .empty {
    position: absolute;
    inset: 0;
    overflow: hidden;
  }
  .hidden {
    visibility: hidden;
  }
  .note {
    position: absolute;
    top: 0;
    left: 14px;
  }
  .empty {
    display: grid;
    place-content: center;
  }
</style>
