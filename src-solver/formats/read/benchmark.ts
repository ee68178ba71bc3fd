import { InputError } from '../../basics/errors';
import type { GraphBuilder } from '../build/graph-builder';
import { isWholeNumber, wholeNumber, wordsOf, type Lines } from '../bytes/lines';
import { quoted } from '../errors';
import type { FileReader } from '../reader';

export const benchmarkReader: FileReader = {
  format: 'benchmark',
  takes: 'file',
  recognises: ({ head: [first = '', second] }) =>
    second === undefined
      ? isWholeNumber(first)
      : /^\d+\s*:/.test(second) && wordsOf(first).length === 1 && !first.includes(':'),
  read: ({ lines }, builder) => readBenchmark(lines, builder),
};

/** The node count, then `node: neighbour neighbour …` lines, counted from 0. */
function readBenchmark(lines: Lines, builder: GraphBuilder): void {
  let nodeCount: number | undefined;
  let listedNodes = 0;
  builder.listsBothEnds = true;
  lines.forEachWords((words, line) => {
    if (nodeCount === undefined)
      return builder.numberNodes((nodeCount = wholeNumber(words.join(' '), 'the node count')), 0);
    const colon = line.indexOf(':');
    if (colon < 0) throw new InputError(`expected "node: neighbours", not ${quoted(line.trim())}`);
    const node = builder.numbered(line.slice(0, colon).trim());
    for (const word of wordsOf(line.slice(colon + 1))) builder.link(node, builder.numbered(word));
    listedNodes++;
  });
  builder.compareWithHeader(nodeCount ?? 0, listedNodes, 'node line');
}
