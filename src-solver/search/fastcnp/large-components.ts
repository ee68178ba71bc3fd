import type { Random } from '../../basics/random';
import { ResidualGraph } from '../state/residual-graph';

/** A residual graph that also knows its largest component, and so can draw a node from a large one. */
export class SizedResidualGraph extends ResidualGraph {
  // Declared without a value: the base constructor fills them through `reset`.
  declare private componentsOfSize: Int32Array;
  declare private largestBound: number;

  override reset(removedNodes: ArrayLike<number>): void {
    this.componentsOfSize = new Int32Array(this.graph.nodeCount + 1);
    this.largestBound = 0;
    super.reset(removedNodes);
  }

  largestSize(): number {
    while (this.largestBound > 0 && this.componentsOfSize[this.largestBound] === 0) this.largestBound--;
    return this.largestBound;
  }

  /**
   * A random node of a random large component, drawn from `candidates`. Where the large components hold none of them,
   * any candidate that remains will do. Returns -1 when all are removed.
   */
  drawFromLargeComponent(candidates: Int32Array, largeShare: number, random: Random): number {
    const smallestLarge = Math.max(2, Math.ceil(largeShare * this.largestSize()));
    let fallback = -1;
    for (let tries = 0; tries < 4 * candidates.length; tries++) {
      const node = candidates[random.below(candidates.length)];
      this.work++;
      if (this.isRemoved(node)) continue;
      fallback = node;
      const size = this.componentSize[this.componentOf[node]];
      // A component is hit in proportion to its size; this makes the large ones equally likely.
      if (size >= smallestLarge && random.fraction() * size < smallestLarge) break;
    }
    return fallback;
  }

  protected override grow(component: number, weight: number): void {
    const size = this.componentSize[component] + weight;
    this.componentsOfSize[size - weight]--;
    this.componentsOfSize[size]++;
    if (size > this.largestBound) this.largestBound = size;
    super.grow(component, weight);
  }
}
