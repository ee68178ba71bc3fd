import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { listRuns } from '../../src-solver/runs/run-reader';
import type { RunningApp } from '../support/app';
import { commandLine, scratchFile, until } from '../support/cli';
import { expectAccessible, isAlive, launch, mediumFile, setProving } from './support';

async function solving() {
  const app = await launch({ args: [mediumFile()] });
  await setProving(app, false);
  await app.solve(40, '1h');
  await app.page.getByTestId('objective').waitFor();
  return app;
}

async function killSolver(app: RunningApp) {
  const pid = await until(async () => {
    const found = await app.solverPid();
    return found && isAlive(found) ? found : 0;
  });
  process.kill(pid, 'SIGKILL');
}

it('restarts a killed solver three times, then says so and keeps the answer', async () => {
  const app = await solving();
  const first = await app.objective();
  // The window shows an answer a moment before it is on disk.
  await until(() => (listRuns(app.home)[0].objective ?? Infinity) <= first);
  for (const restart of [1, 2, 3]) {
    await killSolver(app);
    await app.page.getByText(`restarted from its checkpoint (${restart} of 3)`).waitFor();
    await until(() => listRuns(app.home)[0].status === 'running');
  }
  await killSolver(app);
  await app.page.getByText('the solver died 4 times').waitFor();
  await app.status('interrupted');
  await app.button('Resume').click();
  await app.status('solving');
  await app.button('Pause').click();
  await app.status('paused');
  expect(await app.objective()).toBeLessThanOrEqual(first);
});

it('solves on through a reload and a crash of the window, and asks before quitting', async () => {
  const app = await solving();
  const pid = await app.solverPid();
  await app.page.reload();
  await app.status('solving');
  await app.willAnswer(1);
  await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
  const afterCrash = await app.electron.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const reloaded = new Promise((done) => webContents.once('did-finish-load', done));
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    await reloaded;
    return webContents.executeJavaScript('linchpin.shownRun().then(({ status }) => status)');
  });
  expect([afterCrash, await app.solverPid()]).toEqual(['running', pid]);
  await app.close();
  expect(listRuns(app.home)).toMatchObject([{ status: 'paused' }]);
});

it('shows the run as interrupted after the whole app is killed, and keeps the queue', async () => {
  const killed = await solving();
  await killed.solve(5, '0.3', 'Add to the queue');
  await killed.page.getByText('1 waiting').waitFor();
  const solver = (await killed.solverPid())!;
  killed.electron.process().kill('SIGKILL');
  await until(() => !isAlive(solver));
  const kept = listRuns(killed.home).find(({ status }) => status === 'interrupted')!;

  const app = await launch({ home: killed.home });
  await app.page.getByText('was interrupted').waitFor();
  await app.page.getByText('1 waiting').waitFor();
  await app.button('Resume').click();
  await app.status('solving');
  expect(await app.objective()).toBeLessThanOrEqual(kept.objective!);
  await app.button('Stop').click();
  await until(
    () =>
      listRuns(app.home)
        .map(({ status }) => status)
        .join() === 'finished,stopped',
  );
});

it('keeps one history with the command line, and runs an experiment', async () => {
  const cli = commandLine();
  const file = mediumFile();
  const [first] = [7, 8].map((seed) =>
    cli.json('solve', file, '-k', 40, '--iterations', 8, '--threads', 1, '--seed', seed, '--name', `seed ${seed}`),
  );
  const app = await launch({ home: cli.home });
  const { page } = app;
  const row = (name: string) => page.getByRole('row', { name });
  await app.menu('history');
  for (const name of ['seed 7', 'seed 8']) await page.getByLabel(`Compare ${name}`).check();
  await page.getByText(`${cli.json('show', 'seed 7', '--compare', 'seed 8').common.length} in common`).waitFor();
  const comparison = await page.getByRole('region', { name: 'Comparison' }).innerText();
  expect(comparison.match(/seed 7.*/g)).toEqual(['seed 7, auto', 'seed 7, auto']);
  await expectAccessible(page);
  await app.button(/^Name/).click();
  expect(await page.getByRole('row').nth(1).innerText()).toContain('seed 7');
  await row('seed 8').getByRole('button', { name: 'Rename' }).click();
  await page.getByLabel('New name').fill('other');
  await page.keyboard.press('Enter');
  await row('other').getByRole('button', { name: 'Delete' }).click();
  await row('other').waitFor({ state: 'detached' });
  await app.button('Undo').click();
  await row('other').waitFor();
  await page.getByLabel('Search the runs').fill('seed');
  await row('other').waitFor({ state: 'detached' });

  await app.button('Run again').click();
  await until(() => listRuns(cli.home).filter(({ status }) => status === 'finished').length === 3);
  expect(cli.json('show', 'latest').removed).toEqual(first.removed);
  await app.status('finished');
  await page.getByLabel('More time').fill('1h');
  await page.getByLabel('and prove').check();
  await app.button('Solve on for').click();
  await until(() => typeof listRuns(cli.home)[0].lowerBound === 'number');
  await app.button('Stop').click();
  await until(() => listRuns(cli.home)[0].status !== 'running');
  expect(listRuns(cli.home)[0]).toMatchObject({ settings: { prove: true }, lowerBound: expect.any(Number) });

  await app.menu('experiments');
  await page.getByLabel('Seeds').fill('2');
  await page.getByLabel('Time per run').fill('0.2');
  await app.willChoose(scratchFile('set.tsv', `name\tfile\tbudget\nmine\t${file}\t40\n`));
  await app.button('Choose files and start…').click();
  await page.getByRole('row', { name: /^mine auto 40 2 \d/ }).waitFor();
  await expectAccessible(page);
  await app.saveAs(join(cli.home, 'table.csv'), () => app.button('CSV').click());
  expect(readFileSync(join(cli.home, 'table.csv'), 'utf8')).toContain('mine,auto,40,2,');
  await app.button('Seeds').click();
  await page
    .getByRole('row', { name: /^mine auto 40 2 \d/ })
    .getByRole('button')
    .click();
  await page.getByRole('region', { name: 'Answer' }).getByText('seed 2').waitFor();
  await app.menu('experiments');
  await app.willAnswer(0);
  await app.button('Delete…').click();
  await page.getByText('An experiment solves many graphs').waitFor();
  expect(listRuns(cli.home)).toHaveLength(3);
});
