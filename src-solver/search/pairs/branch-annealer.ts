import type { Random } from '../../basics/random';
import { highestDegreeOf } from '../../graph/graph';
import { EXPONENTIAL_NOISE, GUMBEL_NOISE, NOISE_MASK } from '../annealing/noise';
import { NO_NODE, type Branches } from '../cuts/branches';
import type { ResidualGraph } from '../state/residual-graph';
import { Stamps } from '../state/stamps';
import type { SoftBudget } from './soft-budget';

const MIN_SWEEP = 64;
/** Remembered trees may be out of date, and then may hold a loop. */
const MAX_CLIMB = 2000;

/**
 * Moves whole branches between components, with exact values. In its move a removed node returns, and each component
 * around it either merges with it, or is cut at an articulation point so that only a branch comes along.
 */
export class BranchAnnealer {
  private readonly isAround: Stamps;
  /** By component around the node: its place in `around`. */
  private readonly placeOf: Int32Array;
  private readonly around: Int32Array;
  /** By place: the lowest node that parts the component's middle from the returning node, and the weight below it. */
  private readonly lowestCut: Int32Array;
  private readonly weightBelow: Float64Array;
  private readonly cuts: Int32Array;

  constructor(
    private readonly residual: ResidualGraph,
    private readonly branches: Branches,
  ) {
    const { nodeCount } = residual.graph;
    const mostAround = highestDegreeOf(residual.graph);
    this.isAround = new Stamps(nodeCount + 1);
    this.placeOf = new Int32Array(nodeCount + 1);
    this.around = new Int32Array(mostAround);
    this.lowestCut = new Int32Array(mostAround);
    this.weightBelow = new Float64Array(mostAround);
    this.cuts = new Int32Array(mostAround);
  }

  /** To be called after the residual graph's `reset`. */
  anneal(softBudget: SoftBudget, random: Random, work: number): void {
    const { residual } = this;
    const { removed, graph } = residual;
    this.branches.forget();
    for (const end = residual.work + work; residual.work < end;) {
      const moves = Math.max(MIN_SWEEP, removed.size);
      for (let move = 0; move < moves && residual.work < end; move++) {
        this.proposeRemoval(random.below(graph.nodeCount), softBudget, random);
        if (removed.size > 0) this.proposeReturn(removed.nodes[random.below(removed.size)], softBudget, random);
        residual.work += 12;
      }
      softBudget.steer(residual);
    }
  }

  private proposeRemoval(node: number, softBudget: SoftBudget, random: Random): void {
    const { residual, branches } = this;
    const cost = residual.costs[node];
    if (cost === Infinity || residual.isRemoved(node)) return;
    branches.consult(node);
    const leastGain =
      softBudget.priceAt(residual.spent + cost / 2) * cost -
      softBudget.temperature * EXPONENTIAL_NOISE[random.bits() & NOISE_MASK];
    if (branches.gainOfRemoving(node) < leastGain) return;
    const pairsBefore = residual.pairs;
    residual.remove(node);
    if (pairsBefore - residual.pairs < leastGain) residual.restore(node);
    branches.noteChange(node);
    softBudget.notice(residual);
  }

