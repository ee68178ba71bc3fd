import { describe, expect, it } from 'vitest';
import { readGraph } from '../../src-solver/formats/read-graph';
import type { ReadOptions } from '../../src-solver/formats/types';
import { connectedPairs } from '../../src-solver/graph/components';
import { readTsv } from '../bench/tables';
import { hasShared, sharedPath } from '../support/shared';
import { edgeValues, edgeWords, nodeValues } from './details';

const OPTIONS: Record<string, ReadOptions> = {
  '': {},
  '--split-lines': { splitLines: true },
  '--snap 0.1': { snap: 0.1 },
  '--stations': { stations: true },
  '--where-node zone=0': { whereNode: ['zone=0'] },
};
/** These are refused by name. */
const UNREAD = /\.dss$|swmm/;

const read = (file: string, options?: ReadOptions) => readGraph(sharedPath('field-files', file), options);

describe.skipIf(!hasShared)('files that were once read as another graph', () => {
  const rows = hasShared ? readTsv(sharedPath('field-files/expected-details.tsv')) : [{ file: '' }];

  it.each(rows)('$file has its counts, totals and ids', async (row) => {
    if (UNREAD.test(row.file)) return expect(read(row.file)).rejects.toThrow(row.or_says);
    const { graph, report } = await read(row.file, OPTIONS[row.flags]);
    if (row.nodes === '-') return expect(report.warnings.join()).toMatch(new RegExp(row.or_says));
    expect([graph.nodeCount, graph.edgeCount, connectedPairs(graph)]).toEqual(
      [row.nodes, row.edges, row.connected_pairs].map(Number),
    );
    for (const [, name, wanted] of row.totals.matchAll(/(\w+)=(\S+)/g)) {
      const values = nodeValues(graph, name) ?? edgeValues(graph, name);
      const total = values.reduce<number>((sum, value) => sum + (Number(value) || 0), 0);
      expect(Math.abs(total / Number(wanted) - 1), name).toBeLessThan(row.file.includes('mercator') ? 0.01 : 1e-9);
    }
    if (row.an_id) expect(graph.ids).toContain(row.an_id);
    if (row.flags) expect((await read(row.file)).report.suggestions![0].sentence).toContain(row.flags.split(' ')[0]);
  });

  it('a Shapefile has its names in the code page of its .dbf', async () =>
    expect(edgeWords((await read('typed/shp-ldid')).graph).map((words) => words.split(' ')[0])).toEqual([
      'Тверская',
      'Арбат',
    ]));
});
