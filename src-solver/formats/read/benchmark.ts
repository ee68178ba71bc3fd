import { InputError } from '../../graph/errors';
import { quoted } from '../errors';
import type { GraphBuilder } from '../graph-builder';
import { wholeNumber, wordsOf, type Lines } from '../lines';

/** The node count, then `node: neighbour neighbour …` lines, counted from 0. */
export function readBenchmark(lines: Lines, builder: GraphBuilder): void {
  let nodeCount: number | undefined;
  let listedNodes = 0;
  builder.listsBothEnds = true;
  lines.forEachWords((words, line) => {
    if (nodeCount === undefined)
      return builder.numberNodes((nodeCount = wholeNumber(words.join(' '), 'the node count')), 0);
    const colon = line.indexOf(':');
    if (colon < 0) throw new InputError(`expected "node: neighbours", not ${quoted(line.trim())}`);
    const node = builder.numbered(line.slice(0, colon).trim());
    for (const word of wordsOf(line.slice(colon + 1))) builder.edge(node, builder.numbered(word));
    listedNodes++;
  });
  builder.compareWithHeader(nodeCount ?? 0, listedNodes, 'node line');
}
