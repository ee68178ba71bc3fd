import { Random } from '../../src-solver/basics/random';
import type { Contacts } from '../../src-solver/damage/outbreak/contacts';

export interface Kind {
  readonly isDirected: boolean;
  readonly hasCases: boolean;
  readonly removesLinks: boolean;
}

export const KINDS: Kind[] = Array.from({ length: 8 }, (_, bits) => ({
  isDirected: (bits & 1) > 0,
  hasCases: (bits & 2) > 0,
  removesLinks: (bits & 4) > 0,
}));

/** With uneven weights, parallel links, and in a directed network some elements that go both ways. */
export function randomContacts(
  kind: Kind,
  nodeCount: number,
  linkCount: number,
  chances: number[],
  seed: number,
): Contacts {
  const random = new Random(seed);
  const [ends, elementOfLink]: number[][] = [[], []];
  let elementCount = 0;
  for (; elementOfLink.length < linkCount; elementCount++) {
    const tail = random.below(nodeCount);
    const head = (tail + 1 + random.below(nodeCount - 1)) % nodeCount;
    ends.push(tail, head);
    elementOfLink.push(elementCount);
    if (!kind.isDirected || elementOfLink.length === linkCount || random.below(4) > 0) continue;
    ends.push(head, tail);
    elementOfLink.push(elementCount);
  }
  return {
    nodeCount,
    ends: Int32Array.from(ends),
    chances: Float64Array.from(elementOfLink, () => chances[random.below(chances.length)]),
    isDirected: kind.isDirected,
    weights: Float64Array.from({ length: nodeCount }, (_, node) => (node === 0 ? 1 : [1, 1, 0, 2.5][random.below(4)])),
    cases: kind.hasCases ? Int32Array.of(0, 1).slice(0, 1 + random.below(2)) : undefined,
    elementOfLink: kind.removesLinks ? Int32Array.from(elementOfLink) : undefined,
    elementCount: kind.removesLinks ? elementCount : nodeCount,
  };
}

export function removableOf({ elementCount, elementOfLink, cases }: Contacts): number[] {
  const elements = Array.from({ length: elementCount }, (_, element) => element);
  return elementOfLink ? elements : elements.filter((node) => !cases?.includes(node));
}

/** Each node's chance of being infected, over every outcome of the uncertain links. */
export function exactRisks(contacts: Contacts, removed: ArrayLike<number>): number[] {
  const { nodeCount, ends, chances, isDirected, weights, cases, elementOfLink } = contacts;
  const gone = new Set(Array.from(removed));
  const nodes = Array.from({ length: nodeCount }, (_, node) => node).filter((node) => elementOfLink || !gone.has(node));
  const links = Array.from(chances.keys()).filter((link) =>
    elementOfLink ? !gone.has(elementOfLink[link]) : !gone.has(ends[2 * link]) && !gone.has(ends[2 * link + 1]),
  );
  const uncertain = links.filter((link) => chances[link] > 0 && chances[link] < 1);
  const population = weights.reduce((sum, weight) => sum + weight);
  const risks = new Array<number>(nodeCount).fill(0);
  for (let outcome = 0; outcome < 2 ** uncertain.length; outcome++) {
    const live = links.filter((link) => chances[link] === 1).concat(uncertain.filter((_, bit) => (outcome >> bit) & 1));
    const chance = uncertain.reduce(
      (product, link, bit) => product * ((outcome >> bit) & 1 ? chances[link] : 1 - chances[link]),
      1,
    );
    for (const sources of cases ? [Array.from(cases)] : nodes.map((node) => [node])) {
      const infected = new Set(sources);
      for (const node of infected) {
        for (const link of live) {
          if (ends[2 * link] === node) infected.add(ends[2 * link + 1]);
          if (ends[2 * link + 1] === node && !isDirected) infected.add(ends[2 * link]);
        }
      }
      for (const node of infected) risks[node] += chance * (cases ? 1 : weights[sources[0]] / population);
    }
  }
  return risks;
}

export function exactOutbreak(contacts: Contacts, removed: ArrayLike<number>): number {
  return exactRisks(contacts, removed).reduce((sum, risk, node) => sum + risk * contacts.weights[node], 0);
}
