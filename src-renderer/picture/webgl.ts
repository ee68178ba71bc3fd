import type { Adjacency } from '../../src-solver/graph/graph';
import { channelsOf } from '../../src-solver/layout/colours';
import { growthOf, type Batch, type Frame } from './frame';
import { PLAIN, REMOVED, type Look } from './look';

const VERTEX_SHADER = `#version 300 es
layout(location = 0) in vec2 position;
layout(location = 1) in vec4 colour;
layout(location = 2) in float growth;
uniform vec4 view;
uniform vec2 radii;
uniform float opacity;
uniform vec4 mark;
flat out vec4 fill;
flat out float size;
void main() {
  gl_Position = vec4(position * view.xy + view.zw, 0, 1);
  gl_PointSize = size = 2.0 * (radii.x * growth + radii.y) + 1.0;
  fill = vec4(mix(colour.rgb, mark.rgb, mark.a), 1) * opacity;
}`;

const shaderOf = (colour: string): string => `#version 300 es
precision mediump float;
uniform vec4 rim;
flat in vec4 fill;
flat in float size;
out vec4 result;
void main() { ${colour} }`;

const LINE_SHADER = shaderOf('result = fill;');
/** A disc with a smooth edge. The alpha of `rim` is its width in pixels. */
const DISC_SHADER = shaderOf(`
  float depth = size * (0.5 - length(gl_PointCoord - 0.5));
  float inside = rim.a > 0.0 ? clamp(depth - rim.a, 0.0, 1.0) : 1.0;
  result = mix(vec4(rim.rgb, 1) * fill.a, fill, inside) * clamp(depth, 0.0, 1.0);`);

/** WebGL's lines are one pixel wide, so a wider one is drawn again and again, this many pixels aside. */
function offsetsFor(width: number): number[][] {
  const steps = Array.from({ length: width }, (_, step) => step - (width - 1) / 2);
  return width === 1
    ? [[0, 0]]
    : steps.flatMap((step) =>
        step === 0
          ? [[0, 0]]
          : [
              [step, 0],
              [0, step],
            ],
      );
}

/** A rim in the background's colour sets a removed node off: this share of its radius, and at most a pixel. */
const RIM_SHARE = 0.25;

/**
 * Draws lines and discs straight from typed arrays, onto a canvas that is not on the page and keeps what it has.
 * Plain points and lines, because instances are many times slower where WebGL runs in software.
 */
export class WebGlCanvas {
  private readonly programs: { line: WebGLProgram; disc: WebGLProgram };
  private readonly buffers: WebGLBuffer[];
  private uploaded: Look | undefined;

  /** Nothing where WebGL cannot be had. */
  static create(): WebGlCanvas | undefined {
    const options: WebGLContextAttributes = { antialias: true, depth: false, preserveDrawingBuffer: true };
    const gl = document.createElement('canvas').getContext('webgl2', options) as WebGL2RenderingContext | null;
    return gl && !gl.isContextLost() ? new WebGlCanvas(gl) : undefined;
  }

