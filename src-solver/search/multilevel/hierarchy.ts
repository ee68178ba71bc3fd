import type { Steps } from '../../graph/steps';
import type { Random } from '../random';
import { DisjointSets } from '../state/disjoint-sets';
import type { Partition } from '../state/partition';
import { ClusterAnnealer } from './cluster-annealer';
import { coarsen } from './coarsening';
import { EdgeClusters } from './edge-clusters';
import type { Hypergraph } from './hypergraph';

/** The limit on a cluster's weight starts at this many times the mean, and grows by this factor with each level. */
const FIRST_WEIGHT_LIMIT = 4;
const WEIGHT_LIMIT_GROWTH = 2.5;
/** A level that keeps more of the clusters than this is coarsened further before it is annealed. */
const MAX_KEPT_SHARE = 0.75;

const STAGES = 30;
/** A level ends at this share of its first temperature. */
const COOLING = 0.4;
const HEAT_EXPONENT = 0.5;

export interface Depth {
  /** Coarsening ends once all nets together cost no more than this. */
  readonly netCost: number;
  /** No cluster grows heavier. */
  readonly clusterWeight: number;
}

export interface Level {
  readonly annealer: ClusterAnnealer;
  /** 0 for the coarsest. */
  readonly index: number;
  readonly count: number;
  readonly meanNetCost: number;
}

/**
 * One cycle of the multilevel method: coarsens the graph, has each level annealed from the coarsest on, and returns the
 * removed nodes. Coarsening keeps the components of all parents apart, and the first parent is the start.
 */
export function* multilevelCycle(
  partition: Partition,
  parents: Int32Array[],
  depth: Depth,
  random: Random,
  anneal: (level: Level) => Steps<void>,
): Steps<Int32Array> {
  partition.reset(parents[0] ?? []);
  const clusters = new EdgeClusters(partition, random);
  let labels = parents.length > 0 ? clusters.labels() : undefined;
  let blocks = labels;
  for (const parent of parents.slice(1)) {
    partition.reset(parent);
    blocks = blocks && overlay(blocks, clusters.labels());
  }

  const hypergraphs = [clusters.hypergraph];
  const parentMaps: Int32Array[] = [];
  const totalWeight = sumOf(partition.weights);
  const heaviest = Math.min(depth.clusterWeight, totalWeight / 4);
  let limit = (FIRST_WEIGHT_LIMIT * totalWeight) / (clusters.hypergraph.clusterCount + 1);
  for (let fine = hypergraphs[0]; sumOf(fine.costs) > depth.netCost; limit *= WEIGHT_LIMIT_GROWTH) {
    const { coarse, parentOf } = coarsen(fine, blocks, Math.min(limit, heaviest), random);
    partition.work += 12 * fine.pins.items.length + 10 * fine.clusterCount;
    if (limit >= heaviest && coarse.clusterCount > MAX_KEPT_SHARE * fine.clusterCount) break;
    [labels, blocks] = [labels, blocks].map((values) => values && lifted(values, parentOf, coarse.clusterCount));
    hypergraphs.push((fine = coarse));
    parentMaps.push(parentOf);
    yield 0;
  }

  const count = hypergraphs.length;
  for (let index = 0, hypergraph = hypergraphs.pop(); hypergraph; index++, hypergraph = hypergraphs.pop()) {
    const current = connectedLabels(hypergraph, labels);
    const annealer = new ClusterAnnealer(hypergraph, current);
    const meanNetCost = sumOf(hypergraph.costs) / hypergraph.netCount;
    const stages = anneal({ annealer, index, count, meanNetCost });
    for (
      let counted = -2 * hypergraph.pins.items.length;
      hypergraph.netCount > 0 && !stages.next().done;
      counted = annealer.work
    ) {
      partition.work += annealer.work - counted;
      yield 0;
    }
    labels = parentMaps.pop()?.map((parent) => current[parent]) ?? current;
  }
  return clusters.removedBy(labels ?? new Int32Array(0));
}

/** The stages of one level's share of the work. Dearer nets need more heat, which is given as a factor. */
export function coolLevel(
  { annealer, count, meanNetCost }: Level,
  work: number,
  typicalCost: number,
): { heat: number; workEnd: number }[] {
  const startHeat = Math.max(1, meanNetCost / typicalCost) ** HEAT_EXPONENT;
  return Array.from({ length: STAGES }, (_, stage) => ({
    heat: startHeat * COOLING ** ((stage + 1) / STAGES),
    workEnd: annealer.work + ((stage + 1) * work) / count / STAGES,
  }));
}

function sumOf(values: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum;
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
