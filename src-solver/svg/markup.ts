/** HTML or SVG in which all text has been escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

/** Neither HTML nor XML can hold these, or they would turn the text around them. */
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** A template in which every value is text, unless it came from this function. */
export function markup(literals: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(literals.reduce((source, literal, place) => source + sourceOf(values[place - 1]) + literal));
}

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object') return content.map(sourceOf).join('');
  if (content === false || content === undefined) return '';
  return String(content)
    .replace(UNPRINTABLE, '\ufffd')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function shortened(text: string, length: number): string {
  const characters = Array.from(text.slice(0, 2 * length + 2));
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}

/** It needs no style sheet, so it is the same inside a page and as a file. */
export function svgOf(title: string, width: number, height: number, content: Content): Markup {
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="12"><title>${title}</title>
${content}
</svg>`;
}

/** A generous guess in pixels, because no font is at hand. From U+2E80 on, characters are about square. */
export function textWidth(text: string): number {
  return Array.from(text).reduce((sum, each) => sum + (each >= '\u2e80' ? 12 : /[A-Zmw]/.test(each) ? 9 : 6.7), 0);
}
