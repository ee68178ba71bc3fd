import type { RootedForest } from '../../graph/forest';

/** The weight of a part of a tree at each distance from a node, from 0 to the hop limit. */
export type Profile = readonly number[];

export function profileOfNode(weight: number, hops: number): Profile {
  return Array.from({ length: hops + 1 }, (_, distance) => (distance === 0 ? weight : 0));
}

/** A part with another that hangs from its root. */
export function withBranch(part: Profile, branch: Profile): Profile {
  return part.map((weight, distance) => (distance === 0 ? weight : weight + branch[distance - 1]));
}

/** The pairs within the hop limit that have one node in each. */
export function pairsWithBranch(part: Profile, branch: Profile): number {
  let [pairs, inReach] = [0, 0];
  for (let depth = 0; depth < part.length - 1; depth++) {
    inReach += branch[depth];
    pairs += inReach * part[part.length - 2 - depth];
  }
  return pairs;
}

/** The most pairs that `part` can gain beyond those of `other`, when some of `outside` is joined at their root. */
export function mostExtraPairs(part: Profile, other: Profile, outside: Profile): number {
  let [pairs, inReach, otherInReach] = [0, 0, 0];
  for (let depth = 0; depth < part.length - 1; depth++) {
    inReach += part[depth];
    otherInReach += other[depth];
    if (inReach > otherInReach) pairs += (inReach - otherInReach) * outside[part.length - 1 - depth];
  }
  return pairs;
}

/** For each node, all that is yet to be joined to its parent once its own subtree is, in a pass from the leaves. */
export function profilesOutside({ order, parentOf }: RootedForest, weights: Float64Array, hops: number): Profile[] {
  const nothing = profileOfNode(0, hops);
  const inside = Array.from(weights, (weight) => profileOfNode(weight, hops));
  const joinedBefore = inside.map(() => nothing);
  for (const node of order.slice().reverse()) {
    const parent = parentOf[node];
    if (parent >= 0) inside[parent] = withBranch((joinedBefore[node] = inside[parent]), inside[node]);
  }
  const rest = inside.map(() => nothing);
  const outside = rest.slice();
  for (const node of order) {
    const parent = parentOf[node];
    if (parent < 0) continue;
    outside[node] = rest[parent];
    rest[node] = withBranch(withBranch(nothing, rest[parent]), joinedBefore[node]);
    rest[parent] = withBranch(rest[parent], inside[node]);
  }
  return outside;
}
