import { costOf } from '../../graph/problem';
import type { Random } from '../random';
import type { Candidate, PairsProblem } from '../search';
import { foldLeaves, mergeTwins, type Reduction } from '../reduce/reduction';
import { hubStart } from '../starts/hubs';
import { Operators } from './operators';

/** Merging twins is worth a second operators only if it leaves at most this share of the nodes. */
const WORTH_MERGING = 0.98;

/** The graph at two levels, with a operators each: `fine` has its leaves folded, `coarse` its twins merged as well. */
export class Levels {
  readonly fine: Operators;
  readonly coarse: Operators | undefined;
  /** About how many nodes the budget pays for. */
  readonly typicalCount: number;
  private readonly leaves: Reduction;
  private readonly twins: Reduction | undefined;

  constructor({ graph, costs, goal: { budget } }: PairsProblem, random: Random) {
    this.leaves = foldLeaves(graph, costs);
    const hubs = hubStart(this.leaves, budget, random);
    const typicalCost = costOf(this.leaves.costs, hubs) / hubs.length || 1;
    this.typicalCount = hubs.length;
    this.fine = new Operators(this.leaves, budget, typicalCost, random);
    this.twins = mergeTwins(this.leaves, WORTH_MERGING);
    this.coarse = this.twins && new Operators(this.twins, budget, typicalCost, random);
  }

  get work(): number {
    return this.fine.work + (this.coarse?.work ?? 0);
  }

  /** Nodes of the fine graph as nodes of a operators's graph. */
  into(operators: Operators, nodes: Int32Array): Int32Array {
    return this.twins && operators === this.coarse ? this.twins.toGroups(nodes) : nodes;
  }

  /** Nodes of a operators's graph as nodes of the fine graph. */
  outOf(operators: Operators, nodes: Int32Array): Int32Array {
    return this.twins && operators === this.coarse ? this.twins.toNodes(nodes) : nodes;
  }

  fromProblem(nodes: ArrayLike<number>): Int32Array {
    return this.leaves.toGroups(Int32Array.from(nodes)).filter((node) => this.leaves.costs[node] < Infinity);
  }

  toProblem({ objective, removed }: Candidate): Candidate {
    return { objective, removed: this.leaves.toNodes(removed) };
  }

  /** Nodes of the fine graph as a search's memory holds them. */
  toSaved(nodes: Int32Array): number[] {
    return Array.from(this.leaves.toNodes(nodes));
  }
}
