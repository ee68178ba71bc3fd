import type { Steps } from '../../basics/steps';
import { EXPONENTIAL_NOISE, NOISE_MASK } from '../annealing/noise';
import { SeparatorFinder, type Separator } from '../cuts/separators';
import type { Operators } from './operators';

const MAX_MERGERS = 3;
const DIRECTIONS_PER_CUT = 2;
/** Nodes drawn to find a large component elsewhere, which may use the freed budget better. */
const SAMPLED_NODES = 3;
/** Unspent budget counts for this share of the mean pairs per unit. */
const LEFTOVER_WORTH = 0.3;
/** The temperature, in the mean pairs per typical node. */
const RECUT_HEAT = 1;
/** A round under way may go on for this many passes over the graph after the work is used up, but not for seconds. */
const OVERRUN_PASSES = 100;
const MAX_OVERRUN = 120_000_000;

/** Merges neighbouring components and cuts them again along minimum cuts, so that whole borders move at once. */
export class Recutting {
  private readonly placeOf: Int32Array;

  constructor(private readonly operators: Operators) {
    this.placeOf = new Int32Array(operators.weighted.graph.nodeCount).fill(-1);
  }

  /** Goes on from these nodes, which must fit the budget, for about this much work. Returns the best nodes seen. */
  *improving(start: Int32Array, work: number): Steps<Int32Array> {
    const { residual, random, budget, typicalCost } = this.operators;
    let [current, best] = [start, start];
    residual.reset(start);
    let energy = this.energy();
    let lowest = energy;
    const overrun = Math.min(MAX_OVERRUN, OVERRUN_PASSES * this.operators.size);
    for (const end = residual.work + work; residual.work < end;) {
      this.cutAround(this.mergeSome(), end + overrun);
      const temperature = (RECUT_HEAT * lowest * typicalCost) / budget;
      if (this.energy() <= energy + temperature * EXPONENTIAL_NOISE[random.bits() & NOISE_MASK]) {
        [current, energy] = [residual.removed.copy(), this.energy()];
        if (energy < lowest) [best, lowest] = [current, energy];
      }
      const workBefore = residual.work;
      yield 0;
      // Another thread's find may have been taken in meanwhile, in the same residual graph.
      if (residual.work === workBefore) this.returnTo(current);
      else residual.reset(current);
    }
    return best;
  }

  private energy(): number {
    const { residual, budget } = this.operators;
    return residual.pairs * (1 - (LEFTOVER_WORTH * (budget - residual.spent)) / budget);
  }

  /** Restores some borders, and the nodes that are worth least. Returns nodes of what was merged. */
  private mergeSome(): number[] {
    const { residual, greedy, random, budget } = this.operators;
    const { removed } = residual;
    const roots: number[] = [];
    for (let left = 1 + random.below(MAX_MERGERS); left > 0 && removed.size > 0; left--) {
      const beside =
        roots.length > 0 && random.below(2) === 0 ? removed.copy().filter((node) => this.touches(node, roots[0])) : [];
      const node = beside.length > 0 ? beside[random.below(beside.length)] : removed.nodes[random.below(removed.size)];
      residual.restore(node);
      roots.push(node);
      const merged = residual.componentOf[node];
      for (const other of removed.copy()) {
        if (
          this.touches(other, node) &&
          residual.sizeIfRestored(other) === residual.componentSize[merged] + residual.weights[other]
        )
          residual.restore(other);
      }
    }
    greedy.restoreDownTo(residual.spent - random.fraction() ** 2 * (budget - residual.spent));
    return roots;
  }

  private touches(removedNode: number, member: number): boolean {
    const { residual } = this.operators;
    const { offsets, neighbours } = residual.graph;
    residual.work += 4;
    for (let slot = offsets[removedNode]; slot < offsets[removedNode + 1]; slot++) {
      if (residual.componentOf[neighbours[slot]] === residual.componentOf[member]) return true;
    }
    return false;
  }

  /** Spends the budget on the largest components of these nodes, or of others. */
  private cutAround(roots: number[], workEnd: number): void {
    const { residual, random, budget } = this.operators;
    const { componentOf, componentSize, graph } = residual;
    // Below 1 the exponent favours large, even cuts, and above 1 cheap ones.
    const costExponent = 0.3 + random.fraction();
    const worthOf = ({ gain, cost }: Separator): number => gain / cost ** costExponent;
    const sizeAt = (node: number): number => (componentOf[node] < 0 ? 0 : componentSize[componentOf[node]]);
    const known = new Map<number, Separator[]>();
    for (;;) {
      const left = budget - residual.spent;
      for (let sample = 0; sample < SAMPLED_NODES; sample++) roots.push(random.below(graph.nodeCount));
      const untried = roots.filter((root) => componentOf[root] >= 0 && !known.has(componentOf[root]));
      const largest = untried.reduce((most, root) => (sizeAt(root) > sizeAt(most) ? root : most), untried[0]);
      if (largest !== undefined && left > 0 && residual.work < workEnd)
        known.set(componentOf[largest], this.separatorsOf(largest, left, workEnd));
      const affordable = Array.from(known.values())
        .flat()
        .filter(({ cost }) => cost <= left);
      if (affordable.length === 0) return;
      const { nodes } = affordable.reduce((most, other) => (worthOf(other) > worthOf(most) ? other : most));
      known.delete(componentOf[nodes[0]]);
      for (const node of nodes) residual.remove(node);
      roots.push(...graph.neighbours.subarray(graph.offsets[nodes[0]], graph.offsets[nodes[0] + 1]).subarray(0, 8));
    }
  }

  private separatorsOf(root: number, mostCost: number, workEnd: number): Separator[] {
    const finder = new SeparatorFinder(this.operators.residual, root, this.placeOf);
    const separators = Array.from({ length: DIRECTIONS_PER_CUT }, () =>
      finder.separators(mostCost, workEnd, this.operators.random),
    );
    const found = separators.flat().filter(({ nodes }) => nodes.length > 0);
    for (const { nodes } of found) this.operators.knownCuts.add(nodes);
    return found;
  }

  private returnTo(nodes: Int32Array): void {
    const { residual } = this.operators;
    const isWanted = new Set(nodes);
    for (const node of residual.removed.copy()) if (!isWanted.has(node)) residual.restore(node);
    for (const node of nodes) if (!residual.isRemoved(node)) residual.remove(node);
    residual.work += 10 * nodes.length + 100;
  }
}
