import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Random } from '../../src-solver/basics/random';
import { finish } from '../../src-solver/basics/steps';
import { deriveContacts } from '../../src-solver/damage/outbreak/derive-contacts';
import { estimating } from '../../src-solver/damage/outbreak/estimate';
import { byDegree } from '../../src-solver/damage/outbreak/rules-of-thumb';
import { spendingOf } from '../../src-solver/damage/outbreak/spending';
import type { Problem } from '../../src-solver/damage/problem';
import { solve } from '../../src-solver/engine/solve';
import { readGraph } from '../../src-solver/formats/read-graph';
import { degreeOf } from '../../src-solver/graph/graph';
import { problemFor, type ProblemQuestion } from '../../src-solver/library/questions';
import { linksOf } from '../../src-solver/network/links';
import { commandLine, scratchFile } from '../support/cli';
import { sharedPath } from '../support/shared';
import { geometricMean, grouped, keepRows, measured, table } from './report';
import { benchmarkTable, SEED } from './tables';

/** Neither the search nor the reported figure draws from this stream. It gets 25 times the figure's work. */
const FRESH = { stream: -1_000_000, work: 200_000_000, precision: 0.0003 };
const CATTLE = '../field-files/real/movements/transfers.csv.gz';
const GOWALLA = 'real/loc-gowalla.mtx.gz';
const UNSEEN = [
  'advogato',
  'maayan-vidal',
  'dimacs10-polblogs',
  'p2p-Gnutella06',
  'roads-california',
  'loc-brightkite',
];

const freshly = (problem: Problem, removed: ArrayLike<number>) =>
  finish(estimating(deriveContacts(problem), removed, FRESH));
const byDegreeOf = (problem: Problem) => freshly(problem, byDegree(deriveContacts(problem), spendingOf(problem))).mean;
const digits = (value: number) => Number(value.toPrecision(4));

/** The file's links under shuffled ids and in a shuffled order. `idOf` gives a node's new id. */
async function shuffledFile(file: string) {
  const { graph } = await readGraph(sharedPath('benchmarks', file));
  const { count, ends } = linksOf(graph);
  const chances = linksOf(graph).attribute('chance');
  const random = new Random(SEED);
  const [ids, order] = [graph.nodeCount, count].map((length) =>
    random.shuffle(new Int32Array(length).map((_, place) => place)),
  );
  const rows = Array.from(
    order,
    (link) => `${ids[ends[2 * link]]},${ids[ends[2 * link + 1]]}${chances ? `,${chances[link]}` : ''}\n`,
  );
  // A loop keeps a node that has no link.
  const lone = Array.from(ids).flatMap((id, node) =>
    degreeOf(graph, node) > 0 ? [] : `${id},${id}${chances ? ',0' : ''}\n`,
  );
  const path = scratchFile('shuffled.csv', [`source,target${chances ? ',chance' : ''}\n`, ...rows, ...lone].join(''));
  return { path, idOf: (id: string) => String(ids[graph.ids.indexOf(id)]) };
}

async function problemOf(path: string, question: ProblemQuestion) {
  return problemFor((await readGraph(path)).graph, { goal: 'outbreak', ...question });
}

async function solved(problem: Problem, seconds: number) {
  const { removed, objective, standardError = 0 } = await solve(problem, { seconds, threads: 2, seed: SEED });
  return { reported: objective, standardError, fresh: freshly(problem, removed).mean };
}

/** About 3 minutes. */
export async function outbreak() {
  const rows = [];
  for (const row of benchmarkTable('outbreak')) {
    const [budget, chance] = [Number(row.budget), Number(row.chance)];
    const { reported, standardError, fresh } = await measured(`outbreak ${row.file} ${budget} ${chance}`, async () =>
      solved(await problemOf((await shuffledFile(row.file)).path, { budget, chance }), 10),
    );
    const [network, ratio] = [basename(row.file), digits(fresh / Number(row.best))];
    const errors = Number(((reported - fresh) / standardError).toFixed(1));
    rows.push({
      network,
      budget,
      chance,
      degree: row.adaptive_degree,
      best_known: row.best,
      linchpin: digits(fresh),
      ratio,
      errors,
    });
  }
  keepRows('outbreak', rows);
  const ratios = rows.map(({ ratio }) => ratio);
  const errors = rows.map((row) => row.errors);
  const pairs = await measured('outbreak cattle', async () => {
    const problem = await problemOf((await shuffledFile(CATTLE)).path, { budget: 20, chance: 1, directed: true });
    const { nodeCount } = problem.graph;
    return Math.round((await solved(problem, 10)).fresh * nodeCount) - (nodeCount - 20);
  });
  return [
    `On ${rows.length} problems, 10 s give ${Math.min(...ratios).toFixed(3)} to ${Math.max(...ratios).toFixed(3)} of the best known outbreak, and ${geometricMean(ratios).toFixed(3)} in the geometric mean.`,
    `The reported figures lie ${Math.min(...errors)} to ${Math.max(...errors)} of their standard errors from the fresh ones. [Rows](benchmarks/outbreak.tsv).`,
    `On directed cattle movements with a chance of 1, 20 farms chosen in 10 s leave ${grouped(pairs)} pairs of which one reaches the other; in-degree × out-degree leaves 19,992.`,
  ].join('\n');
}

