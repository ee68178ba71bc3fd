import type { Random } from '../../basics/random';
import type { Partition } from '../state/partition';

/** Each sweep starts at the far end of the last, or anywhere. More sweeps find better cuts. */
const SWEEPS = 4;
/** A round cuts the components above this share of the largest; over a half, so that fresh halves wait their turn. */
const LARGE_SHARE = 0.6;

interface Cut {
  /** Pairs parted per unit of cost. */
  readonly worth: number;
  readonly nodes: number[];
}

/** Halves the largest components along breadth-first levels until the target is spent. It suits flat networks. */
export function bisectionStart(partition: Partition, target: number, random: Random): Int32Array {
  const { componentOf, componentSize, costs } = partition;
  const sweeper = new LevelSweeper(partition);
  const removed: number[] = [];
  for (let spent = 0, countBefore = -1; spent < target && removed.length > countBefore;) {
    countBefore = removed.length;
    partition.reset(removed);
    const largest = componentSize.reduce((most, size) => Math.max(most, size), 3);
    const rootOf = new Map<number, number>();
    const shift = random.below(componentOf.length);
    for (let index = 0; index < componentOf.length; index++) {
      const node = (index + shift) % componentOf.length;
      const component = componentOf[node];
      const isLarge = component >= 0 && componentSize[component] > LARGE_SHARE * largest;
      if (isLarge && !rootOf.has(component)) rootOf.set(component, node);
    }
    const cuts = Array.from(rootOf.values(), (root) => sweeper.bestCut(root, random));
    for (const { nodes } of cuts.sort((first, second) => second.worth - first.worth)) {
      if (spent >= target) break;
      for (const node of nodes) {
        removed.push(node);
        spent += costs[node];
      }
    }
  }
  return Int32Array.from(removed);
}

class LevelSweeper {
  private readonly queue: Int32Array;
  /** Rises from sweep to sweep, so nothing needs clearing. */
  private readonly levelOf: Int32Array;
  private level = 0;
  private reachedCount = 0;

  constructor(private readonly partition: Partition) {
    this.queue = new Int32Array(partition.graph.nodeCount);
    this.levelOf = new Int32Array(partition.graph.nodeCount);
  }

  bestCut(root: number, random: Random): Cut {
    let best = this.sweep(root);
    for (let sweep = 1; sweep < SWEEPS; sweep++) {
      const cut = this.sweep(this.queue[sweep === 2 ? random.below(this.reachedCount) : this.reachedCount - 1]);
      if (cut.worth > best.worth) best = cut;
    }
    return best;
  }

  /** The best level around the root. Only its nodes that lead further out need to go. */
  private sweep(root: number): Cut {
    const { partition, queue, levelOf } = this;
    const { componentOf, componentSize, costs, weights, graph } = partition;
    const { offsets, neighbours } = graph;
    const firstLevel = (levelOf[root] = ++this.level);
    let best: Cut = { worth: 0, nodes: [] };
    let outside = componentSize[componentOf[root]];
    let inside = 0;
    let tail = 1;
    queue[0] = root;
    for (let head = 0; head < tail; this.level++) {
      const nodes: number[] = [];
      let cost = 0;
      let cutWeight = 0;
      for (const levelEnd = tail; head < levelEnd; head++) {
        const node = queue[head];
        let leadsOut = false;
        for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
          const neighbour = neighbours[slot];
          if (levelOf[neighbour] < firstLevel && componentOf[neighbour] >= 0) {
            levelOf[neighbour] = this.level + 1;
            queue[tail++] = neighbour;
          }
          leadsOut ||= levelOf[neighbour] > this.level;
        }
        partition.work += offsets[node + 1] - offsets[node];
        inside += weights[node];
        outside -= weights[node];
        if (!leadsOut) continue;
        nodes.push(node);
        cost += costs[node];
        cutWeight += weights[node];
      }
      // Squaring the balance keeps to even halves, which later cuts profit from.
      const balance = (inside - cutWeight) * outside;
      const worth = (balance * balance) / (inside + outside) ** 2 / cost;
      if (worth > best.worth) best = { worth, nodes };
    }
    this.reachedCount = tail;
    return best;
  }
}
