import { solve } from '../../src-solver/engine/solve';
import { curveOf } from '../../src-solver/graph/order-curve';
import { geometricMean, grouped, measured, table } from './report';
import { benchmarkTable, realNetwork, SEED } from './tables';

/** Simpson's rule with a step of 1, as SciPy has it for an even number of values. */
function simpson(values: number[]): number {
  const count = values.length;
  if (count < 3) return count === 2 ? (values[0] + values[1]) / 2 : 0;
  if (count % 2 === 0)
    return simpson(values.slice(0, -1)) + (5 * values[count - 1] + 8 * values[count - 2] - values[count - 3]) / 12;
  return (
    values.reduce(
      (sum, value, place) => sum + value * (place === 0 || place === count - 1 ? 1 : place % 2 ? 4 : 2),
      0,
    ) / 3
  );
}

export async function order() {
  const seconds = process.argv.includes('--seconds') ? Number(process.argv[process.argv.indexOf('--seconds') + 1]) : 60;
  const results = [];
  for (const row of benchmarkTable('order')) {
    const result = await measured(`order ${row.name} ${seconds}`, async () => {
      const { graph } = await realNetwork(row.name);
      // MIND stops at the first largest component below a tenth.
      const goal = { kind: 'order', maxComponent: Math.ceil(graph.nodeCount / 10) - 1 } as const;
      let secondsToFirst = Infinity;
      const onImprovement = ({ secondsToBest }: { secondsToBest: number }) =>
        (secondsToFirst = Math.min(secondsToFirst, secondsToBest));
      const { removed } = await solve({ graph, goal }, { seconds, threads: 2, seed: SEED, onImprovement });
      const shares = Array.from(
        curveOf({ graph }, removed).largest.subarray(1),
        (largest) => largest / graph.nodeCount,
      );
      return { area: simpson(shares), secondsToFirst };
    });
    results.push({ row, ...result, ratio: result.area / Number(row.mind_area) });
  }
  const rows = results.map(({ row, area, ratio, secondsToFirst }) => [
    row.name,
    grouped(row.nodes),
    Number(row.mind_area).toFixed(1),
    area.toFixed(1),
    ratio.toFixed(3),
    secondsToFirst.toFixed(1),
  ]);
  const ratios = results.map(({ ratio }) => ratio);
  return `After ${seconds} s the area is no larger than MIND's on **${ratios.filter((ratio) => ratio <= 1).length} of ${ratios.length}**, \
and the geometric mean of the ratios is **${geometricMean(ratios).toFixed(3)}**.

${table(['Network', 'Nodes', 'MIND', 'Linchpin', 'Ratio', 'First order (s)'], rows)}`;
}
