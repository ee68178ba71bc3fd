import { edgeSetFor, elementsOf, type Scope } from '../damage/elements';
import type { Components } from '../graph/components';
import { areAdjacent, degreeOf } from '../graph/graph';
import { coloursOf, widthsOf, type Classes } from '../layout/classes';
import { colourComponents, paletteOf } from '../layout/colours';
import type { Figure } from '../layout/figure';
import { boxOf, placeLabels } from '../layout/labels';
import { classesOfLines, linesOfLinks } from '../layout/link-lines';
import { boundsOf } from '../layout/positions';
import { scaleBarOf } from '../layout/scale-bar';
import { glyphRadius, MAX_SYMBOLS, type Landmarks } from '../layout/symbols';
import { classKeys, dotKey, glyphAt, legendOf, type Key } from './legend';
import { markup, shortened, svgOf, textWidth, type Content, type Markup } from './markup';
import { outlinePath, pathsWithin, STEPS_PER_PIXEL, type Stroke } from './paths';

const WIDTH = 760;
const HEIGHTS = { least: 200, most: 450 };
const MARGIN = 16;
/** What each layer of a picture may take, so that a page with two pictures stays under 5 MB. */
const MAX_BYTES = { edges: 1_100_000, nodes: 250_000, removed: 100_000, outline: 350_000 };
/** With more nodes their dots would hide the edges, so only those left without an edge get one. */
const MAX_DOTTED_NODES = 20_000;
const MAX_LABELS = 20;
/** No label covers one of the first so many marks. Sparing more would leave room for none. */
const MAX_SPARED_MARKS = 100;
const MAX_LABEL_LENGTH = 28;

const palette = paletteOf(false);

export interface Subject {
  readonly scope: Scope;
  readonly figure: Figure;
  readonly components: Components;
  /** Those worth most first. */
  readonly removed: readonly number[];
  /** What the legend calls them. */
  readonly removedAs: string;
  readonly landmarks: readonly Landmarks[];
  /** What colours each view. Without classes it is plain before, and has a colour for each component after. */
  readonly classes: Record<View, { readonly nodes?: Classes; readonly links?: Classes }>;
}

export type View = 'before' | 'after';

export interface Picture {
  readonly svg: Markup;
  /** The share of the edges' lines that it holds. */
  readonly share: number;
}

/** From the figure's units to steps. */
interface Frame {
  readonly height: number;
  /** The pixels of one unit. */
  readonly scale: number;
  place(x: number, y: number): [number, number];
  at(point: number): [number, number];
}

