import type { Random } from '../../basics/random';
import type { ResidualGraph } from '../state/residual-graph';

/**
 * Finds the removed node that adds the fewest pairs per unit of cost. Each node remembers two neighbours that lay in its
 * two largest neighbouring components. Their components today bound its price from below, which rules most nodes out.
 */
export class CheapestRestore {
  private readonly firstWitness: Int32Array;
  private readonly secondWitness: Int32Array;

  constructor(
    private readonly residual: ResidualGraph,
    private readonly random: Random,
  ) {
    // A removed node is in no component, so it serves as its own empty witness.
    this.firstWitness = Int32Array.from(residual.componentOf.keys());
    this.secondWitness = this.firstWitness.slice();
  }

  /** `barred` is chosen only when nothing else is removed. The scan starts at a random place, to break ties. */
  find(barred: number): number {
    const { residual, firstWitness, secondWitness } = this;
    const { componentOf, componentSize, costs } = residual;
    const { nodes, size: removedCount } = residual.removed;
    let cheapest = barred;
    let lowestPrice = Infinity;
    for (let left = removedCount, place = this.random.below(removedCount); left > 0; left--) {
      const node = nodes[place];
      if (++place === removedCount) place = 0;
      const first = componentOf[firstWitness[node]];
      const second = componentOf[secondWitness[node]];
      const firstSize = first < 0 ? 0 : componentSize[first];
      const secondSize = second < 0 || second === first ? 0 : componentSize[second];
      if (firstSize * secondSize + firstSize + secondSize >= lowestPrice * costs[node] || node === barred) continue;
      const price = residual.pairsIfRestored(node) / costs[node];
      if (price < lowestPrice) {
        lowestPrice = price;
        cheapest = node;
      } else {
        this.chooseWitnesses(node);
      }
    }
    residual.work += removedCount;
    return cheapest;
  }

  private chooseWitnesses(node: number): void {
    const { componentOf, componentSize, graph } = this.residual;
    let first = node;
    let second = node;
    let firstSize = 0;
    let secondSize = 0;
    for (let slot = graph.offsets[node], end = graph.offsets[node + 1]; slot < end; slot++) {
      const neighbour = graph.neighbours[slot];
      const component = componentOf[neighbour];
      if (component < 0 || component === componentOf[first]) continue;
      const size = componentSize[component];
      if (size > firstSize) {
        second = first;
        secondSize = firstSize;
        first = neighbour;
        firstSize = size;
      } else if (size > secondSize) {
        second = neighbour;
        secondSize = size;
      }
    }
    this.firstWitness[node] = first;
    this.secondWitness[node] = second;
  }
}
