import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { sampleText } from '../formats/samples';
import { commandLine, projectPath, scratchFile } from '../support/cli';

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

it('ends in other columns than the first two are named in a pipe too, but not beside an error', () => {
  const { run } = commandLine();
  const solve = (text: string, budget: string) =>
    run('solve', scratchFile('edges.csv', text), '-k', budget, '--iterations', 10, '--threads', 1).stderr;
  const later = 'km,from,to\n1.5,a,b\n2.5,b,c\n';
  expect(solve(later, '1')).toBe(
    'Each row is an edge between the nodes in columns "from" and "to", without its direction.\n',
  );
  expect(solve(later, 'many')).toMatch(/^linchpin: .*\n$/);
  expect(solve('from,to,km\na,b,1.5\nb,c,2.5\n', '1')).toBe('');
});
