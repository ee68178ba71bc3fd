import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseGraph, readGraph } from '../../src-solver/formats/read-graph';
import { connectedPairs } from '../../src-solver/graph/components';
import { hasShared, sharedPath } from '../support/shared';

describe.skipIf(!hasShared)('files written by other tools', () => {
  const table = hasShared
    ? readFileSync(sharedPath('graph-files/expected.tsv'), 'utf8').trim().split(/\r?\n/)
    : ['', '-'];

  it.each(table.slice(1).map((line) => line.split('\t')))('%s, with and without its name', async (file, ...counts) => {
    const path = sharedPath('graph-files', file);
    for (const { graph } of [
      await readGraph(path),
      await parseGraph(readFileSync(path), basename(file).split('.')[0]),
    ]) {
      expect([graph.nodeCount, graph.edgeCount, connectedPairs(graph)]).toEqual(counts.slice(0, 3).map(Number));
    }
  });
});
