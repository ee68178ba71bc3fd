import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import { deleteExperiment } from '../../src-solver/experiments/experiment';
import { listPlans } from '../../src-solver/experiments/plan';
import { formatTable, type ResultRow } from '../../src-solver/experiments/result-table';
import { tableOf } from '../../src-solver/experiments/tables';
import { listRuns } from '../../src-solver/runs/run-reader';
import { commandLine, edgeListOf, projectPath, scratchFile, scratchFolder } from '../support/cli';
import { randomGraph } from '../support/graphs';
import { WATER } from '../support/water';

const PLACES = '[COORDINATES]\nR 0 0\nA 1 0\nB 1 1\nC 2 0\nD 4 0\nE 5 1\nF 8 0\n';

it("sets a solution of one's own beside a run's, and gives a map each worth", () => {
  const cli = commandLine();
  const town = scratchFile('town.inp', WATER + PLACES);
  cli.json('solve', town, '--goal', 'supply', '--remove', 'edges', '--protect-where', 'kind=pump', '-k', 2);
  const own = (list: string) => ['show', 'latest', '--compare', scratchFile('own.txt', list)];
  expect(cli.json(...own('P3\nP2\n'))).toMatchObject({
    runs: [{ lost: 19 }, { lost: 17, feasible: true }],
    commonEdges: [['C', 'A']],
  });
  expect(cli.run(...own('M1\n')).stdout).toMatch(/^Lost \(GPM\): 20, against 19 .*\nYours is not feasible: protected/);
  expect(cli.run(...own('P99\n'))).toMatchObject({ status: 2, stderr: expect.stringContaining('"P99"') });

  const { features } = JSON.parse(cli.run('export', 'latest', '--format', 'geojson', '--crs', 27700).stdout);
  const worths = features.flatMap(({ properties: { name, worth } }: { properties: Record<string, unknown> }) =>
    worth === null ? [] : [[name, worth]],
  );
  expect(worths).toEqual([
    ['P1', 19],
    ['P3', 19],
  ]);
});

describe('an experiment', () => {
  it('tells the spread, the CPU time and each seed, and is deleted without the runs that another has', () => {
    const cli = commandLine();
    const bench = ['bench', scratchFile('g.edges', edgeListOf(randomGraph(300, 600, 1))), '-k', 40];
    const limits = ['--iterations', 1, '--threads', 1, '--algorithm', 'fastcnp', '--patience', 5];
    const [{ seeds, average, standardDeviation, averageCpuSeconds }] = cli.json(...bench, ...limits, '--runs', 3);
    const objectives = (seeds as ResultRow['seeds']).map(({ objective }) => objective);
    expect(standardDeviation).toBeGreaterThan(0);
    expect(standardDeviation).toBeCloseTo(Math.hypot(...objectives.map((each) => each - average)) / Math.SQRT2, 6);
    expect(averageCpuSeconds).toBeGreaterThan(0);
    const [ofThree] = listPlans(cli.home);
    expect(cli.run(...bench, ...limits, '--table', 'seeds', '--format', 'csv').stdout).toMatch(
      new RegExp(`^Instance,Algorithm,Budget,Seed,Objective,.*\ng.edges,fastcnp,40,1,${objectives[0]},[^\n]*\n$`),
    );
    deleteExperiment(cli.home, ofThree.id);
    expect([listPlans(cli.home).length, listRuns(cli.home).map(({ settings }) => settings?.seed)]).toEqual([1, [1]]);
  });

  it('sets its algorithms side by side, with the best in bold and the limits in the caption', () => {
    const rowOf = (algorithm: string, best: number, average: number) =>
      ({
        ...{
          name: 'a_b',
          goal: 'pairs',
          budget: 5,
          algorithm,
          best,
          average,
          published: null,
          runs: 2,
          plannedRuns: 2,
        },
        ...{ standardDeviation: 1, averageSecondsToBest: 3, seeds: [{ threads: 2 }] },
      }) as ResultRow;
    const limits = { runs: 2, settings: { seconds: 3600, seed: 7 } } as Parameters<typeof tableOf>[2];
    const table = tableOf('algorithms', [rowOf('auto', 10, 13), rowOf('fastcnp', 10, 12)], limits);
    expect(formatTable(table, 'markdown')).toContain(
      '| a\\_b | 5 | **10** | 13.0 | 1.0 | 3.0 | **10** | **12.0** | 1.0 | 3.0 |',
    );
    expect(formatTable(table, 'latex')).toMatch(
      /\\caption\{2 runs each, with the seeds 7 to 8\. A run ends at 1 h, and has 2 threads\..*\n & {2}& \\multicolumn\{4\}\{c\}\{auto\}.*& \\textbf\{12\.0\} &/s,
    );
  });
});

describe.skipIf(process.platform === 'win32').each([
  ['python', 'python3', '-c', 'import networkx, igraph, pandas'],
  ['r', 'Rscript', '-e', 'library(igraph); library(jsonlite)'],
])('the recipes for %s', (language, program, ...probe) => {
  it.skipIf(spawnSync(program, probe).status !== 0)('run as they are written, and their checks hold', () => {
    const page = readFileSync(projectPath('docs/python-and-r.md'), 'utf8');
    const blocks = Array.from(page.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs')), ([, code]) => code);
    const command = scratchFile(
      'linchpin',
      `#!/bin/sh\nexec "${process.execPath}" "${projectPath('dist/cli.js')}" "$@"\n`,
    );
    chmodSync(command, 0o755);
    const env = {
      ...process.env,
      LINCHPIN_HOME: scratchFolder(),
      PATH: dirname(command) + delimiter + process.env.PATH,
    };
    const { status, stderr } = spawnSync(program, [scratchFile('recipes', blocks.join('\n'))], {
      cwd: scratchFolder(),
      env,
    });
    expect(blocks.length).toBeGreaterThan(0);
    expect(status, String(stderr)).toBe(0);
  });
});
