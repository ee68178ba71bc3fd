import { neighboursOf, type Adjacency } from '../../graph/graph';
import { Stamps } from '../../search/state/stamps';

/** Lists in one array: list `i` runs from `offsets[i]` up to `offsets[i + 1]`. */
export interface Lists {
  readonly offsets: Int32Array;
  readonly items: Int32Array;
}

/** Maximal cliques that cover every edge and node. At most one component of an answer meets each. */
export interface Cliques {
  readonly count: number;
  /** By clique, its nodes. A place in `members.items` is a seat. */
  readonly members: Lists;
  /** By node, its seats. */
  readonly seats: Lists;
  readonly cliqueOfSeat: Int32Array;
}

export function cliqueCover(graph: Adjacency): Cliques {
  const { nodeCount } = graph;
  const found = new Map<string, number[]>();
  const adjacent = new Stamps(nodeCount);
  const adjacentAmong = (candidates: Int32Array, node: number): Int32Array => {
    const stamp = adjacent.next();
    for (const neighbour of neighboursOf(graph, node)) adjacent.of[neighbour] = stamp;
    return candidates.filter((candidate) => adjacent.of[candidate] === stamp);
  };
  for (let node = 0; node < nodeCount; node++) {
    const around = neighboursOf(graph, node);
    if (around.length === 0) found.set(`${node}`, [node]);
    for (const other of around.filter((neighbour) => neighbour > node)) {
      const clique = [node, other];
      for (let candidates = adjacentAmong(around, other); candidates.length > 0;) {
        clique.push(candidates[0]);
        candidates = adjacentAmong(candidates, candidates[0]);
      }
      found.set(clique.sort((first, second) => first - second).join(), clique);
    }
  }
  const members = listsOf([...found.values()]);
  const seatsByNode = Array.from({ length: nodeCount }, (): number[] => []);
  members.items.forEach((node, seat) => seatsByNode[node].push(seat));
  const cliqueOfSeat = new Int32Array(members.items.length);
  for (let clique = 0; clique < found.size; clique++) {
    cliqueOfSeat.fill(clique, members.offsets[clique], members.offsets[clique + 1]);
  }
  return { count: found.size, members, seats: listsOf(seatsByNode), cliqueOfSeat };
}

export function listsOf(lists: readonly ArrayLike<number>[]): Lists {
  const offsets = new Int32Array(lists.length + 1);
  lists.forEach((list, place) => (offsets[place + 1] = offsets[place] + list.length));
  const items = new Int32Array(offsets[lists.length]);
  lists.forEach((list, place) => items.set(list, offsets[place]));
  return { offsets, items };
}

/** For each item below `itemCount`, the lists that hold it. */
export function transposed({ offsets, items }: Lists, itemCount: number): Lists {
  const starts = new Int32Array(itemCount + 2);
  for (const item of items) starts[item + 2]++;
  for (let item = 2; item < starts.length; item++) starts[item] += starts[item - 1];
  const lists = new Int32Array(items.length);
  for (let list = 0; list + 1 < offsets.length; list++) {
    for (let place = offsets[list]; place < offsets[list + 1]; place++) lists[starts[items[place] + 1]++] = list;
  }
  return { offsets: starts.subarray(0, itemCount + 1), items: lists };
}
