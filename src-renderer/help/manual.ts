import { Marked } from 'marked';

const texts = import.meta.glob<string>('../../docs/*.md', { query: '?raw', import: 'default', eager: true });
const images = import.meta.glob<string>('../../docs/images/*.png', { query: '?url', import: 'default', eager: true });

export const FIRST_PAGE = 'guide.md';

/** The pages of docs/ by their file's name, the guide first. */
export const PAGES = new Map(
  Object.entries(texts)
    .map(([path, text]) => [path.replace(/.*\//, ''), { title: /^# (.*)/.exec(text)?.[1] ?? path, text }] as const)
    .sort(([first], [second]) => Number(second === FIRST_PAGE) - Number(first === FIRST_PAGE)),
);

/** As GitHub makes it, so that the same links work there. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-');
}

const marked = new Marked({
  renderer: {
    heading({ tokens, text, depth }) {
      // The window has the one h1.
      return `<h${depth + 1} id="${anchorOf(text)}" tabindex="-1">${this.parser.parseInline(tokens)}</h${depth + 1}>`;
    },
    /** What is not built in cannot be opened, and stays plain text. */
    link({ href, tokens }) {
      const text = this.parser.parseInline(tokens);
      return href.startsWith('#') || PAGES.has(href.split('#')[0]) ? `<a href="${href}">${text}</a>` : text;
    },
    image: ({ href, text }) => `<img src="${images[`../../docs/${href}`]}" alt="${text.replaceAll('"', '&quot;')}">`,
  },
});

export function htmlOf(page: string): string {
  return marked.parse(PAGES.get(page)?.text ?? '', { async: false }).replaceAll('<pre>', '<pre tabindex="0">');
}
