import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { namesIn } from '../../src-solver/runs/json-files';
import { scratchFile, until } from '../support/cli';
import { launch } from './support';

it('a layout is found again once more is kept of the same graph', async () => {
  const app = await launch({ args: [scratchFile('plain.csv', 'source,target\na,b\nb,c\n')] });
  const folder = join(app.home, 'layouts');
  await until(() => namesIn(folder).some((name) => name.endsWith('.xy')));
  await app.menu('close');
  const [stored] = namesIn(folder);
  await app.open(scratchFile('weighted.csv', 'source,target,weight\na,b,2\nb,c,3\n'));
  await app.page.getByRole('heading', { name: 'weighted.csv' }).waitFor();
  const loaded = await app.page.evaluate<number[]>(
    'window.linchpin.loadLayout().then((positions) => Array.from(positions))',
  );
  expect(Buffer.from(Float32Array.from(loaded).buffer)).toEqual(readFileSync(join(folder, stored)));
  expect(namesIn(folder)).toEqual([stored]);
});
