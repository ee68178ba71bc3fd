import type { Components } from '../../src-solver/graph/components';
import { degreeOf, type Adjacency } from '../../src-solver/graph/graph';

/** After Okabe and Ito, and Tol. Their vermilion is kept for the removed nodes, which are also drawn larger. The last is for lone nodes. */
const LIGHT = {
  components: ['#0072b2', '#009e73', '#cc79a7', '#56b4e9', '#b5a332', '#5e4fa2', '#44aa99', '#aab2bd'],
  removed: '#d55e00',
  plain: '#66788c',
  edge: '#c5ccd6',
  faded: '#e9ecf0',
  text: '#1b2029',
  muted: '#586272',
  line: '#eceff3',
  canvas: '#ffffff',
};
const DARK: typeof LIGHT = {
  components: ['#3d9be0', '#1fb98c', '#d98fb8', '#9ad4f5', '#ddcc77', '#9c8cf0', '#6cc7b8', '#5c6675'],
  removed: '#ff8a33',
  plain: '#8fa1b6',
  edge: '#343c49',
  faded: '#232831',
  text: '#e6e9ee',
  muted: '#a3adbb',
  line: '#232832',
  canvas: '#14171c',
};
const HUES = LIGHT.components.length - 1;

export type Palette = typeof LIGHT & { componentEdges: string[] };

/** Sigma blends transparent colours oddly, so an edge's tint is mixed with the background here. */
function withEdgeTints(colours: typeof LIGHT): Palette {
  const channels = (colour: string): number[] => [1, 3, 5].map((place) => parseInt(colour.slice(place, place + 2), 16));
  const tinted = (colour: string): number[] =>
    channels(colour).map((value, place) => (value + channels(colours.canvas)[place]) >> 1);
  return { ...colours, componentEdges: colours.components.map((colour) => `rgb(${tinted(colour).join(',')})`) };
}

const PALETTES = [LIGHT, DARK].map(withEdgeTints);

export function paletteOf(isDark: boolean): Palette {
  return PALETTES[Number(isDark)];
}

export interface Colouring {
  /** The components, largest first. */
  readonly largest: number[];
  readonly colourOf: Uint8Array;
  /** The best-connected node of each component. */
  readonly hubOf: Int32Array;
}

const known = new WeakMap<Components, Colouring>();

/** A component takes its colour from its hub, so it keeps it from answer to answer. The largest all differ. */
export function colourComponents(graph: Adjacency, components: Components): Colouring {
  const cached = known.get(components);
  if (cached) return cached;
  const { componentOf, sizes } = components;
  const hubOf = new Int32Array(sizes.length).fill(-1);
  componentOf.forEach((component, node) => {
    if (component >= 0 && (hubOf[component] < 0 || degreeOf(graph, node) > degreeOf(graph, hubOf[component])))
      hubOf[component] = node;
  });
  const largest = Array.from(sizes.keys()).sort((first, second) => sizes[second] - sizes[first]);
  const colourOf = Uint8Array.from(hubOf, (hub, component) => (sizes[component] > 1 ? hub % HUES : HUES));
  const taken = new Set<number>();
  for (const component of largest.slice(0, HUES).filter((each) => sizes[each] > 1)) {
    if (2 * sizes[component] > graph.nodeCount) colourOf[component] = 0;
    while (taken.has(colourOf[component])) colourOf[component] = (colourOf[component] + 1) % HUES;
    taken.add(colourOf[component]);
  }
  const colouring = { largest, colourOf, hubOf };
  known.set(components, colouring);
  return colouring;
}
