import { flagOf } from '../basics/options';
import { sharedComponents } from '../graph/components';
import type { Graph } from '../graph/graph';
import { filterNetwork, type Filtered, type Filters } from '../network/filters';
import type { GraphBuilder } from './build/graph-builder';
import { counted } from './errors';
import { READ_OPTIONS } from './options';
import type { JoinOptions } from './types';

const USES: Record<keyof JoinOptions, string> = {
  splitLines: 'lines that are joined by their end points',
  snap: 'lines that are joined by their end points',
  stations: 'GTFS feeds',
  walk: 'GTFS feeds',
};
/** Finding the components of a larger graph would add a tenth to its reading. */
const MAX_WALKED_EDGES = 2_000_000;
/** A few strays beside one large component are usual. */
const USUAL = { components: 20, largestShare: 0.9 };
const IN_PIECES = 'The graph is in';

export function noteIdleJoins(options: JoinOptions, builder: GraphBuilder): void {
  for (const [name, use] of Object.entries(USES) as [keyof JoinOptions, string][]) {
    if (options[name] && !builder.joinsTaken.includes(name))
      builder.warn(`--${flagOf(name, READ_OPTIONS[name])} changed nothing, since it is for ${use}.`);
  }
}

/** A graph in many pieces is often one that was read wrongly. */
function notesOnPieces(graph: Graph): string[] {
  const { nodeCount, edgeCount } = graph;
  if (edgeCount > MAX_WALKED_EDGES) {
    const fewest = nodeCount - edgeCount;
    return fewest > USUAL.components ? [`${IN_PIECES} at least ${counted(fewest, 'piece')}.`] : [];
  }
  const { sizes } = sharedComponents(graph);
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  if (sizes.length <= USUAL.components && (largest >= USUAL.largestShare * nodeCount || nodeCount - largest < 2))
    return [];
  const share = `${largest.toLocaleString('en')} of its ${counted(nodeCount, 'node')}`;
  return [`${IN_PIECES} ${counted(sizes.length, 'piece')}; the largest has ${share}.`];
}

interface FilteredWithNotes extends Filtered {
  /** Turns the warnings about the whole graph into those about the filtered one. */
  readonly revised: (warnings: readonly string[]) => string[];
}

export function filterWithNotes(whole: Graph, filters: Filters): FilteredWithNotes {
  const { graph, sentences } = filterNetwork(whole, filters);
  const notes = [...sentences, ...notesOnPieces(graph)];
  const revised = (warnings: readonly string[]): string[] => [
    ...warnings.filter((warning) => !warning.startsWith(IN_PIECES)),
    ...notes,
  ];
  return { graph, sentences, revised };
}
