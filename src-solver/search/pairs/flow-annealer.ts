import type { Random } from '../../basics/random';
import { EXPONENTIAL_NOISE, NOISE_MASK } from '../annealing/noise';
import { RegionGrowth } from '../cuts/region-growth';
import type { LabelledGraph } from '../state/labelled-graph';
import { applyChange, extraCostOf, extraPairsOf } from './border-change';
import { BorderClosure, NO_LABEL } from './border-closure';
import type { SoftBudget } from './soft-budget';

/** A region has this many nodes over a uniform fraction, so that each scale gets the same work. */
const SMALLEST_REGION = 8;
/** A linear energy misjudges a move of more than this share of the host. */
const MOST_OF_HOST = 0.25;
/** This share of the moves begins inside a label, in the largest of some samples. The others begin on a border. */
const INNER_SHARE = 0.3;
const INNER_SAMPLES = 4;
/** A move may shift many nodes, so it feels a softer spring: 1% more spending raises its price by so many percent. */
const PRICE_ELASTICITY = 4;
/** The flow's price differs from the true one by up to this share, so that a region has more than one answer. */
const PRICE_SPREAD = 0.1;
/** Labels may merge up to a size between these multiples of the root of a node's price. */
const MERGEABLE_SIZES = [0.1, 2];
/** As a share of the weight that may move. */
const MOST_INERTIA = 0.7;

interface Site {
  readonly seed: number;
  readonly host: number;
  readonly partner: number;
}

/**
 * Moves many nodes at once: a maximum flow finds the best border of one label within a region. It cuts off a community,
 * or takes one back, where every step of one node at a time would lead uphill.
 */
export class FlowAnnealer {
  private readonly region: RegionGrowth;
  private readonly closure: BorderClosure;

  constructor(private readonly labelled: LabelledGraph) {
    this.region = new RegionGrowth(labelled);
    this.closure = new BorderClosure(labelled, this.region);
  }

  anneal(softBudget: SoftBudget, random: Random, work: number): void {
    const { labelled } = this;
    for (const end = labelled.work + work; labelled.work < end; labelled.work += 60) {
      const isInner = labelled.removed.size === 0 || random.fraction() < INNER_SHARE;
      const site = isInner ? this.innerSite(random) : this.borderSite(random);
      if (site.host !== NO_LABEL) this.propose(site, softBudget, random);
    }
  }

  private innerSite(random: Random): Site {
    const { componentOf, graph } = this.labelled;
    let seed = random.below(graph.nodeCount);
    for (let sample = 1; sample < INNER_SAMPLES; sample++) {
      const other = random.below(graph.nodeCount);
      if (this.sizeOf(componentOf[other]) > this.sizeOf(componentOf[seed])) seed = other;
    }
    return { seed, host: componentOf[seed], partner: NO_LABEL };
  }

  /** A removed node, with the two largest labels around it. */
  private borderSite(random: Random): Site {
    const { componentOf, graph, removed } = this.labelled;
    const seed = removed.nodes[random.below(removed.size)];
    let host = NO_LABEL;
    let partner = NO_LABEL;
    for (let slot = graph.offsets[seed]; slot < graph.offsets[seed + 1]; slot++) {
      const label = componentOf[graph.neighbours[slot]];
      if (label === host || this.sizeOf(label) <= this.sizeOf(partner)) continue;
      partner = label;
      if (this.sizeOf(label) <= this.sizeOf(host)) continue;
      partner = host;
      host = label;
    }
    this.labelled.work += graph.offsets[seed + 1] - graph.offsets[seed];
    return { seed, host, partner };
  }

  private sizeOf(label: number): number {
    return label === NO_LABEL ? 0 : this.labelled.componentSize[label];
  }

  private propose({ seed, host, partner }: Site, softBudget: SoftBudget, random: Random): void {
    const { labelled } = this;
    const { budget, typicalCost } = softBudget;
    softBudget.follow(labelled);
    const mostNodes = SMALLEST_REGION / random.fraction();
    const movableWeight = this.region.grow(seed, mostNodes, host, MOST_OF_HOST * this.sizeOf(host), random);
    const stiffness = Math.min(softBudget.stiffness, PRICE_ELASTICITY / budget);
    const price = softBudget.priceAt(labelled.spent, stiffness) * (1 + PRICE_SPREAD * (2 * random.fraction() - 1));
    const [least, most] = MERGEABLE_SIZES;
    const change = this.closure.bestChange({
      host,
      partner,
      price,
      mergeableSize: Math.sqrt(price * typicalCost) * least * (most / least) ** random.fraction(),
      inertia: MOST_INERTIA * movableWeight * random.fraction(),
      highestCost: 2 * budget,
    });
    if (!change) return;
    const extraCost = extraCostOf(labelled, change);
    const allowance = softBudget.temperature * EXPONENTIAL_NOISE[random.bits() & NOISE_MASK];
    const payment = softBudget.priceAt(labelled.spent + extraCost / 2, stiffness) * extraCost;
    if (!(payment + extraPairsOf(labelled, change) <= allowance)) return;
    applyChange(labelled, change);
    softBudget.notice(labelled);
  }
}
