import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { parseGraph } from '../../src-solver/formats/read-graph';
import type { ExportFormat } from '../../src-solver/formats/write/export-formats';
import { graphFromEdges, type Graph } from '../../src-solver/graph/graph';
import { commandOf } from '../../src-solver/report/command';
import { exportRun } from '../../src-solver/report/export-run';
import { packGraph } from '../../src-solver/runs/graph-store';
import { bestOf, newRecord, problemOf, type RunPlan } from '../../src-solver/runs/record';
import type { RunRecord } from '../../src-solver/runs/schema';
import { commandLine, projectPath, scratchFile, scratchFolder } from '../support/cli';
import { WATER } from '../support/water';

const PATH = graphFromEdges(5, [0, 1, 1, 2, 2, 3, 3, 4]);
const ONE = { goal: { kind: 'pairs', budget: 1 } } as const;

function runOf(graph: Graph, plan: RunPlan, removed: number[], name = 'graph.txt'): RunRecord {
  const record = newRecord(packGraph(graph, name), plan);
  const best = bestOf(problemOf(record, graph), removed, 0.5);
  const info = { ...record.info, lowerBound: best.objective === 0 ? 0 : undefined };
  return { ...record, info, best, trace: [[0.5, best.objective]] };
}

const exported = async (...given: Parameters<typeof exportRun>) => Array.from(await exportRun(...given)).join('');
const textOf = (page: string) =>
  page
    .replace(/<\/t[dh]>/g, ' ')
    .replace(/<[^>]*>/g, '')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
const strokesIn = (svg: string, layer: string) =>
  (new RegExp(`<g class="${layer}".*?</g>\n(?=<g class|</g>)`, 's').exec(svg)![0].match(/l-?\d/g) ?? []).length;

describe('a report', () => {
  it.each([
    [ONE, [2], 'Which nodes, at most 1, should be removed to leave the fewest pairs of nodes connected?', '1 2 2 8 '],
    [{ goal: { kind: 'hops', budget: 1, hops: 2 } }, [2], 'within 2 hops of each other?', 'at any distance'],
    [
      { goal: { kind: 'cap', maxComponent: 2 } },
      [2],
      'fewest nodes to remove so that no component has more than 2 nodes',
      'from 10 to 2',
    ],
    [
      { ...ONE, terms: { remove: 'edges', costs: [3, 0.5, 3, 3] } },
      [1],
      'Which edges, costing at most 1 together',
      '1 1 2 0.5 6 ',
    ],
    [
      { goal: { kind: 'cap', maxComponent: 9 }, terms: { weights: [1, 2, 3, 4, 5], protectedNodes: [0] } },
      [2],
      'weighs more than 9',
      '1 node may not be removed',
    ],
    [{ goal: { kind: 'pairs', budget: 0 } }, [], 'at most 0', '1 remaining component'],
    [{ goal: { kind: 'pairs', budget: 5 } }, [0, 1, 2, 3, 4], '5 removed nodes', 'Proven optimal'],
  ] as [RunPlan, number[], string, string][])('words %j', async (plan, removed, ...expected) => {
    const page = await exported(runOf(PATH, plan, removed), PATH, 'report');
    for (const words of expected) expect(textOf(page)).toContain(words);
    expect(page).not.toMatch(/NaN|undefined|Infinity|∞|false/);
  });

  it('calls an answer optimal only if the search proved that very answer', async () => {
    const run = runOf(PATH, ONE, [2]);
    expect(await exported(run, PATH, 'report')).toContain('not proven optimal and no lower bound is known');
    [run.info.lowerBound, run.boundTrace] = [1, [[0.7, 1]]];
    expect(await exported(run, PATH, 'report')).toMatch(/At most 100% above.*bound that is weak.*>Lower bound</s);
    expect(await exported(run, PATH, 'trace')).toBe('seconds,objective,lower_bound\n0.5,2,0\n0.7,2,1\n');
    run.info.lowerBound = 2;
    expect(await exported(run, PATH, 'report')).toContain('Proven optimal');
    const changed = { ...run, best: bestOf(problemOf(run, PATH), [0, 1], 0) };
    const page = await exported(changed, PATH, 'report', { run });
    expect(page).toMatch(/chosen by hand.*not feasible: 2 nodes are removed, over the budget/);
    expect(page).not.toMatch(/proven optimal/i);
  });

  it('opens with the finding, who is affected, the picture and what is left out', async () => {
    const { graph } = await parseGraph(WATER, 'town.inp');
    const goal = { kind: 'supply', budget: 1, flow: 'connection' } as const;
    const page = await exported(runOf(graph, { goal }, [graph.ids.indexOf('D')]), graph, 'report');
    expect(textOf(page.split('<hr>')[0])).toMatch(
      /Who loses water\?.*16\.5 GPM \(83%\) at 3 junctions.*Who is affected.*E 10 .*After.*cut off.*reservoir.*leaves out.*pressure/s,
    );
  });

  it("keeps users' text as text, in the page and in well-formed SVG", async () => {
    const text = '<img src=x>&"\u0001\ud800';
    const graph = { ...PATH, ids: PATH.ids.map((id) => text + id) };
    const origin = { format: text, reading: text, warnings: [text], readFlags: [text] };
    const run = runOf(graph, { ...ONE, name: `a${text}`, origin }, [2], text);
    const page = await exported(run, graph, 'report');
    expect(page).not.toMatch(/<img|\p{Cs}/u);
    expect(textOf(page)).toContain('<img src=x>&"\ufffd\ufffd2');
    for (const format of ['before', 'after', 'curve', 'sizes'] as ExportFormat[]) {
      const [parser, texts] = [new SaxesParser(), [] as string[]];
      parser.on('text', (each) => texts.push(each));
      parser.write(await exported(run, graph, format)).close();
      expect(texts).toContain(
        { curve: 'Best so far', sizes: 'nodes' }[format as string] ?? '<img src=x>&"\ufffd\ufffd2',
      );
    }
  });

  it.each([
    [undefined, 2, [4, 2], 0],
    ['edges', 1, [3, 3], 1],
  ] as const)('draws before and after (%s)', async (remove, element, edgeCounts, cutCount) => {
    const run = runOf(PATH, { ...ONE, terms: { remove } }, [element]);
    const pictures = [await exported(run, PATH, 'before'), await exported(run, PATH, 'after')];
    expect(pictures.map((svg) => strokesIn(svg, 'edges'))).toEqual(edgeCounts);
    expect(pictures.map((svg) => strokesIn(svg, 'removed'))).toEqual([1, 1]);
    expect(pictures.map((svg) => strokesIn(svg, 'removed-edges'))).toEqual([cutCount, 0]);
  });

  it('stays under 5 MB where no lines merge, and says what it leaves out', async () => {
    const [random, count] = [new Random(1), 20_000];
    const ends = Array.from({ length: 300_000 }, () => Math.floor(count * random.fraction()));
    const positions = new Float64Array(2 * count).map(() => random.fraction());
    const graph = { ...graphFromEdges(count, ends), positions };
    const run = runOf(graph, { goal: { kind: 'pairs', budget: 2000 } }, Array.from(Array(2000).keys()));
    const page = await exported(run, graph, 'report');
    expect(Buffer.byteLength(page)).toBeLessThan(5e6);
    expect(page).toMatch(/about \d\d% of the lines are drawn.*And 1,500 more/s);
  });

  it('of a run from the first release says that its reading is not known', () => {
    const home = scratchFolder();
    cpSync(projectPath('test/runs/fixtures/format-1'), home, { recursive: true });
    for (const runId of readdirSync(join(home, 'runs')))
      expect(commandLine(home).run('export', runId, '--format', 'report').stdout).toContain('did not record how');
  });
});