/** The whole graph with the answer marked, or what remains. */
export function pictureOf(subject: Subject, view: View): Picture {
  const { scope, figure, components, removed, landmarks } = subject;
  const { graph } = scope;
  const { componentOf, sizes } = components;
  const isAfter = view === 'after';
  const frame = frameOf(figure);
  const { nodeColours, lineColours, lineWidths, groupOfNode, groupOfLine, keys } = groupsOf(subject, view);
  const strokeOf = (line: number): Stroke => [
    ...frame.at(figure.lines[2 * line]),
    ...frame.at(figure.lines[2 * line + 1]),
  ];

  const links = scope.remove === 'edges' ? removed.map((element) => edgeSetFor(scope).linksIn(element)) : [];
  const cuts = linesOfLinks({ graph, figure }, links);
  const isCut = new Set(cuts.flat());
  const remaining = isCut.size > 0 && scope.separateLinks ? elementsOf(scope).without(removed).graph : undefined;
  const edges = lineColours.map((): Stroke[] => []);
  let length = 0;
  for (let line = 0; line < figure.lines.length / 2; line++) {
    const [one, other, stroke] = [figure.ends[2 * line], figure.ends[2 * line + 1], strokeOf(line)];
    const isShared = (figure.links?.[line] ?? -1) < 0;
    const isLeft = !isCut.has(line) || (remaining && isShared && areAdjacent(remaining, one, other));
    if (isLeft && (!isAfter || Math.min(componentOf[one], componentOf[other]) >= 0))
      edges[groupOfLine(line)].push(stroke);
    length += Math.hypot(stroke[2] - stroke[0], stroke[3] - stroke[1]) / STEPS_PER_PIXEL;
  }
  const nodes = nodeColours.map((): Stroke[] => []);
  componentOf.forEach((component, node) => {
    const isAlone = degreeOf(graph, node) === 0 || (isAfter && sizes[component] === 1);
    const isTelling = subject.classes[view].nodes?.isOrdered && groupOfNode(node) > 0;
    if (component >= 0 && (isAlone || isTelling || graph.nodeCount <= MAX_DOTTED_NODES))
      nodes[groupOfNode(node)].push(dotAt(frame.at(node)));
  });

  const edgePaths = pathsWithin(MAX_BYTES.edges, edges);
  const dotWidth = within(1.6, 130 / Math.sqrt(graph.nodeCount), 9);
  const lineWidth = within(0.4, dotWidth / 4, 1.3);
  const coverage = (edgePaths.share * length * lineWidth) / (WIDTH * frame.height);
  const middleOf = (lines: number[]): [number, number] => {
    const [x, y, toX, toY] = strokeOf(lines[lines.length >> 1]);
    return [(x + toX) / 2, (y + toY) / 2];
  };
  const marks = scope.remove === 'edges' ? cuts.map(middleOf) : removed.map(frame.at);
  const markWidth = within(2, 110 / Math.sqrt(removed.length), Math.max(8, dotWidth + 3));
  const [markPaths] = pathsWithin(MAX_BYTES.removed, [marks.map(dotAt)]).groups;
  const [cutPaths] = pathsWithin(MAX_BYTES.removed, [isAfter ? [] : Array.from(isCut, strokeOf)]).groups;
  const symbols = landmarks.map((each) => {
    const places = [...each.nodes.map(frame.at), ...linesOfLinks({ graph, figure }, each.links).map(middleOf)];
    const radius = glyphRadius(each.ink, places.length);
    return (
      places.length <= MAX_SYMBOLS &&
      places.map(([x, y]) => glyphAt(each, radius, x / STEPS_PER_PIXEL, y / STEPS_PER_PIXEL))
    );
  });
  const inSteps = (layers: Content): Markup =>
    markup`<g transform="scale(${1 / STEPS_PER_PIXEL})" fill="none" stroke-linecap="round" stroke-linejoin="round">${layers}</g>\n`;
  const network = inSteps([
    outlineOf(figure, frame),
    layerOf('edges', edgePaths.groups, lineColours, lineWidth, within(0.06, 0.15 / coverage, 0.8), lineWidths),
    layerOf('nodes', pathsWithin(MAX_BYTES.nodes, nodes).groups, nodeColours, dotWidth),
  ]);
  const answer = inSteps([
    layerOf('removed-edges', [cutPaths], [palette.removed], Math.max(lineWidth, markWidth / 4)),
    layerOf('halos', [markPaths], [palette.canvas], 1.3 * markWidth),
    layerOf('removed', [markPaths], [palette.removed], markWidth),
  ]);
  const legend = legendOf(
    [
      ...(removed.length > 0 ? [dotKey(palette.removed, subject.removedAs)] : []),
      ...keys,
      ...landmarks.flatMap((each, place): Key[] => (symbols[place] ? [[glyphAt(each, 5), each.label]] : [])),
      ...scaleKeys(figure, frame),
    ],
    MARGIN,
    frame.height,
    WIDTH - 2 * MARGIN,
  );
  const height = frame.height + legend.height;
  const content = markup`<rect width="${WIDTH}" height="${height}" fill="${palette.canvas}"/>
${network}<g class="symbols">${symbols}</g>
${answer}${labelsOf(subject, marks, markWidth / 2, frame)}
<rect y="${frame.height}" width="${WIDTH}" height="${legend.height}" fill="${palette.canvas}"/>${legend.svg}`;
  return { svg: svgOf(`The graph ${view} the removal`, WIDTH, height, content), share: edgePaths.share };
}

/** The nodes and the lines in groups of one colour, and what those mean. */
interface Groups {
  readonly nodeColours: string[];
  readonly lineColours: string[];
  /** In pixels, where they differ. */
  readonly lineWidths?: number[];
  groupOfNode(node: number): number;
  groupOfLine(line: number): number;
  readonly keys: Key[];
}

function groupsOf({ scope: { graph }, figure, components, classes }: Subject, view: View): Groups {
  const { nodes, links } = classes[view];
  const alike = (colours: string[], groupOfNode: Groups['groupOfNode'], keys: Key[]): Groups => {
    return {
      nodeColours: colours,
      lineColours: colours,
      groupOfNode,
      groupOfLine: (line) => groupOfNode(figure.ends[2 * line]),
      keys,
    };
  };
  if (links) {
    const classOf = classesOfLines({ graph, figure }, links.classOf);
    const lines = { lineColours: coloursOf(links, palette), lineWidths: widthsOf(links) };
    return { ...alike([palette.faint], () => 0, classKeys(links)), ...lines, groupOfLine: (line) => classOf[line] };
  }
  if (nodes) {
    const groups = alike(coloursOf(nodes, palette), (node) => nodes.classOf[node], classKeys(nodes));
    return nodes.tones ? groups : { ...groups, lineColours: [palette.faint], groupOfLine: () => 0 };
  }
  if (view === 'before') return alike([palette.plain], () => 0, []);
  const { colourOf } = colourComponents(graph, components);
  return alike(palette.components, (node) => colourOf[components.componentOf[node]], [
    [undefined, 'a colour for each part'],
  ]);
}

