import { InputError } from '../../basics/errors';
import type { GraphBuilder } from '../build/graph-builder';
import { isWholeNumber, wholeNumber, type Lines } from '../bytes/lines';
import { quoted } from '../errors';
import { checkLimit } from '../limits';
import type { FileReader } from '../reader';

const JUDGED_CHARACTERS = 1 << 16;

export const dimacsReader: FileReader = {
  format: 'dimacs',
  takes: 'file',
  recognises({ start, head, lines }) {
    if (head.length > 1 && head.every((line) => /^(e|a)\s+\d+\s+\d+/.test(line) && line[0] === head[0][0])) return true;
    const [problemLine = ''] = lines.head(1, 'cC#%');
    return (
      /^p\s+([a-z]\S*\s+)\d+\s+\d+/i.test(problemLine) ||
      (/^p\s+\d+\s+\d+$/.test(problemLine) && /^[ea]\s/m.test(start))
    );
  },
  read: ({ lines }, builder) => readDimacs(lines, builder),
};

/** A `p` line, then `e` or `a` lines. Nodes count from 0 if any edge names node 0, and otherwise from 1. */
function readDimacs(lines: Lines, builder: GraphBuilder): void {
  const first = /^[ \t]*[ea][ \t]+(0|\d+[ \t]+0)(\s|$)/im.test(lines.text) ? 0 : 1;
  let claimedEdges: number | undefined;
  const edgeMark = /^a /m.test(lines.text.slice(0, JUDGED_CHARACTERS)) ? 'a' : 'e';
  builder.isDirected = edgeMark === 'a';
  const addEdge = (kind: string, source: string | number, target: string | number, weight: number): void => {
    const link = builder.link(builder.numbered(source), builder.numbered(target));
    builder.links.set(link, 'weight', weight);
    if (kind !== edgeMark) builder.links.setDirection(link, kind === 'a');
  };
  const readWords = (words: string[], line: string): void => {
    const kind = words[0].toLowerCase();
    if (kind === 'p') {
      const [nodes, edges] = words.slice(isWholeNumber(words[1]) ? 1 : 2);
      checkLimit('edges', (claimedEdges = wholeNumber(edges, 'the edge count')));
      builder.numberNodes(wholeNumber(nodes, 'the node count'), first);
    } else if (kind === 'e' || kind === 'a' || isWholeNumber(kind)) {
      const [source, target, weight] = isWholeNumber(kind) ? words : words.slice(1);
      addEdge(kind, source, target, Number(weight));
    } else if (kind === 'n') {
      builder.details.set(builder.numbered(words[1]), 'value', isWholeNumber(words[2]) ? Number(words[2]) : words[2]);
    } else if (kind === 'v' && words.length >= 4) {
      builder.details.set(builder.numbered(words[1]), 'x', Number(words[2]));
      builder.details.set(builder.numbered(words[1]), 'y', Number(words[3]));
    } else if (kind.length === 1) {
      builder.warn(`Ignored the lines that begin with ${quoted(kind)}.`);
    } else {
      throw new InputError(`a DIMACS line begins with c, p, e, a or n, not ${quoted(line.trim())}`);
    }
  };
  lines.forEachWords(readWords, 'cC#%', {
    frames: [{ before: `${edgeMark} ` }],
    visit: ({ numbers, count }) => addEdge(edgeMark, numbers[0], numbers[1], count > 2 ? numbers[2] : NaN),
  });
  if (claimedEdges === undefined) throw new InputError('a DIMACS file needs a line such as "p edge 10 20"');
  builder.compareWithHeader(claimedEdges, builder.linkCount, 'edge');
}
