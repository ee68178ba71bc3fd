import { degreeOf, type Adjacency } from '../../src-solver/graph/graph';
import { radiusOf, type Frame } from './frame';
import { boxOf, LABEL_HEIGHT, placeLabels, type Box } from './labels';
import { colourOf, REMOVED, toScreen } from './look';

/** With no more nodes in view, all are named. */
const FEW_NODES = 150;
const MAX_NAMED_REMOVED = 12;
const MAX_NAMED_NEIGHBOURS = 25;
/** Labels keep off the removed nodes, unless so many are in view that no room is left. */
const MAX_KEPT_CLEAR = 500;
const MAX_LABEL_LENGTH = 32;
/** A hub's further edges and neighbours would only fill the picture, and slowly. */
const MAX_HIGHLIGHTS = 3000;

export interface NodeFacts {
  labelOf(node: number): string;
  /** Of a removed node; those worth most are named first. */
  worthOf(node: number): number;
}

/** The little that is drawn over the network on a plain canvas: the selection, labels, and the node under the pointer. */
export class Annotations {
  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly graph: Adjacency,
    private readonly facts: NodeFacts,
  ) {}

  draw(frame: Frame, hovered: number): void {
    const { selected } = frame.look;
    const { offsets, neighbours } = this.graph;
    const around =
      selected < 0 ? [] : neighbours.subarray(offsets[selected], offsets[selected + 1]).slice(0, MAX_HIGHLIGHTS);
    this.context.font = '11px system-ui, sans-serif';
    this.context.textBaseline = 'middle';
    this.context.lineJoin = 'round';
    if (selected >= 0) {
      const width = around.length > MAX_NAMED_NEIGHBOURS ? 0.75 : 1.5;
      this.strokeEdges(
        frame,
        (source, target) => source === selected || target === selected,
        frame.look.palette.text,
        width,
      );
      const isRemoved = (node: number): number => Number(frame.look.colours[node] === REMOVED);
      for (const node of [...around].sort((first, second) => isRemoved(first) - isRemoved(second)))
        this.fillDisc(frame, node);
      this.fillDisc(frame, selected);
    }
    const tags = selected < 0 ? [] : [this.drawTag(frame, selected)];
    const marks =
      frame.removed.length > MAX_KEPT_CLEAR ? [] : Array.from(frame.removed, (node) => boxOf(this.discOf(frame, node)));
    this.drawLabels(frame, this.nodesToName(frame, around), [...tags, ...marks]);
    if (hovered >= 0 && hovered !== selected) this.drawTag(frame, hovered);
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

  private strokeEdges(
    { look, viewport }: Frame,
    isChosen: (source: number, target: number) => boolean,
    colour: string,
    width: number,
  ): void {
    const { context } = this;
    const { points, lines, ends } = look.figure;
    context.strokeStyle = colour;
    context.lineWidth = width;
    for (let place = 0, count = 0; place < lines.length && count < MAX_HIGHLIGHTS; place += 2) {
      if (!isChosen(ends[place], ends[place + 1])) continue;
      count++;
      // One path for all would be filled as a single shape, which is far slower.
      context.beginPath();
      context.moveTo(...toScreen(viewport, points, lines[place]));
      context.lineTo(...toScreen(viewport, points, lines[place + 1]));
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

  private textOf(node: number): string {
    const label = this.facts.labelOf(node);
    return label.length > MAX_LABEL_LENGTH ? `${label.slice(0, MAX_LABEL_LENGTH - 1)}…` : label;
  }

  private drawLabels(frame: Frame, nodes: number[], taken: Box[]): void {
    const { context } = this;
    const anchors = nodes.map((node) => ({
      ...this.discOf(frame, node),
      width: context.measureText(this.textOf(node)).width,
    }));
    context.fillStyle = frame.look.palette.text;
    context.strokeStyle = frame.look.palette.canvas;
    context.lineWidth = 3;
    placeLabels(anchors, frame.viewport, taken).forEach((box, place) => {
      if (!box) return;
      context.strokeText(this.textOf(nodes[place]), box.left, box.top + LABEL_HEIGHT / 2);
      context.fillText(this.textOf(nodes[place]), box.left, box.top + LABEL_HEIGHT / 2);
    });
  }

  /** A ring, and the name on a plate. Returns the room that both take. */
  private drawTag(frame: Frame, node: number): Box {
    const { context } = this;
    const { x, y, radius } = this.discOf(frame, node);
    const text = this.textOf(node);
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
