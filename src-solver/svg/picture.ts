import { edgeSetFor, elementsOf, type Scope } from '../damage/elements';
import type { Components } from '../graph/components';
import { areAdjacent, degreeOf } from '../graph/graph';
import { colourComponents, paletteOf } from '../layout/colours';
import type { Figure } from '../layout/figure';
import { boxOf, placeLabels } from '../layout/labels';
import { boundsOf } from '../layout/positions';
import { edgeIndexOf } from '../network/edges';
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
}

export interface Picture {
  readonly svg: Markup;
  /** The share of the edges' lines that it holds. */
  readonly share: number;
}

/** From the figure's units to steps. */
interface Frame {
  readonly height: number;
  place(x: number, y: number): [number, number];
  at(point: number): [number, number];
}

/** The whole graph with the answer marked, or what remains, with each component in a colour. */
export function pictureOf(subject: Subject, view: 'before' | 'after'): Picture {
  const { scope, figure, components, removed } = subject;
  const { graph } = scope;
  const { componentOf, sizes } = components;
  const isAfter = view === 'after';
  const frame = frameOf(figure);
  const colours = isAfter ? palette.components : [palette.plain];
  const { colourOf } = colourComponents(graph, components);
  const groupOf = (node: number): number => (isAfter ? colourOf[componentOf[node]] : 0);

  const edges = colours.map((): Stroke[] => []);
  const cutEdges = scope.remove === 'edges' ? removed.map((element) => edgeSetFor(scope).edgeOf(element)) : [];
  const cuts = new Map(cutEdges.map((edge): [number, Stroke[]] => [edge, []]));
  const remaining = cuts.size > 0 && scope.separateLinks ? elementsOf(scope).without(removed).graph : undefined;
  let length = 0;
  for (let end = 0; end < figure.lines.length; end += 2) {
    const [one, other] = [figure.ends[end], figure.ends[end + 1]];
    const stroke: Stroke = [...frame.at(figure.lines[end]), ...frame.at(figure.lines[end + 1])];
    const cut = cuts.size > 0 ? cuts.get(edgeIndexOf(graph).between(one, other)) : undefined;
    cut?.push(stroke);
    const isLeft = !cut || (remaining && areAdjacent(remaining, one, other));
    if (isLeft && (!isAfter || Math.min(componentOf[one], componentOf[other]) >= 0)) edges[groupOf(one)].push(stroke);
    length += Math.hypot(stroke[2] - stroke[0], stroke[3] - stroke[1]) / STEPS_PER_PIXEL;
  }
  const nodes = colours.map((): Stroke[] => []);
  componentOf.forEach((component, node) => {
    const isAlone = degreeOf(graph, node) === 0 || (isAfter && sizes[component] === 1);
    if (component >= 0 && (isAlone || graph.nodeCount <= MAX_DOTTED_NODES))
      nodes[groupOf(node)].push(dotAt(frame.at(node)));
  });

  const edgePaths = pathsWithin(MAX_BYTES.edges, edges);
  const dotWidth = within(1.6, 130 / Math.sqrt(graph.nodeCount), 9);
  const lineWidth = within(0.4, dotWidth / 4, 1.3);
  const coverage = (edgePaths.share * length * lineWidth) / (WIDTH * frame.height);
  const marks = removed.map((element, place) => middleOf(cuts.get(cutEdges[place])) ?? frame.at(element));
  const markWidth = within(2, 110 / Math.sqrt(removed.length), Math.max(8, dotWidth + 3));
  const [markPaths] = pathsWithin(MAX_BYTES.removed, [marks.map(dotAt)]).groups;
  const [cutPaths] = pathsWithin(MAX_BYTES.removed, [isAfter ? [] : Array.from(cuts.values()).flat()]).groups;
  const layers = [
    outlineOf(figure, frame),
    layerOf('edges', edgePaths.groups, colours, lineWidth, within(0.06, 0.15 / coverage, 0.8)),
    layerOf('nodes', pathsWithin(MAX_BYTES.nodes, nodes).groups, colours, dotWidth),
    layerOf('removed-edges', [cutPaths], [palette.removed], Math.max(lineWidth, markWidth / 4)),
    layerOf('halos', [markPaths], [palette.canvas], 1.3 * markWidth),
    layerOf('removed', [markPaths], [palette.removed], markWidth),
  ];
  const content = markup`<rect width="${WIDTH}" height="${frame.height}" fill="${palette.canvas}"/>
<g transform="scale(${1 / STEPS_PER_PIXEL})" fill="none" stroke-linecap="round" stroke-linejoin="round">${layers}</g>
${labelsOf(subject, marks, markWidth / 2, frame)}`;
  return { svg: svgOf(`The graph ${view} the removal`, WIDTH, frame.height, content), share: edgePaths.share };
}

function within(least: number, value: number, most: number): number {
  return Number(Math.max(least, Math.min(most, value)).toFixed(2));
}

function dotAt(point: [number, number]): Stroke {
  return [...point, ...point];
}

function middleOf(strokes: Stroke[] | undefined): [number, number] | undefined {
  if (!strokes) return undefined;
  const [x, y, toX, toY] = strokes[strokes.length >> 1];
  return [(x + toX) / 2, (y + toY) / 2];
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
  return { height, place, at: (point) => place(points[2 * point], points[2 * point + 1]) };
}

function layerOf(name: string, groups: string[][], colours: string[], width: number, opacity = 1): Markup {
  const coloured = groups.map(
    (paths, group) =>
      paths.length > 0 &&
      markup`<g stroke="${colours[group]}">${paths.map((path) => markup`<path d="${path}"/>\n`)}</g>`,
  );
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
