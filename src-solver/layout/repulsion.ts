const LEAF_SIZE = 8;
/** Two cells act on each other as wholes when their radii together are below this share of their distance. */
const OPENING = 0.75;
/** Keeps the force between nodes on one spot finite. */
const SOFTENING = 1e-4;

/** A cell's numbers: its centre of mass, and the field of all far cells there, with its derivatives. */
const [X, Y, MASS, RADIUS, FIELD_X, FIELD_Y, SLOPE_XX, SLOPE_XY, SLOPE_YY, PER_CELL] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

/**
 * The field in which every node repels every other by mass / distance², in O(nodes · log nodes): a k-d tree whose
 * cells act on each other in pairs (Dehnen, 2002). Cell `c` has the children `2c` and `2c + 1`, and the root is 1.
 */
export class Repulsion {
  /** x and y of each node in turn, after `update`. */
  readonly field: Float64Array;
  private readonly order: Int32Array;
  private readonly firstLeaf: number;
  /** Where each leaf begins in `order`. */
  private readonly leafStarts: Int32Array;
  private readonly cells: Float64Array;

  constructor(
    private readonly positions: Float64Array,
    private readonly masses: Float32Array,
  ) {
    const { length } = masses;
    this.field = new Float64Array(2 * length);
    this.order = new Int32Array(length).map((_, node) => node);
    this.firstLeaf = 2 ** Math.max(0, Math.ceil(Math.log2(length / LEAF_SIZE)));
    this.leafStarts = new Int32Array(this.firstLeaf + 1).map((_, leaf) => (leaf * length) / this.firstLeaf);
    this.cells = new Float64Array(2 * this.firstLeaf * PER_CELL);
  }

  update(): void {
    this.field.fill(0);
    this.cells.fill(0);
    this.build(1, 0, this.firstLeaf);
    this.interact(1, 1);
    this.handDown();
  }

