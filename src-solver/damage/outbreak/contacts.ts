/** Who can infect whom, as plain data. Nothing changes it once it is built. */
export interface Contacts {
  readonly nodeCount: number;
  /** The two ends of each link in turn. */
  readonly ends: Int32Array;
  /** By link, from 0 to 1. */
  readonly chances: Float64Array;
  /** Each link passes an infection only from its first end to its second. */
  readonly isDirected: boolean;
  /** The people at each node. */
  readonly weights: Float64Array;
  /** Distinct nodes. Without them the index case is any one of the people, with equal chance. */
  readonly cases?: Int32Array;
  /**
   * By link, the element that takes it out; absent where the elements are the nodes. An element has one link, or in a
   * directed network one each way between the same two nodes.
   */
  readonly elementOfLink?: Int32Array;
  readonly elementCount: number;
}

/** Every sample is the same, so one of them is exact. */
export function isCertain({ chances }: Contacts): boolean {
  for (let link = 0; link < chances.length; link++) if (chances[link] > 0 && chances[link] < 1) return false;
  return true;
}

/** By element, 1 if it is removed. */
export function removalMask({ elementCount }: Contacts, removed: ArrayLike<number>): Uint8Array {
  const isRemoved = new Uint8Array(elementCount);
  for (let index = 0; index < removed.length; index++) isRemoved[removed[index]] = 1;
  return isRemoved;
}
