import { highs } from '../../src-solver/basics/highs';
import { Random } from '../../src-solver/basics/random';
import type { Flow, SupplySystem } from '../../src-solver/damage/supply/system';
import type { SupplyProblem } from '../../src-solver/search/supply/problem';

type Draw = (random: Random) => number;

export const pick = <Item>(random: Random, items: readonly Item[]) => items[random.below(items.length)];
export const indices = (count: number) => Array.from({ length: count }, (_, index) => index);
export const total = (values: ArrayLike<number>) => Array.from(values).reduce((sum, value) => sum + value, 0);

const AMOUNTS: readonly Draw[] = [
  () => 1,
  (random) => 1 + random.below(9),
  (random) => (1 + random.below(300)) / 100,
  (random) => 0.1 + Math.PI * random.fraction(),
  (random) => (1 + random.below(9)) * 1e-30,
  (random) => (1 + random.below(9)) * 1e30,
];
const COSTS: readonly Draw[] = [
  () => 1,
  () => 1,
  (random) => 1 + random.below(3),
  (random) => 0.3 + random.fraction(),
  (random) => random.below(5),
];

/** Trees and chains with a few more links, in any mix of sources, limits, one-way and parallel links, and protection. */
export function drawProblem(flow: Flow, seed: number, mostNodes = 9): SupplyProblem {
  const random = new Random(seed);
  const nodeCount = mostNodes - random.below(5);
  const placeOf = random.shuffle(Int32Array.from(indices(nodeCount)));
  const pairs = indices(nodeCount - 1).map((node) => [node + 1, pick(random, [node, random.below(node + 1)])]);
  for (let more = random.below(nodeCount); more > 0; more--)
    pairs.push([random.below(nodeCount), random.below(nodeCount)]);
  const links = pairs.filter(([from, to]) => from !== to && random.below(20) > 0);
  const ends = Int32Array.from(
    links.flatMap((pair) => (random.below(2) ? pair : pair.reverse())),
    (node) => placeOf[node],
  );
  const amount = pick(random, AMOUNTS);
  const sourceShare = pick(random, [0.1, 0.2, 0.5]);
  const supply = Float64Array.from(placeOf, (place) => {
    if (place > 0 && random.fraction() > sourceShare) return 0;
    return flow === 'connection' || random.below(4) === 0 ? Infinity : amount(random) * (1 + random.below(5));
  });
  const unlimitedShare = flow === 'connection' ? 1 : pick(random, [0, 0.3, 0.8]);
  const oneWayShare = flow === 'dc' ? 0 : pick(random, [0, 0, 0.3]);
  const remove = pick(random, ['nodes', 'links', 'groups']);
  const keys = links.map((pair, link) => (remove === 'groups' ? pair.slice().sort().join() : link));
  const distinct = Array.from(new Set(keys));
  const system: SupplySystem = {
    flow,
    demand: Float64Array.from(placeOf, () => (random.below(4) ? amount(random) : 0)),
    supply,
    ends,
    capacity: Float64Array.from(links, () => {
      if (random.below(30) === 0) return 0;
      return random.fraction() < unlimitedShare ? Infinity : amount(random) * (1 + random.below(3));
    }),
    isOneWay: Uint8Array.from(links, () => Number(random.fraction() < oneWayShare)),
    reactance: Float64Array.from(links, () => pick(random, [0.1, 0.1, 0.2, 0.5, 1, 1, 0, NaN])),
    elementOfLink: remove === 'nodes' ? undefined : Int32Array.from(keys, (key) => distinct.indexOf(key)),
    elementCount: remove === 'nodes' ? nodeCount : distinct.length,
  };
  const [cost, protectedShare] = [pick(random, COSTS), pick(random, [0, 0, 0.3])];
  const costs = Float64Array.from({ length: system.elementCount }, () =>
    random.fraction() < protectedShare ? Infinity : cost(random),
  );
  return { goal: { kind: 'supply', flow, budget: 1 + random.below(3) }, system, costs };
}

