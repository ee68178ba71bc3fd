import { Stamps } from '../../search/state/stamps';
import type { Cliques } from './cliques';

/** Excess is pushed no further than this, and in no more rounds. What is left only weakens a bound. */
const MAX_PUSH_DEPTH = 15;
const MAX_PUSH_ROUNDS = 2;
/** A push that places less than this share has met full nodes, where the next push need not look. */
const STUCK = 0.9;

/**
 * Splits the dual of each clique that the growing component has not met among its undecided nodes. A node's prize less its
 * shares is then the most that it can add, whichever others join. The more even these are per weight, the tighter the bound.
 * Changes are logged, so that a search can undo them.
 */
export class Shares {
  /** By node, its prize less its shares; then by seat, its share. */
  readonly values: Float64Array;
  /** By node: it is neither in the component nor barred from it. */
  readonly isUndecided: Uint8Array;
  /** By clique: how many of its nodes are in the component. */
  readonly metCount: Int32Array;
  trailSize = 0;
  /** Seats looked at. */
  work = 0;
  private readonly trailPlaces: number[] = [];
  private readonly trailValues: number[] = [];
  private readonly visited: Stamps;
  private stamp = 0;
  private readonly firstSeat: number;

  constructor(
    private readonly cliques: Cliques,
    private readonly weights: Float64Array,
  ) {
    this.firstSeat = weights.length;
    this.values = new Float64Array(weights.length + cliques.cliqueOfSeat.length);
    this.isUndecided = new Uint8Array(weights.length);
    this.metCount = new Int32Array(cliques.count);
    this.visited = new Stamps(weights.length);
  }

  /** Fills each clique's dual into its nodes like water, the highest prize per weight first. Not logged. */
  balance(duals: Float64Array): void {
    const { offsets, items } = this.cliques.members;
    const { values, weights, isUndecided, firstSeat } = this;
    for (let clique = 0; clique < duals.length; clique++) {
      if (duals[clique] === 0) continue;
      const first = offsets[clique];
      const end = offsets[clique + 1];
      for (let seat = first; seat < end; seat++) values[items[seat]] += values[firstSeat + seat];
      let level = -1e100;
      for (let count = 0, before = -1; count !== before;) {
        let prize = -duals[clique];
        let weight = 0;
        before = count;
        count = 0;
        for (let seat = first; seat < end; seat++) {
          const node = items[seat];
          if (!isUndecided[node] || values[node] <= level * weights[node]) continue;
          prize += values[node];
          weight += weights[node];
          count++;
        }
        if (weight > 0) level = Math.max(level, prize / weight);
      }
      let left = duals[clique];
      for (let seat = first; seat < end; seat++) {
        const node = items[seat];
        const share = isUndecided[node] ? Math.max(0, Math.min(left, values[node] - level * weights[node])) : 0;
        values[firstSeat + seat] = share;
        values[node] -= share;
        left -= share;
      }
    }
  }

  /** Bars a node from the component. Its shares go to the others in its cliques. */
  bar(node: number): void {
    const { seats, members, cliqueOfSeat } = this.cliques;
    const { values, isUndecided, firstSeat } = this;
    isUndecided[node] = 0;
    for (let place = seats.offsets[node]; place < seats.offsets[node + 1]; place++) {
      const seat = seats.items[place];
      const clique = cliqueOfSeat[seat];
      if (this.metCount[clique] > 0 || values[firstSeat + seat] === 0) continue;
      let heir = members.offsets[clique];
      while (heir < members.offsets[clique + 1] && !isUndecided[members.items[heir]]) heir++;
      if (heir < members.offsets[clique + 1]) this.move(seat, heir, values[firstSeat + seat]);
    }
  }

  /** Lowers a node's prize towards the level, by taking shares along paths from nodes that are below it. */
  pushExcess(node: number, level: number): void {
    for (let round = 0; round < MAX_PUSH_ROUNDS; round++) {
      const excess = this.values[node] - level * this.weights[node];
      if (excess <= 1e-9 * level || this.visited.of[node] === this.stamp) return;
      if (this.takeShares(node, excess, level, MAX_PUSH_DEPTH) < STUCK * excess) return;
      this.forgetVisits();
    }
  }

  forgetVisits(): void {
    this.stamp = this.visited.next();
  }

  add(place: number, change: number): void {
    this.trailPlaces[this.trailSize] = place;
    this.trailValues[this.trailSize++] = this.values[place];
    this.values[place] += change;
  }

  undoTo(trailSize: number): void {
    const { values, trailPlaces, trailValues } = this;
    for (let place = this.trailSize - 1; place >= trailSize; place--) values[trailPlaces[place]] = trailValues[place];
    this.trailSize = trailSize;
  }

  private takeShares(node: number, wanted: number, level: number, depth: number): number {
    const { seats, members, cliqueOfSeat } = this.cliques;
    const { values, isUndecided, firstSeat, weights, stamp } = this;
    const visited = this.visited.of;
    visited[node] = stamp;
    this.work += seats.offsets[node + 1] - seats.offsets[node];
    let left = wanted;
    for (let place = seats.offsets[node], last = seats.offsets[node + 1]; place < last; place++) {
      const ownSeat = seats.items[place];
      const clique = cliqueOfSeat[ownSeat];
      if (this.metCount[clique] > 0) continue;
      for (let seat = members.offsets[clique], end = members.offsets[clique + 1]; seat < end; seat++) {
        const other = members.items[seat];
        if (visited[other] === stamp || !isUndecided[other] || values[firstSeat + seat] <= 0) continue;
        const offered = Math.min(left, values[firstSeat + seat]);
        let room = level * weights[other] - values[other];
        if (room < offered && depth > 0) room += this.takeShares(other, offered - Math.max(0, room), level, depth - 1);
        if (room <= 0) continue;
        const amount = Math.min(offered, room);
        this.move(seat, ownSeat, amount);
        if ((left -= amount) <= 1e-12 * wanted) return wanted - left;
      }
    }
    return wanted - left;
  }

  private move(fromSeat: number, toSeat: number, amount: number): void {
    const { items } = this.cliques.members;
    this.add(this.firstSeat + fromSeat, -amount);
    this.add(items[fromSeat], amount);
    this.add(this.firstSeat + toSeat, amount);
    this.add(items[toSeat], -amount);
  }
}
