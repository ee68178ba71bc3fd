import { Closure } from '../cuts/closure';
import { MOST_VOLUME, type RegionGrowth } from '../cuts/region-growth';
import type { LabelledGraph } from '../state/labelled-graph';
import { REMOVED } from '../state/partition';
import { Stamps } from '../state/stamps';
import type { BorderChange } from './border-change';

/** As for a removed node. */
export const NO_LABEL = REMOVED;
/** A flow is given up after this many passes over its network. */
const MOST_PASSES = 60;
/** In place of a resource: the node cannot join the host, so it is free to whoever needs it removed. */
const NO_RESOURCE = -1;

/** The energy of the nodes around a border, made linear. */
export interface LinearEnergy {
  /** The label whose border moves. */
  readonly host: number;
  /** The other label that may grow, or `NO_LABEL`. */
  readonly partner: number;
  /** A removed node may also join labels up to this size. */
  readonly mergeableSize: number;
  /** Pairs per unit of weight that leaves the host or joins it. It stands for the square that a linear energy lacks. */
  readonly inertia: number;
  readonly price: number;
  /** A protected node counts as costing this. */
  readonly highestCost: number;
}

/**
 * Finds the best border of a label within a region, exactly, for a linear energy. That is a closure problem: to lie
 * outside the host earns a node its price, and needs it and its neighbours to stay out of the host, which costs theirs.
 */
export class BorderClosure {
  private readonly isListed: Stamps;
  private readonly isCounted: Stamps;
  private readonly closure: Closure;
  private readonly resourceOf: Int32Array;
  private readonly projectNodes: Int32Array;
  private readonly resourceNodes: Int32Array;

  constructor(
    private readonly labelled: LabelledGraph,
    private readonly region: RegionGrowth,
  ) {
    const { nodeCount, neighbours } = labelled.graph;
    const mostItems = Math.min(MOST_VOLUME, nodeCount);
    this.closure = new Closure(mostItems, Math.min(MOST_VOLUME, nodeCount + neighbours.length));
    this.projectNodes = new Int32Array(mostItems);
    this.resourceNodes = new Int32Array(mostItems);
    this.isListed = new Stamps(nodeCount);
    this.isCounted = new Stamps(nodeCount + 1);
    this.resourceOf = new Int32Array(nodeCount);
  }

  bestChange(energy: LinearEnergy): BorderChange | undefined {
    const { closure } = this;
    this.build(energy);
    const isSolved = closure.solve(MOST_PASSES);
    this.labelled.work += closure.work + 2 * closure.arcCount + 10 * closure.projectCount;
    return isSolved ? this.change(energy.host) : undefined;
  }

  private build(energy: LinearEnergy): void {
    const { labelled, closure, resourceOf, projectNodes, resourceNodes } = this;
    const { componentSize, costs, weights, graph } = labelled;
    const { host, price, highestCost } = energy;
    const isListed = this.isListed.of;
    const stamp = this.isListed.next();
    closure.clear();
    for (const node of this.region.members) {
      const profit = price * Math.min(costs[node], highestCost) - this.pairsOutside(node, energy);
      if (profit <= 0 && !this.isOutside(node, host)) continue;
      projectNodes[closure.addProject(profit)] = node;
      for (let slot = graph.offsets[node], end = graph.offsets[node + 1]; slot <= end; slot++) {
        const needed = slot < end ? graph.neighbours[slot] : node;
        if (isListed[needed] !== stamp) {
          isListed[needed] = stamp;
          resourceOf[needed] = NO_RESOURCE;
          if (!this.canJoin(needed, host)) continue;
          const cost = price * Math.min(costs[needed], highestCost) - componentSize[host] * weights[needed];
          resourceNodes[(resourceOf[needed] = closure.addResource(cost))] = needed;
        }
        if (resourceOf[needed] !== NO_RESOURCE) closure.addNeed(resourceOf[needed]);
      }
    }
  }

  private change(host: number): BorderChange | undefined {
    const { closure, resourceOf, projectNodes, resourceNodes } = this;
    const { componentOf } = this.labelled;
    const change: BorderChange = { host, toHost: [], toRemoved: [], toOutside: [] };
    for (let project = 0; project < closure.projectCount; project++) {
      const node = projectNodes[project];
      if (closure.isTaken(project)) {
        if (!this.isOutside(node, host)) change.toOutside.push(node);
        resourceOf[node] = NO_RESOURCE;
      } else if (resourceOf[node] === NO_RESOURCE && componentOf[node] >= 0) change.toRemoved.push(node);
    }
    for (let resource = 0; resource < closure.resourceCount; resource++) {
      const node = resourceNodes[resource];
      if (resourceOf[node] === NO_RESOURCE) continue;
      if (closure.isBought(resource)) {
        if (componentOf[node] >= 0) change.toRemoved.push(node);
      } else if (componentOf[node] !== host) change.toHost.push(node);
    }
    return change.toHost.length + change.toRemoved.length + change.toOutside.length > 0 ? change : undefined;
  }

  private isOutside(node: number, host: number): boolean {
    const label = this.labelled.componentOf[node];
    return label >= 0 && label !== host;
  }

  /** Not if it or a neighbour must stay outside the host, as all beyond the region must. */
  private canJoin(node: number, host: number): boolean {
    const { labelled, region } = this;
    const { offsets, neighbours } = labelled.graph;
    if (labelled.componentOf[node] === host) return true;
    if (this.isOutside(node, host) && !region.has(node)) return false;
    for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
      labelled.work++;
      if (this.isOutside(neighbours[slot], host) && !region.has(neighbours[slot])) return false;
    }
    return true;
  }

  /** The pairs that a node has when it lies outside the host, or Infinity if that would merge large labels. */
  private pairsOutside(node: number, { host, partner, mergeableSize, inertia }: LinearEnergy): number {
    const { labelled } = this;
    const { componentOf, componentSize, weights, graph } = labelled;
    const partnerSize = partner === NO_LABEL ? 0 : componentSize[partner];
    if (componentOf[node] === host) return (partnerSize + inertia) * weights[node];
    if (componentOf[node] >= 0) return (componentSize[componentOf[node]] - inertia) * weights[node];
    const isCounted = this.isCounted.of;
    const stamp = this.isCounted.next();
    let joined = weights[node] + partnerSize;
    let pairs = weights[node] * partnerSize;
    for (let slot = graph.offsets[node], end = graph.offsets[node + 1]; slot < end; slot++) {
      const label = componentOf[graph.neighbours[slot]];
      labelled.work++;
      if (label < 0 || label === host || label === partner || isCounted[label] === stamp) continue;
      if (componentSize[label] > mergeableSize) return Infinity;
      isCounted[label] = stamp;
      pairs += joined * componentSize[label];
      joined += componentSize[label];
    }
    return pairs;
  }
}
