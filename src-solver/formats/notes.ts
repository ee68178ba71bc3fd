import { flagOf } from '../basics/options';
import { findComponents } from '../graph/components';
import type { Graph } from '../graph/graph';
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

export function noteIdleJoins(options: JoinOptions, builder: GraphBuilder): void {
  for (const [name, use] of Object.entries(USES) as [keyof JoinOptions, string][]) {
    if (options[name] && !builder.joinsTaken.includes(name))
      builder.warn(`--${flagOf(name, READ_OPTIONS[name])} changed nothing, since it is for ${use}.`);
  }
}

/** A graph in many pieces is often one that was read wrongly. */
export function notePieces(graph: Graph, builder: GraphBuilder): void {
  const { nodeCount, edgeCount } = graph;
  if (edgeCount > MAX_WALKED_EDGES) {
    if (nodeCount - edgeCount > USUAL.components)
      builder.warn(`The graph is in at least ${counted(nodeCount - edgeCount, 'piece')}.`);
    return;
  }
  const { sizes } = findComponents(graph);
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  if (sizes.length <= USUAL.components && (largest >= USUAL.largestShare * nodeCount || nodeCount - largest < 2))
    return;
  const share = `${largest.toLocaleString('en')} of its ${counted(nodeCount, 'node')}`;
  builder.warn(`The graph is in ${counted(sizes.length, 'piece')}; the largest has ${share}.`);
}
