import { NodeHeap } from '../../basics/node-heap';
import type { Random } from '../../basics/random';
import type { Contacts } from './contacts';
import { affordable, type Spending } from './spending';

/**
 * Takes the element whose links add up to most for its cost, again and again. Links to removed nodes no longer count.
 * `combine` makes one score of a node's incoming and outgoing sums.
 */
export function byMostContact(
  contacts: Contacts,
  spending: Spending,
  amounts: Float64Array,
  combine = (incoming: number, outgoing: number): number => incoming + outgoing,
): Int32Array {
  const { nodeCount, ends, elementOfLink } = contacts;
  if (elementOfLink) return byHighest(spending, sumsByElement(contacts, elementOfLink, amounts));
  const { offsets, endsAt } = endsByNode(contacts);
  /** Two for each node: outgoing, then incoming. */
  const sums = new Float64Array(2 * nodeCount);
  for (let end = 0; end < ends.length; end++) sums[2 * ends[end] + (end & 1)] += amounts[end >> 1];
  const takeOut = (node: number): void => {
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      const other = endsAt[slot] ^ 1;
      sums[2 * ends[other] + (other & 1)] -= amounts[other >> 1];
    }
  };
  spending.settled.forEach(takeOut);
  return greedily(spending, (node) => combine(sums[2 * node + 1], sums[2 * node]), takeOut);
}

/** Nodes by their remaining links. Links go by those of their two ends at the start, since a hub's would all tie anew. */
export function byDegree(contacts: Contacts, spending: Spending): Int32Array {
  const ones = new Float64Array(contacts.chances.length).fill(1);
  if (!contacts.elementOfLink) return byMostContact(contacts, spending, ones);
  const { ends, elementOfLink, elementCount } = contacts;
  const degrees = sumsByNode(contacts, ones);
  const scores = new Float64Array(elementCount);
  elementOfLink.forEach((element, link) => (scores[element] = degrees[ends[2 * link]] + degrees[ends[2 * link + 1]]));
  return byHighest(spending, scores);
}

/** Nodes by their remaining chances, and links by their own times those of their two ends. */
export function byChances(contacts: Contacts, spending: Spending): Int32Array {
  const { ends, chances, elementOfLink } = contacts;
  if (!elementOfLink) return byMostContact(contacts, spending, chances);
  const sums = sumsByNode(contacts, chances);
  const amounts = chances.map((chance, link) => chance * (1 + sums[ends[2 * link]]) * (1 + sums[ends[2 * link + 1]]));
  return byMostContact(contacts, spending, amounts);
}

/** Ring vaccination: first those whom the known cases are likeliest to infect. */
export function byExposure(contacts: Contacts, spending: Spending): Int32Array {
  const { nodeCount, ends, chances, isDirected, cases = [], elementOfLink, elementCount } = contacts;
  const isCase = new Uint8Array(nodeCount);
  for (const node of cases) isCase[node] = 1;
  const exposures = new Float64Array(elementCount);
  for (let end = 0; end < ends.length; end += isDirected ? 2 : 1) {
    if (!isCase[ends[end]] || isCase[ends[end ^ 1]]) continue;
    const element = elementOfLink ? elementOfLink[end >> 1] : ends[end ^ 1];
    exposures[element] += (1 - exposures[element]) * chances[end >> 1];
  }
  return byHighest(spending, exposures);
}

export function atRandom(spending: Spending, random: Random): Int32Array {
  return affordable(spending, random.shuffle(new Int32Array(spending.costs.length).map((_, element) => element)));
}

function byHighest(spending: Spending, scores: Float64Array): Int32Array {
  return greedily(spending, (element) => scores[element]);
}

/** Scores may only fall as elements are taken out. */
function greedily(
  { costs, budget }: Spending,
  scoreOf: (element: number) => number,
  takeOut?: (element: number) => void,
): Int32Array {
  const heap = new NodeHeap(costs.length);
  const keyOf = (element: number): number => -scoreOf(element) / costs[element];
  let cheapest = Infinity;
  for (let element = 0; element < costs.length; element++) {
    if (costs[element] > budget || scoreOf(element) <= 0) continue;
    heap.push(element, keyOf(element));
    cheapest = Math.min(cheapest, costs[element]);
  }
  const taken: number[] = [];
  for (let left = budget; heap.size > 0 && left >= cheapest;) {
    const key = heap.lowestKey();
    const element = heap.pop();
    if (costs[element] > left) continue;
    if (keyOf(element) > key) heap.push(element, keyOf(element));
    else {
      left -= costs[element];
      taken.push(element);
      takeOut?.(element);
    }
  }
  return Int32Array.from(taken);
}

function sumsByNode({ nodeCount, ends }: Contacts, amounts: Float64Array): Float64Array {
  const sums = new Float64Array(nodeCount);
  for (let end = 0; end < ends.length; end++) sums[ends[end]] += amounts[end >> 1];
  return sums;
}

function sumsByElement({ elementCount }: Contacts, elementOfLink: Int32Array, amounts: Float64Array): Float64Array {
  const sums = new Float64Array(elementCount);
  for (let link = 0; link < amounts.length; link++) sums[elementOfLink[link]] += amounts[link];
  return sums;
}

function endsByNode({ nodeCount, ends }: Contacts): { offsets: Int32Array; endsAt: Int32Array } {
  const offsets = new Int32Array(nodeCount + 1);
  for (let end = 0; end < ends.length; end++) offsets[ends[end] + 1]++;
  for (let node = 0; node < nodeCount; node++) offsets[node + 1] += offsets[node];
  const nextSlot = offsets.slice();
  const endsAt = new Int32Array(ends.length);
  for (let end = 0; end < ends.length; end++) endsAt[nextSlot[ends[end]]++] = end;
  return { offsets, endsAt };
}
