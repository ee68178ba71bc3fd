import type { Graph } from '../../src-solver/graph/graph';
import { edgeSetOf } from '../../src-solver/network/edge-set';
import { edgeAttribute } from '../../src-solver/network/edges';
import { linksOf } from '../../src-solver/network/links';

export const nodeValues = (graph: Graph, name: string) => graph.attributes.find((each) => each.name === name)?.values;
export const edgeValues = (graph: Graph, name: string) => Array.from(edgeAttribute(graph, name) ?? []);
export const edgeWords = (graph: Graph) =>
  Array.from({ length: graph.edgeCount }, (_, edge) => edgeSetOf(graph).describe(edge));

/** Numbers, or else texts. */
export function linkValues(graph: Graph, name: string) {
  const links = linksOf(graph);
  const { codes = [], texts = [] } = links.texts.find((each) => each.name === name) ?? {};
  return Array.from<number | string>(links.attribute(name) ?? Array.from(codes, (code) => texts[code]));
}

/** Such as "a > b" for a link that is one-way, "a = b" for two-way, and "a ? b" where the file does not say. */
export function linkWords(graph: Graph) {
  const links = linksOf(graph);
  const signs = { 'one-way': '>', 'two-way': '=', unstated: '?' };
  return Array.from({ length: links.count }, (_, link) =>
    [graph.ids[links.ends[2 * link]], signs[links.directionOf(link)], graph.ids[links.ends[2 * link + 1]]].join(' '),
  );
}
