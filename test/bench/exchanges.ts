import { Random } from '../../src-solver/basics/random';
import { PreparedProblem } from '../../src-solver/engine/prepare/prepare';
import { resolveSettings } from '../../src-solver/engine/settings';
import { solve } from '../../src-solver/engine/solve';
import { findComponents } from '../../src-solver/graph/components';
import type { Adjacency } from '../../src-solver/graph/graph';
import { FastCnp } from '../../src-solver/search/fastcnp/fastcnp';
import type { PairsProblem } from '../../src-solver/search/search';
import { grouped, measured, median, table } from './report';
import { benchmarkTable, problemOfRow } from './tables';

const SECONDS = 5;

/** The same exchange, on typed arrays too, but each move traverses the whole component that it changes. */
class PlainExchanges {
  private readonly componentOf: Int32Array;
  private readonly sizes: Int32Array;
  private readonly queue: Int32Array;
  private readonly countedAt: Float64Array;
  private readonly unused: number[];
  private readonly random = new Random(1);
  private stamp = 0;

  constructor(
    private readonly graph: Adjacency,
    private readonly removed: number[],
  ) {
    const { componentOf, sizes } = findComponents(graph, removed);
    this.componentOf = componentOf;
    this.sizes = new Int32Array(graph.nodeCount + 1).map((_, component) => sizes[component] ?? 0);
    this.unused = Array.from(this.sizes.keys()).slice(sizes.length).reverse();
    this.queue = new Int32Array(graph.nodeCount);
    this.countedAt = new Float64Array(graph.nodeCount + 1);
  }

  exchange() {
    const { componentOf, sizes, removed, random } = this;
    const { offsets, neighbours, nodeCount } = this.graph;
    let largest = 0;
    for (let component = 0; component < nodeCount; component++) largest = Math.max(largest, sizes[component]);
    let added = random.below(nodeCount);
    while (componentOf[added] < 0 || 2 * sizes[componentOf[added]] < largest) added = random.below(nodeCount);
    const split = componentOf[added];
    componentOf[added] = -1;
    for (let slot = offsets[added]; slot < offsets[added + 1]; slot++) {
      if (componentOf[neighbours[slot]] === split) this.traverse(neighbours[slot]);
    }
    this.release(split);

    let cheapest = 0;
    for (let place = 0, lowest = Infinity; place < removed.length; place++) {
      const price = this.priceOf(removed[place]);
      if (price < lowest) [lowest, cheapest] = [price, place];
    }
    const restored = removed[cheapest];
    removed[cheapest] = added;
    const around = Array.from(
      neighbours.subarray(offsets[restored], offsets[restored + 1]),
      (node) => componentOf[node],
    );
    this.traverse(restored);
    for (const component of around) if (component >= 0 && sizes[component] > 0) this.release(component);
  }

  private release(component: number) {
    this.sizes[component] = 0;
    this.unused.push(component);
  }

  private priceOf(node: number) {
    const { offsets, neighbours } = this.graph;
    let [joined, pairs] = [1, 0];
    this.stamp++;
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      const component = this.componentOf[neighbours[slot]];
      if (component < 0 || this.countedAt[component] === this.stamp) continue;
      this.countedAt[component] = this.stamp;
      pairs += joined * this.sizes[component];
      joined += this.sizes[component];
    }
    return pairs;
  }

  private traverse(root: number) {
    const { componentOf, queue } = this;
    const { offsets, neighbours } = this.graph;
    const component = (componentOf[(queue[0] = root)] = this.unused.pop()!);
    let size = 1;
    for (let head = 0; head < size; head++) {
      for (let slot = offsets[queue[head]], end = offsets[queue[head] + 1]; slot < end; slot++) {
        const next = neighbours[slot];
        if (componentOf[next] >= 0 && componentOf[next] !== component) componentOf[(queue[size++] = next)] = component;
      }
    }
    this.sizes[component] = size;
  }
}

/** `work` returns the exchanges done so far. The first second warms up. */
function perSecond(work: () => number) {
  const runFor = (seconds: number) => {
    let count = 0;
    for (const end = performance.now() + 1000 * seconds; performance.now() < end;) count = work();
    return count;
  };
  const before = runFor(1);
  return Math.round((runFor(SECONDS) - before) / SECONDS);
}

export async function exchanges() {
  const rows = [];
  for (const row of benchmarkTable('cnp').filter(({ name }) => ['ER2344', 'WS1000'].includes(name))) {
    const problem = await problemOfRow(row);
    const { fast, plain, scaling } = await measured(`exchanges ${row.name}`, async () => {
      const search = new FastCnp(
        new PreparedProblem(problem).forSearch as PairsProblem,
        resolveSettings({}),
        new Random(1),
      );
      const fast = perSecond(() => (search.step(), search.exchanges));
      const plainSearch = new PlainExchanges(problem.graph, Array.from(search.best()!.removed));
      let count = 0;
      const plain = perSecond(() => (plainSearch.exchange(), ++count));
      // A short patience makes iterations many and even, so that they measure work.
      const options = { algorithm: 'fastcnp', patience: 200, seconds: 3 } as const;
      const iterationsOn = async (threads: number) => (await solve(problem, { ...options, threads })).iterations;
      const ratios = [];
      for (let round = 0; round < 3; round++) ratios.push((await iterationsOn(2)) / (await iterationsOn(1)));
      return { fast, plain, scaling: median(ratios) };
    });
    rows.push([row.name, grouped(fast), grouped(plain), (fast / plain).toFixed(1), scaling.toFixed(2)]);
  }
  return table(['Instance', 'Exchanges/s', 'Plain version', 'Ratio', 'Iterations on 2 threads ÷ on 1'], rows);
}
