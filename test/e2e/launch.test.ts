import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { runtime } from '../support/app';
import { scratchFile } from '../support/cli';
import { launch } from './support';

const urlOf = (name: string) => pathToFileURL(scratchFile(name, 'source,target\na,b\nb,c\n')).href;

it('opens a file that is given as a URL, at its start and from a second one', async () => {
  const app = await launch({ args: [urlOf('100% Zoë.csv')] });
  await app.page.getByRole('heading', { name: '100% Zoë.csv' }).waitFor();
  const env = { ...process.env, LINCHPIN_HOME: app.home };
  const second = spawn(runtime!.binary, [...runtime!.args, urlOf('next #2.csv')], { env, stdio: 'ignore' });
  expect(await once(second, 'exit')).toEqual([0, null]);
  await app.page.getByRole('heading', { name: 'next #2.csv' }).waitFor();
});

it("says that a URL names no file here, and outlives a utility process's error", async () => {
  const app = await launch({ args: ['trash:///graph.csv'] });
  await app.page.getByText('trash:///graph.csv names no file on this computer').waitFor();
  // Electron 25 never emits the event, so it is emitted here as later versions do.
  await app.electron.evaluate(({ utilityProcess }) => {
    const { fork } = utilityProcess;
    const children: unknown[] = [];
    Object.assign(globalThis, { children });
    utilityProcess.fork = (...words) => (children[children.length] = fork(...words));
  });
  await app.button(/Karate/).click();
  await app.solveByIterations(1);
  await app.status('finished');
  expect(await app.electron.evaluate(`children.at(-1).emit('error', 'FatalError', 'a test', '')`)).toBe(true);
});
