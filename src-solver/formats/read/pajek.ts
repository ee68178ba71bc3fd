import { InputError } from '../../basics/errors';
import type { GraphBuilder } from '../build/graph-builder';
import { isNumber, numberOf, quotedWordsOf, wholeNumber, type Lines } from '../bytes/lines';
import { quoted } from '../errors';
import type { FileReader } from '../reader';

export const pajekReader: FileReader = {
  format: 'pajek',
  takes: 'file',
  recognises: ({ head: [first = ''] }) => /^\*(vertices|network)\b/i.test(first),
  read: ({ lines }, builder) => readPajek(lines, builder),
};

type Section = (words: string[]) => void;

/** Networks of one or two modes. A vertex's number is its id, and its name its label. */
function readPajek(lines: Lines, builder: GraphBuilder): void {
  let section: Section | undefined;
  let nodeCount: number | undefined;
  let firstModeCount = 0;
  let isSkipping = false;
  let onEnd: (() => void) | undefined;
  let vertexLines = 0;
  let hasEdges = false;
  let areArcs = false;
  const addLink = (source: number, target: number): number => {
    const link = builder.link(source, target);
    builder.isDirected ??= areArcs;
    if (areArcs !== builder.isDirected) builder.links.setDirection(link, areArcs);
    return link;
  };

  const readVertex: Section = ([number, label, x, y]) => {
    const node = builder.numbered(number);
    vertexLines++;
    builder.details.set(node, 'label', label);
    builder.details.set(node, 'x', numberOf(x));
    builder.details.set(node, 'y', numberOf(y));
  };
  const readEdge: Section = ([source, target, ...rest]) => {
    const link = addLink(builder.numbered(source), builder.numbered(target));
    builder.links.setWeight(link, numberOf(rest[0]));
    if (rest.includes('l')) builder.links.identify(link, rest[rest.indexOf('l') + 1]);
  };
  const readList: Section = ([source, ...targets]) => {
    for (const target of targets) addLink(builder.numbered(source), builder.numbered(target.replace(/^-/, '')));
  };
  const beginMatrix = (): Section => {
    const columns = (nodeCount ?? 0) - firstModeCount;
    const cellCount = columns * (firstModeCount || columns);
    let cell = 0;
    onEnd = () => builder.compareWithHeader(cellCount, cell, 'matrix value');
    return (words) => {
      for (const word of words) {
        if (!isNumber(word) || cell >= cellCount) throw new InputError(`${quoted(word)} is no value of the matrix`);
        const weight = numberOf(word);
        if (weight !== 0)
          builder.links.setWeight(addLink(Math.floor(cell / columns), firstModeCount + (cell % columns)), weight);
        cell++;
      }
    };
  };

  lines.forEachWords((_, line) => {
    const words = quotedWordsOf(line);
    if (words.length === 0) return;
    if (!line.trimStart().startsWith('*')) {
      if (!section && !isSkipping) throw new InputError(`expected *Vertices before ${quoted(line.trim())}`);
      return isSkipping || section?.(words);
    }
    const keyword = words[0].toLowerCase();
    if (keyword === '*network' && nodeCount === undefined) return;
    if (keyword === '*network') return (builder.warn('Read only the first network of the file.'), false);
    if (keyword === '*vertices') {
      if (isSkipping) return;
      builder.numberNodes((nodeCount = wholeNumber(words[1], 'the vertex count')), 1);
      firstModeCount = Math.min(nodeCount, words[2] === undefined ? 0 : wholeNumber(words[2], "the first mode's size"));
      section = readVertex;
      return;
    }
    const edgeSections: Record<string, Section> = {
      '*edges': readEdge,
      '*arcs': readEdge,
      '*edgeslist': readList,
      '*arcslist': readList,
    };
    section = keyword === '*matrix' ? beginMatrix() : edgeSections[keyword];
    isSkipping = section === undefined;
    hasEdges ||= !isSkipping;
    areArcs = keyword.startsWith('*arcs') || keyword === '*matrix';
    if (isSkipping) builder.warn(`Ignored the section ${quoted(words[0])}.`);
  });
  if (nodeCount === undefined) throw new InputError('a Pajek file needs a *Vertices line');
  if (!hasEdges && vertexLines > 0) builder.compareWithHeader(nodeCount, vertexLines, 'vertex line');
  onEnd?.();
}
