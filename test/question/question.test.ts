import { execFileSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { Command } from 'commander';
import { describe, expect, it } from 'vitest';
import { flagOf, type OptionSpec } from '../../src-solver/basics/options';
import { addBench } from '../../src-solver/cli/bench';
import { questionOf } from '../../src-solver/cli/options';
import { addStudies } from '../../src-solver/cli/studies';
import { digestOf } from '../../src-solver/damage/digest';
import { TERMS, type TermName } from '../../src-solver/damage/terms';
import { columnOf, entriesIn, INSTANCE_OPTIONS, questionIn } from '../../src-solver/experiments/instance-table';
import { problemDigestOf, type Instance } from '../../src-solver/experiments/plan';
import { describeElements, filterGraph, graphFromEdges, problemFor, readGraph, solve } from '../../src-solver/index';
import { OPTION_NAMES, OPTIONS, type OptionName } from '../../src-solver/question/question';
import { quotedWord, wordsOfQuestion } from '../../src-solver/question/words';
import { questionSchema, termsSchema } from '../../src-solver/runs/derived-schemas';
import { commandLine, scratchFile } from '../support/cli';

const QUICK = ['--iterations', 5, '--threads', 1];

function exampleOf(spec: OptionSpec) {
  if (spec.type === 'choice') return spec.choices[0];
  const examples = { switch: true, count: 1, number: 1, conditions: ['a=b', 'c>1'], list: '["a"]', file: '/a' };
  return examples[spec.type as keyof typeof examples] ?? '7';
}

describe('every option', () => {
  const program = new Command();
  for (const add of [addStudies, addBench]) add(program);
  const takes = (command: Command, name: OptionName) =>
    command.options.some(({ long }) => long === `--${flagOf(name, OPTIONS[name])}`);

  it.each(OPTION_NAMES)('%s comes back from its command and from the disk', (name) => {
    const question = { [name]: exampleOf(OPTIONS[name]) };
    const command = program.commands.find((each) => takes(each, name))!;
    command.parseOptions(wordsOfQuestion(question));
    expect(questionOf(command.opts(), [name])).toEqual(question);
    expect(questionSchema.parse(JSON.parse(JSON.stringify(question)))).toEqual(question);
    expect(questionSchema.safeParse({ [name]: { no: 'value' } }).success).toBe(false);
  });

  it('of solve is one of bench, and a column of its table', () => {
    const [ofSolve, ofBench] = ['solve', 'bench'].map((name) => program.commands.find((each) => each.name() === name)!);
    const lacking = ofSolve.options.filter(({ long }) => !ofBench.options.some((other) => other.long === long));
    // An experiment writes tables, which have no coordinates.
    expect(lacking.map(({ long }) => long)).toEqual(['--crs']);
    const values = INSTANCE_OPTIONS.map((name) => exampleOf(OPTIONS[name]));
    const cells = values.map((value) => `"${[value].flat().join(';').replaceAll('"', '""')}"`);
    const table = scratchFile('table.csv', `file,${INSTANCE_OPTIONS.map(columnOf)}\ngraph,${cells}\n`);
    const question = questionIn(entriesIn(table, () => undefined)[0], INSTANCE_OPTIONS);
    if (process.platform !== 'win32') expect(INSTANCE_OPTIONS.map((name) => question[name])).toEqual(values);
  });
});

it.each((Object.keys(TERMS) as TermName[]).filter((name) => name !== 'start'))(
  'the term %s is stored, and changes the digests',
  (name) => {
    const graph = graphFromEdges(3, [0, 1, 1, 2]);
    const base = { remove: TERMS[name] === 'edges' ? ('edges' as const) : undefined };
    const terms = { ...base, [name]: { switch: true, 'element kind': 'edges' }[TERMS[name] as string] ?? [1] };
    const goal = { kind: 'pairs', budget: 1 } as const;
    expect(termsSchema.parse(terms)).toEqual(terms);
    expect(digestOf({ ...terms, graph, goal })).not.toBe(digestOf({ ...base, graph, goal }));
    const idOf = (each: object) => problemDigestOf({ graph: {}, goal, terms: each } as Instance, '');
    expect(idOf(terms)).not.toBe(idOf(base));
  },
);

// A double line joins two triangles, and a weak line runs beside it.
const GRID = scratchFile(
  'grid.csv',
  `name,one,other,voltage\n${['L1,a,b,380', 'L2,b,c,380', 'L3,a,c,380', 'D1,c,d,380', 'D2,c,d,220', 'L4,d,e,380', 'L5,e,f,380', 'L6,d,f,380', 'W,a,f,110'].join('\n')}\n`,
);
const READ = ['--source', 'one', '--target-column', 'other'];

describe('on a grid with a double line', () => {
  const solveIt = (...words: (string | number)[]) =>
    commandLine().json('solve', GRID, ...READ, '--remove', 'edges', '--where', 'voltage>=220', ...words, ...QUICK);

  it('circuits fail together, or one by one', () => {
    expect(solveIt('-k', 1)).toMatchObject({ objective: 6, removedEdgeNames: [['D1', 'D2']] });
    expect(solveIt('-k', 1, '--separate-links').objective).toBe(15);
    expect(solveIt('-k', 2, '--separate-links')).toMatchObject({ objective: 6, removedEdgeNames: [['D1'], ['D2']] });
  });

  it('conditions protect and force', () => {
    expect(solveIt('-k', 2, '--separate-links', '--protect-where', 'voltage<300').objective).toBe(7);
    expect(solveIt('-k', 2, '--force-where', 'name=L1').removedEdgeNames).toEqual([['L1'], ['D1', 'D2']]);
    expect(() => solveIt('-k', 1, '--protect-where', 'volts>1')).toThrow(/status 2.*"volts".*voltage/s);
  });

  it('verify reads the graph as the export did', () => {
    const out = join(dirname(GRID), 'answer.json');
    solveIt('-k', 2, '--separate-links', '--protect', '["L1"]', '-o', out);
    const { stdout, stderr } = commandLine().run('verify', GRID, out, '--json');
    expect(JSON.parse(stdout)).toMatchObject({ objective: 6, feasible: true, removedCount: 2 });
    expect(stderr).not.toMatch(/claims|different graph/);
    const one = scratchFile('one.txt', 'D1\n');
    const flags = [...READ, '--remove', 'edges', '--where', 'voltage>=220'];
    expect(
      [[], ['--separate-links']].map((more) => commandLine().json('verify', GRID, one, ...flags, ...more).objective),
    ).toEqual([6, 15]);
  });

  it('bench tells runs apart by any option, and leaves a column alone that is a remark', () => {
    const rows = [
      'file,budget,nodes,where,protect_where',
      `${GRID},1,6,,`,
      `${GRID},1,6,voltage>=220,`,
      `${GRID},1,6,voltage>=220,name=D1`,
    ];
    const table = scratchFile('table.csv', `${rows.join('\n')}\n`);
    const results = commandLine().json('bench', table, ...READ, '--remove', 'edges', ...QUICK);
    expect(results.map(({ best }: { best: number }) => best)).toEqual([15, 6, 15]);
  });

  it('the library poses the same', async () => {
    const whole = (await readGraph(GRID, { source: 'one', target: 'other' })).graph;
    const { graph } = filterGraph(whole, { where: ['voltage>=220'] });
    const problem = await problemFor(graph, { remove: 'edges', separateLinks: true, budget: '25%' });
    const { removed, removedEdgeNames } = await solve(problem, { iterations: 5, threads: 1 });
    expect([removedEdgeNames, describeElements(problem, removed)]).toEqual([
      [['D1'], ['D2']],
      ['D1 (c to d)', 'D2 (c to d)'],
    ]);
    await expect(problemFor(graph, { budgit: 1 } as never)).rejects.toThrow('no "budgit"');
  });
});

it('refuses an option that its goal would ignore', () => {
  const { status, stderr } = commandLine().run('solve', GRID, ...READ, '--max-component', 2, '--hops', 2);
  expect([status, stderr]).toEqual([2, expect.stringContaining('--max-component does not go with')]);
});

it.skipIf(process.platform === 'win32')('quotes any word for a shell', () => {
  const words = ['voltage>=220', '["a b","it\'s"]', '$HOME', ''];
  const printed = execFileSync('/bin/sh', ['-c', `printf '%s|' ${words.map(quotedWord).join(' ')}`]).toString();
  expect(printed).toBe(words.map((word) => `${word}|`).join(''));
});
