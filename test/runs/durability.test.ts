import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { evaluate } from '../../src-solver/damage/evaluate';
import { parseGraph } from '../../src-solver/formats/read-graph';
import { executeRun } from '../../src-solver/runs/execute';
import { packGraph } from '../../src-solver/runs/graph-store';
import { namesIn } from '../../src-solver/runs/json-files';
import { newRecord } from '../../src-solver/runs/record';
import { listRuns, openRun, readRun } from '../../src-solver/runs/run-reader';
import type { Trace } from '../../src-solver/runs/schema';
import { extendTrace, MAX_TRACE_POINTS } from '../../src-solver/runs/trace';
import { commandLine, edgeListOf, scratchFile, scratchFolder, until } from '../support/cli';
import { randomGraph } from '../support/graphs';

const text = edgeListOf(randomGraph(3000, 5000, 1));
const file = scratchFile('graph.edges', text);
const goal = { kind: 'pairs', budget: 300 } as const;

function copyOfFixture() {
  const home = scratchFolder();
  cpSync(join(__dirname, 'fixtures/format-1'), home, { recursive: true });
  return home;
}

it('has a verified best after SIGKILL at each of 50 random moments, never a worse one', async () => {
  const { graph } = await parseGraph(text, 'graph');
  const killTenTimes = async (seed: number) => {
    const cli = commandLine();
    const random = new Random(seed);
    let known = Infinity;
    for (let kill = 0; kill < 10; kill++) {
      const { child, ended } =
        kill === 0
          ? cli.start('solve', file, '-k', 300, '--time', '1h', '--threads', 1, '--seed', seed)
          : cli.start('resume', 'latest');
      const { runId } = await until(() =>
        listRuns(cli.home).find(({ status, objective }) => status === 'running' && objective !== null)!,
      );
      await sleep(random.below(1000));
      child.kill('SIGKILL');
      await ended;
      const saved = JSON.parse(readFileSync(join(cli.home, 'runs', runId, 'best.json'), 'utf8'));
      const nodes = saved.removed.map((id: string) => graph.ids.indexOf(id));
      expect(evaluate({ graph, goal }, nodes)).toMatchObject({ feasible: true, objective: saved.objective });
      expect(listRuns(cli.home)).toMatchObject([{ status: 'interrupted', objective: saved.objective }]);
      expect(saved.objective).toBeLessThanOrEqual(known);
      known = saved.objective;
    }
  };
  await Promise.all([1, 2, 3, 4, 5].map(killTenTimes));
}, 240_000);

