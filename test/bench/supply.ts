import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { loadHighs } from '../../src-solver/basics/highs';
import { Random } from '../../src-solver/basics/random';
import { systemOf } from '../../src-solver/damage/supply/derive-system';
import { degreeOf } from '../../src-solver/graph/graph';
import { evaluate, parseGraph, problemFor, readGraph, solve, type ProblemQuestion } from '../../src-solver/index';
import { edgeListOf, scratchFile } from '../support/cli';
import { sharedPath } from '../support/shared';
import { solveWithPeak } from './peak';
import { geometricMean, grouped, keepRows, measured, table } from './report';
import { solveAsMip } from './supply-mip';
import { benchmarkTable, realNetwork, SEED, type TableRow } from './tables';

/** The listed losses have two decimals. */
const ROUNDING = 0.005;
const rounded = (value: number) => Number(value.toFixed(2));
const nameOf = ({ file, flow, remove, budget }: TableRow) => `${basename(file)} ${flow} ${remove} ${budget}`;
const keyOf = ({ file, flow, remove, budget }: TableRow) => ({ file: basename(file), flow, remove, budget });
const matpowerCase = (name: string) => join(process.env.LINCHPIN_MATPOWER ?? '', `${name}.m`);

/** The file's problem, with its nodes and its links in an order of the seed's. */
export async function shuffledProblem({ file, flow, remove, budget }: TableRow) {
  const question = { goal: 'supply', flow, remove, budget: Number(budget) } as ProblemQuestion;
  const { graph: given } = await readGraph(existsSync(file) ? file : sharedPath('benchmarks', file));
  const { demand, supply, ends, capacity, reactance } = systemOf(await problemFor(given, question));
  const inAnyOrder = (count: number) =>
    Array.from(new Random(SEED).shuffle(new Int32Array(count).map((_, index) => index)));
  const nodes = inAnyOrder(demand.length).map((id) => ({
    id,
    demand: demand[id],
    supply: flow === 'connection' ? Number(supply[id] > 0) : supply[id],
  }));
  const links = inAnyOrder(capacity.length).map((link) => ({
    ...{ source: ends[2 * link], target: ends[2 * link + 1], reactance: reactance?.[link] },
    capacity: capacity[link] < Infinity ? capacity[link] : undefined,
  }));
  const { graph } = await parseGraph(JSON.stringify({ multigraph: true, nodes, links }), 'shuffled.json');
  return problemFor(graph, {
    ...question,
    ...{ demandAttribute: 'demand', supplyAttribute: 'supply' },
    ...(links.some((link) => link.capacity !== undefined) && { capacityAttribute: 'capacity' }),
    ...(flow === 'dc' && { reactanceAttribute: 'reactance' }),
  });
}

/** Times are from the call, and so include starting the threads and judging the answer. */
async function solveRow(row: TableRow, seconds: number, prove = false) {
  const problem = await shuffledProblem(row);
  const listed = Number(row.lost ?? Infinity) - ROUNDING;
  const begun = performance.now();
  const elapsed = () => rounded((performance.now() - begun) / 1000);
  let [toListed, toBest] = [Infinity, Infinity];
  const target = row.flow === 'dc' && row.lost ? evaluate(problem, []).demand! - listed : undefined;
  const { lost = 0, optimal } = await solve(problem, {
    ...{ seconds, prove, target, threads: 2, seed: SEED },
    onImprovement(solution) {
      toBest = elapsed();
      if (solution.lost! >= listed) toListed = Math.min(toListed, toBest);
    },
  });
  return { lost: rounded(lost), toListed: Math.min(toListed, 1e9), toBest, optimal, seconds: elapsed() };
}

const rowsUnder = (isDc: boolean) => benchmarkTable('supply').filter(({ flow }) => (flow === 'dc') === isDc);
const countOf = <Item>(items: Item[], holds: (item: Item) => boolean) =>
  `**${items.filter(holds).length} of ${items.length}**`;
const slowest = (times: number[]) => (Math.max(...times) < 1e9 ? `${Math.max(...times)} s` : 'too long');

export async function supply() {
  const rows = [];
  for (const row of rowsUnder(false)) {
    const plain = await measured(`supply ${nameOf(row)}`, () => solveRow(row, 10));
    const proof = await measured(`supply proof ${nameOf(row)}`, () => solveRow(row, 60, true));
    const toProof = proof.optimal ? proof.seconds : 1e9;
    rows.push({ ...keyOf(row), listed: Number(row.lost), lost: plain.lost, toListed: plain.toListed, toProof });
  }
  keepRows('supply', rows);
  return (
    `The reference loss or more on ${countOf(rows, ({ toListed }) => toListed <= 10)} within 10 s, and on ${countOf(rows, ({ toListed }) => toListed <= 1)} within 1 s; ` +
    `more than it on ${rows.filter(({ lost, listed }) => lost > listed + 2 * ROUNDING).length}. ` +
    `With \`--prove\`, ${countOf(rows, ({ toProof }) => toProof <= 10)} are proven within 10 s, and the slowest took ${slowest(rows.map(({ toProof }) => toProof))}.`
  );
}

