import { execFileSync } from 'node:child_process';
import { appendFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Random } from '../../src-solver/basics/random';
import { projectPath, scratchFolder } from '../support/cli';
import { measured, table } from './report';

function writeNodeLink(file: string) {
  const [nodeCount, batchSize, random] = [1_600_000, 100_000, new Random(1)];
  const end = () => `"n${random.below(nodeCount)}"`;
  writeFileSync(file, `{"nodes":[${Array.from({ length: nodeCount }, (_, node) => `{"id":"n${node}"}`)}],"links":[`);
  for (let left = 8_000_000; left > 0; left -= batchSize) {
    const links = Array.from({ length: batchSize }, () => `{"source":${end()},"target":${end()}}`);
    appendFileSync(file, links.join() + (left > batchSize ? ',' : ']}'));
  }
}

const repeating =
  (count: number, text: string, start = '') =>
  (file: string) =>
    writeFileSync(file, gzipSync(Buffer.concat([Buffer.from(start), Buffer.alloc(count * text.length, text)])));

const FILES = {
  'Node-link JSON': writeNodeLink,
  '200 million commas': repeating(200e6, ','),
  '50 million `{}`': repeating(50e6, '{},', '['),
  'One line of 400 MB': repeating(400e6, 'a'),
};

const SCRIPT = `const begun = performance.now();
  require(process.argv[1]).readGraph(process.argv[2]).then(() => 'read', (error) => error.name === 'InputError' ? 'refused' : error.name)
    .then((outcome) => console.log(JSON.stringify([outcome, ((performance.now() - begun) / 1000).toFixed(1), process.resourceUsage().maxRSS >> 10])));`;

export async function json() {
  const rows = await measured('json', () =>
    Object.entries(FILES).map(([title, write]) => {
      const file = join(scratchFolder(), 'graph');
      write(file);
      const megabytes = (statSync(file).size / 1e6).toFixed(1);
      const output = execFileSync(process.execPath, ['-e', SCRIPT, projectPath('dist/index.js'), file]);
      rmSync(file);
      return [title, megabytes, ...JSON.parse(String(output))];
    }),
  );
  return table(['File', 'Size (MB)', 'Outcome', 'Seconds', 'Peak (MB)'], rows);
}