describe('a history of format 1', () => {
  it('opens whole, and goes on', () => {
    const cli = commandLine(copyOfFixture());
    expect(cli.json('show', 'plain')).toMatchObject({
      objective: 7,
      removed: ['c', 'g'],
      status: 'finished',
      seed: 5,
      problem: { protected: ['d'], forced: ['c'] },
    });
    expect(cli.json('show', 'swept').points).toMatchObject([
      { budget: 0, objective: 45 },
      { budget: 1, objective: 16 },
      { budget: 2, objective: 7 },
    ]);
    expect(cli.run('export', 'plain', '--format', 'graphml').stdout).toContain('Åsh');
    expect(
      cli.json('bench', '--plan', readdirSync(join(cli.home, 'experiments'))[0].split('.')[0], '--report'),
    ).toMatchObject([{ runs: 1, best: 16 }]);
    const { record, state } = readRun(cli.home, cli.json('show', 'plain').runId);
    expect([record.trace.at(-1)?.[1], state?.threads.length]).toEqual([7, 1]);
    expect(cli.json('resume', 'plain', '--time', 0.2).objective).toBe(7);
  });

  const runId = listRuns(join(__dirname, 'fixtures/format-1')).find(({ name }) => name === 'plain')?.runId ?? '';

  it.each([
    ['best.json', 'finished'],
    ['trace.json', 'finished'],
    ['checkpoint.json', 'finished'],
    ['checkpoint.previous.json', 'finished'],
    ['problem.json', 'damaged'],
    ['run.json', 'damaged'],
  ])('with %s truncated is %s, and hides no other run', async (name, status) => {
    for (const length of [0, 30]) {
      const home = copyOfFixture();
      truncateSync(join(home, 'runs', runId, name), length);
      const runs = listRuns(home);
      expect(runs.map((run) => run.status).sort()).toEqual([status, 'finished', 'finished']);
      if (status === 'damaged') await expect(openRun(home, runId)).rejects.toThrow(`run ${runId} is damaged: ${name}`);
      else
        expect(
          (await executeRun(await openRun(home, runId), { home, moreSeconds: 0.1 })).run.record.best?.objective,
        ).toBe(7);
    }
  });

  it('with sweep.json truncated lists that run alone as damaged', () => {
    const home = copyOfFixture();
    const sweep = listRuns(home).find(({ name }) => name === 'swept')!;
    truncateSync(join(home, 'runs', sweep.runId, 'sweep.json'), 30);
    expect(listRuns(home).filter(({ status }) => status === 'damaged')).toMatchObject([{ runId: sweep.runId }]);
  });

  it('with its graph truncated still shows its answer, and refuses to resume', () => {
    const cli = commandLine(copyOfFixture());
    for (const name of readdirSync(join(cli.home, 'graphs'))) truncateSync(join(cli.home, 'graphs', name), 40);
    expect(cli.json('show', 'plain').removed).toEqual(['c', 'g']);
    expect(cli.run('resume', 'plain')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('its stored graph is damaged'),
    });
  });

  it('made newer is refused by name and left untouched', () => {
    const cli = commandLine(copyOfFixture());
    const folder = join(cli.home, 'runs', runId);
    writeFileSync(join(folder, 'run.json'), '{"format":99}');
    const contents = () => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
    const before = contents();
    for (const words of [['show'], ['resume'], ['delete'], ['rename', 'other']]) {
      const { status, stderr } = cli.run(words[0], runId, ...words.slice(1));
      expect([status, stderr]).toEqual([
        2,
        expect.stringMatching(`${runId} is from a newer version: it has format 99`),
      ]);
    }
    expect(contents()).toEqual(before);
  });
});

describe('a disk that cannot be written', () => {
  it('gives a warning while the solve goes on, and the answer is still exported', () => {
    const out = join(scratchFolder(), 'answer.txt');
    const { status, stderr } = commandLine(scratchFile('not-a-folder', '')).run(
      'solve',
      file,
      '-k',
      5,
      '--iterations',
      3,
      '--out',
      out,
    );
    expect([status, stderr.match(/cannot be saved/g)?.length]).toEqual([0, 1]);
    expect(readFileSync(out, 'utf8').trim().split('\n')).toHaveLength(5);
  });

  it('gets the whole run once it works again', async () => {
    const home = scratchFile('home', '');
    const packed = packGraph(randomGraph(300, 500, 1), 'graph');
    const record = newRecord(packed, { goal: { kind: 'pairs', budget: 20 }, settings: { threads: 1, iterations: 30 } });
    const onProgress = () => existsSync(join(home, 'runs')) || (rmSync(home, { recursive: true }), mkdirSync(home));
    const warnings: string[] = [];
    const { run } = await executeRun(
      { record, packed },
      { home, onProgress, onWarning: (warning) => warnings.push(warning) },
    );
    expect(warnings).toEqual([expect.stringContaining('cannot be saved'), 'The run is being saved again.']);
    expect((await openRun(home, record.runId)).record.best).toEqual(run.record.best);
    expect(namesIn(join(home, 'runs', record.runId)).filter((name) => name.startsWith('lock'))).toEqual([]);
  });
});

it('keeps a trace bounded, with its first and last point', () => {
  let trace: Trace = [];
  for (let second = 0; second < 5000; second++) trace = extendTrace(trace, second, 9000 - second);
  expect(trace.length).toBeLessThanOrEqual(MAX_TRACE_POINTS);
  expect([trace[0], trace.at(-1)]).toEqual([
    [0, 9000],
    [4999, 4001],
  ]);
});
