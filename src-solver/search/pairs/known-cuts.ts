/** The nodes of the latest minimum cuts, up to a number. */
export class KnownCuts {
  /** A set keeps the order of insertion, so the oldest come first. */
  private readonly members = new Set<number>();

  constructor(private readonly capacity: number) {}

  add(nodes: Int32Array): void {
    const { members } = this;
    for (const node of nodes) {
      members.delete(node);
      members.add(node);
    }
    for (const oldest of members) {
      if (members.size <= this.capacity) return;
      members.delete(oldest);
    }
  }

  nodes(): Int32Array {
    return Int32Array.from(this.members);
  }
}