  private constructor(private readonly gl: WebGL2RenderingContext) {
    this.programs = { line: this.compile(LINE_SHADER), disc: this.compile(DISC_SHADER) };
    const attributes = [
      [2, gl.FLOAT],
      [4, gl.UNSIGNED_BYTE],
      [1, gl.FLOAT],
    ];
    this.buffers = attributes.map(([size, type], location) => {
      const buffer = gl.createBuffer();
      gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, size, type, true, 0, 0);
      return buffer;
    });
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  }

  get canvas(): HTMLCanvasElement {
    return this.gl.canvas as HTMLCanvasElement;
  }

  get isLost(): boolean {
    return this.gl.isContextLost();
  }

  begin({ look, viewport }: Frame, graph: Adjacency): void {
    const { gl, canvas } = this;
    const [width, height] = [viewport.width, viewport.height].map((side) => Math.round(side * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    gl.viewport(0, 0, width, height);
    gl.clear(gl.COLOR_BUFFER_BIT);
    this.upload(look, graph);
  }

  draw(frame: Frame, { kind, items, opacity, style }: Batch): void {
    if (items.length === 0) return;
    const { gl } = this;
    const { width, height, originX, originY, scale } = frame.viewport;
    const program = kind === 'lines' ? this.programs.line : this.programs.disc;
    const uniform = (name: string): WebGLUniformLocation | null => gl.getUniformLocation(program, name);
    const [radius, rim] = kind === 'removed' ? [0, Math.min(1, RIM_SHARE * frame.removedRadius)] : [frame.radius, 0];
    const { canvas, removed } = frame.look.palette;
    const rgb = (colour: string): number[] => channelsOf(colour).map((value) => value / 255);
    gl.useProgram(program);
    gl.uniform2f(uniform('radii'), radius * devicePixelRatio, rim && (frame.removedRadius + rim) * devicePixelRatio);
    gl.uniform4fv(uniform('rim'), [...rgb(canvas), rim * devicePixelRatio]);
    const mark = kind === 'removed' ? removed : style?.colour;
    gl.uniform4fv(uniform('mark'), [...rgb(mark ?? canvas), Number(mark !== undefined)]);
    // A line is one device pixel wide, so on a sharp screen it needs more colour.
    gl.uniform1f(uniform('opacity'), Math.min(1, kind === 'lines' ? opacity * devicePixelRatio : opacity));
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, items, gl.STREAM_DRAW);
    const pixels = style && style.width > 1 ? Math.round(style.width * devicePixelRatio) : 1;
    for (const offset of offsetsFor(pixels)) {
      const [x, y] = [originX + offset[0] / devicePixelRatio, originY + offset[1] / devicePixelRatio];
      gl.uniform4f(
        uniform('view'),
        (2 * scale) / width,
        (2 * scale) / height,
        (2 * x) / width - 1,
        1 - (2 * y) / height,
      );
      gl.drawElements(kind === 'lines' ? gl.LINES : gl.POINTS, items.length, gl.UNSIGNED_INT, 0);
    }
  }

  /** Waits until all is drawn, so that it can be timed. Browsers ignore `finish()`. */
  wait(): void {
    const { gl } = this;
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  }

  close(): void {
    this.gl.getExtension('WEBGL_lose_context')?.loseContext();
  }

  private upload(look: Look, graph: Adjacency): void {
    const { gl, uploaded } = this;
    const { points, ends } = look.figure;
    const fill = (location: number, data: ArrayBufferView): void => {
      gl.bindBuffer(gl.ARRAY_BUFFER, this.buffers[location]);
      gl.bufferData(gl.ARRAY_BUFFER, data, gl.STATIC_DRAW);
    };
    const hasSameLines = uploaded?.figure.ends === ends;
    if (uploaded?.figure.points !== points) fill(0, points);
    if (
      !hasSameLines ||
      uploaded.colours !== look.colours ||
      uploaded.inks !== look.inks ||
      uploaded.palette !== look.palette
    )
      fill(1, pointColours(look));
    if (!hasSameLines || uploaded.sizes !== look.sizes)
      fill(
        2,
        new Float32Array(points.length / 2).map((_, point) =>
          point < graph.nodeCount ? growthOf(graph, look, point) : 0,
        ),
      );
    this.uploaded = look;
  }

  private compile(fragmentShader: string): WebGLProgram {
    const { gl } = this;
    const program = gl.createProgram();
    for (const [type, source] of [
      [gl.VERTEX_SHADER, VERTEX_SHADER],
      [gl.FRAGMENT_SHADER, fragmentShader],
    ] as const) {
      const shader = gl.createShader(type);
      // There is none once the context is lost.
      if (!shader) return program;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS) && !this.isLost)
      throw new Error(`WebGL: ${gl.getProgramInfoLog(program)}`);
    return program;
  }
}

/** Four bytes per point. A removed node's are plain, for its edges; its disc has a colour of its own. */
function pointColours({ figure: { points, lines, ends }, colours, inks, palette }: Look): Uint32Array {
  const bytes = [palette.plain, ...inks].flatMap((colour) => [...channelsOf(colour), 255]);
  const packed = new Uint32Array(Uint8Array.from(bytes).buffer);
  const result = new Uint32Array(points.length / 2);
  colours.forEach((colour, node) => (result[node] = packed[colour === PLAIN || colour === REMOVED ? 0 : 1 + colour]));
  if (result.length === colours.length) return result;
  lines.forEach((point, place) => {
    if (point >= colours.length) result[point] = result[ends[place]];
  });
  return result;
}

/** It asks more than once, because there is no context while the GPU process starts anew. */
export async function hasWebGl(triesLeft = 3): Promise<boolean> {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  if (context || triesLeft === 1) return context !== null;
  await new Promise((resolve) => setTimeout(resolve, 500));
  return hasWebGl(triesLeft - 1);
}