  private proposeReturn(node: number, softBudget: SoftBudget, random: Random): void {
    const { residual, branches, around, lowestCut, weightBelow, cuts } = this;
    const { componentOf, componentSize, costs } = residual;
    const { above, branchWeight } = branches;
    const { temperature } = softBudget;
    const allowance = temperature * EXPONENTIAL_NOISE[random.bits() & NOISE_MASK];
    const refund = softBudget.priceAt(residual.spent - costs[node] / 2) * costs[node];
    const aroundCount = this.lookAround(node, 2 * (refund + allowance));
    if (aroundCount < 0) return;
    const target = random.below(aroundCount + 1);
    if (target < aroundCount) lowestCut[target] = NO_NODE;
    let joined = residual.weights[node];
    let energy = residual.innerPairs[node] - refund;
    for (let place = 0; place < aroundCount; place++) {
      if (lowestCut[place] !== NO_NODE) continue;
      energy += joined * componentSize[around[place]];
      joined += componentSize[around[place]];
    }
    let spent = residual.spent - costs[node];
    let paid = -refund;
    let cutCount = 0;
    for (let place = 0; place < aroundCount && energy < allowance + refund; place++) {
      if (lowestCut[place] === NO_NODE) continue;
      const component = around[place];
      const price = softBudget.priceAt(spent + softBudget.typicalCost / 2);
      let chosen = NO_NODE;
      let chosenWeight = componentSize[component];
      let chosenEnergy = joined * chosenWeight;
      let lowest = chosenEnergy + temperature * GUMBEL_NOISE[random.bits() & NOISE_MASK];
      let climb = 0;
      for (
        let cut = lowestCut[place], weight = weightBelow[place];
        cut !== NO_NODE && componentOf[cut] === component && climb < MAX_CLIMB;
        climb++
      ) {
        const cutEnergy = price * costs[cut] - branches.gainOfRemoving(cut) + joined * weight;
        const drawn = cutEnergy + temperature * GUMBEL_NOISE[random.bits() & NOISE_MASK];
        if (drawn < lowest) {
          lowest = drawn;
          chosen = cut;
          chosenWeight = weight;
          chosenEnergy = cutEnergy;
        }
        weight = branchWeight[cut];
        cut = above[cut];
      }
      residual.work += 4 * climb;
      energy += chosenEnergy;
      joined += chosenWeight;
      if (chosen === NO_NODE) continue;
      cuts[cutCount++] = chosen;
      spent += costs[chosen];
      paid += price * costs[chosen];
    }
    if (energy <= allowance) this.tryReturn(node, cutCount, allowance - paid, softBudget);
  }

  /** Lists the components around a removed node. Returns -1 once those that no one node cuts off make too many pairs. */
  private lookAround(node: number, mostPairs: number): number {
    const { residual, branches, placeOf, around, lowestCut, weightBelow } = this;
    const { componentOf, componentSize } = residual;
    const { offsets, neighbours } = residual.graph;
    const isAround = this.isAround.of;
    const stamp = this.isAround.next();
    let count = 0;
    let joined = 0;
    let pairs = 0;
    for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
      const neighbour = neighbours[slot];
      const component = componentOf[neighbour];
      residual.work++;
      if (component < 0) continue;
      if (isAround[component] !== stamp) {
        isAround[component] = stamp;
        branches.consult(neighbour);
        placeOf[component] = count;
        around[count] = component;
        lowestCut[count] = neighbour;
        weightBelow[count++] = 0;
      } else if (lowestCut[placeOf[component]] !== NO_NODE && !this.raiseCut(placeOf[component], neighbour)) {
        pairs += joined * componentSize[component];
        joined += componentSize[component];
        if (pairs > mostPairs) return -1;
      }
    }
    return count;
  }

  /** Moves a component's lowest cut up until it lies above this neighbour too. Returns whether there is such a node. */
  private raiseCut(place: number, neighbour: number): boolean {
    const { above, branchWeight } = this.branches;
    let cut = this.lowestCut[place];
    let weight = this.weightBelow[place];
    let other = neighbour;
    let otherWeight = 0;
    for (let climb = 0; cut !== other; climb++) {
      if (branchWeight[cut] <= branchWeight[other]) {
        weight = branchWeight[cut];
        cut = above[cut];
      } else {
        otherWeight = branchWeight[other];
        other = above[other];
      }
      this.residual.work += 2;
      if (cut === NO_NODE || other === NO_NODE || climb === MAX_CLIMB) {
        this.lowestCut[place] = NO_NODE;
        return false;
      }
    }
    this.lowestCut[place] = cut;
    // Equal weights are most likely one and the same branch.
    this.weightBelow[place] = weight === otherWeight ? weight : weight + otherWeight;
    return true;
  }

  /** Makes the cuts first, so that only the branches are traversed, and keeps the move if its true pairs allow. */
  private tryReturn(node: number, cutCount: number, mostExtraPairs: number, softBudget: SoftBudget): void {
    const { residual, branches, cuts } = this;
    const pairsBefore = residual.pairs;
    for (let index = 0; index < cutCount; index++) residual.remove(cuts[index]);
    if (residual.pairs + residual.pairsIfRestored(node) - pairsBefore <= mostExtraPairs) {
      residual.restore(node);
      branches.noteChange(node);
      softBudget.notice(residual);
    } else {
      for (let index = 0; index < cutCount; index++) residual.restore(cuts[index]);
    }
    for (let index = 0; index < cutCount; index++) branches.noteChange(cuts[index]);
  }
}
