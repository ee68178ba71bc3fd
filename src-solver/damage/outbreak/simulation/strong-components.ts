/** Links by their tail: the heads of a node's links are `heads[offsets[node]]` up to `heads[offsets[node + 1]]`. */
export interface Digraph {
  readonly offsets: Int32Array;
  readonly heads: Int32Array;
}

/** Tarjan's algorithm, without recursion. Every link leads to a component of the same or a lower number. */
export class StrongComponents {
  count = 0;
  readonly componentOf: Int32Array;
  /** The nodes of a component are `members[firstMember[component]]` up to `members[firstMember[component + 1]]`. */
  readonly members: Int32Array;
  readonly firstMember: Int32Array;
  /** When a node was first seen, counted from 1, and the earliest that it is known to reach. */
  private readonly seenAt: Int32Array;
  private readonly earliest: Int32Array;
  private readonly nextSlot: Int32Array;
  private readonly path: Int32Array;
  private readonly unassigned: Int32Array;

  constructor(private readonly nodeCount: number) {
    this.componentOf = new Int32Array(nodeCount);
    this.members = new Int32Array(nodeCount);
    this.firstMember = new Int32Array(nodeCount + 1);
    this.seenAt = new Int32Array(nodeCount);
    this.earliest = new Int32Array(nodeCount);
    this.nextSlot = new Int32Array(nodeCount);
    this.path = new Int32Array(nodeCount);
    this.unassigned = new Int32Array(nodeCount);
  }

  find({ offsets, heads }: Digraph): void {
    const { componentOf, members, firstMember, seenAt, earliest, nextSlot, path, unassigned } = this;
    componentOf.fill(-1);
    seenAt.fill(0);
    let count = 0;
    for (let root = 0, time = 0, unassignedCount = 0, memberCount = 0; root < this.nodeCount; root++) {
      if (seenAt[root]) continue;
      path[0] = root;
      for (let depth = 0; depth >= 0;) {
        const node = path[depth];
        if (!seenAt[node]) {
          seenAt[node] = earliest[node] = ++time;
          nextSlot[node] = offsets[node];
          unassigned[unassignedCount++] = node;
        }
        if (nextSlot[node] < offsets[node + 1]) {
          const head = heads[nextSlot[node]];
          if (!seenAt[head]) path[++depth] = head;
          else {
            if (componentOf[head] < 0) earliest[node] = Math.min(earliest[node], earliest[head]);
            nextSlot[node]++;
          }
          continue;
        }
        depth--;
        if (earliest[node] < seenAt[node]) continue;
        while (componentOf[node] < 0) componentOf[(members[memberCount++] = unassigned[--unassignedCount])] = count;
        firstMember[++count] = memberCount;
      }
    }
    this.count = count;
  }
}
