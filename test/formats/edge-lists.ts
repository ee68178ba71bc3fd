import { Random } from '../../src-solver/basics/random';

type Edge = [number, number];

const range = (count: number) => Array.from({ length: count }, (_, place) => place);
export const shuffled = <Item>(items: Item[], random: Random) =>
  Array.from(random.shuffle(Int32Array.from(items.keys())), (place) => items[place]);
export const sorted = (edges: Edge[]) => [...edges].sort((a, b) => a[0] - b[0] || a[1] - b[1]);

function distinct(count: number, next: () => Edge) {
  const edges = new Map<string, Edge>();
  for (let tries = 0; edges.size < count && tries < 20 * count; tries++) {
    const [from, to] = next();
    if (from !== to) edges.set(`${Math.min(from, to)} ${Math.max(from, to)}`, [from, to]);
  }
  return Array.from(edges.values());
}

const randomEdges = (nodes: number, count: number, random: Random) =>
  distinct(count, () => [random.below(nodes), random.below(nodes)]);
const twoSided = (left: number, right: number, count: number, random: Random) =>
  distinct(count, () => [random.below(left), left + random.below(right)]);

/** Graphs on about so many nodes, counted from 0. */
export const SHAPES: Record<string, (nodes: number, random: Random) => Edge[]> = {
  sparse: (nodes, random) => randomEdges(nodes, Math.round(1.3 * nodes), random),
  dense: (nodes, random) => randomEdges(nodes, Math.min(8 * nodes, (nodes * nodes) >> 2), random),
  'lower end first': (nodes, random) =>
    randomEdges(nodes, 3 * nodes, random).map(([from, to]) => [Math.min(from, to), Math.max(from, to)]),
  'both ways': (nodes, random) =>
    randomEdges(nodes, 2 * nodes, random).flatMap(([from, to]): Edge[] => [
      [from, to],
      [to, from],
    ]),
  'with hubs': (nodes, random) =>
    distinct(2 * nodes, () => [random.below(nodes), Math.floor(nodes * random.fraction() ** 3)]),
  grid: (nodes) => {
    const side = Math.ceil(Math.sqrt(nodes));
    return range(side * side).flatMap((node): Edge[] => [
      ...((node + 1) % side ? [[node, node + 1] as Edge] : []),
      ...(node + side < side * side ? [[node, node + side] as Edge] : []),
    ]);
  },
  'tree, child first': (nodes, random) => range(nodes - 1).map((node) => [node + 1, random.below(node + 1)]),
  'tree, parent first': (nodes, random) => range(nodes - 1).map((node) => [random.below(node + 1), node + 1]),
  'binary tree': (nodes) => range(nodes - 1).map((node) => [node + 1, node >> 1]),
  'star, hub first': (nodes) => range(nodes - 1).map((node) => [0, node + 1]),
  'star, hub second': (nodes) => range(nodes - 1).map((node) => [node + 1, 0]),
  path: (nodes) => range(nodes - 1).map((node) => [node, node + 1]),
  ring: (nodes) => range(nodes).map((node) => [node, (node + 1) % nodes]),
  matching: (nodes) => range(nodes >> 1).map((pair) => [2 * pair, 2 * pair + 1]),
  bipartite: (nodes, random) => twoSided(nodes >> 1, nodes >> 1, 2 * nodes, random),
  'bipartite, few on the left': (nodes, random) => twoSided(2 + (nodes >> 4), nodes, 2 * nodes, random),
  'bipartite, few on the right': (nodes, random) => twoSided(nodes, 2 + (nodes >> 4), 2 * nodes, random),
};

type Extra = (row: number, nodes: number, random: Random) => (string | number)[];

/** What follows the two ends. */
export const TRAILING: Record<string, Extra> = {
  nothing: () => [],
  ones: () => [1],
  'weights to 10': (_, __, random) => [1 + random.below(10)],
  'weights to 100': (_, __, random) => [1 + random.below(100)],
  'weights as large as ids': (_, nodes, random) => [1 + random.below(nodes)],
  fractions: (_, __, random) => [random.fraction().toFixed(4)],
  'a step': (row) => [row],
  'a weight and a time': (row, _, random) => [1 + random.below(5), 1_600_000_000 + 20 * row],
  'a start and an end': (row, _, random) => [1_600_000_000 + 20 * row, 1_600_000_020 + 20 * (row + random.below(3))],
  'two weights': (_, __, random) => [1 + random.below(20), 1 + random.below(20)],
  'two fractions': (_, __, random) => [random.fraction().toFixed(4), random.fraction().toFixed(4)],
  'a word': (_, __, random) => [['road', 'rail', 'ferry'][random.below(3)]],
};

/** What comes before the two ends. */
export const LEADING: Record<string, Extra> = {
  'seconds since 1970': (row) => [1_600_000_000 + 20 * (row >> 1)],
  'seconds from the start': (row) => [100 + 20 * (row >> 1)],
  'times in no order': (_, __, random) => [1_600_000_000 + random.below(1e6)],
  dates: (row) => [`2024-01-${String(1 + (row % 28)).padStart(2, '0')}`],
  fractions: (row) => [(row / 8 + 0.01).toFixed(3)],
  'row numbers from 0': (row) => [row],
  'row numbers from 1': (row) => [row + 1],
  names: (row) => [`L${row}`],
};

export const NAMINGS: Record<string, (node: number) => string> = {
  'from 0': String,
  'from 1': (node) => String(node + 1),
  codes: (node) => `n${node}`,
  words: (node) =>
    Array.from(String(node + 100), (digit) => 'ba de fi go ku la me ni po ru'.split(' ')[+digit]).join(''),
};

/** Each case's text, with the edges that it holds. */
export function* edgeLists(extras: Record<string, Extra>, place: 'before' | 'after', sizes: number[], seed: number) {
  const random = new Random(seed);
  for (const [shape, make] of Object.entries(SHAPES))
    for (const [extra, cellsOf] of Object.entries(extras))
      for (const nodes of sizes) {
        const [naming, idOf] = Object.entries(NAMINGS)[random.below(4)];
        const order = ['as made', 'sorted', 'shuffled'][random.below(3)];
        const made = make(nodes, random);
        const edges = (order === 'sorted' ? sorted(made) : order === 'shuffled' ? shuffled(made, random) : made).map(
          (ends) => ends.map(idOf),
        );
        const separator = ' \t,'[random.below(3)];
        const rows = edges.map((ends, row) => {
          const cells = cellsOf(row, nodes, random);
          return (place === 'before' ? [...cells, ...ends] : [...ends, ...cells]).join(separator);
        });
        yield { shape, title: `${shape}; ${extra}; ${nodes} nodes; ${naming}; ${order}`, text: rows.join('\n'), edges };
      }
}
