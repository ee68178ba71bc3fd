import type { Graph } from '../graph/graph';
import { linksOf } from '../network/links';
import type { Palette } from './colours';

/** Path data around the origin, about one unit in radius. */
export const GLYPHS = {
  square: 'M-.9-.9H.9V.9H-.9Z',
  triangle: 'M0-1.2L1.15.85H-1.15Z',
  hexagon: 'M-1.1 0L-.55-.95H.55L1.1 0L.55.95H-.55Z',
  star: 'M0-1.5L.41-.57L1.43-.46L.67.22L.88 1.21L0 .7L-.88 1.21L-.67.22L-1.43-.46L-.41-.57Z',
  ring: 'M-.7 0a.7.7 0 1 0 1.4 0a.7.7 0 1 0-1.4 0Z',
  bowtie: 'M-1-.75L1 .75V-.75L-1 .75Z',
  shield: 'M0-1.3L1.1-.95V.1Q1.1.95 0 1.4Q-1.1.95-1.1.1V-.95Z',
} as const;

/** With more of one kind in view they would hide the graph, and none is drawn. */
export const MAX_SYMBOLS = 1500;
const NODE_GLYPHS = ['square', 'triangle', 'hexagon'] as const;
const LINK_GLYPHS = ['ring', 'bowtie'] as const;
/** A kind that more links have is the usual one. */
const RARE_SHARE = 0.2;

/** Nodes or links that stand out from the others. */
export interface Landmarks {
  readonly label: string;
  readonly glyph: keyof typeof GLYPHS;
  /** `outline` is for what only helps to find the way. */
  readonly ink: 'text' | 'outline' | 'safe';
  readonly nodes: readonly number[];
  /** Each entry is the links of one thing. */
  readonly links: readonly number[][];
}

/** The fill and the stroke. */
export function inksOf(ink: Landmarks['ink'], palette: Palette): [string, string] {
  return ink === 'outline' ? [palette.canvas, palette.muted] : [palette[ink], palette.canvas];
}

/** In pixels; the more there are in view, the smaller. */
export function glyphRadius(ink: Landmarks['ink'], count: number): number {
  return ink === 'safe' ? 6.5 : Math.max(2.5, Math.min(6, 22 / Math.sqrt(count + 1)));
}

/** The sources of a water or power model by their kind, and its rarer kinds of links, such as pumps. */
export function landmarksOf(graph: Graph): Landmarks[] {
  const { supplyModel: model, attributes, linkDetails } = graph;
  if (!model) return [];
  const valuesOf = (name?: string): readonly unknown[] => attributes.find((each) => each.name === name)?.values ?? [];
  const [isSource, supply, kinds] = [model.source, model.supply, 'kind'].map(valuesOf);
  const sources = groupsOf(graph.nodeCount, (node) => {
    if (isSource[node]) return String(kinds[node] ?? 'source');
    return Number(supply[node]) > 0 ? (model.kind === 'power' ? 'generator' : 'source') : '';
  });
  const links = linksOf(graph);
  const rare = groupsOf(linkDetails?.kinds ? links.count : 0, (link) => links.kindOf(link)).filter(
    ([, members]) => members.length < RARE_SHARE * links.count,
  );
  return [
    ...sources
      .slice(0, NODE_GLYPHS.length)
      .map(([label, nodes], place): Landmarks => ({ label, glyph: NODE_GLYPHS[place], ink: 'text', nodes, links: [] })),
    ...rare.slice(0, LINK_GLYPHS.length).map(([label, members], place): Landmarks => {
      return { label, glyph: LINK_GLYPHS[place], ink: 'outline', nodes: [], links: members.map((link) => [link]) };
    }),
  ];
}

/** By their names, without those that have none. */
function groupsOf(count: number, nameOf: (member: number) => string): [string, number[]][] {
  const groups = new Map<string, number[]>();
  for (let member = 0; member < count; member++) {
    const name = nameOf(member);
    if (name && !groups.get(name)?.push(member)) groups.set(name, [member]);
  }
  return Array.from(groups).sort(([first], [second]) => (first < second ? -1 : 1));
}
