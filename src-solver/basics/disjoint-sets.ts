/** Union-find with path halving. The weight of a set stands at its root. */
export class DisjointSets {
  private readonly parent: Int32Array;

  /** The weights are changed in place. */
  constructor(readonly weights: Float64Array) {
    this.parent = new Int32Array(weights.length);
    for (let item = 0; item < weights.length; item++) this.parent[item] = item;
  }

  /** Makes each item a set of its own again. */
  reset(weights: Float64Array): void {
    const { parent } = this;
    for (let item = 0; item < parent.length; item++) parent[item] = item;
    this.weights.set(weights);
  }

  rootOf(item: number): number {
    const { parent } = this;
    let root = item;
    while (parent[root] !== root) root = parent[root] = parent[parent[root]];
    return root;
  }

  join(one: number, other: number): void {
    const first = this.rootOf(one);
    const second = this.rootOf(other);
    if (first === second) return;
    const heavier = this.weights[first] > this.weights[second] ? first : second;
    const lighter = first + second - heavier;
    this.parent[lighter] = heavier;
    this.weights[heavier] += this.weights[lighter];
  }
}
