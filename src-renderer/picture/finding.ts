import type { ElementKind } from '../../src-solver/damage/problem';
import { labelOf } from '../../src-solver/graph/graph';
import type { EdgeSet } from '../../src-solver/network/edge-set';
import type { Landmarks } from '../../src-solver/layout/symbols';

const MAX_MATCHES = 50;

export interface Match {
  readonly kind: ElementKind;
  readonly element: number;
  readonly text: string;
  /** What matched, if not its name. */
  readonly detail?: string;
}

/** Whole names first, then symbols such as "generator", parts of names, and the texts that the file has for each. */
export function matchesOf(typed: string, edges: EdgeSet, landmarks: readonly Landmarks[]): Match[] {
  const wanted = typed.trim().toLowerCase();
  const { graph, links } = edges;
  const { ids, labels, attributes, nodeCount } = graph;
  const { names } = links.details;
  // An edge is also found as it is shown: "line 102", or "Ely to Rye".
  const [hasWords, hasEnds] = [wanted.includes(' '), wanted.includes(' to ')];
  const found: Match[] = [];
  const add = (kind: ElementKind, element: number, detail?: string): void => {
    if (found.length === MAX_MATCHES || found.some((other) => other.kind === kind && other.element === element)) return;
    found.push({ kind, element, detail, text: kind === 'nodes' ? labelOf(graph, element) : edges.describe(element) });
  };
  const addNames = (fits: (text: string) => boolean): void => {
    for (let node = 0; node < nodeCount && found.length < MAX_MATCHES; node++)
      if (fits(ids[node]) || (labels && fits(labels[node]))) add('nodes', node);
    for (let link = 0; names && link < names.length && found.length < MAX_MATCHES; link++)
      if (fits(names[link]) || (hasWords && fits(`${links.kindOf(link)} ${names[link]}`)))
        add('edges', edges.elementOfLink[link]);
    for (let edge = 0; hasEnds && edge < edges.count && found.length < MAX_MATCHES; edge++) {
      const [from, to] = edges.endsOf(edge).map((node) => labelOf(graph, node));
      if (fits(`${from} to ${to}`) || fits(`${to} to ${from}`)) add('edges', edge);
    }
  };
  const holds = (text: unknown): boolean => typeof text === 'string' && text.toLowerCase().includes(wanted);
  if (!wanted) return found;

  addNames((text) => text.length === wanted.length && text.toLowerCase() === wanted);
  for (const { label, nodes } of landmarks)
    if (label.startsWith(wanted)) nodes.forEach((node) => add('nodes', node, label));
  addNames(holds);
  for (const { name, values } of attributes) {
    for (let node = 0; node < nodeCount && found.length < MAX_MATCHES; node++)
      if (holds(values[node])) add('nodes', node, `${name}: ${values[node]}`);
  }
  for (const { codes, texts } of [...(links.details.kinds ? [links.details.kinds] : []), ...links.texts]) {
    const fits = texts.map(holds);
    for (let link = 0; link < codes.length && found.length < MAX_MATCHES; link++)
      if (fits[codes[link]])
        add('edges', edges.elementOfLink[link], codes === links.details.kinds?.codes ? undefined : texts[codes[link]]);
  }
  return found;
}
