import { NodeHeap } from '../../basics/node-heap';
import type { Random } from '../../basics/random';
import { EXPONENTIAL_NOISE, NOISE_MASK } from '../annealing/noise';
import { LabelledGraph } from '../state/labelled-graph';
import { Stamps } from '../state/stamps';
import type { WeightedGraph } from '../state/weighted-graph';

/** One plain removal is proposed for this many moves of a removed node. */
const MOVES_PER_REMOVAL = 8;

/** Labels that never pass a cap on their size, and the moves that keep it so. */
export class CappedGraph {
  readonly labelled: LabelledGraph;
  private readonly heap: NodeHeap;
  private readonly evicted: Int32Array;
  private readonly isMerged: Stamps;

  constructor(
    weighted: WeightedGraph,
    private readonly cap: number,
    private readonly random: Random,
  ) {
    const { graph } = weighted;
    this.labelled = new LabelledGraph(weighted);
    this.heap = new NodeHeap(graph.nodeCount);
    this.evicted = new Int32Array(graph.nodeCount);
    this.isMerged = new Stamps(graph.nodeCount + 1);
  }

  /** Starts from any nodes: a component over the cap loses all that it can, and then all that fits is restored. */
  repair(nodes: Int32Array): Int32Array {
    const { labelled, heap, cap } = this;
    const { componentOf, componentSize, costs } = labelled;
    labelled.reset(nodes);
    const mustGo = (node: number): boolean => labelled.isRemoved(node) || componentSize[componentOf[node]] > cap;
    labelled.relabel(componentOf.map((_, node) => node).filter((node) => costs[node] < Infinity && mustGo(node)));
    for (const node of labelled.removed.copy()) heap.push(node, 0);
    while (heap.size > 0) {
      const node = heap.pop();
      const size = labelled.sizeIfRestored(node);
      if (size > cap) continue;
      if (size / costs[node] <= heap.lowestKey() * 1.02) labelled.restore(node);
      else heap.push(node, size / costs[node]);
      labelled.work += 30;
    }
    return labelled.removed.copy();
  }

  /** One proposal for about each removed node. The energy is the cost of the removed nodes. */
  sweep(temperature: number): void {
    const { labelled, random } = this;
    const { removed, costs } = labelled;
    for (let left = removed.size + MOVES_PER_REMOVAL; left > 0; left--) {
      const allowance = temperature * EXPONENTIAL_NOISE[random.bits() & NOISE_MASK];
      if (left % MOVES_PER_REMOVAL > 0 && removed.size > 0) {
        this.proposeRestoring(removed.nodes[random.below(removed.size)], allowance);
      } else {
        const node = random.below(costs.length);
        if (costs[node] < allowance && !labelled.isRemoved(node)) labelled.remove(node);
      }
      labelled.work += 4;
    }
  }

  /** From a random neighbour on, the node merges with each label that fits, and evicts its neighbours in the others. */
  private proposeRestoring(node: number, allowance: number): void {
    const { labelled, evicted, cap } = this;
    const { offsets, neighbours } = labelled.graph;
    const { componentOf, componentSize, costs } = labelled;
    const isMerged = this.isMerged.of;
    const stamp = this.isMerged.next();
    const first = offsets[node];
    const end = offsets[node + 1];
    let joined = labelled.weights[node];
    if (joined > cap) return;
    let affordable = allowance + costs[node];
    let evictedCount = 0;
    for (let left = end - first, slot = first + this.random.below(left); left > 0; left--) {
      const neighbour = neighbours[slot];
      if (++slot === end) slot = first;
      labelled.work++;
      const label = componentOf[neighbour];
      if (label < 0 || isMerged[label] === stamp) continue;
      if (joined + componentSize[label] <= cap) {
        isMerged[label] = stamp;
        joined += componentSize[label];
      } else {
        evicted[evictedCount++] = neighbour;
        if ((affordable -= costs[neighbour]) < 0) return;
      }
    }
    for (let index = 0; index < evictedCount; index++) labelled.remove(evicted[index]);
    labelled.restore(node);
  }
}