function scaleKeys(figure: Figure, { scale }: Frame): Key[] {
  const bar = scaleBarOf(figure, scale);
  return bar
    ? [[markup`<path d="M-8-3v6h${bar.pixels}v-6" fill="none" stroke="${palette.muted}"/>`, bar.label, bar.pixels + 4]]
    : [];
}

function within(least: number, value: number, most: number): number {
  return Number(Math.max(least, Math.min(most, value)).toFixed(2));
}

function dotAt(point: [number, number]): Stroke {
  return [...point, ...point];
}

function frameOf({ points }: Figure): Frame {
  const bounds = boundsOf(points);
  const fitting = Math.min((WIDTH - 2 * MARGIN) / bounds.width, (HEIGHTS.most - 2 * MARGIN) / bounds.height);
  const scale = Number.isFinite(fitting) ? fitting : 1;
  const height = Math.max(HEIGHTS.least, Math.round(scale * bounds.height) + 2 * MARGIN);
  const steps = (offset: number, size: number): number =>
    Math.round(STEPS_PER_PIXEL * Math.max(-MARGIN, Math.min(size + MARGIN, size / 2 + scale * offset)));
  const place: Frame['place'] = (x, y) => [
    steps(x - bounds.left - bounds.width / 2, WIDTH),
    steps(bounds.bottom + bounds.height / 2 - y, height),
  ];
  return { height, scale, place, at: (point) => place(points[2 * point], points[2 * point + 1]) };
}

function layerOf(
  name: string,
  groups: string[][],
  colours: string[],
  width: number,
  opacity = 1,
  widths?: number[],
): Markup {
  const coloured = groups.map((paths, group) => {
    const own = widths && group > 0 && markup` stroke-width="${STEPS_PER_PIXEL * widths[group]}" stroke-opacity="1"`;
    return (
      paths.length > 0 &&
      markup`<g stroke="${colours[group]}"${own}>${paths.map((path) => markup`<path d="${path}"/>\n`)}</g>`
    );
  });
  return markup`<g class="${name}" stroke-width="${(STEPS_PER_PIXEL * width).toFixed(1)}" stroke-opacity="${opacity}">${coloured}</g>\n`;
}

function outlineOf({ outlines }: Figure, { place }: Frame): Content {
  for (const outline of outlines ? [outlines.fine, outlines.rough] : []) {
    const [land, borders] = [outline.land, outline.borders].map((data) => outlinePath(data, place));
    if (land.length + borders.length <= MAX_BYTES.outline)
      return markup`<g class="map" stroke="${palette.border}" stroke-width="2"><path fill="${palette.land}" d="${land}"/><path d="${borders}"/></g>\n`;
  }
  return undefined;
}

function labelsOf({ scope, removed }: Subject, marks: number[][], radius: number, { height }: Frame): Markup {
  const elements = elementsOf(scope);
  const texts = removed.slice(0, MAX_LABELS).map((element) => shortened(elements.label(element), MAX_LABEL_LENGTH));
  const discs = marks
    .slice(0, MAX_SPARED_MARKS)
    .map(([x, y]) => ({ x: x / STEPS_PER_PIXEL, y: y / STEPS_PER_PIXEL, radius }));
  const anchors = texts.map((text, rank) => ({ ...discs[rank], width: textWidth(text) }));
  const labels = placeLabels(anchors, { width: WIDTH, height }, discs.map(boxOf)).map((box, rank) => {
    if (!box) return undefined;
    // The width is a guess, so the text is tied to the side that faces its mark.
    const side = box.left > anchors[rank].x ? 0 : box.left + box.width < anchors[rank].x ? 2 : 1;
    const [x, y] = [box.left + (side * box.width) / 2, box.top + 11].map((value) => value.toFixed(1));
    return markup`<text x="${x}" y="${y}" text-anchor="${['start', 'middle', 'end'][side]}">${texts[rank]}</text>`;
  });
  return markup`<g class="labels" fill="${palette.text}" stroke="${palette.canvas}" stroke-width="3" stroke-linejoin="round" paint-order="stroke">${labels}</g>`;
}