/** About 3 minutes. A twentieth of the nodes go, at eight times the chance at which large outbreaks begin. */
export async function unseenOutbreaks() {
  const rows = [];
  for (const name of UNSEEN) {
    const cells = await measured(`unseen-outbreaks ${name}`, async () => {
      const { graph } = await readGraph((await shuffledFile(`real/${name}.mtx.gz`)).path);
      const degrees = graph.ids.map((_, node) => degreeOf(graph, node));
      const threshold = (2 * graph.edgeCount) / degrees.reduce((sum, degree) => sum + degree * (degree - 1), 0);
      const [budget, chance] = [
        Math.round(graph.nodeCount / 20),
        Math.min(0.95, Number((8 * threshold).toPrecision(2))),
      ];
      const problem: Problem = { graph, goal: { kind: 'outbreak', budget, chance } };
      const forPairs = await solve({ graph, goal: { kind: 'pairs', budget } }, { seconds: 10, threads: 2, seed: SEED });
      const outbreaks = [
        byDegreeOf(problem),
        freshly(problem, forPairs.removed).mean,
        (await solved(problem, 10)).fresh,
      ];
      return [grouped(budget), chance, ...outbreaks.map(digits)];
    });
    rows.push([name, ...cells]);
  }
  return table(['Network', 'Budget', 'Chance', 'By degree', 'Fewest pairs', 'Linchpin'], rows);
}

/**
 * About 2 minutes. LINCHPIN_GREEDY_REPLACE names a command that takes a graph's file, a budget and the cases, and prints
 * GreedyReplace's spread and seconds. Without it, the figures of the table stand in.
 */
export async function blocking() {
  const command = process.env.LINCHPIN_GREEDY_REPLACE;
  const rows = [];
  for (const row of benchmarkTable('blocking')) {
    const cells = await measured(`blocking ${row.file} ${row.budget} ${command !== undefined}`, async () => {
      const theirs =
        command &&
        execFileSync(command, [sharedPath('benchmarks', row.file), row.budget, row.cases], { encoding: 'utf8' });
      const [spread, seconds] = (theirs ? theirs.trim().split(/\s+/) : [row.greedy_replace, row.seconds]).map(Number);
      const { path, idOf } = await shuffledFile(row.file);
      const cases = JSON.stringify(row.cases.split(' ').map(idOf));
      const problem = await problemOf(path, { budget: row.budget, chanceAttribute: 'chance', directed: true, cases });
      const begun = performance.now();
      const { removed, secondsToBest } = await solve(problem, { seconds: seconds / 10, threads: 1, seed: SEED });
      const times = [secondsToBest, (performance.now() - begun) / 1000].map((time) => time.toFixed(2));
      const { mean, standardError } = freshly(problem, removed);
      return [spread.toFixed(2), seconds.toFixed(1), `${mean.toFixed(2)} ± ${standardError.toFixed(2)}`, ...times];
    });
    rows.push([basename(row.file, '.csv.gz'), row.budget, ...cells]);
  }
  const source = command ? '' : "\n\nGreedyReplace's figures are from an earlier run.";
  return (
    table(['Network', 'Budget', 'GreedyReplace', 'Its time (s)', 'Linchpin', 'Found (s)', 'Ended (s)'], rows) + source
  );
}

/** About 2 minutes, through the command line. */
export async function largeOutbreak() {
  const figures = await measured('large-outbreak', async () => {
    const { path } = await shuffledFile(GOWALLA);
    const words = ['solve', path, '--goal', 'outbreak', '--chance', 0.05, '-k', 2000, '--threads', 2, '--seed', SEED];
    const cli = commandLine();
    const peak = scratchFile(
      'peak.cjs',
      "process.on('exit', () => console.error(`peak ${process.resourceUsage().maxRSS}`));",
    );
    const { stdout, stderr } = cli.runWith(
      { env: { NODE_OPTIONS: `--require ${peak}` } },
      ...words,
      '--time',
      60,
      '--json',
    );
    const ended = Date.now();
    const { removed, createdAt } = JSON.parse(stdout);
    const problem = await problemOf(path, { budget: 2000, chance: 0.05 });
    const nodeOf = new Map(problem.graph.ids.map((id, node) => [id, node]));
    const stops = [];
    for (const seconds of [3, 5, 8]) {
      const running = cli.start(...words, '--time', 600);
      await setTimeout(1000 * seconds);
      const begun = performance.now();
      running.child.kill('SIGINT');
      await running.ended;
      stops.push((performance.now() - begun) / 1000);
    }
    return {
      outbreak: freshly(
        problem,
        removed.map((id: string) => nodeOf.get(id)),
      ).mean,
      byDegree: byDegreeOf(problem),
      megabytes: Math.max(...Array.from(stderr.matchAll(/peak (\d+)/g), ([, kilobytes]) => Number(kilobytes) / 1024)),
      overrun: (ended - Date.parse(createdAt)) / 1000 - 60,
      stop: Math.max(...stops),
    };
  });
  return [
    `On loc-gowalla (196,591 nodes), at a chance of 0.05 and with a budget of 2,000, 60 s leave an outbreak of ${figures.outbreak.toFixed(1)}, and adaptive degree one of ${figures.byDegree.toFixed(1)}.`,
    `The process takes ${grouped(Math.round(figures.megabytes))} MB at its peak. It ends ${figures.overrun.toFixed(1)} s after the time limit, and at most ${figures.stop.toFixed(1)} s after Ctrl-C (three tries).`,
  ].join('\n');
}
