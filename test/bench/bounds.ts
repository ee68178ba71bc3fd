import { Random } from '../../src-solver/basics/random';
import type { Problem } from '../../src-solver/damage/problem';
import { solve } from '../../src-solver/engine/solve';
import type { SolveOptions, SolveResult } from '../../src-solver/engine/types';
import { graphFromEdges } from '../../src-solver/graph/graph';
import { pathGraph, scaleFreeGraph, shuffled } from '../support/graphs';
import { solveRow } from './records';
import { grouped, keepRows, measured, table } from './report';
import { benchmarkTable, realNetwork, SEED, standardRow, type TableRow } from './tables';

const LONGER = ['ER466', 'WS500'];

function proveTimed(key: string, run: (options: SolveOptions) => Promise<SolveResult>, seconds = 60) {
  return measured(`bounds ${key} ${seconds}`, async () => {
    const warnings: string[] = [];
    const options: SolveOptions = {
      prove: true,
      threads: 2,
      seed: SEED,
      seconds,
      onWarning: (text) => warnings.push(text),
    };
    const { objective, lowerBound = 0, optimal, seconds: taken } = await run(options);
    if (warnings.length > 0) throw new Error(`${key}: ${warnings[0]}`);
    return { objective, lowerBound, optimal, taken };
  });
}

async function proveRows(rows: TableRow[], seconds?: number) {
  const results = [];
  for (const row of rows)
    results.push({ row, ...(await proveTimed(row.name, (options) => solveRow(row, options), seconds)) });
  return results;
}

type Result = Awaited<ReturnType<typeof proveTimed>>;
const share = (bound: number, reference: number) => `${(Math.floor((1000 * bound) / reference) / 10).toFixed(1)}%`;
const cellsOf = ({ objective, lowerBound, optimal, taken }: Result) => [
  grouped(objective),
  grouped(lowerBound),
  share(lowerBound, objective),
  optimal ? taken.toFixed(1) : '',
];
const COLUMNS = ['Answer', 'Bound', 'Share of the answer', 'Proven at (s)'];

async function proveTable(suite: string, rows: TableRow[], namesOpen: boolean) {
  const results = await proveRows(rows);
  keepRows(
    suite,
    results.map(({ row, objective, lowerBound, optimal, taken }) => ({
      instance: row.name,
      budget: row.budget,
      objective,
      bound: lowerBound,
      seconds_to_proof: optimal ? taken.toFixed(1) : '',
    })),
  );
  const proven = results.filter(({ optimal }) => optimal);
  const open = proven.filter(({ row }) => row.proven === 'no').map(({ row }) => row.name);
  const below = proven.filter(({ row, objective }) => objective < Number(row.record)).map(({ row }) => row.name);
  const shares = results.filter(({ optimal }) => !optimal).map(({ lowerBound, objective }) => lowerBound / objective);
  return [
    `**${proven.length} of ${results.length}** are proven optimal.`,
    namesOpen && `The paper leaves ${open.length} of them open: ${open.join(', ')}.`,
    below.length > 0 && `The optimum is below the published value on ${below.join(', ')}.`,
    shares.length > 0 &&
      `Elsewhere the bound is ${share(Math.min(...shares), 1)} to ${share(Math.max(...shares), 1)} of the answer.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export const bounds = () => proveTable('bounds', benchmarkTable('cnp'), true);
export const hopBounds = () => proveTable('hop-bounds', benchmarkTable('hops'), false);

export async function longBounds() {
  const results = await proveRows(LONGER.map(standardRow), 600);
  return table(
    ['Instance', 'K', ...COLUMNS],
    results.map(({ row, ...result }) => [row.name, row.budget, ...cellsOf(result)]),
  );
}

export async function forestBounds() {
  const count = 5000;
  const random = new Random(SEED);
  const treeOf = (parentOf: (node: number) => number) =>
    graphFromEdges(count, Array.from({ length: count - 1 }, (_, place) => [place + 1, parentOf(place + 1)]).flat());
  const shapes = {
    path: pathGraph(count),
    'binary tree': treeOf((node) => (node - 1) >> 1),
    'random tree': treeOf((node) => random.below(node)),
    'scale-free tree': scaleFreeGraph(count, 1, SEED),
    caterpillar: treeOf((node) => (node < 1000 ? node - 1 : random.below(1000))),
    'many trees': treeOf((node) => (node % 100 === 0 ? node : node - 1 - random.below(node % 100))),
  };
  const amounts = Array.from({ length: count }, () => 1 + random.below(9));
  const results = [];
  for (const [shape, tree] of Object.entries(shapes)) {
    const { graph } = shuffled(tree, SEED);
    const problems: Record<string, Problem> = {
      'K = 20': { graph, goal: { kind: 'pairs', budget: 20 } },
      'K = 500': { graph, goal: { kind: 'pairs', budget: 500 } },
      '100 edges': { graph, goal: { kind: 'pairs', budget: 100 }, remove: 'edges' },
      'costs and weights': {
        graph,
        goal: { kind: 'pairs', budget: 500 },
        costs: amounts,
        weights: [...amounts].reverse(),
      },
      '3 hops': { graph, goal: { kind: 'hops', budget: 100, hops: 3 } },
      'a cap of 50': { graph, goal: { kind: 'cap', maxComponent: 50 } },
    };
    for (const [variant, problem] of Object.entries(problems)) {
      const name = `${shape}, ${variant}`;
      results.push({ name, ...(await proveTimed(name, (options) => solve(problem, options), 20)) });
    }
  }
  const slowest = results.reduce((most, other) => (other.taken > most.taken ? other : most));
  return `**${results.filter(({ optimal, taken }) => optimal && taken <= 5).length} of ${results.length}** are proven within 5 s. The slowest took ${slowest.taken.toFixed(1)} s (${slowest.name}).`;
}

export async function realBounds() {
  const cases: [string, string, Omit<Problem, 'graph'>][] = [
    ['eu-powergrid', '30 nodes', { goal: { kind: 'pairs', budget: 30 } }],
    ['eu-powergrid', '30 edges', { goal: { kind: 'pairs', budget: 30 }, remove: 'edges' }],
    ['london_transport_multiplex_aggr', '20 nodes', { goal: { kind: 'pairs', budget: 20 } }],
    ['moreno_propro', '100 nodes', { goal: { kind: 'pairs', budget: 100 } }],
    ['moreno_propro', 'cap 18', { goal: { kind: 'cap', maxComponent: 18 } }],
    ['roads-sanfrancisco', '38 nodes', { goal: { kind: 'pairs', budget: 38 } }],
  ];
  const rows = [];
  for (const [name, question, problem] of cases) {
    const result = await proveTimed(`${name} ${question}`, async (options) =>
      solve({ ...problem, graph: (await realNetwork(name)).graph }, options),
    );
    rows.push([name, question, ...cellsOf(result)]);
  }
  return table(['Network', 'Question', ...COLUMNS], rows);
}
