import { Partition } from './partition';
import { SplitFinder } from './split-finder';

/**
 * The graph without its removed nodes: a partition whose parts are always exactly the components, so that `pairs` is
 * the number of connected pairs. A move costs about the size of the smaller components that it splits off or joins.
 */
export class ResidualGraph extends Partition {
  private readonly splits = new SplitFinder(this.graph, this.componentOf);

  remove(node: number): void {
    const { componentOf, splits, weights } = this;
    const component = componentOf[node];
    let lost = weights[node];
    this.markRemoved(node);
    if (splits.explore(node) > 0) {
      for (let index = 0; index < splits.reachedCount; index++) {
        const member = splits.reached[index];
        const piece = splits.pieceOf(member);
        if (piece < 0) continue;
        if (componentOf[piece] === component) componentOf[piece] = this.newComponent();
        componentOf[member] = componentOf[piece];
        this.grow(componentOf[piece], weights[member]);
        lost += weights[member];
      }
    }
    this.grow(component, -lost);
    this.work += 8 + 4 * splits.reachedCount;
  }
}
