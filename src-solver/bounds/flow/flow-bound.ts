import { Random } from '../../basics/random';
import type { Reduction } from '../../search/reduce/reduction';
import type { WeightedGraph } from '../../search/state/weighted-graph';
import type { BudgetBoundProblem, Work } from '../problem';
import type { Proof } from '../proof';
import { roundedDown } from '../rounding';
import { Lengths } from './lengths';
import { Router } from './router';

/** Updates of the lengths in the first pass: more on a large graph, whose passes are slow. Later passes have fewer, and less noise. */
const FIRST_BATCHES = { least: 8, most: 64, perRootOfNodes: 1 / 6 };
/** The steps of the first pass add up to this times the root of their number. */
const FIRST_STEP = 0.85;
/** The trees of the first pass hold this many nodes together, so that a dense graph has a bound early. */
const FIRST_WORK = 1.3e6;
const WORK_GROWTH = 1.3;
/** Removing a centre cuts off its cluster's flow, so the centres must far outnumber the removed nodes. */
const CENTRES_PER_REMOVED = 8;
const MIN_CENTRES = 256;
const PASSES_PER_MORE_CENTRES = 8;
const MIN_PASSES = 32;
const WORK_PER_YIELD = 50_000;

/**
 * A pair that is cut apart has all its flow on removed nodes. So for any flow, the total less the most load that the budget
 * can remove is a lower bound. The flow is the weighted mean of passes over all sources. Memory is O(nodes).
 */
export class FlowBound {
  private readonly weighted: WeightedGraph;
  private readonly budget: number;
  private readonly lengths: Lengths;
  private readonly router: Router;
  private readonly sources: Int32Array;
  private readonly random = new Random(1);
  private readonly mayCluster: boolean;
  private readonly meanLoads: Float64Array;
  private readonly loadsBefore: Float64Array;
  private meanTotal = 0;
  private passWeights = 0;
  /** The best bound after each pass. */
  private readonly bounds = [0];

  constructor(
    { goal }: BudgetBoundProblem,
    kernel: Reduction,
    private readonly proof: Proof,
  ) {
    const { graph, costs, weights } = (this.weighted = kernel.reduced);
    this.budget = goal.budget;
    this.lengths = new Lengths(costs, goal.budget, kernel.down(proof.incumbent.removed));
    this.router = new Router(this.weighted, this.lengths.of, goal.kind === 'hops' ? goal.hops : Infinity);
    this.mayCluster = goal.kind === 'pairs';
    this.sources = new Int32Array(graph.nodeCount).map((_, node) => node).filter((node) => weights[node] > 0);
    this.meanLoads = new Float64Array(graph.nodeCount);
    this.loadsBefore = new Float64Array(graph.nodeCount);
  }

  /** Goes on until the later half of the passes has gained less than this share of the answer. */
  *improving(leastGain: number): Work {
    const { bounds, proof } = this;
    const gain = (): number => bounds[bounds.length - 1] - bounds[bounds.length >> 1];
    while (bounds.length <= MIN_PASSES || gain() > leastGain * proof.incumbent.objective) {
      yield* this.routingAll(bounds.length);
      this.addToMean(bounds.length ** 2);
      bounds.push(Math.max(bounds[bounds.length - 1], this.bound()));
      proof.raise(bounds[bounds.length - 1]);
      yield;
    }
  }

  private *routingAll(pass: number): Work {
    const { router, sources, loadsBefore } = this;
    const centreCount =
      Math.max(MIN_CENTRES, CENTRES_PER_REMOVED * this.proof.incumbent.removed.length) *
      Math.ceil(pass / PASSES_PER_MORE_CENTRES);
    const isClustered = this.mayCluster && 2 * centreCount < sources.length;
    const roots = this.random.shuffle(sources).subarray(0, isClustered ? centreCount : sources.length);
    const { least, most, perRootOfNodes } = FIRST_BATCHES;
    const firstBatches = Math.max(least, Math.min(most, perRootOfNodes * Math.sqrt(sources.length)));
    const batchCount = Math.ceil(firstBatches / Math.cbrt(pass));
    router.maxTreeSize = isClustered ? Infinity : Math.ceil((FIRST_WORK / roots.length) * WORK_GROWTH ** (pass - 1));
    router.clear();
    loadsBefore.fill(0);
    if (isClustered) router.formClusters(roots);
    for (let batch = 1, place = 0, yieldedAt = router.work; batch <= batchCount; batch++) {
      for (; place < (roots.length * batch) / batchCount; place++) {
        if (isClustered) router.routeFromCluster(roots[place]);
        else router.routeFrom(roots[place]);
        if (router.work - yieldedAt < WORK_PER_YIELD) continue;
        yieldedAt = router.work;
        yield;
      }
      this.updateLengths((FIRST_STEP * Math.sqrt(firstBatches / pass)) / batchCount, batchCount);
    }
    if (isClustered) router.finishClusters();
  }

  /** By the loads since the last update. */
  private updateLengths(step: number, batchCount: number): void {
    const { loadsBefore } = this;
    const { loads } = this.router;
    const { innerPairs } = this.weighted;
    for (let node = 0; node < loads.length; node++) {
      loadsBefore[node] = loads[node] - loadsBefore[node] + (innerPairs?.[node] ?? 0) / batchCount;
    }
    this.lengths.update(loadsBefore, step);
    loadsBefore.set(loads);
  }

  private addToMean(passWeight: number): void {
    const { meanLoads, router } = this;
    const share = passWeight / (this.passWeights += passWeight);
    this.meanTotal = (1 - share) * this.meanTotal + share * router.total;
    for (let node = 0; node < meanLoads.length; node++) {
      meanLoads[node] = (1 - share) * meanLoads[node] + share * router.loads[node];
    }
  }

  /** For any price of the budget, what can be removed is at most its worth plus each node's load above its own price. */
  private bound(): number {
    const { meanLoads, budget } = this;
    const { costs, innerPairs, fixedPairs = 0 } = this.weighted;
    const loads = meanLoads.map((load, node) => load + (innerPairs?.[node] ?? 0));
    const price = marginalPrice(loads, costs, budget);
    let [total, removable] = [this.meanTotal + fixedPairs, price * budget];
    loads.forEach((load, node) => {
      total += innerPairs?.[node] ?? 0;
      if (load <= price * costs[node] || costs[node] === Infinity) return;
      removable += load - price * costs[node];
    });
    return roundedDown(
      total - removable,
      Math.abs(total) + 2 * removable + this.router.cancelled,
      4 * (loads.length + this.bounds.length),
    );
  }
}

/** The load per cost of the node at which the budget runs out, when the most loaded go first. */
function marginalPrice(loads: Float64Array, costs: Float64Array, budget: number): number {
  const prices = loads.map((load, node) => load / costs[node]);
  const rising = prices.slice().sort();
  let [low, high] = [0, rising.length - 1];
  const costAbove = (price: number): number =>
    prices.reduce((sum, each, node) => (each > price ? sum + costs[node] : sum), 0);
  if (high < 0 || costAbove(0) <= budget) return 0;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (costAbove(rising[middle]) <= budget) high = middle;
    else low = middle + 1;
  }
  return rising[low];
}
