import { degreeOf, type Adjacency } from '../../src-solver/graph/graph';
import { marksInView, middleOf } from './edge-marks';
import { radiusOf, type Frame } from './frame';
import { boxOf, LABEL_HEIGHT, placeLabels, type Box } from '../../src-solver/layout/labels';
import { colourOf, REMOVED, toScreen, type EdgeMark } from './look';
import { drawSymbols } from './symbols';

/** With no more nodes in view, all are named. */
const FEW_NODES = 150;
const MAX_NAMED_REMOVED = 12;
const MAX_NAMED_NEIGHBOURS = 25;
/** Labels keep off the removed nodes, unless so many are in view that no room is left. */
const MAX_KEPT_CLEAR = 500;
const MAX_LABEL_LENGTH = 32;
/** A hub's further edges and neighbours would only fill the picture, and slowly. */
const MAX_HIGHLIGHTS = 3000;

/** From the middle of a removed edge's mark to its corners, in pixels: for a few, and for many. */
const MARK_RADII = [6, 3];

interface Named {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly text: string;
}

export interface Facts {
  /** By the graph's index. */
  edgeLabelOf(edge: number): string;
  labelOf(node: number): string;
  /** Of a removed node; those worth most are named first. */
  worthOf(node: number): number;
}

/** The little that is drawn over the network on a plain canvas: removed edges, the selection, labels, and the node under the pointer. */
export class Annotations {
  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly graph: Adjacency,
    private readonly facts: Facts,
  ) {}

  draw(frame: Frame, hovered: number): void {
    const { selected } = frame.look;
    const { offsets, neighbours } = this.graph;
    const around =
      selected < 0 ? [] : neighbours.subarray(offsets[selected], offsets[selected + 1]).slice(0, MAX_HIGHLIGHTS);
    this.context.font = '11px system-ui, sans-serif';
    this.context.textBaseline = 'middle';
    this.context.lineJoin = 'round';
    const glyphs = drawSymbols(this.context, frame);
    // No symbol may hide what is removed.
    if (glyphs.length > 0 && frame.removed.length <= MAX_KEPT_CLEAR)
      for (const node of frame.removed) this.fillDisc(frame, node);
    const diamonds = this.drawRemovedEdges(frame);
    if (selected >= 0) {
      const width = around.length > MAX_NAMED_NEIGHBOURS ? 0.75 : 1.5;
      this.strokeLines(frame, linesAt(frame, selected), frame.look.palette.text, width);
      const isRemoved = (node: number): number => Number(frame.look.colours[node] === REMOVED);
      for (const node of [...around].sort((first, second) => isRemoved(first) - isRemoved(second)))
        this.fillDisc(frame, node);
      this.fillDisc(frame, selected);
    }
    const tags = selected < 0 ? this.drawSelectedEdge(frame) : [this.drawTag(frame, this.named(frame, selected))];
    const marks =
      frame.removed.length + diamonds.length > MAX_KEPT_CLEAR
        ? []
        : [...diamonds, ...Array.from(frame.removed, (node) => this.discOf(frame, node))].map(boxOf);
    const namedEdges = (selected < 0 ? diamonds.slice(0, MAX_NAMED_REMOVED) : [])
      .filter(({ edge }) => edge !== frame.look.selectedEdge?.edge)
      .map((diamond) => ({ ...diamond, text: shortened(this.facts.edgeLabelOf(diamond.edge)) }));
    const namedNodes = this.nodesToName(frame, around).map((node) => this.named(frame, node));
    this.drawLabels(
      frame,
      [...namedEdges, ...namedNodes],
      [...tags, ...marks, ...(glyphs.length < FEW_NODES ? glyphs : [])],
    );
    if (hovered >= 0 && hovered !== selected) this.drawTag(frame, this.named(frame, hovered));
  }

  /** An edge may be shorter than a pixel, so each also gets a diamond at its middle. */
  private drawRemovedEdges(frame: Frame): (Omit<Named, 'text'> & EdgeMark)[] {
    const { context } = this;
    const { palette } = frame.look;
    const marks = marksInView(frame.look, frame.viewport);
    const radius = MARK_RADII[Number(marks.length > FEW_NODES)];
    for (const { lines } of marks) this.strokeLines(frame, lines, palette.removed, radius / 3);
    context.fillStyle = palette.removed;
    context.strokeStyle = palette.canvas;
    context.lineWidth = 1;
    for (const { x, y } of marks) {
      context.beginPath();
      context.moveTo(x - radius, y);
      context.lineTo(x, y - radius);
      context.lineTo(x + radius, y);
      context.lineTo(x, y + radius);
      context.closePath();
      context.fill();
      context.stroke();
    }
    return marks.map((mark) => ({ ...mark, radius }));
  }

  private drawSelectedEdge(frame: Frame): Box[] {
    const { selectedEdge: mark, figure, palette, removedEdges } = frame.look;
    if (!mark) return [];
    if (!removedEdges?.some(({ edge }) => edge === mark.edge)) this.strokeLines(frame, mark.lines, palette.text, 2.5);
    const text = shortened(this.facts.edgeLabelOf(mark.edge));
    return [this.drawTag(frame, { ...middleOf(mark, figure, frame.viewport), radius: MARK_RADII[0], text })];
  }

  private nodesToName({ look, nodes, removed }: Frame, around: Iterable<number>): number[] {
    const ranked = (among: Iterable<number>, scoreOf: (node: number) => number): number[] =>
      Array.from(among, (node) => [node, scoreOf(node)])
        .sort((first, second) => second[1] - first[1])
        .map(([node]) => node);
    const degree = (node: number): number => degreeOf(this.graph, node);
    if (look.selected >= 0) return ranked(around, degree).slice(0, MAX_NAMED_NEIGHBOURS);
    const byWorth = ranked(removed, this.facts.worthOf);
    const areFew = nodes.length + removed.length <= FEW_NODES;
    return areFew ? [...byWorth, ...ranked(nodes, degree)] : byWorth.slice(0, MAX_NAMED_REMOVED);
  }

  private strokeLines({ look, viewport }: Frame, chosen: number[], colour: string, width: number): void {
    const { context } = this;
    const { points, lines } = look.figure;
    context.strokeStyle = colour;
    context.lineWidth = width;
    for (const line of chosen) {
      // One path for all would be filled as a single shape, which is far slower.
      context.beginPath();
      context.moveTo(...toScreen(viewport, points, lines[2 * line]));
      context.lineTo(...toScreen(viewport, points, lines[2 * line + 1]));
      context.stroke();
    }
  }

  private discOf(frame: Frame, node: number): { x: number; y: number; radius: number } {
    const [x, y] = toScreen(frame.viewport, frame.look.figure.points, node);
    return { x, y, radius: Math.max(2.5, radiusOf(this.graph, frame, node)) };
  }

  private fillDisc(frame: Frame, node: number): void {
    const { x, y, radius } = this.discOf(frame, node);
    this.context.fillStyle = colourOf(frame.look, node);
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.context.fill();
  }

  private named(frame: Frame, node: number): Named {
    return { ...this.discOf(frame, node), text: shortened(this.facts.labelOf(node)) };
  }

  private drawLabels(frame: Frame, named: Named[], taken: Box[]): void {
    const { context } = this;
    const anchors = named.map((each) => ({ ...each, width: context.measureText(each.text).width }));
    context.fillStyle = frame.look.palette.text;
    context.strokeStyle = frame.look.palette.canvas;
    context.lineWidth = 3;
    placeLabels(anchors, frame.viewport, taken).forEach((box, place) => {
      if (!box) return;
      context.strokeText(named[place].text, box.left, box.top + LABEL_HEIGHT / 2);
      context.fillText(named[place].text, box.left, box.top + LABEL_HEIGHT / 2);
    });
  }

  /** A ring, and the name on a plate. Returns the room that both take. */
  private drawTag(frame: Frame, { x, y, radius, text }: Named): Box {
    const { context } = this;
    const [width, height, reach] = [context.measureText(text).width + 12, 20, radius + 6];
    const left = x + reach + width > frame.viewport.width ? x - reach - width : x + reach;
    context.strokeStyle = context.fillStyle = frame.look.palette.text;
    context.lineWidth = 2;
    context.beginPath();
    context.arc(x, y, radius + 2.5, 0, 2 * Math.PI);
    context.stroke();
    context.beginPath();
    context.roundRect(left, y - height / 2, width, height, 5);
    context.fill();
    context.fillStyle = frame.look.palette.canvas;
    context.fillText(text, left + 6, y);
    return { left: Math.min(left, x - reach), top: y - height / 2, width: width + 2 * reach, height };
  }
}

function shortened(label: string): string {
  return label.length > MAX_LABEL_LENGTH ? `${label.slice(0, MAX_LABEL_LENGTH - 1)}…` : label;
}

function linesAt({ look: { figure } }: Frame, node: number): number[] {
  const found: number[] = [];
  for (let line = 0; line < figure.ends.length / 2 && found.length < MAX_HIGHLIGHTS; line++)
    if (figure.ends[2 * line] === node || figure.ends[2 * line + 1] === node) found.push(line);
  return found;
}
