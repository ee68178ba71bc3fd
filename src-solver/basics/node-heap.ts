/** A binary heap of nodes, lowest key first. */
export class NodeHeap {
  size = 0;
  private nodes: Int32Array;
  private keys: Float64Array;

  constructor(capacity: number) {
    this.nodes = new Int32Array(capacity);
    this.keys = new Float64Array(capacity);
  }

  /** Makes room for this many more. */
  reserve(count: number): void {
    const { nodes, keys, size } = this;
    if (size + count <= nodes.length) return;
    this.nodes = new Int32Array(2 * (size + count));
    this.keys = new Float64Array(this.nodes.length);
    this.nodes.set(nodes);
    this.keys.set(keys);
  }

  lowestKey(): number {
    return this.size > 0 ? this.keys[0] : Infinity;
  }

  push(node: number, key: number): void {
    const { nodes, keys } = this;
    let place = this.size++;
    for (let above = (place - 1) >> 1; place > 0 && keys[above] > key; above = (place - 1) >> 1) {
      nodes[place] = nodes[above];
      keys[place] = keys[above];
      place = above;
    }
    nodes[place] = node;
    keys[place] = key;
  }

  pop(): number {
    const { nodes, keys } = this;
    const top = nodes[0];
    const size = --this.size;
    let place = 0;
    for (let child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= keys[size]) break;
      nodes[place] = nodes[child];
      keys[place] = keys[child];
      place = child;
    }
    nodes[place] = nodes[size];
    keys[place] = keys[size];
    return top;
  }
}
