import Graphology from 'graphology';
import Sigma from 'sigma';
import { EdgeLineProgram, NodePointProgram } from 'sigma/rendering';
import type { EdgeDisplayData, NodeDisplayData } from 'sigma/types';
import { degreeOf } from '../../src-solver/graph/graph';
import type { Palette } from './colours';
import { ASPECT } from './layout.svelte';
import { drawnEdges, fitted, type Scene } from './scene';

/** All that decides a frame. Arrays go by the scene's nodes. */
export interface Look {
  readonly positions: Float32Array;
  /** A place in the palette's component colours; `REMOVED` or `PLAIN` otherwise. */
  readonly colours: Int8Array;
  readonly hidesRemovedEdges: boolean;
  readonly selected: number;
  readonly palette: Palette;
}

export const REMOVED = -1;
export const PLAIN = -2;
const GLIDE_MS = 450;
/** Above this many nodes and edges a glide would stutter, and edges hide while the camera moves. */
const LIGHT_SCENE = 8000;
const ITEMS_PER_TASK = 5000;
const MAX_EXTRA_EDGES = 2000;

export function hasWebGl(): boolean {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('webgl2') ?? canvas.getContext('webgl');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

/** Loads a scene into Graphology in short tasks, so that the window stays alive. */
export async function loadScene({ adjacency }: Scene): Promise<Graphology> {
  const graph = new Graphology({ type: 'undirected' });
  const breathe = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
  for (let node = 0; node < adjacency.nodeCount; node++) {
    graph.addNode(node, { x: 0, y: 0 });
    if (node % ITEMS_PER_TASK === 0) await breathe();
  }
  const ends = drawnEdges(adjacency);
  for (let end = 0; end < ends.length; end += 2) {
    graph.addEdge(ends[end], ends[end + 1], { source: ends[end], target: ends[end + 1] });
    if (end % ITEMS_PER_TASK === 0) await breathe();
  }
  await breathe();
  return graph;
}

/** Draws a scene with Sigma. Graphology holds its structure and positions; the rest of the look is read from arrays. */
export class Painter {
  private readonly sigma: Sigma;
  private readonly isLight: boolean;
  private readonly baseSize: number;
  private shown: Float32Array;
  private near = new Set<number>();
  private extraEdges: string[] = [];
  private frame = 0;

  constructor(
    container: HTMLElement,
    private readonly graph: Graphology,
    private readonly scene: Scene,
    private look: Look,
    private readonly hooks: { labelOf(node: number): string; onSelect(node: number | undefined): void },
  ) {
    this.isLight = graph.order + graph.size <= LIGHT_SCENE;
    this.baseSize = Math.max(1.1, Math.min(7, 26 / Math.cbrt(graph.order)));
    this.shown = fitted(look.positions, ASPECT);
    this.placeNodes();
    this.sigma = new Sigma(graph, container, {
      allowInvalidContainer: true,
      hideEdgesOnMove: !this.isLight,
      zIndex: true,
      stagePadding: 28,
      labelFont: 'system-ui, sans-serif',
      labelSize: 11,
      labelColor: { attribute: 'labelColour' },
      labelRenderedSizeThreshold: 5,
      labelDensity: 0.6,
      // Sigma's default programs draw instances, which is many times slower where WebGL runs in software.
      nodeProgramClasses: { circle: NodePointProgram },
      edgeProgramClasses: { line: EdgeLineProgram },
      nodeReducer: (key) => this.nodeLook(Number(key)),
      edgeReducer: (_, { source, target }) => this.edgeLook(source, target),
      defaultDrawNodeHover: (context, node) => this.drawHover(context, node),
    });
    this.sigma.setCustomBBox({ x: [-ASPECT / 2, ASPECT / 2], y: [-0.5, 0.5] });
    this.sigma.on('clickNode', ({ node }) => hooks.onSelect(scene.nodes[Number(node)]));
    this.sigma.on('clickStage', () => hooks.onSelect(undefined));
  }

  paint(look: Look): void {
    const [from, to] = [this.shown, fitted(look.positions, ASPECT)];
    if (look.selected !== this.look.selected || this.near.size === 0) this.select(look.selected);
    this.look = look;
    cancelAnimationFrame(this.frame);
    const glides =
      this.isLight &&
      !matchMedia('(prefers-reduced-motion: reduce)').matches &&
      from.some((value, place) => value !== to[place]);
    const begun = performance.now();
    const draw = (): void => {
      const share = glides ? Math.min(1, (performance.now() - begun) / GLIDE_MS) : 1;
      const eased = 1 - (1 - share) ** 3;
      this.shown = share < 1 ? from.map((value, place) => value + (to[place] - value) * eased) : to;
      this.placeNodes();
      this.sigma.refresh({ schedule: !glides });
      if (share < 1) this.frame = requestAnimationFrame(draw);
    };
    this.frame = requestAnimationFrame(draw);
  }

  fit(): void {
    void this.sigma.getCamera().animatedReset();
  }

  zoom(factor: number): void {
    void this.sigma.getCamera().animatedZoom({ factor });
  }

  resize(): void {
    this.sigma.scheduleRender();
  }

  close(): void {
    cancelAnimationFrame(this.frame);
    this.sigma.kill();
  }

  /** In place and without an event, because the refresh that follows takes all anew. */
  private placeNodes(): void {
    this.graph.forEachNode((key, attributes) => {
      attributes.x = this.shown[2 * Number(key)];
      attributes.y = this.shown[2 * Number(key) + 1];
    });
  }

  /** A selected node shows all its edges, also those that the sample left out, and comes into view. */
  private select(node: number): void {
    const { graph, sigma } = this;
    const { offsets, neighbours } = this.scene.adjacency;
    for (const edge of this.extraEdges) graph.dropEdge(edge);
    const around = node < 0 ? [] : Array.from(neighbours.subarray(offsets[node], offsets[node + 1]));
    this.near = new Set(node < 0 ? [] : [node, ...around]);
    const missing = around.filter((other) => !graph.hasEdge(node, other)).slice(0, MAX_EXTRA_EDGES);
    this.extraEdges = missing.map((other) => graph.addEdge(node, other, { source: node, target: other }));
    const place = node < 0 ? undefined : sigma.getNodeDisplayData(node);
    if (!place) return;
    const { x, y } = sigma.framedGraphToViewport(place);
    const { width, height } = sigma.getDimensions();
    if (x < 0 || y < 0 || x > width || y > height) void sigma.getCamera().animate({ x: place.x, y: place.y });
  }

  private colourOf(node: number): string {
    const { colours, palette } = this.look;
    return colours[node] === REMOVED ? palette.removed : (palette.components[colours[node]] ?? palette.plain);
  }

  private nodeLook(node: number): Partial<NodeDisplayData> & { labelColour: string } {
    const { colours, selected, palette } = this.look;
    const isFaded = selected >= 0 && !this.near.has(node);
    const isRemoved = colours[node] === REMOVED;
    const size = this.baseSize * (0.75 + 0.12 * Math.log2(1 + degreeOf(this.scene.adjacency, node)));
    return {
      x: this.shown[2 * node],
      y: this.shown[2 * node + 1],
      labelColour: palette.text,
      highlighted: node === selected,
      size: isRemoved ? size * 1.25 + Math.min(2, this.baseSize - 1) : size,
      color: isFaded ? palette.faded : this.colourOf(node),
      label: isFaded ? null : this.hooks.labelOf(this.scene.nodes[node]),
      forceLabel: selected >= 0 && !isFaded && this.near.size <= 12,
      zIndex: isFaded ? 0 : 1 + Number(isRemoved),
    };
  }

  private edgeLook(source: number, target: number): Partial<EdgeDisplayData> {
    const { colours, selected, palette, hidesRemovedEdges } = this.look;
    if (source === selected || target === selected) return { color: palette.muted, size: 1, zIndex: 1 };
    const hidden = hidesRemovedEdges && (colours[source] === REMOVED || colours[target] === REMOVED);
    const color = hidesRemovedEdges ? palette.componentEdges[colours[source]] : palette.edge;
    return { hidden, color: selected >= 0 ? palette.faded : color, size: 1 };
  }

  private drawHover(
    context: CanvasRenderingContext2D,
    { x, y, size, label }: { x: number; y: number; size: number; label: string | null },
  ): void {
    const { text, canvas } = this.look.palette;
    context.strokeStyle = context.fillStyle = text;
    context.lineWidth = 2;
    context.beginPath();
    context.arc(x, y, size + 2.5, 0, 2 * Math.PI);
    context.stroke();
    if (!label) return;
    context.font = '12px system-ui, sans-serif';
    context.beginPath();
    context.roundRect(x + size + 3, y - 10, context.measureText(label).width + 12, 20, 5);
    context.fill();
    context.fillStyle = canvas;
    context.fillText(label, x + size + 9, y + 4);
  }
}
