import type { Graph } from '../graph/graph';
import { edgeIndexOf } from '../network/edges';
import { linksOf } from '../network/links';
import type { Figure } from './figure';

/** A figure of a graph. Of a part of it, `nodes` has the graph's node for each of the figure's. */
export interface Drawn {
  readonly graph: Graph;
  readonly figure: Pick<Figure, 'ends' | 'links'>;
  readonly nodes?: Int32Array;
}

/** For each group of links, the lines that draw them. Straight parallel links share theirs. */
export function linesOfLinks({ graph, figure, nodes }: Drawn, groups: readonly number[][]): number[][] {
  if (groups.length === 0) return [];
  const { edgeOf, ends } = linksOf(graph);
  const index = edgeIndexOf(graph);
  const isEnd = new Uint8Array(graph.nodeCount);
  const linesOfEdge = new Map<number, number[]>();
  for (const link of groups.flat()) {
    isEnd[ends[2 * link]] = isEnd[ends[2 * link + 1]] = 1;
    linesOfEdge.set(edgeOf[link], []);
  }
  for (let line = 0; line < figure.ends.length / 2; line++) {
    const one = nodes?.[figure.ends[2 * line]] ?? figure.ends[2 * line];
    const other = nodes?.[figure.ends[2 * line + 1]] ?? figure.ends[2 * line + 1];
    if (isEnd[one] && isEnd[other]) linesOfEdge.get(index.between(one, other))?.push(line);
  }
  const linesOf = (link: number): number[] => {
    const all = linesOfEdge.get(edgeOf[link]) ?? [];
    const own = all.filter((line) => figure.links?.[line] === link);
    return own.length > 0 ? own : all.filter((line) => (figure.links?.[line] ?? -1) < 0);
  };
  return groups.map((links) => Array.from(new Set(links.flatMap(linesOf))));
}

/** By line: the class of its link, or the highest of the links that share it. */
export function classesOfLines({ graph, figure, nodes }: Drawn, classOfLink: Uint8Array): Uint8Array {
  const { firstOfEdge } = linksOf(graph);
  const index = edgeIndexOf(graph);
  const { ends, links } = figure;
  const hasOwnLines = new Uint8Array(classOfLink.length);
  links?.forEach((link) => link >= 0 && (hasOwnLines[link] = 1));
  return new Uint8Array(ends.length / 2).map((_, line) => {
    if (links && links[line] >= 0) return classOfLink[links[line]];
    const one = ends[2 * line];
    const other = ends[2 * line + 1];
    const edge = nodes ? index.between(nodes[one], nodes[other]) : index.between(one, other);
    let highest = 0;
    for (let link = firstOfEdge[edge]; link < firstOfEdge[edge + 1]; link++)
      if (!hasOwnLines[link]) highest = Math.max(highest, classOfLink[link]);
    return highest;
  });
}
