import { curveOf } from '../../src-solver/damage/largest/order-curve';
import { solve } from '../../src-solver/engine/solve';
import { geometricMean, grouped, keepRows, measured } from './report';
import { benchmarkTable, realNetwork, SEED, type TableRow } from './tables';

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

/** The networks that were run while the search was written. */
const SEEN =
  `foodweb-baydry econ-wm1 dimacs10-celegansneural arenas-meta dimacs10-polblogs moreno_propro petster-hamster
  p2p-Gnutella06 gridkit-eupowergrid munmun_digg_reply_LCC cit-HepPh douban web-Stanford com-amazon loc-gowalla`.split(
    /\s+/,
  );

export async function order() {
  const most = process.argv.includes('--seconds') ? Number(process.argv[process.argv.indexOf('--seconds') + 1]) : 0;
  const results: {
    row: TableRow;
    seconds: number;
    area: number;
    ratio: number;
    secondsToFirst: number;
    megabytes: number;
  }[] = [];
  for (const row of benchmarkTable('order')) {
    const seconds = most ? Math.min(most, Math.max(5, Math.round(Number(row.edges) / 2000))) : 60;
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
      return { area: simpson(shares), secondsToFirst, megabytes: process.resourceUsage().maxRSS >> 10 };
    });
    results.push({ row, seconds, ...result, ratio: result.area / Number(row.mind_area) });
  }
  keepRows(
    'order',
    results.map(({ row, seconds, area }) => ({
      network: row.name,
      nodes: row.nodes,
      seen_in_tuning: SEEN.includes(row.name) ? 'yes' : 'no',
      seconds,
      mind_area: Number(row.mind_area).toFixed(1),
      area: area.toFixed(1),
    })),
  );
  const meanOf = (some: typeof results) => geometricMean(some.map(({ ratio }) => ratio)).toFixed(3);
  const [seen, unseen] = [true, false].map((isSeen) => results.filter(({ row }) => SEEN.includes(row.name) === isSeen));
  const mostOf = (name: 'secondsToFirst' | 'megabytes') => Math.max(...results.map((result) => result[name]));
  return `The area is no larger than MIND's on **${results.filter(({ ratio }) => ratio <= 1).length} of ${results.length}**. \
The geometric mean of the ratios is **${meanOf(results)}**: ${meanOf(seen)} on the ${seen.length} networks that tuning saw, and ${meanOf(unseen)} on the other ${unseen.length}. \
The slowest first order took ${mostOf('secondsToFirst').toFixed(1)} s, and the process's peak over all runs was ${grouped(mostOf('megabytes'))} MB.`;
}
