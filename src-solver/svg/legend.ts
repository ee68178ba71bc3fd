import { capitalised } from '../basics/format';
import { coloursOf, type Classes } from '../layout/classes';
import { paletteOf } from '../layout/colours';
import { GLYPHS, inksOf, type Landmarks } from '../layout/symbols';
import { markup, shortened, textWidth, type Markup } from './markup';

const [ROW_HEIGHT, SWATCH, GAP] = [18, 16, 12];
const MAX_LABEL_LENGTH = 40;

const palette = paletteOf(false);

/** A swatch around the origin, or none for a title, and its text. */
export type Key = readonly [swatch: Markup | undefined, text: string, swatchWidth?: number];

export function dotKey(colour: string, text: string): Key {
  return [markup`<circle r="4.5" fill="${colour}"/>`, text];
}

export function classKeys(classes: Classes): Key[] {
  const colours = coloursOf(classes, palette);
  const title: Key[] = classes.tones ? [] : [[undefined, `${capitalised(classes.title)}:`]];
  return [...title, ...classes.labels.flatMap((label, place) => (label ? [dotKey(colours[place], label)] : []))];
}

export function glyphAt({ glyph, ink }: Landmarks, radius: number, x = 0, y = 0): Markup {
  const [fill, stroke] = inksOf(ink, palette);
  const place = `translate(${x.toFixed(1)} ${y.toFixed(1)}) scale(${radius.toFixed(1)})`;
  return markup`<path transform="${place}" d="${GLYPHS[glyph]}" fill="${fill}" stroke="${stroke}" stroke-width="${(1 / radius).toFixed(2)}"/>`;
}

/** In rows from a corner on. */
export function legendOf(keys: Key[], left: number, top: number, width: number): { svg: Markup; height: number } {
  let [x, row] = [0, 0];
  const drawn = keys.map(([swatch, whole, swatchWidth = SWATCH]) => {
    const text = shortened(whole, MAX_LABEL_LENGTH);
    const indent = swatch ? swatchWidth : 0;
    const room = Math.round(indent + textWidth(text));
    if (x > 0 && x + room > width) [x, row] = [0, row + 1];
    const place = `translate(${left + x + SWATCH / 2} ${top + ROW_HEIGHT * (row + 0.5)})`;
    x += room + GAP;
    return markup`<g transform="${place}">${swatch}<text x="${indent - SWATCH / 2}" y="4">${text}</text></g>\n`;
  });
  return { svg: markup`<g class="legend" fill="${palette.muted}">${drawn}</g>`, height: ROW_HEIGHT * (row + 1) + 6 };
}
