import type { Column } from '../columns';

/** The likeness of the two ends in the sparsest of graphs. */
export const ALIKE = 0.3;
/** Below this many rows, shares are coarse. */
export const FEW_ROWS = 20;
/** With fewer chances than this, a pattern may be luck: it is below one in 400. */
const TELLING_LOOPS = 6;
const TELLING_ROWS = 12;

/** What a sample says about two columns as the ends of edges. */
export class ColumnPair {
  /** The rows that have both cells. */
  readonly rowCount: number = 0;
  /** Rows whose two cells are the same. */
  readonly loops: number = 0;
  /** How many loops two unrelated columns with these values would have. */
  readonly loopsByChance: number = 0;
  /** The share of each column's cells whose value the other column has too. */
  readonly shared: [number, number];
  /** The lesser share of one column's numbers that lie in the other's range. */
  readonly sharedRange: number;

  constructor(
    readonly source: Column,
    readonly target: Column,
    private readonly isWhole: boolean,
  ) {
    for (let row = 0; row < source.cells.length; row++) {
      if (source.cells[row] === '' || target.cells[row] === '') continue;
      this.rowCount++;
      if (source.cells[row] === target.cells[row]) this.loops++;
    }
    let [ofSource, ofTarget] = [0, 0];
    for (const [value, count] of source.counts) {
      const others = target.counts.get(value) ?? 0;
      if (others > 0) ofSource += count;
      ofTarget += others;
      this.loopsByChance += (count * others) / source.cells.length;
    }
    this.shared = [ofSource / source.filled, ofTarget / target.filled];
    this.sharedRange = Math.min(shareInRange(source, target), shareInRange(target, source));
  }

  get isNumeric(): boolean {
    return this.source.numbers !== undefined && this.target.numbers !== undefined;
  }

  get overlaps(): boolean {
    return this.shared[0] > 0 && !this.isCopy;
  }

  /** One column mostly repeats the other. */
  get isCopy(): boolean {
    return 2 * this.loops > this.rowCount;
  }

  /**
   * From 0 to 1: how far the two draw on one set of values. A sample of a large graph meets few nodes twice, so
   * there the range of the numbers, or the pattern of the texts, stands in.
   */
  get likeness(): number {
    if (this.isCopy) return 0;
    const exact = Math.min(...this.shared);
    if (this.isWhole) return exact;
    return Math.max(exact, this.isNumeric ? this.sharedRange : Number(havePattern(this.source, this.target)));
  }

  /** The cells are the same about as often as unrelated values would be. The ends of edges hardly ever are. */
  get loopsAsByChance(): boolean {
    return this.loops > 0 && 4 * this.loops >= this.loopsByChance;
  }

  /** Unrelated numbers would not avoid each other, keep one order, or be sorted together. */
  get isCoordinated(): boolean {
    if (this.loopsByChance >= TELLING_LOOPS && 8 * this.loops <= this.loopsByChance) return true;
    const [from, to] = [this.source.numbers, this.target.numbers];
    if (!from || !to || this.target.rises || from.length < TELLING_ROWS) return false;
    const rising = (shift: number): number =>
      from.filter((number, row) => number < to[(row + shift) % to.length]).length;
    // The order must come from the rows, and not from one column's being the larger all along.
    const [inRows, acrossRows] = [rising(0), rising(to.length >> 1)];
    if (this.loops === 0 && inRows % to.length === 0 && Math.abs(inRows - acrossRows) >= TELLING_LOOPS) return true;
    const ties = from.flatMap((number, row) => (number === from[row - 1] ? [to[row] > to[row - 1]] : []));
    return this.source.rises && ties.length >= TELLING_ROWS && ties.every(Boolean);
  }

  /** The share of rows that repeat an earlier row in both cells. */
  get repeats(): number {
    const distinct = new Set(this.source.cells.map((cell, row) => `${cell}\n${this.target.cells[row]}`));
    return 1 - distinct.size / this.source.cells.length;
  }

  /** A star, a path or any other tree, in which one column lists each node but the root once. */
  get isTree(): boolean {
    const { source, target } = this;
    const [children, parents] = source.isKey ? [source, target] : [target, source];
    if (!children.isKey || this.loops > 0) return false;
    if (parents.counts.size === 1) return true;
    if (!this.isWhole)
      return parents.numbers?.every((parent, row) => parent < (children.numbers?.[row] ?? NaN)) ?? false;
    const parentOf = new Map(children.cells.map((child, row) => [child, parents.cells[row]]));
    const roots = Array.from(parents.counts.keys()).filter((node) => !parentOf.has(node));
    if (roots.length !== 1) return false;
    const rooted = new Set(roots);
    for (const child of children.cells) {
      const path = new Set<string>();
      for (let node = child; !rooted.has(node); node = parentOf.get(node) ?? roots[0]) {
        if (path.has(node)) return false;
        path.add(node);
      }
      path.forEach((node) => rooted.add(node));
    }
    return true;
  }

  get nodeCount(): number {
    return new Set([...this.source.counts.keys(), ...this.target.counts.keys()]).size;
  }

  /** The other pair says something about these ends, such as their names or their countries. */
  determines(other: ColumnPair): boolean {
    const valueOf = new Map<string, string>();
    let [repeats, conflicts] = [0, 0];
    for (const end of ['source', 'target'] as const) {
      this[end].cells.forEach((node, row) => {
        const value = other[end].cells[row];
        if (node === '' || value === '') return;
        if (!valueOf.has(node)) return void valueOf.set(node, value);
        repeats++;
        if (valueOf.get(node) !== value) conflicts++;
      });
    }
    return 10 * conflicts <= repeats;
  }

  get title(): string {
    return `${this.source.title} and ${this.target.title}`;
  }
}

function shareInRange({ numbers, filled }: Column, { least, most }: Column): number {
  return (numbers ?? []).filter((number) => number >= least && number <= most).length / filled;
}

/** Both hold ids of one make, such as `n17` and `n4`, or two hashes. */
function havePattern(...columns: Column[]): boolean {
  const patternOf = (cell: string): string => cell.replace(/[\da-f]{8}[\da-f-]*|\d+/gi, '0');
  const pattern = patternOf(columns[0].cells.find(Boolean) ?? '');
  return (
    pattern.includes('0') && columns.every(({ cells }) => cells.every((cell) => !cell || patternOf(cell) === pattern))
  );
}
