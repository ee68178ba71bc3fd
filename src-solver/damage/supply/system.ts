export const FLOWS = ['connection', 'capacity', 'dc'] as const;
export type Flow = (typeof FLOWS)[number];

/** Who needs what, who has it, and the links between them, as plain numbers. Nothing changes it once it is built. */
export interface SupplySystem {
  readonly flow: Flow;
  /** By node; finite, and 0 or more. */
  readonly demand: Float64Array;
  /** By node; 0 or more. Under `connection` it is 0 or Infinity. */
  readonly supply: Float64Array;
  /** The two ends of each link in turn. */
  readonly ends: Int32Array;
  /** By link; Infinity where there is no limit. Under `connection` it is that, or 0 for a link that is out. */
  readonly capacity: Float64Array;
  /** By link: 1 if it carries only from its first end to its second. */
  readonly isOneWay: Uint8Array;
  /** By link, for `dc`, with the tap ratio in it. NaN for a link whose flow is steered, and does not follow the angles. */
  readonly reactance?: Float64Array;
  /** The element whose removal takes each link out. An element's links have the same ends. Absent if nodes are removed. */
  readonly elementOfLink?: Int32Array;
  readonly elementCount: number;
}

/** A 1 for each of these elements. */
export function marksOf({ elementCount }: SupplySystem, removed: ArrayLike<number>): Uint8Array {
  const isRemoved = new Uint8Array(elementCount);
  for (let place = 0; place < removed.length; place++) isRemoved[removed[place]] = 1;
  return isRemoved;
}

export function isLinkOut({ elementOfLink, ends }: SupplySystem, isRemoved: Uint8Array, link: number): boolean {
  return (
    (elementOfLink ? isRemoved[elementOfLink[link]] : isRemoved[ends[2 * link]] | isRemoved[ends[2 * link + 1]]) > 0
  );
}

/** The system in which these elements have failed for good. It serves as much as the given one does without them. */
export function systemWithout(system: SupplySystem, removed: ArrayLike<number>): SupplySystem {
  if (removed.length === 0) return system;
  const isRemoved = marksOf(system, removed);
  const ifStanding = (amount: number, node: number): number => (isNodeOut(system, isRemoved, node) ? 0 : amount);
  return {
    ...system,
    demand: system.demand.map(ifStanding),
    supply: system.supply.map(ifStanding),
    capacity: system.capacity.map((amount, link) => (isLinkOut(system, isRemoved, link) ? 0 : amount)),
  };
}

export function isNodeOut({ elementOfLink }: SupplySystem, isRemoved: Uint8Array, node: number): boolean {
  return !elementOfLink && isRemoved[node] > 0;
}
