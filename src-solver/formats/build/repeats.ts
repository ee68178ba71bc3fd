import type { RepeatListener } from '../../graph/graph';

/** Counts the links behind the edges that a file lists more than once. */
export class Repeats {
  /** Marks the edges listed once each way, which in many files are all of them. */
  private readonly isListedEachWay: Uint8Array;
  private eachWayCount = 0;
  /** For the other repeated edges in turn: the index, and the records upward and downward. */
  private readonly others: number[] = [];
  private balancedCount = 0;

  constructor(mostEdges: number) {
    this.isListedEachWay = new Uint8Array(mostEdges);
  }

  add: RepeatListener = (edge, upward, downward) => {
    if (upward === downward) this.balancedCount++;
    if (upward !== 1 || downward !== 1) return void this.others.push(edge, upward, downward);
    this.isListedEachWay[edge] = 1;
    this.eachWayCount++;
  };

  /** Most repeated edges are listed as often one way as the other, so the file likely has a record per direction. */
  get areMostlyOpposite(): boolean {
    return 2 * this.balancedCount > this.eachWayCount + this.others.length / 3;
  }

  /** See `EdgeDetails`. With `pairsOpposites`, a record and an opposite one are one link. */
  multiples(pairsOpposites: boolean): Int32Array {
    const { others, isListedEachWay } = this;
    const found: number[] = [];
    for (let place = 0; place < others.length; place += 3) {
      const [edge, upward, downward] = [others[place], others[place + 1], others[place + 2]];
      found.push(edge, pairsOpposites ? Math.max(upward, downward) : upward + downward);
    }
    if (!pairsOpposites) {
      for (let edge = isListedEachWay.indexOf(1); edge >= 0; edge = isListedEachWay.indexOf(1, edge + 1))
        found.push(edge, 2);
    }
    return Int32Array.from(found);
  }
}
