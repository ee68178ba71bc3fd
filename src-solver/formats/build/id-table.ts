import { checkLimit } from '../limits';
import { oddIdWarnings } from './odd-ids';

/** Ids below this that are plain numbers are found in an array, several times faster than in a map. */
const DIRECT_IDS = 1 << 25;

/** Numbers the ids in the order of their first appearance. */
export class IdTable {
  readonly ids: string[] = [];
  /** By numeric id: its node plus 1. */
  private direct = new Int32Array(1024);
  private readonly others = new Map<string, number>();

  find(id: string): number {
    const number = plainNumber(id);
    return number < 0 ? (this.others.get(id) ?? -1) : (this.direct[number] ?? 0) - 1;
  }

  add(id: string): number {
    const node = this.ids.push(id) - 1;
    checkLimit('nodes', node + 1);
    const number = plainNumber(id);
    if (number < 0) {
      checkLimit('characters in an id', id.length);
      this.others.set(id, node);
      return node;
    }
    if (number >= this.direct.length) {
      const larger = new Int32Array(Math.min(DIRECT_IDS, 2 * number));
      larger.set(this.direct);
      this.direct = larger;
    }
    this.direct[number] = node + 1;
    return node;
  }

  /** The nodes by rising id, if every id is a plain number. */
  numericOrder(): Int32Array | undefined {
    const { ids } = this;
    if (this.others.size === 0) {
      const order = new Int32Array(ids.length);
      for (let number = 0, place = 0; place < order.length; number++)
        if (this.direct[number] > 0) order[place++] = this.direct[number] - 1;
      return order;
    }
    if (!ids.every((id) => /^(0|[1-9]\d*)$/.test(id))) return undefined;
    return Int32Array.from(ids.keys()).sort((a, b) => ids[a].length - ids[b].length || (ids[a] < ids[b] ? -1 : 1));
  }

  warnings(): string[] {
    return oddIdWarnings(Array.from(this.others.keys()), this.ids.length, (id) => this.find(id) >= 0);
  }
}

/** The value of digits without a leading zero, or -1. */
export function plainNumber(id: string): number {
  if (id.length === 0 || id.length > 8 || (id.length > 1 && id[0] === '0')) return -1;
  let number = 0;
  for (let place = 0; place < id.length; place++) {
    const digit = id.charCodeAt(place) - 48;
    if (digit < 0 || digit > 9) return -1;
    number = number * 10 + digit;
  }
  return number < DIRECT_IDS ? number : -1;
}