/** What is served, from the definitions and with none of the product's code. */
export function servedByDefinition(system: SupplySystem, removed: ArrayLike<number>): number {
  const gone = new Set(Array.from(removed));
  const stands = (node: number) => system.elementOfLink !== undefined || !gone.has(node);
  const links = indices(system.capacity.length)
    .map((link) => ({ link, from: system.ends[2 * link], to: system.ends[2 * link + 1], limit: system.capacity[link] }))
    .filter(
      ({ link, from, to, limit }) =>
        limit > 0 && stands(from) && stands(to) && !gone.has(system.elementOfLink?.[link] ?? -1),
    );
  const nodes = indices(system.demand.length).filter(stands);
  return (system.flow === 'dc' ? byLinearProgram : byAugmentingPaths)(system, nodes, links);
}

type Standing = { link: number; from: number; to: number; limit: number }[];

function byAugmentingPaths({ demand, supply, isOneWay }: SupplySystem, nodes: number[], links: Standing): number {
  const [source, sink] = [demand.length, demand.length + 1];
  const room = indices(sink + 1).map(() => new Float64Array(sink + 1));
  for (const node of nodes) [room[source][node], room[node][sink]] = [supply[node], demand[node]];
  for (const { link, from, to, limit } of links) {
    room[from][to] += limit;
    if (!isOneWay[link]) room[to][from] += limit;
  }
  for (let served = 0; ;) {
    const before = new Map([[source, source]]);
    for (const [node] of before)
      room[node].forEach((left, next) => left > 0 && !before.has(next) && before.set(next, node));
    if (!before.has(sink)) return served;
    const path: [number, number][] = [];
    for (let node = sink; node !== source; node = before.get(node)!) path.push([before.get(node)!, node]);
    const amount = Math.min(...path.map(([from, to]) => room[from][to]));
    for (const [from, to] of path)
      [room[from][to], room[to][from]] = [room[from][to] - amount, room[to][from] + amount];
    served += amount;
  }
}

function byLinearProgram({ demand, supply, reactance }: SupplySystem, nodes: number[], links: Standing): number {
  const unit = Math.max(...demand);
  if (unit === 0 || nodes.length === 0) return 0;
  const limit = (amount: number) => (amount < Infinity ? amount / unit : 'inf');
  const flowsAt = (node: number) =>
    links.map(({ link, from, to }) => (node === to ? `+ f${link}` : node === from ? `- f${link}` : ''));
  const lines = [
    `Maximize ${nodes.map((node) => `s${node}`).join(' + ')}`,
    'Subject To',
    ...nodes.map((node) => `g${node} - s${node} ${flowsAt(node).join(' ')} = 0`),
    ...links.map(({ link, from, to }) =>
      Number.isNaN(reactance![link]) ? '' : `${reactance![link]} f${link} - a${from} + a${to} = 0`,
    ),
    'Bounds',
    ...nodes.flatMap((node) => [
      `s${node} <= ${limit(demand[node])}`,
      `g${node} <= ${limit(supply[node])}`,
      `a${node} free`,
    ]),
    ...links.map((each) => `-${limit(each.limit)} <= f${each.link} <= ${limit(each.limit)}`),
    'End',
  ];
  return highs().solve(lines.join('\n'), { output_flag: false }).ObjectiveValue * unit;
}

/** Every set within the budget with what it serves, the worst first. */
export function allAnswers({ system, costs, goal }: SupplyProblem): { removed: number[]; served: number }[] {
  let sets: number[][] = [[]];
  costs.forEach((_, element) => {
    const longer = sets.map((set) => [...set, element]);
    sets = sets.concat(longer.filter((set) => total(set.map((each) => costs[each])) <= goal.budget));
  });
  return sets
    .map((removed) => ({ removed, served: servedByDefinition(system, removed) }))
    .sort((a, b) => a.served - b.served);
}
