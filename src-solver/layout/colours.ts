import type { Components } from '../graph/components';
import { degreeOf, type Adjacency } from '../graph/graph';

/**
 * No two components' hues are of one family, and the last is for lone nodes. Vermilion is kept for what is removed, so
 * harm is told in purples.
 */
const LIGHT = {
  components: ['#0072b2', '#009e73', '#e07bb0', '#c4a000', '#6b2d90', '#6b4a2b', '#aab2bd'],
  ramp: ['#8fc1de', '#7f90d0', '#8c55b8', '#b01880', '#54003c'],
  tones: { fine: '#86b3d6', strained: '#7a3fc4', harmed: '#c00f62' },
  safe: '#008a5e',
  faint: '#c3cad3',
  removed: '#d55e00',
  plain: '#66788c',
  backdrop: { land: '#eef0e6', border: '#b4bba8' },
  land: '#f1f2ee',
  border: '#c9cdc8',
  text: '#1b2029',
  muted: '#586272',
  line: '#eceff3',
  canvas: '#ffffff',
};
const DARK: typeof LIGHT = {
  components: ['#3d9be0', '#1fb98c', '#f29cc6', '#e6d04a', '#a070f0', '#b08e6e', '#5c6675'],
  ramp: ['#3f6c96', '#6a72d0', '#ab74e6', '#f278cf', '#ffd6f0'],
  tones: { fine: '#3f6f9c', strained: '#b794ff', harmed: '#ff5c9f' },
  safe: '#35d6a0',
  faint: '#3f4856',
  removed: '#ff8a33',
  plain: '#8fa1b6',
  backdrop: { land: '#222a27', border: '#4a574f' },
  land: '#1f242c',
  border: '#3d4552',
  text: '#e6e9ee',
  muted: '#a3adbb',
  line: '#232832',
  canvas: '#14171c',
};
const HUES = LIGHT.components.length - 1;

export type Palette = typeof LIGHT;

export function paletteOf(isDark: boolean): Palette {
  return isDark ? DARK : LIGHT;
}

/** Red, green and blue, from 0 to 255. */
export function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((place) => parseInt(colour.slice(place, place + 2), 16));
}

export interface Colouring {
  /** The components, largest first. */
  readonly largest: number[];
  readonly colourOf: Uint8Array;
  /** The best-connected node of each component. */
  readonly hubOf: Int32Array;
}

const known = new WeakMap<Components, Colouring>();

/**
 * A component takes its colour from its hub, so it keeps it from answer to answer. The largest all differ, and so do
 * those on either side of a cut, as far as the colours go.
 */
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
  const colourOf = new Uint8Array(sizes.length).fill(HUES);
  const touching = touchingComponents(graph, components);
  let takenByLargest = 0;
  largest.forEach((component, rank) => {
    if (sizes[component] === 1) return;
    let taken = rank < HUES ? takenByLargest : 0;
    for (const other of touching[component] ?? []) taken |= 1 << colourOf[other];
    let hue = 2 * sizes[component] > graph.nodeCount ? 0 : hubOf[component] % HUES;
    for (let tried = 0; tried < HUES && taken & (1 << hue); tried++) hue = (hue + 1) % HUES;
    colourOf[component] = hue;
    takenByLargest |= 1 << hue;
  });
  const colouring = { largest, colourOf, hubOf };
  known.set(components, colouring);
  return colouring;
}

/** For each component, the largest other one at each place where it was cut off. */
function touchingComponents(
  { nodeCount, offsets, neighbours }: Adjacency,
  { componentOf, sizes }: Components,
): (Set<number> | undefined)[] {
  const touching = new Array<Set<number> | undefined>(sizes.length);
  for (let node = 0; node < nodeCount; node++) {
    let largest = componentOf[node];
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      const component = componentOf[neighbours[slot]];
      if (component >= 0 && (largest < 0 || sizes[component] > sizes[largest])) largest = component;
    }
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      const component = componentOf[neighbours[slot]];
      if (component < 0 || component === largest || sizes[component] === 1) continue;
      (touching[component] ??= new Set()).add(largest);
      (touching[largest] ??= new Set()).add(component);
    }
  }
  return touching;
}