async function besideMip(suite: string, instances: TableRow[]) {
  await loadHighs();
  const rows = [];
  for (const row of instances) {
    const { own, mip } = await measured(`${suite} ${nameOf(row)}`, async () => {
      const own = await solveRow(row, 60);
      return { own, mip: solveAsMip(systemOf(await shuffledProblem(row)), Number(row.budget), own.lost - ROUNDING) };
    });
    if (own.optimal && mip.lost > own.lost + 0.1)
      throw new Error(`${nameOf(row)}: HiGHS loses ${mip.lost}, above the proof`);
    rows.push({
      ...keyOf(row),
      ...{ lost: own.lost, toOptimum: own.toBest, seconds: own.seconds, proven: Number(own.optimal) },
      ...{
        mipLost: rounded(mip.lost),
        mipToOptimum: rounded(mip.toOptimum),
        mipSeconds: rounded(mip.seconds),
        mipProven: Number(mip.isProven),
      },
    });
  }
  keepRows(suite, rows);
  const ratio = (own: number[], mip: number[]) => {
    const ratios = mip.flatMap((seconds, place) => (seconds > 5 ? [seconds / own[place]] : []));
    return ratios.length === 0 ? 'no row' : `**${geometricMean(ratios).toFixed(0)} times** (${ratios.length} rows)`;
  };
  const column = (name: keyof (typeof rows)[number]) => rows.map((row) => Number(row[name]));
  const behind = rows.filter(({ lost, mipLost }) => mipLost < lost - 0.1).length;
  return (
    `Linchpin proves ${countOf(rows, ({ proven }) => proven === 1)}, the slowest in ${slowest(column('seconds'))}. HiGHS proves ${rows.filter(({ mipProven }) => mipProven).length}, and ends below the optimum on ${behind}. ` +
    `Where HiGHS takes over 5 s, Linchpin is sooner at the optimum by ${ratio(column('toOptimum'), column('mipToOptimum'))}, and at the proof by ${ratio(column('seconds'), column('mipSeconds'))}.`
  );
}

export const supplyMip = () => besideMip('supply-mip', rowsUnder(false));

export function supplyUnseen() {
  const files = ['case1888rte', 'case2869pegase', 'case3120sp', 'case6470rte'].map(matpowerCase);
  if (!files.every(existsSync)) throw new Error("set LINCHPIN_MATPOWER to MATPOWER's data folder");
  const limits = [
    { remove: 'edges', budget: '8' },
    { remove: 'nodes', budget: '4' },
  ];
  return besideMip(
    'supply-unseen',
    files.flatMap((file) => limits.map((limit) => ({ file, flow: 'capacity', ...limit }))),
  );
}

export async function supplyDc() {
  const rows = [];
  for (const row of rowsUnder(true)) {
    const { lost, toListed } = await measured(`supply ${nameOf(row)}`, () => solveRow(row, 10));
    rows.push({ ...keyOf(row), published: row.published, listed: row.lost, lost, toListed });
  }
  keepRows('supply-dc', rows);
  return `That loss or more on ${countOf(rows, ({ toListed }) => toListed <= 10)} within 10 s; the slowest took ${slowest(rows.map(({ toListed }) => toListed))}.`;
}

export async function supplyLarge() {
  const { graph } = await realNetwork('roads-sanfrancisco');
  const roads = scratchFile('roads.edges', edgeListOf(graph));
  const drawn = Array.from(new Random(SEED, 24).shuffle(new Int32Array(graph.nodeCount).map((_, node) => node)));
  const sources = (count: number, leastDegree = 1) =>
    JSON.stringify(
      drawn
        .filter((node) => degreeOf(graph, node) >= leastDegree)
        .slice(0, count)
        .map(String),
    );
  const grid = matpowerCase('case_ACTIVSg10k');
  const cases: Record<string, (string | number)[]> = {
    'San Francisco, 20 sources, 50 links': [roads, '--sources', sources(20), '--remove', 'edges', '-k', 50],
    'The same, sources at crossroads': [roads, '--sources', sources(20, 4), '--remove', 'edges', '-k', 50],
    '20 protected sources at crossroads, 50 nodes': [
      roads,
      '--sources',
      sources(20, 4),
      '--protect',
      sources(20, 4),
      '-k',
      50,
    ],
    '200 sources, 50 nodes': [roads, '--sources', sources(200), '-k', 50],
    ...(existsSync(grid) && {
      'ACTIVSg10k, 10 branches': [grid, '--remove', 'edges', '-k', 10],
      'ACTIVSg10k, 10 buses': [grid, '-k', 10],
    }),
  };
  const rows = [];
  for (const [name, words] of Object.entries(cases)) {
    const runs = [];
    for (let seed = SEED; seed < SEED + 5; seed++) {
      const run = await measured(`supply-large ${name} ${seed}`, () => {
        const { answer, ...rest } = solveWithPeak(...words, '--goal', 'supply', '--time', 30, '--seed', seed);
        return {
          lost: answer.lost as number,
          optimal: answer.optimal as boolean,
          seconds: answer.seconds as number,
          ...rest,
        };
      });
      runs.push(run);
    }
    const most = (name: 'lost' | 'firstSeconds' | 'seconds' | 'megabytes') => Math.max(...runs.map((run) => run[name]));
    const spread = 100 * (1 - Math.min(...runs.map(({ lost }) => lost)) / most('lost'));
    const proven = runs.filter(({ optimal }) => optimal).length;
    rows.push([
      name,
      grouped(rounded(most('lost'))),
      `${spread.toFixed(2)}%`,
      proven,
      most('firstSeconds').toFixed(1),
      most('seconds').toFixed(1),
      most('megabytes'),
    ]);
  }
  return table(['Problem', 'Lost', 'Spread', 'Proven', 'First answer (s)', 'End (s)', 'Peak (MB)'], rows);
}
