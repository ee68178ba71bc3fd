import { DisjointSets } from '../../basics/disjoint-sets';
import type { Random } from '../../basics/random';
import type { Steps } from '../../basics/steps';
import { sumOf } from '../../basics/sum';
import type { Partition } from '../state/partition';
import { ClusterAnnealer } from './cluster-annealer';
import { coarsen } from './coarsening';
import { EdgeClusters } from './edge-clusters';
import type { Hypergraph } from './hypergraph';

/** The limit on a cluster's weight starts at this many times the mean, and grows by this factor with each level. */
const FIRST_WEIGHT_LIMIT = 4;
const WEIGHT_LIMIT_GROWTH = 2.5;
/** Coarsening ends at the limit on weights when a level keeps more of the clusters than this. */
const MAX_KEPT_SHARE = 0.75;
const STAGES = 30;
/** A level ends at this share of its first temperature. */
const COOLING = 0.4;
/** Dearer nets get more heat, and so do coarser levels: a fine one has too few sweeps to cool again. */
const FINEST_HEAT = 0.6;
const COARSE_EXTRA_HEAT = 0.8;

/** One stage of the annealing of one level. */
export interface Stage {
  readonly annealer: ClusterAnnealer;
  /** From 1 on the coarsest level to 0 on the finest. */
  readonly coarseness: number;
  /** Of all the level's nets together. */
  readonly netCost: number;
  /** A factor for the temperature. */
  readonly heat: number;
  /** The annealer's work at the end of the stage. */
  readonly workEnd: number;
}

/** The levels of one multilevel cycle: a graph is coarsened, and then solved from the coarsest level back to the finest. */
export class Hierarchy {
  /** By parent: its labels on the coarsest level. */
  private parentLabels: Int32Array[];
  private readonly clusters: EdgeClusters;
  private readonly levels: Hypergraph[];
  private readonly parentMaps: Int32Array[] = [];

  /** Coarsening will keep the components of each parent apart. The partition counts the work, and is left in any state. */
  constructor(
    private readonly partition: Partition,
    parents: Int32Array[],
    private readonly random: Random,
  ) {
    partition.reset(parents[0] ?? []);
    this.clusters = new EdgeClusters(partition, parents, random);
    this.levels = [this.clusters.hypergraph()];
    this.parentLabels = parents.map((parent, place) => {
      if (place > 0) partition.reset(parent);
      return this.clusters.labels();
    });
  }

  private get coarsest(): Hypergraph {
    return this.levels[this.levels.length - 1];
  }

  /** Ends once all nets together cost no more than `netCost`. No cluster grows heavier than `clusterWeight`. */
  *coarsening({ netCost, clusterWeight }: { netCost: number; clusterWeight: number }): Steps<void> {
    const totalWeight = sumOf(this.partition.weights);
    const heaviest = Math.min(clusterWeight, totalWeight / 4);
    let limit = (FIRST_WEIGHT_LIMIT * totalWeight) / (this.coarsest.clusterCount + 1);
    for (let fine = this.coarsest; sumOf(fine.costs) > netCost; fine = this.coarsest, limit *= WEIGHT_LIMIT_GROWTH) {
      const blocks = this.parentLabels.length > 0 ? this.parentLabels.reduce(overlay) : undefined;
      const { coarse, parentOf } = coarsen(fine, blocks, Math.min(limit, heaviest), this.random);
      this.partition.work += 12 * fine.pins.items.length + 10 * fine.clusterCount;
      if (limit >= heaviest && coarse.clusterCount > MAX_KEPT_SHARE * fine.clusterCount) return;
      this.parentLabels = this.parentLabels.map((labels) => lifted(labels, parentOf, coarse.clusterCount));
      this.levels.push(coarse);
      this.parentMaps.push(parentOf);
      yield 0;
    }
  }

  /**
   * Has each level annealed in stages, for this much work in all, and returns the removed nodes. It begins with the
   * first parent, or with a label for each cluster. The levels are used up.
   */
  *refining(work: number, typicalCost: number, anneal: (stage: Stage) => void): Steps<Int32Array> {
    const count = this.levels.length;
    let labels = this.parentLabels.at(0);
    for (let level = this.levels.pop(); level; level = this.levels.pop()) {
      const current = connectedLabels(level, labels);
      const annealer = new ClusterAnnealer(level, current, this.partition.basePairs);
      const coarseness = this.levels.length / (count - 1 || 1);
      const netCost = sumOf(level.costs);
      const startHeat =
        Math.sqrt(Math.max(1, netCost / level.netCount / typicalCost)) * (FINEST_HEAT + COARSE_EXTRA_HEAT * coarseness);
      this.partition.work += 4 * level.pins.items.length;
      for (let stage = 1; stage <= STAGES && level.netCount > 0; stage++) {
        const before = annealer.work;
        anneal({
          annealer,
          coarseness,
          netCost,
          heat: startHeat * COOLING ** (stage / STAGES),
          workEnd: (stage * work) / count / STAGES,
        });
        this.partition.work += annealer.work - before;
        yield 0;
      }
      labels = this.parentMaps.pop()?.map((parent) => current[parent]) ?? current;
    }
    return this.clusters.removedBy(labels as Int32Array);
  }
}

function lifted(values: Int32Array, parentOf: Int32Array, coarseCount: number): Int32Array {
  const coarseValues = new Int32Array(coarseCount);
  for (let cluster = 0; cluster < values.length; cluster++) coarseValues[parentOf[cluster]] = values[cluster];
  return coarseValues;
}

/** Equal where both are; two different pairs meet only by a rare accident, which does no harm. */
function overlay(first: Int32Array, second: Int32Array): Int32Array {
  return first.map((label, cluster) => Math.imul(label, 0x2c1b3c6d) + second[cluster]);
}

/** A label for each set of clusters that uncut nets connect, from 0 on. Without labels, one for each cluster. */
function connectedLabels(
  { clusterCount, clusterWeights, netCount, pins }: Hypergraph,
  labels?: Int32Array,
): Int32Array {
  const sets = new DisjointSets(clusterWeights.slice());
  for (let net = 0; labels && net < netCount; net++) {
    const [first, end] = [pins.offsets[net], pins.offsets[net + 1]];
    let slot = first + 1;
    while (slot < end && labels[pins.items[slot]] === labels[pins.items[first]]) slot++;
    if (slot === end) for (slot = first + 1; slot < end; slot++) sets.join(pins.items[first], pins.items[slot]);
  }
  const connected = new Int32Array(clusterCount);
  for (let cluster = 0, count = 0; cluster < clusterCount; cluster++) {
    if (sets.rootOf(cluster) === cluster) connected[cluster] = count++;
  }
  for (let cluster = 0; cluster < clusterCount; cluster++) connected[cluster] = connected[sets.rootOf(cluster)];
  return connected;
}
