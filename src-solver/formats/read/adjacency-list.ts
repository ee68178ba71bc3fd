import type { GraphBuilder } from '../graph-builder';
import { quotedWordsOf, type Lines } from '../lines';

/** A node and its neighbours on each line, as NetworkX writes them. A colon may follow the node. */
export function readAdjacencyList(lines: Lines, builder: GraphBuilder): void {
  lines.forEachWords((_, line) => {
    const [first, ...neighbours] = adjacencyWords(line);
    if (first === undefined) return;
    const node = builder.node(first);
    for (const neighbour of neighbours) builder.edge(node, builder.node(neighbour));
  });
}

export function adjacencyWords(line: string): string[] {
  return quotedWordsOf(
    line
      .replace(/\s#\s.*/, '')
      .replace(/^\s*(\S+?)\s*:(\s|$)/, '$1 ')
      .replace(/[,;](\s|$)/g, ' '),
  );
}