  private build(cell: number, fromLeaf: number, toLeaf: number): void {
    const { positions, masses, order, cells, leafStarts } = this;
    const start = leafStarts[fromLeaf];
    const end = leafStarts[toLeaf];
    let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
    let [mass, sumX, sumY] = [0, 0, 0];
    for (let place = start; place < end; place++) {
      const node = order[place];
      const x = positions[2 * node];
      const y = positions[2 * node + 1];
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < bottom) bottom = y;
      if (y > top) top = y;
      mass += masses[node];
      sumX += masses[node] * x;
      sumY += masses[node] * y;
    }
    const at = cell * PER_CELL;
    const x = (cells[at + X] = sumX / mass);
    const y = (cells[at + Y] = sumY / mass);
    cells[at + MASS] = mass;
    cells[at + RADIUS] = Math.sqrt(Math.max(x - left, right - x) ** 2 + Math.max(y - bottom, top - y) ** 2);
    if (cell >= this.firstLeaf) return;
    const middleLeaf = (fromLeaf + toLeaf) >> 1;
    this.partition(start, end - 1, leafStarts[middleLeaf], right - left > top - bottom ? 0 : 1);
    this.build(2 * cell, fromLeaf, middleLeaf);
    this.build(2 * cell + 1, middleLeaf, toLeaf);
  }

  /** Quickselect: the nodes before `middle` come to lie lowest on the axis. */
  private partition(first: number, last: number, middle: number, axis: number): void {
    const { positions, order } = this;
    while (first < last) {
      const pivot = positions[2 * order[middle] + axis];
      let low = first;
      let high = last;
      while (low <= high) {
        while (positions[2 * order[low] + axis] < pivot) low++;
        while (positions[2 * order[high] + axis] > pivot) high--;
        if (low > high) break;
        const node = order[low];
        order[low++] = order[high];
        order[high--] = node;
      }
      if (high < middle) first = low;
      if (middle < low) last = high;
    }
  }

  private interact(first: number, second: number): void {
    const { cells, firstLeaf } = this;
    if (first === second && first < firstLeaf) {
      this.interact(2 * first, 2 * first);
      this.interact(2 * first, 2 * first + 1);
      return this.interact(2 * first + 1, 2 * first + 1);
    }
    const firstAt = first * PER_CELL;
    const secondAt = second * PER_CELL;
    const dx = cells[firstAt + X] - cells[secondAt + X];
    const dy = cells[firstAt + Y] - cells[secondAt + Y];
    const radii = cells[firstAt + RADIUS] + cells[secondAt + RADIUS];
    if (radii * radii < OPENING * OPENING * (dx * dx + dy * dy)) {
      const inverseSquare = 1 / (dx * dx + dy * dy + SOFTENING);
      const inverseCube = inverseSquare * Math.sqrt(inverseSquare);
      this.addFarField(firstAt, cells[secondAt + MASS] * inverseCube, dx, dy, inverseSquare);
      this.addFarField(secondAt, cells[firstAt + MASS] * inverseCube, -dx, -dy, inverseSquare);
    } else if (first >= firstLeaf && second >= firstLeaf) {
      this.addNearFields(first - firstLeaf, second - firstLeaf);
    } else if (second >= firstLeaf || (first < firstLeaf && cells[firstAt + RADIUS] > cells[secondAt + RADIUS])) {
      this.interact(2 * first, second);
      this.interact(2 * first + 1, second);
    } else {
      this.interact(first, 2 * second);
      this.interact(first, 2 * second + 1);
    }
  }

  private addFarField(at: number, strength: number, dx: number, dy: number, inverseSquare: number): void {
    const { cells } = this;
    const falloff = 3 * strength * inverseSquare;
    cells[at + FIELD_X] += strength * dx;
    cells[at + FIELD_Y] += strength * dy;
    cells[at + SLOPE_XX] += strength - falloff * dx * dx;
    cells[at + SLOPE_XY] -= falloff * dx * dy;
    cells[at + SLOPE_YY] += strength - falloff * dy * dy;
  }

  private addNearFields(firstLeaf: number, secondLeaf: number): void {
    const { positions, masses, order, field, leafStarts } = this;
    const end = leafStarts[secondLeaf + 1];
    for (let place = leafStarts[firstLeaf]; place < leafStarts[firstLeaf + 1]; place++) {
      const node = order[place];
      const x = positions[2 * node];
      const y = positions[2 * node + 1];
      const mass = masses[node];
      let fieldX = 0;
      let fieldY = 0;
      for (let next = firstLeaf === secondLeaf ? place + 1 : leafStarts[secondLeaf]; next < end; next++) {
        const other = order[next];
        const dx = x - positions[2 * other];
        const dy = y - positions[2 * other + 1];
        const square = dx * dx + dy * dy + SOFTENING;
        const inverseCube = 1 / (square * Math.sqrt(square));
        fieldX += masses[other] * inverseCube * dx;
        fieldY += masses[other] * inverseCube * dy;
        field[2 * other] -= mass * inverseCube * dx;
        field[2 * other + 1] -= mass * inverseCube * dy;
      }
      field[2 * node] += fieldX;
      field[2 * node + 1] += fieldY;
    }
  }

  /** Passes each cell's far field on to its children, and a leaf's to its nodes. */
  private handDown(): void {
    const { positions, order, field, cells, firstLeaf, leafStarts } = this;
    for (let cell = 2; cell < 2 * firstLeaf; cell++) {
      const at = cell * PER_CELL;
      const parentAt = (cell >> 1) * PER_CELL;
      this.addFieldOf(parentAt, cells[at + X], cells[at + Y], cells, at + FIELD_X);
      for (let slope = SLOPE_XX; slope <= SLOPE_YY; slope++) cells[at + slope] += cells[parentAt + slope];
    }
    for (let leaf = 0; leaf < firstLeaf; leaf++) {
      for (let place = leafStarts[leaf]; place < leafStarts[leaf + 1]; place++) {
        const node = order[place];
        this.addFieldOf((firstLeaf + leaf) * PER_CELL, positions[2 * node], positions[2 * node + 1], field, 2 * node);
      }
    }
  }

  private addFieldOf(at: number, x: number, y: number, target: Float64Array, targetAt: number): void {
    const { cells } = this;
    const dx = x - cells[at + X];
    const dy = y - cells[at + Y];
    target[targetAt] += cells[at + FIELD_X] + cells[at + SLOPE_XX] * dx + cells[at + SLOPE_XY] * dy;
    target[targetAt + 1] += cells[at + FIELD_Y] + cells[at + SLOPE_XY] * dx + cells[at + SLOPE_YY] * dy;
  }
}
