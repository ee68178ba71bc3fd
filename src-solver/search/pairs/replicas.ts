import type { Random } from '../../basics/random';

/** Selection is this many times as harsh as equilibrium asks for, since only the best result counts. */
const SELECTION = 3;
/** Each replica gets this many stages for each of them: one for so many removed nodes, but no fewer than the least. */
const NODES_PER_STAGE = 3.3;
const LEAST_STAGES = 20;
const MAX_REPLICAS = 40;

/** A large solution has many parts that selection cannot tell apart, and gains more from cooling slowly. */
export function replicaCount(stages: number, removedCount: number): number {
  const count = Math.floor(Math.sqrt(stages / Math.max(LEAST_STAGES, removedCount / NODES_PER_STAGE)));
  return Math.max(1, Math.min(MAX_REPLICAS, count));
}

/** One state of an annealing, as its last stage left it. */
export interface Replica {
  readonly nodes: Int32Array;
  readonly price: number;
  readonly pairs: number;
  readonly spent: number;
}

/**
 * Population annealing: several states cool together, a stage each in turn. After each round they are drawn anew by their
 * Boltzmann weights for the step in temperature, so that work goes to the deeper basins while the states can still move.
 */
export class Replicas {
  members: Replica[];
  private turn = 0;
  private lastHeat: number | undefined;

  /** The starts are repeated up to the count. */
  constructor(starts: Int32Array[], count: number, price: number) {
    this.members = Array.from({ length: count }, (_, place) => ({
      nodes: starts[place % starts.length],
      price,
      pairs: 0,
      spent: 0,
    }));
  }

  get current(): Replica {
    return this.members[this.turn];
  }

  /** Ends the current one's turn. The temperature is `heat` times the price of a typical node. */
  advance(annealed: Replica, heat: number, typicalCost: number, random: Random): void {
    this.members[this.turn] = annealed;
    this.turn = (this.turn + 1) % this.members.length;
    if (this.turn > 0 || this.members.length === 1) return;
    this.resample((1 / heat - 1 / (this.lastHeat ?? heat)) / typicalCost, random);
    this.lastHeat = heat;
  }

  /** Systematic resampling, for this rise of the inverse temperature, in units of the price. */
  private resample(cooling: number, random: Random): void {
    const { members } = this;
    const price = members.reduce((sum, member) => sum + member.price, 0) / members.length;
    const energies = members.map(({ pairs, spent }) => pairs / price + spent);
    const lowest = Math.min(...energies);
    const weights = energies.map((energy) => Math.exp(-SELECTION * cooling * (energy - lowest)));
    const spacing = weights.reduce((sum, weight) => sum + weight) / members.length;
    let mark = spacing * random.fraction();
    let drawn = 0;
    this.members = members.map(() => {
      while (mark >= weights[drawn] && drawn < members.length - 1) mark -= weights[drawn++];
      mark += spacing;
      return members[drawn];
    });
  }
}