describe('the command in a report', () => {
  it.skipIf(process.platform === 'win32').each(['solve', 'sweep'])('repeats a %s', (verb) => {
    const cli = commandLine();
    const file = scratchFile("Zoë's links.csv", 'x;one;two\nq;a;b\nq;b;c\nq;c;d\nq;d;e\nq;e;e\n');
    const folder = dirname(file);
    const [kept, page] = [scratchFile('kept.txt', 'c\n', folder), join(folder, 'page.html')];
    const flags = ['--separator', ';', '--source', 'one', '--target-column', 'two', '--protect', kept, '--hops', 2];
    const first = cli.json(verb, file, ...flags, '-k', 2, '--iterations', 3, '--threads', 1, '--seed', 7, '-o', page);
    const written = readFileSync(page, 'utf8');
    expect(written).toMatch(/read as edge table.*Dropped 1 self-loop/s);
    expect(written).not.toContain(folder);
    const command = textOf(/<pre>.*<\/pre>/.exec(written)![0]);
    const script = `linchpin() { "$NODE" "$CLI" "$@" --json; }; ${command}`;
    const env = { NODE: process.execPath, CLI: projectPath('dist/cli.js'), LINCHPIN_HOME: cli.home };
    const again = JSON.parse(execFileSync('/bin/sh', ['-c', script], { cwd: folder, env, stdio: 'pipe' }).toString());
    for (const field of ['graph', 'problem', 'settings', 'removed']) expect(again[field]).toEqual(first[field]);
    if (verb === 'sweep')
      expect(textOf(cli.run('export', 'latest', '-k', 1, '--format', 'report').stdout)).toMatch(
        /best answer that the search found.*at most 1,.*linchpin sweep .*--budget 2/s,
      );
  });

  it('has a switch without a value, and a gap in percent', () => {
    const { words } = commandOf(runOf(PATH, { ...ONE, settings: { gap: 1.1 } }, [2]), PATH);
    expect(words.join(' ')).toContain('--prove --gap 110% --seed');
  });

  it('names the attributes behind a run from the window, and admits what it cannot know', async () => {
    const { graph } = await parseGraph(WATER, 'water.inp');
    const weights = graph.attributes.find(({ name }) => name === 'demand')!.values.map(Number);
    const terms = {
      remove: 'edges' as const,
      weights,
      costs: Array(graph.edgeCount).fill(0.25),
      forcedEdges: [0],
    };
    const { words, placeholders } = commandOf(runOf(graph, { ...ONE, terms }, [0]), graph);
    expect(words.join(' ')).toMatch(/--remove edges --weight-attribute demand .*--costs COSTS --force FORCED/);
    expect(placeholders).toEqual(['COSTS', 'FORCED']);
  });
});
