import { setTimeout } from 'node:timers/promises';
import { pairsWithinHops } from '../../src-solver/damage/hops/close-pairs';
import { graphFromEdges } from '../../src-solver/graph/graph';
import { commandLine, edgeListOf, scratchFile } from '../support/cli';
import { gridGraph, randomGraph } from '../support/graphs';
import { measured, table } from './report';

const SECONDS = 2;

export async function stops() {
  const graph = randomGraph(20_000, 100_000, 1);
  const random = scratchFile('random.edges', edgeListOf(graph));
  const spokes = Int32Array.from({ length: 400_000 }, (_, end) => (end % 2) * ((end + 1) / 2));
  const star = scratchFile('star.edges', edgeListOf(graphFromEdges(200_001, spokes)));
  const grid = scratchFile('grid.edges', edgeListOf(gridGraph(20)));
  const cases = {
    'Random graph, 20,000 nodes, 6 hops': ['solve', random, '-k', 50, '--hops', 6],
    'A sweep of the same': ['sweep', random, '-k', 50, '--hops', 6],
    'Star, 200,000 leaves, hub protected': ['solve', star, '-k', 50, '--protect', scratchFile('hub.txt', '0\n')],
    'The same under a cap of 1%': ['solve', star, '--max-component', '1%', '--protect', scratchFile('hub.txt', '0\n')],
    'Random graph, 20,000 nodes, proving': ['solve', random, '-k', 50, '--prove'],
    'Grid, 20 × 20, proving on one thread': ['solve', grid, '-k', 20, '--prove', '--threads', 1],
  };
  const rows = [];
  for (const [name, words] of Object.entries(cases)) {
    const cells = await measured(`stops ${name}`, async () => {
      const cli = commandLine();
      const timed = words[0] === 'solve' ? cli.json(...words, '--time', SECONDS).seconds.toFixed(1) : '';
      const { child, ended } = cli.start(...words, '--time', 600);
      await setTimeout(1000 * SECONDS);
      const begun = performance.now();
      return [timed, child.kill('SIGINT') ? (await ended, (performance.now() - begun) / 1000).toFixed(2) : 'solved'];
    });
    rows.push([name, ...cells]);
  }
  const evaluation = await measured('stops evaluation', () => {
    const begun = performance.now();
    pairsWithinHops(graph, [], 6);
    return (performance.now() - begun) / 1000;
  });
  return (
    `One evaluation of the random graph takes ${evaluation.toFixed(1)} s.\n\n` +
    table(['Problem', `Solving time for --time ${SECONDS} (s)`, 'Exit after Ctrl-C (s)'], rows)
  );
}
