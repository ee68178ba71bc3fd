/** A set of nodes with O(1) add, delete and random access. `nodes[0 … size)` are its members, in no order. */
export class NodeSet {
  readonly nodes: Int32Array;
  size = 0;
  private readonly placeOf: Int32Array;

  constructor(nodeCount: number) {
    this.nodes = new Int32Array(nodeCount);
    this.placeOf = new Int32Array(nodeCount);
  }

  /** The node must not be a member. */
  add(node: number): void {
    this.placeOf[node] = this.size;
    this.nodes[this.size++] = node;
  }

  /** The node must be a member. The last member takes its place. */
  delete(node: number): void {
    const last = this.nodes[--this.size];
    this.nodes[this.placeOf[node]] = last;
    this.placeOf[last] = this.placeOf[node];
  }

  copy(): Int32Array {
    return this.nodes.slice(0, this.size);
  }
}
