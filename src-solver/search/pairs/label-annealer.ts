import type { Random } from '../../basics/random';
import { highestDegreeOf } from '../../graph/graph';
import { EXPONENTIAL_NOISE, NOISE_MASK } from '../annealing/noise';
import type { LabelledGraph } from '../state/labelled-graph';
import { Stamps } from '../state/stamps';
import type { SoftBudget } from './soft-budget';

const MIN_SWEEP = 256;

/**
 * Moves the borders between large components without traversing them. In its move a removed node takes a neighbour's
 * label or a new one. Each other label around it is merged, or its nodes there are evicted, whichever is cheaper.
 */
export class LabelAnnealer {
  private readonly evicted: Int32Array;
  private readonly dangling: Int32Array;
  private readonly isEvicted: Stamps;
  private readonly isMerged: Stamps;

  constructor(private readonly labelled: LabelledGraph) {
    const { nodeCount } = labelled.graph;
    this.evicted = new Int32Array(highestDegreeOf(labelled.graph));
    this.dangling = new Int32Array(this.evicted.length);
    this.isEvicted = new Stamps(nodeCount);
    this.isMerged = new Stamps(nodeCount + 1);
  }

  anneal(softBudget: SoftBudget, random: Random, work: number): void {
    const { labelled } = this;
    for (const end = labelled.work + work; labelled.work < end;) {
      softBudget.follow(labelled);
      const moves = Math.max(MIN_SWEEP, labelled.removed.size);
      this.proposeRemovals(softBudget, random, moves * softBudget.removals);
      this.proposeMoves(softBudget, random, moves);
      softBudget.steer(labelled);
      softBudget.notice(labelled);
    }
  }

  private proposeRemovals(softBudget: SoftBudget, random: Random, count: number): void {
    const { labelled } = this;
    for (let proposal = 0; proposal < count; proposal++) {
      const node = random.below(labelled.graph.nodeCount);
      const cost = labelled.costs[node];
      if (labelled.isRemoved(node) || cost === Infinity) continue;
      const energy = softBudget.priceAt(labelled.spent + cost / 2) * cost - labelled.gainOfRemoving(node);
      if (energy < softBudget.temperature * EXPONENTIAL_NOISE[random.bits() & NOISE_MASK]) labelled.remove(node);
    }
    labelled.work += 4 * Math.ceil(count);
  }

  private proposeMoves(softBudget: SoftBudget, random: Random, count: number): void {
    const { labelled, evicted, dangling } = this;
    const { offsets, neighbours } = labelled.graph;
    const { componentOf, componentSize, costs, weights, removed, remainingDegree, soleNeighbour } = labelled;
    const removedNodes = removed.nodes;
    const isEvicted = this.isEvicted.of;
    const isMerged = this.isMerged.of;
    const { temperature } = softBudget;
    const spring = softBudget.price * softBudget.stiffness;
    let work = 4 * count;
    for (let proposal = 0; proposal < count && removed.size > 0; proposal++) {
      const bits = random.bits();
      const node = removedNodes[random.below(removed.size)];
      const first = offsets[node];
      const end = offsets[node + 1];
      const chosen = first + ((((bits >> 12) * (end - first + 1)) / 0x40000) | 0);
      const target = chosen < end ? componentOf[neighbours[chosen]] : -1;
      let joined = target < 0 ? 0 : componentSize[target];
      let price = softBudget.price + spring * (labelled.spent - softBudget.target - costs[node]);
      // Drawing the allowance first lets most proposals fail after a neighbour or two.
      let allowance = temperature * EXPONENTIAL_NOISE[bits & NOISE_MASK];
      allowance += (price + (spring * costs[node]) / 2) * costs[node] - weights[node] * joined;
      joined += weights[node];
      const mergeStamp = this.isMerged.next();
      const evictStamp = this.isEvicted.next();
      let evictedCount = 0;
      let danglingCount = 0;
      let slot = first;
      for (; slot < end; slot++) {
        const neighbour = neighbours[slot];
        const label = componentOf[neighbour];
        if (label < 0 || label === target || isMerged[label] === mergeStamp) continue;
        const size = componentSize[label];
        const cost = costs[neighbour];
        const toEvict = (price + (spring * cost) / 2) * cost - labelled.gainOfRemoving(neighbour);
        if (joined * size < toEvict) {
          isMerged[label] = mergeStamp;
          allowance -= joined * size;
          joined += size;
        } else if (remainingDegree[neighbour] === 1) {
          dangling[danglingCount++] = neighbour;
        } else {
          isEvicted[neighbour] = evictStamp;
          evicted[evictedCount++] = neighbour;
          allowance -= toEvict;
          price += spring * cost;
        }
        if (allowance < 0) break;
      }
      work += slot - first;
      // A neighbour that hangs from an evicted node alone comes along instead of being evicted too.
      for (let index = 0; index < danglingCount && allowance >= 0; index++) {
        const neighbour = dangling[index];
        if (isEvicted[soleNeighbour[neighbour]] === evictStamp) {
          allowance -= joined * weights[neighbour];
          continue;
        }
        const cost = costs[neighbour];
        isEvicted[neighbour] = evictStamp;
        evicted[evictedCount++] = neighbour;
        allowance -= (price + (spring * cost) / 2) * cost - labelled.gainOfRemoving(neighbour);
        price += spring * cost;
      }
      if (!(allowance >= 0)) continue;
      for (let index = 0; index < evictedCount; index++) labelled.remove(evicted[index]);
      labelled.restore(node);
    }
    labelled.work += work;
  }
}
