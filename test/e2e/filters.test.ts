import { spawnSync } from 'node:child_process';
import { readFileSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { edgesOf } from '../../src-solver/graph/graph';
import { listRuns } from '../../src-solver/runs/run-reader';
import type { RunningApp } from '../support/app';
import { commandLine, projectPath, scratchFile, scratchFolder } from '../support/cli';
import { randomGraph } from '../support/graphs';
import { expectAccessible, launch } from './support';

/** Every third edge is a double line. The line `L0` and every fifth after it have 110 kV. */
function gridTable() {
  const ends = Array.from(edgesOf(randomGraph(60, 120, 1))).flatMap((edge, place) =>
    place % 3 ? [edge] : [edge, edge],
  );
  const rows = ends.map(([from, to], line) => `b${from},b${to},L${line},${line % 5 ? 380 : 110},${1 + (line % 4)}\n`);
  return `source,target,name,voltage,length\n${rows.join('')}`;
}

async function addCondition({ page }: RunningApp, label: string, name: string, operator: string, value: string) {
  const group = page.getByRole('group', { name: label });
  await group.getByRole('button', { name: 'Add a condition' }).click();
  await group.getByLabel('Attribute').last().selectOption(name);
  await group.getByLabel('Comparison').last().selectOption(operator);
  await group.getByLabel('Value').last().fill(value);
  await page.keyboard.press('Tab');
}

/** Runs the command of the report in a shell, and expects the graph, the problem and the result of the window's run. */
async function expectRepeated(app: RunningApp, file: string) {
  const report = join(scratchFolder(), 'report.html');
  await app.saveAs(report, () => app.button('Report…').click());
  const html = /<pre>(.*)<\/pre>/.exec(readFileSync(report, 'utf8'))![1].replace(/<.*?>/g, '');
  const command = html.replace(/^linchpin /, '').replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  const cli = commandLine();
  const { status, stderr } = spawnSync(`"${process.execPath}" "${projectPath('dist/cli.js')}" ${command}`, {
    shell: true,
    cwd: dirname(file),
    env: { ...process.env, LINCHPIN_HOME: cli.home },
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
  const [ours, repeated] = [app.home, cli.home].map((home) => {
    const { problem, settings, objective, removed, removedEdgeNames } = commandLine(home).json('show', 'latest');
    return { graph: listRuns(home)[0].graph, problem, settings, objective, removed, removedEdgeNames };
  });
  expect(repeated).toEqual(ours);
  return command;
}

it("filters without the file, keeps the form, and the report's command repeats the run", async () => {
  const file = scratchFile('grid.csv', gridTable());
  const app = await launch({ args: [file] });
  const { page } = app;
  const protect = async (name: string) => {
    await app.find(name);
    await app.button('Protect').click();
  };
  await protect('b7');
  await page.getByRole('combobox', { name: 'Remove' }).selectOption('edges');
  await app.unfold('Model');
  await page.getByLabel('Parallel links fail one by one').check();
  await app.unfold('Constraints');
  await page.getByLabel('Removal costs').selectOption({ label: 'Attribute: length' });
  await addCondition(app, 'Protect where', 'length', '>', '3');
  for (const name of ['L1', 'L100']) await protect(name);

  renameSync(file, `${file}.away`);
  await app.button('Filter').click();
  await addCondition(app, 'Keep links where', 'voltage', '>=', '400');
  await page.getByRole('alert').getByText('No link has voltage>=400').waitFor();
  await page.getByRole('dialog').getByLabel('Value').fill('220');
  await page.getByLabel('Largest component only').check();
  const [low, all] = [/,110,/g, /,L/g].map((pattern) => gridTable().match(pattern)!.length);
  await page.getByRole('dialog').getByText(`voltage>=220 took out ${low} of ${all} links`).waitFor();
  await page.getByRole('dialog').getByText('Keeping the largest of').waitFor();
  await expectAccessible(page);
  await app.button('Done').click();
  renameSync(`${file}.away`, file);

  await page.getByText('Constraints').click();
  await page.getByText('1 more that the filters took out').waitFor();
  await page.getByText('Search settings').click();
  await page.getByLabel('Threads').fill('1');
  await app.solveByIterations(9);
  await app.status('finished');
  const command = await expectRepeated(app, file);
  for (const words of ["--where 'voltage>=220'", '--largest-component', '--separate-links', '--cost-attribute length'])
    expect(command).toContain(words);
  const ends = /(\w+),(\w+),L1,/.exec(gridTable())!.slice(1);
  expect(command).toContain(`--protect '${JSON.stringify([ends])}' --protect-where 'length>3'`);

  await page.getByRole('combobox', { name: 'Remove' }).selectOption('nodes');
  await app.button('Delete the condition').click();
  await app.solveByIterations(4);
  await page.getByRole('table', { name: 'Removed nodes' }).waitFor();
  await app.status('finished');
  expect(await expectRepeated(app, file)).toContain(`--protect '["b7"]'`);
});
