import { degreeOf } from '../../graph/graph';
import type { Random } from '../random';
import { removableNodes } from '../state/removable';
import type { SearchProblem } from '../search';

/** The removable nodes, ranked by what each was last seen to be worth per unit of cost. */
export class Shortlist {
  readonly ranked: Int32Array;
  private readonly value: Float64Array;

  constructor(private readonly problem: SearchProblem) {
    const { graph, costs } = problem;
    this.ranked = removableNodes(problem);
    // The paths of three edges through a node overrate it, so each promising node gets measured.
    this.value = costs.map((cost, node) => {
      const around = graph.neighbours.subarray(graph.offsets[node], graph.offsets[node + 1]);
      return (around.length * around.reduce((sum, neighbour) => sum + degreeOf(graph, neighbour), 0)) / cost;
    });
    this.rank();
  }

  note(node: number, worth: number): void {
    this.value[node] = worth / this.problem.costs[node];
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
