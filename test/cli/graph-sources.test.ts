import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { sampleText } from '../formats/samples';
import { projectPath } from '../support/cli';

const water = Buffer.from(sampleText('EPANET'));

it.each([
  ['text', water],
  ['a gzip', gzipSync(water)],
  ['a zip', zipSync({ 'town.inp': water })],
])('a graph is read from standard input as %s', (_, input) => {
  const output = execFileSync(process.execPath, [projectPath('dist/cli.js'), 'info', '-', '--json'], { input });
  expect(JSON.parse(String(output))).toMatchObject({
    format: 'epanet',
    nodes: 4,
    reading: expect.stringContaining('pipes, pumps and valves are the edges'),
    edgeAttributes: ['length', 'diameter', 'roughness', 'records'],
  });
});
