import type { GraphBuilder } from '../build/graph-builder';
import { quotedWordsOf, type Lines } from '../bytes/lines';
import type { FileReader } from '../reader';

export const adjacencyListReader: FileReader = {
  format: 'adjlist',
  takes: 'file',
  recognises: ({ head, extension }) =>
    ['adjlist', 'adj'].includes(extension) || (head.length > 0 && head.every((line) => /^\S+\s*:(\s|$)/.test(line))),
  read: ({ lines }, builder) => readAdjacencyList(lines, builder),
};

/** A node and its neighbours on each line, as NetworkX writes them. A colon may follow the node. */
export function readAdjacencyList(lines: Lines, builder: GraphBuilder): void {
  lines.forEachWords((_, line) => {
    const [first, ...neighbours] = adjacencyWords(line);
    if (first === undefined) return;
    const node = builder.node(first);
    for (const neighbour of neighbours) builder.link(node, builder.node(neighbour));
  });
}

/** Where a line has commas, semicolons or tabs, only they separate, so that names may hold spaces. */
export function adjacencyWords(line: string): string[] {
  const bare = line.replace(/\s#\s.*/, '');
  const [, node, rest = bare] = /^\s*(\S+?)\s*:(\s.*|$)/.exec(bare) ?? [];
  const cells =
    /[,;\t]/.test(rest.trim()) && !rest.includes('"')
      ? rest.split(/[,;\t]/)
      : quotedWordsOf(rest.replace(/"[,;]/g, '" '));
  return [node ?? '', ...cells].map((word) => word.trim()).filter((word) => word !== '');
}
