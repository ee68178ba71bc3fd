export const NO_NODES = -1;

/** Sets of nodes that share their parts. A set is a number: a node, or from `nodeCount` on, a union of two sets. */
export class RemovedSets {
  private parts = new Int32Array(1024);
  private end = 0;

  constructor(private readonly nodeCount: number) {}

  get bytes(): number {
    return this.parts.byteLength;
  }

  union(first: number, second: number): number {
    if (first === NO_NODES || second === NO_NODES) return Math.max(first, second);
    if (this.end === this.parts.length) {
      const grown = new Int32Array(2 * this.end);
      grown.set(this.parts);
      this.parts = grown;
    }
    this.parts[this.end++] = first;
    this.parts[this.end++] = second;
    return this.nodeCount + this.end / 2 - 1;
  }

  nodesOf(set: number): Int32Array {
    const nodes: number[] = [];
    for (const stack = [set]; stack.length > 0;) {
      const part = stack.pop() as number;
      const place = 2 * (part - this.nodeCount);
      if (place >= 0) stack.push(this.parts[place], this.parts[place + 1]);
      else if (part !== NO_NODES) nodes.push(part);
    }
    return Int32Array.from(nodes);
  }
}
