import { coloursOf, magnitudesOf, widthsOf, type Classes } from '../../src-solver/layout/classes';
import type { Palette } from '../../src-solver/layout/colours';
import { classesOfLines, linesOfLinks, type Drawn } from '../../src-solver/layout/link-lines';
import type { Landmarks } from '../../src-solver/layout/symbols';
import type { Look, Symbols } from './look';

export function sizesOf(classes: Classes, nodes: Int32Array): Float32Array {
  const magnitudes = magnitudesOf(classes);
  return new Float32Array(nodes.length).map((_, node) => magnitudes[classes.classOf[nodes[node]]]);
}

/** A style for each pair of a colour and a width. `plain` is the colour of all where they have no classes. */
export function lineStylesOf(
  drawn: Drawn,
  { colour, width, plain }: { colour?: Classes; width?: Classes; plain?: string },
  palette: Palette,
): Look['lineStyles'] {
  if (!colour && !width && !plain) return undefined;
  const [colours, widths] = [colour ? coloursOf(colour, palette) : [plain], width ? widthsOf(width) : [1]];
  const [colourOf, widthOf] = [colour, width].map((classes) => classes && classesOfLines(drawn, classes.classOf));
  return {
    styleOf: new Uint8Array(drawn.figure.ends.length / 2).map(
      (_, line) => (colourOf?.[line] ?? 0) * widths.length + (widthOf?.[line] ?? 0),
    ),
    styles: colours.flatMap((colour) => widths.map((width) => ({ colour, width }))),
  };
}

export function symbolsOf(drawn: Required<Drawn>, landmarks: Landmarks[]): Symbols[] {
  if (landmarks.length === 0) return [];
  const placeOf = new Int32Array(drawn.graph.nodeCount).fill(-1);
  drawn.nodes.forEach((node, place) => (placeOf[node] = place));
  return landmarks.map(({ glyph, ink, nodes, links }) => ({
    glyph,
    ink,
    nodes: nodes.map((node) => placeOf[node]).filter((place) => place >= 0),
    lines: linesOfLinks(drawn, links).filter(({ length }) => length > 0),
  }));
}
