import { cpSync, existsSync, linkSync, openSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { commandLine, projectPath, scratchFile, scratchFolder } from '../support/cli';

const PATH = 'a b\nb c\nc d\nd e\n';
const quick = ['--iterations', 3, '--threads', 1];
const FILES = {
  'in.txt': PATH,
  ids: 'a\n',
  costs: '1\n1\n1\n1\n1\n',
  'list.csv': 'file,budget,costs\nin.txt,1,costs\n',
};

function project() {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(FILES)) scratchFile(name, text, cwd);
  symlinkSync('in.txt', join(cwd, 'soft'));
  linkSync(join(cwd, 'in.txt'), join(cwd, 'hard'));
  const cli = commandLine();
  const run = (line: string, options = {}) => cli.runWith({ cwd, ...options }, ...line.split(' '));
  const expectRefused = (line: string, reason = 'one of the inputs', options = {}) => {
    expect(run(line, options)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });
    for (const [name, text] of Object.entries(FILES)) expect(readFileSync(join(cwd, name), 'utf8')).toBe(text);
  };
  return { cwd, cli, run, expectRefused };
}

describe('an output', () => {
  it.each([
    'solve in.txt -k 1 --out ./in.txt',
    'solve in.txt -k 1 --out soft',
    'solve soft -k 1 --out hard',
    'solve in.txt -k 1 --protect ids --out ids',
    'solve in.txt -k 1 --start ids --out ids',
    'sweep in.txt -k 1 --costs costs --out costs',
    'bench list.csv --out list.csv',
    'bench list.csv --out costs',
    'bench list.csv --slurm --out hard',
  ])('that is an input is refused before solving: %s', (line) => {
    const { cli, expectRefused } = project();
    expectRefused(line);
    expect(existsSync(join(cli.home, 'runs'))).toBe(false);
  });

  it('of bench that cannot be written is refused before solving', () => {
    const { cli, expectRefused } = project();
    expectRefused('bench list.csv --out absent/table.csv', 'no such file');
    expect(existsSync(join(cli.home, 'runs'))).toBe(false);
  });

  it('is refused when standard input comes from it', () => {
    const { cwd, expectRefused } = project();
    const stdio = [openSync(join(cwd, 'in.txt'), 'r'), 'pipe', 'pipe'];
    expectRefused('solve - -k 1 --out in.txt', 'one of the inputs', { stdio });
  });

  it('of a later command spares the inputs of the run and the history, and replaces any other file', () => {
    const { cli, cwd, run, expectRefused } = project();
    const { runId } = JSON.parse(run('solve in.txt -k 1 --force ids --iterations 3 --json --out old.txt').stdout);
    expectRefused('export latest --out soft');
    expectRefused('resume latest --out ids');
    symlinkSync(join(cli.home, 'runs', runId), join(cwd, 'run'));
    expectRefused('export latest --out run/best.json', 'history');
    expect(run('export latest --format csv --out old.txt').status).toBe(0);
    run('bench list.csv --slurm');
    expectRefused(`bench --plan ${readdirSync(join(cli.home, 'experiments'))[0].split('.')[0]} --out in.txt`);
  });

  it("spares a file with the name of an older run's graph", () => {
    const cli = commandLine();
    cpSync(projectPath('test/runs/fixtures/format-1'), cli.home, { recursive: true });
    const file = scratchFile(cli.json('show', 'plain').graph.name, PATH);
    expect([cli.run('export', 'plain', '--out', file).status, readFileSync(file, 'utf8')]).toEqual([2, PATH]);
  });

  it('named .xlsx is a workbook that verify reads', () => {
    const { cwd, run } = project();
    run('solve in.txt -k 1 --iterations 3 --out a.xlsx');
    run('bench list.csv --iterations 3 --out b.xlsx');
    for (const name of ['a.xlsx', 'b.xlsx']) expect(readFileSync(join(cwd, name), 'latin1')).toMatch(/^PK/);
    expect(JSON.parse(run('verify in.txt a.xlsx --json').stdout)).toMatchObject({ objective: 2, removedCount: 1 });
  });
});

describe('a dash', () => {
  it('is standard input and standard output', () => {
    const { cwd, run } = project();
    const solved = run('solve - -k 1 --iterations 3 --out - --out-format ids', { input: PATH });
    expect(solved).toMatchObject({ stdout: 'c\n', stderr: expect.stringContaining('Removed: c') });
    const exported = run('export latest --out -').stdout;
    expect(JSON.parse(run('verify in.txt - --json', { input: exported }).stdout).objective).toBe(2);
    const protectedRun = run('solve in.txt -k 1 --iterations 3 --protect - --json --out -', { input: 'c' });
    expect(JSON.parse(protectedRun.stdout).objective).toBe(3);
    for (const input of [PATH, FILES['list.csv']])
      expect(run('bench - -k 1 --iterations 3 --out -', { input }).stdout).toMatch(/^Instance,.*\n.*,auto,1,1,2,.*\n$/);
    expect(existsSync(join(cwd, '-'))).toBe(false);
  });

  it('stands for one input only', () =>
    project().expectRefused('verify - -', 'only one of the files', { input: PATH }));
});

it('lets no escape code of a name or a content reach the terminal', () => {
  const codes = '\x1b]0;x\x07\x9b2J';
  const file = scratchFile(
    `g${codes}.json`,
    JSON.stringify([
      ['a', codes],
      [codes, 'b'],
    ]),
  );
  const asTerminal = scratchFile('tty.cjs', 'process.stdout.isTTY = true;');
  const cli = commandLine();
  for (const words of [
    ['solve', file, '-k', 1, ...quick],
    ['show', 'latest', '--json'],
    ['show', 'latest', '--compare', 'latest'],
    ['runs'],
    ['export', 'latest', '--format', 'csv'],
    ['bench', file, '-k', 1, ...quick, '--format', 'markdown'],
    ['info', `${file}.absent`],
    ['info', file, `--${codes}`],
  ]) {
    const { stdout, stderr } = cli.runWith({ env: { NODE_OPTIONS: `--require "${asTerminal}"` } }, ...words);
    expect(stdout + stderr).toContain(']0;x');
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]/u);
  }
});

it('prints the names of the removed nodes beside their ids', () => {
  const input = JSON.stringify({
    nodes: [{ id: 'b', label: 'Bonn' }],
    edges: [
      ['a', 'b'],
      ['b', 'c'],
    ],
  });
  expect(project().run('solve - -k 1 --iterations 1', { input }).stdout).toContain('Removed: b (Bonn)\n');
});

it('warns of an empty solution', () => {
  const { status, stderr } = project().run('verify in.txt -', { input: '# none\n' });
  expect([status, stderr]).toEqual([0, expect.stringContaining('The solution is empty')]);
});

it('gives no id for a run that could not be saved', () => {
  const cli = commandLine(scratchFile('not-a-folder', ''));
  const words = ['solve', scratchFile('path', PATH), '-k', 1, ...quick];
  expect(cli.run(...words).stdout).toMatch(/Removed: c\nUnsaved run \(/);
  expect(cli.json(...words)).toMatchObject({ runId: null, removed: ['c'] });
});
