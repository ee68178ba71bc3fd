<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { labelOf } from '../../src-solver/graph/graph';
  import { coloursOf } from '../../src-solver/layout/classes';
  import { colourComponents, paletteOf } from '../../src-solver/layout/colours';
  import type { Figure } from '../../src-solver/layout/figure';
  import { scaleBarOf } from '../../src-solver/layout/scale-bar';
  import { app } from '../state/app.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import { marksOf } from './edge-marks';
  import type { Layout } from './layout.svelte';
  import { PLAIN, REMOVED, type EdgeMark, type Look } from './look';
  import { Painter } from './painter';
  import { lineStylesOf, sizesOf, symbolsOf } from './styles';
  import type { Styling } from './styling.svelte';

  /** The share of the time that following a solve or a layout may take from them. */
  const DRAWING_SHARE = 0.05;
  const NO_INKS: string[] = [];
  const ZOOM_STEP = 1.6;
  const PAN_STEP = 0.12;

  const { workbench, layout: wanted, styling }: { workbench: Workbench; layout: Layout; styling: Styling } = $props();
  const { view } = $derived(styling);
  const palette = $derived(paletteOf(app.isDark));
  let container: HTMLDivElement;
  let width = $state(0);
  let height = $state(0);
  let painter = $state.raw<Painter>();
  let shown = $state.raw<{ look: Look; isComplete: boolean; scale: number }>();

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
    const edges = [...removedEdges].sort((first, second) => worths[second] - worths[first]);
    return { components, edges, set: workbench.edges, classes: styling.nodeColour };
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

  /** The colours of each answer's components, until its positions are ready. */
  const coloursByComponent = new WeakMap<Int32Array, Int8Array>();
  const components = $derived(drawnAnswer().components);
  const componentOf = $derived.by(() => {
    const answer = components;
    const { colourOf } = colourComponents(workbench.graph, answer);
    const inScene = scene.nodes.map((node) => answer.componentOf[node]);
    const colours = new Int8Array(inScene.length).map((_, node) =>
      inScene[node] < 0 ? REMOVED : colourOf[inScene[node]],
    );
    coloursByComponent.set(inScene, colours);
    return inScene;
  });
  const apart = $derived(view === 'apart' ? layout.apart : undefined);
  const isAfter = $derived(view !== 'before');
  const classes = $derived(drawnAnswer().classes);
  const colours = $derived.by(() => {
    const after = coloursByComponent.get(apart?.componentOf ?? componentOf) as Int8Array;
    if (styling.showsComponents) return after;
    const [classOf, { nodes }] = [classes?.classOf, scene];
    return after.map((colour, node) => (colour === REMOVED ? REMOVED : (classOf?.[nodes[node]] ?? PLAIN)));
  });
  const inks = $derived.by(() => {
    if (styling.showsComponents) return palette.components;
    return classes ? coloursOf(classes, palette) : NO_INKS;
  });
  const sizes = $derived(styling.nodeSize && sizesOf(styling.nodeSize, scene.nodes));
  const selected = $derived(scene.nodes.indexOf(workbench.selectedNode ?? -1));
  const drawn = $derived(apart?.figure ?? figure);
  const ends = $derived(drawn?.ends);
  const links = $derived(drawn?.links);
  const lines = $derived(ends && { graph: workbench.graph, figure: { ends, links }, nodes: scene.nodes });
  const hasOwnColours = $derived(classes !== undefined && !classes.tones);
  /** A line between two classes has no one colour, and needs none to tell a state. */
  const lineStyles = $derived.by(() => {
    const plain = hasOwnColours ? palette.faint : undefined;
    return lines && lineStylesOf(lines, { colour: styling.linkColour, width: styling.linkWidth, plain }, palette);
  });
  const landmarks = $derived(styling.landmarks.filter(({ label }) => !workbench.appearance.hidden.includes(label)));
  const symbols = $derived(lines && symbolsOf(lines, landmarks));
  const marks = (edges: number[], set = workbench.edges): EdgeMark[] =>
    lines ? marksOf(set, scene.nodes, lines.figure, edges) : [];
  const removedEdges = $derived(marks(drawnAnswer().edges, drawnAnswer().set));
  const selectedEdge = $derived(workbench.selectedEdge === undefined ? undefined : marks([workbench.selectedEdge])[0]);
  const look = $derived.by((): Look | undefined => {
    if (view === 'bubbles') return undefined;
    return (
      drawn && {
        figure: drawn,
        isProvisional: layout.isRunning,
        colours,
        inks,
        isRanked: classes?.isOrdered || classes?.tones !== undefined,
        isProminent: hasOwnColours,
        sizes,
        lineStyles,
        symbols,
        isAfter,
        removedEdges,
        selectedEdge,
        selected,
        palette,
      }
    );
  });
  const isSpreading = $derived(view === 'apart' && !apart);
  const isBehind = $derived(layout !== wanted || isSpreading || !shown?.isComplete || shown.look !== look);

  const bar = $derived(shown && view !== 'bubbles' ? scaleBarOf(shown.look.figure, shown.scale) : undefined);

  function edgeAt(line: number): number | undefined {
    if (!ends || !workbench.canSelectEdges) return undefined;
    const link = links?.[line] ?? -1;
    if (link >= 0) return workbench.edges.elementOfLink[link];
    return workbench.edges.between(scene.nodes[ends[2 * line]], scene.nodes[ends[2 * line + 1]])[0];
  }

  function steer(event: KeyboardEvent): void {
    const actions: Record<string, () => void> = {
      ArrowLeft: () => painter?.pan(-PAN_STEP, 0),
      ArrowRight: () => painter?.pan(PAN_STEP, 0),
      ArrowUp: () => painter?.pan(0, PAN_STEP),
      ArrowDown: () => painter?.pan(0, -PAN_STEP),
      '+': () => zoom(1),
      '=': () => zoom(1),
      '-': () => zoom(-1),
      '0': fit,
      Escape: () => workbench.select('nodes'),
    };
    if (!event.ctrlKey && !event.metaKey) actions[event.key]?.();
  }

  onMount(() => {
    const created = (painter = new Painter(container, scene.adjacency, {
      labelOf: (node) => labelOf(workbench.graph, scene.nodes[node]),
      worthOf: (node) => workbench.worths[scene.nodes[node]],
      onSelect: (node) => workbench.select('nodes', node === undefined ? undefined : scene.nodes[node]),
      onSelectLine: (line, removed) => workbench.select('edges', removed ?? edgeAt(line)),
      edgeLabelOf: (edge) => drawnAnswer().set.label(edge),
      onShown: ({ look, viewport }, isComplete) => (shown = { look, isComplete, scale: viewport.scale }),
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

  $effect(() => {
    const wanted = new Set(workbench.focus);
    untrack(() => painter?.focus(Array.from(scene.nodes.keys()).filter((node) => wanted.has(scene.nodes[node]))));
  });

  export function fit(): void {
    painter?.fit();
  }

  export function zoom(steps: number): void {
    painter?.zoom(ZOOM_STEP ** steps);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class="drawing"
  role="img"
  aria-label="The graph. The arrow keys move it, and plus and minus zoom"
  tabindex="0"
  onkeydown={steer}
  class:hidden={view === 'bubbles'}
  aria-busy={view !== 'bubbles' && isBehind}
  data-drawn={shown && (shown.look.isAfter ? 'after' : 'before')}
  bind:this={container}
  bind:clientWidth={width}
  bind:clientHeight={height}
></div>
{#if bar}
  <p class="scale muted" style:width="{bar.pixels}px" data-testid="scale">{bar.label}</p>
{/if}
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
  .drawing:focus-visible {
    outline-offset: -2px;
  }
  .scale {
    position: absolute;
    bottom: 8px;
    left: 14px;
    border-bottom: 2px solid var(--muted);
    font-size: 11px;
    white-space: nowrap;
    pointer-events: none;
    text-shadow: 0 0 3px var(--canvas);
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
