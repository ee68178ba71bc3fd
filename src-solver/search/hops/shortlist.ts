import type { Random } from '../../basics/random';
import { degreeOf } from '../../graph/graph';
import type { SearchProblem } from '../search';
import { removableNodes } from '../state/removable';

/** The removable nodes, ranked by what each was last seen to be worth per unit of cost. */
export class Shortlist {
  readonly ranked: Int32Array;
  private readonly value: Float64Array;
  /** By node: its partner plus 1, once that is known. */
  private readonly partners: Int32Array;
  private readonly sharedNeighbours: Int32Array;

  constructor(private readonly problem: SearchProblem) {
    const { graph, costs } = problem;
    this.ranked = removableNodes(problem);
    // The paths of three edges through a node overrate it, so each promising node gets measured.
    this.value = costs.map((cost, node) => {
      const around = graph.neighbours.subarray(graph.offsets[node], graph.offsets[node + 1]);
      return (around.length * around.reduce((sum, neighbour) => sum + degreeOf(graph, neighbour), 0)) / cost;
    });
    this.partners = new Int32Array(graph.nodeCount);
    this.sharedNeighbours = new Int32Array(graph.nodeCount);
    this.rank();
  }

  note(node: number, worth: number): void {
    this.value[node] = worth / this.problem.costs[node];
  }

  lesserOf(one: number, other: number): number {
    return this.value[one] <= this.value[other] ? one : other;
  }

  /** The removable node that shares most neighbours with this one; itself if there is none. */
  partnerOf(node: number): number {
    if (this.partners[node] > 0) return this.partners[node] - 1;
    const { sharedNeighbours } = this;
    const { offsets, neighbours } = this.problem.graph;
    const twoStepsAway = Array.from(neighbours.subarray(offsets[node], offsets[node + 1]), (via) =>
      neighbours.subarray(offsets[via], offsets[via + 1]),
    );
    let partner = node;
    for (const others of twoStepsAway) {
      for (const other of others) {
        if (other === node || this.problem.costs[other] === Infinity) continue;
        if (++sharedNeighbours[other] > sharedNeighbours[partner]) partner = other;
      }
    }
    for (const others of twoStepsAway) for (const other of others) sharedNeighbours[other] = 0;
    this.partners[node] = partner + 1;
    return partner;
  }

  rank(): void {
    const { value } = this;
    this.ranked.sort((first, second) => value[second] - value[first]);
  }

  /** Mostly one of the first few multiples of `scale`, though every node has a chance. */
  draw(scale: number, random: Random): number {
    const { length } = this.ranked;
    const rank = scale * ((length / scale + 1) ** (random.fraction() ** 2) - 1) + scale * random.fraction();
    return this.ranked[Math.floor(rank) % length];
  }
}
