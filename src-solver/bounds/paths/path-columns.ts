import { FREE, nodesDecided } from '../branch-and-bound';
import { LinearProgram } from '../lp/linear-program';
import type { BudgetBoundProblem } from '../problem';

/** More groups take fewer rounds, but each cut may hold every free node. They are as many as keep a round within this. */
const ENTRIES_PER_ROUND = 30_000;
const MIN_GROUPS = 4;
const MAX_GROUPS = 200;
/** The program must have room for the cuts of this many rounds. */
const ROUNDS_HELD = 3;

/** A group's pairs in the incumbent come to about this many units, far above the solver's tolerances. */
const UNITS_PER_GROUP = 16;

/** The columns of the linear program: the removal of each free node, and then the pairs of each group of sources. */
export interface PathColumns {
  readonly nodes: Int32Array;
  readonly columnOf: Int32Array;
  readonly groups: readonly Int32Array[];
  /** The pairs that a group's column counts as 1: a power of two. */
  readonly unit: number;
}

/** Undefined if the program would be too large. */
export function pathColumns(
  problem: BudgetBoundProblem,
  decisions: Uint8Array,
  objective: number,
): PathColumns | undefined {
  const nodes = Int32Array.from(nodesDecided(decisions, FREE));
  if (!LinearProgram.fits(nodes.length, ROUNDS_HELD * MIN_GROUPS * nodes.length)) return undefined;
  const columnOf = new Int32Array(decisions.length).fill(-1);
  nodes.forEach((node, column) => (columnOf[node] = column));
  const sources = sourcesOf(problem);
  const count = Math.min(
    sources.length,
    MAX_GROUPS,
    Math.max(MIN_GROUPS, Math.floor(ENTRIES_PER_ROUND / nodes.length)),
  );
  const firstOf = (group: number): number => Math.floor((group * sources.length) / count);
  const groups = Array.from({ length: count }, (_, group) => sources.subarray(firstOf(group), firstOf(group + 1)));
  return { nodes, columnOf, groups, unit: 2 ** Math.round(Math.log2(objective / count / UNITS_PER_GROUP)) };
}

/** The nodes with a weight and an edge. Neighbours of one node come together, since their paths are much the same. */
function sourcesOf({ graph, weights }: BudgetBoundProblem): Int32Array {
  const { nodeCount, offsets, neighbours } = graph;
  const sources: number[] = [];
  const isListed = new Uint8Array(nodeCount);
  for (let root = 0; root < nodeCount; root++) {
    for (const stack = [root]; stack.length > 0;) {
      const node = stack.pop() as number;
      for (const neighbour of neighbours.subarray(offsets[node], offsets[node + 1])) {
        if (isListed[neighbour]) continue;
        isListed[neighbour] = 1;
        stack.push(neighbour);
        if (weights[neighbour] > 0) sources.push(neighbour);
      }
    }
  }
  return Int32Array.from(sources);
}
