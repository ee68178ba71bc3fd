import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { RUN_FORMAT } from '../../src-solver/runs/schema';
import { commandLine, scratchFile, storedHistory } from '../support/cli';
import { WATER } from '../support/water';

const file = scratchFile('water.inp', WATER);
const QUICK = ['--iterations', 200, '--threads', 1];
const PIPES = ['--remove', 'edges', '--weight-attribute', 'demand'];

it('names the pipes that split the demand most, and every list of them verifies', () => {
  const cli = commandLine();
  // Without P4 and P5, A to C weigh 1, 2 and 0.5, and D to F weigh 6, 10 and 0.5.
  const objective = 3.5 + 68;
  expect(cli.json('solve', file, ...PIPES, '-k', '15%', ...QUICK)).toMatchObject({
    objective,
    removed: [],
    removedEdges: [['C', 'D']],
    removedEdgeNames: [['P4', 'P5']],
  });
  expect(cli.run('show', 'latest').stdout).toMatch(
    /1 of 8 edges cuts the weighted.*\n.*\nRemoved:\n {2}pipe P4, pipe P5 \(C to D\)/,
  );
  expect(cli.run('runs').stdout).toContain('budget 1, edges, weighted');
  for (const format of ['json', 'csv', 'ids', 'xlsx', 'components']) {
    const out = join(cli.home, `answer.${format}`);
    cli.run('export', 'latest', '--format', format, '-o', out);
    const flags = format === 'json' ? [] : ['--weight-attribute', 'demand'];
    expect(cli.json('verify', file, out, ...flags), format).toMatchObject({ objective, removedCount: 1 });
  }
});

it('says that a pump without a length is never removed, unless it is given a cost', () => {
  const cli = commandLine();
  const flags = ['--remove', 'edges', '--cost-attribute', 'length', '-k', 4, ...QUICK, '--json'];
  const { stdout, stderr } = cli.run('solve', file, ...flags);
  expect(stderr).toContain('1 edge has no "length", such as pump M1 (A to R). Such edges are never removed');
  expect(JSON.parse(stdout)).toMatchObject({ removedEdges: [], problem: { protectedEdges: [['A', 'R']] } });
  expect(cli.json('solve', file, ...flags, '--missing-cost', 3)).toMatchObject({ cost: 3, removedEdgeNames: [['M1']] });
  expect(cli.run('solve', file, ...flags, '--force', scratchFile('pump', 'M1')).stderr).toContain('--missing-cost');
});

it("verifies against a JSON export's protected edges, also when a flag gives the costs", () => {
  const problem = { goal: { kind: 'pairs', budget: 99 }, protectedEdges: [['A', 'B']] };
  const answer = scratchFile('answer.json', JSON.stringify({ removedEdges: [['B', 'A']], problem }));
  expect(commandLine().json('verify', file, answer, '--cost-attribute', 'length').violations).toEqual([
    'protected edge "pipe P1 (A to B)" is removed',
  ]);
});

it('caps a share of the total weight, and sweeps from the forced edges', () => {
  const cli = commandLine();
  expect(cli.json('solve', file, ...PIPES, '--max-component', '52.5%', ...QUICK)).toMatchObject({
    objective: 2,
    problem: { goal: { maxComponent: 10.5 } },
  });
  const roles = ['--force', scratchFile('forced', 'R A'), '--protect', scratchFile('protected', 'P5')];
  expect(cli.json('sweep', file, '--remove', 'edges', '-k', 3, ...roles, ...QUICK).points).toMatchObject([
    { budget: 1, objective: 15, removed: [], removedEdges: [['A', 'R']] },
    { budget: 2, objective: 15 },
    { budget: 3, objective: 7 },
  ]);
});

it('refuses a missing or negative weight by name, or counts it as 0', () => {
  const cli = commandLine();
  const flags = ['--weights', scratchFile('people.csv', 'id,people\nA,2\nB,3\nC,-1\n'), '-k', 0, ...QUICK];
  expect(cli.run('solve', file, ...flags).stderr).toMatch(/line 4: node "C" weighs "-1".*--missing-as-zero/);
  expect(cli.json('solve', file, ...flags, '--missing-as-zero').objective).toBe(6);
  expect(cli.run('solve', file, ...PIPES, '-k', 1, '--algorithm', 'fastcnp').stderr).toContain('does not remove edges');
});

it('runs experiments on edges and weights, by flags or by columns', () => {
  const cli = commandLine();
  const table = `file,budget,remove,weight_attribute\n${file},1,,\n${file},1,edges,\n${file},1,edges,demand\n`;
  const rows = cli.json('bench', scratchFile('table.csv', table), ...QUICK);
  expect(rows).toMatchObject([{ best: 6 }, { best: 9, remove: 'edges' }, { best: 71.5, weighted: true }]);
  expect(cli.json('bench', file, '-k', 1, ...PIPES, ...QUICK, '--report')).toEqual([rows[2]]);
});

it('resumes a run of format 1 as the present format', () => {
  const cli = storedHistory('format-1');
  const { runId } = cli.json('resume', 'plain', '--time', 0.1);
  expect(JSON.parse(readFileSync(join(cli.home, 'runs', runId, 'run.json'), 'utf8')).format).toBe(RUN_FORMAT);
  expect(cli.json('show', 'plain')).toMatchObject({ objective: 7, removed: ['c', 'g'] });
});

it('opens a history of format 2 whole, and goes on', () => {
  const cli = storedHistory('format-2');
  const answer = { objective: 29.25, removedEdgeNames: [['M1'], ['P6'], ['P7']], graph: { weightedPairs: 129.25 } };
  expect(cli.json('show', 'pipes')).toMatchObject({ ...answer, problem: { forcedEdges: [['A', 'R']] } });
  expect(cli.json('resume', 'pipes', '--time', 0.1)).toMatchObject(answer);
  const plan = readdirSync(join(cli.home, 'experiments'))[0].split('.')[0];
  const [row] = cli.json('bench', '--plan', plan, '--report');
  expect(row).toMatchObject({ runs: 1, best: 71.5 });
  expect(cli.json('show', 'pipes', '--compare', 'pipes').commonEdges).toHaveLength(3);
});
