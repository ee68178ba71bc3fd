import { InputError } from '../../basics/errors';
import type { GraphBuilder } from '../build/graph-builder';
import { isNumber, isWholeNumber, numberOf, wholeNumber, wordsOf, type Lines } from '../bytes/lines';
import { quoted } from '../errors';
import { checkLimit } from '../limits';
import type { FileReader } from '../reader';

export const metisReader: FileReader = {
  format: 'metis',
  takes: 'file',
  recognises({ head, lines, extension }) {
    const rows = head.map(wordsOf);
    const isNumeric = rows.length > 0 && rows.every((words) => words.every(isNumber));
    const isListExtension = ['edges', 'edgelist', 'el', 'csv', 'tsv', 'adjlist'].includes(extension);
    if (extension === 'metis' || (isNumeric && !isListExtension && fitsMetis(lines, rows[0]))) return true;
    const isUniform = rows.every((words) => words.length === rows[0].length);
    return extension === 'graph' && rows[0]?.every(isWholeNumber) && (!isUniform || rows.length === 1);
  },
  read: ({ lines }, builder) => readMetis(lines, builder),
};

interface Header {
  readonly nodeCount: number;
  readonly edgeCount: number;
  /** The names of the numbers that come before a node's neighbours. */
  readonly nodeValues: string[];
  readonly hasEdgeWeights: boolean;
}

const MAX_NODE_WEIGHTS = 1000;

function headerOf(words: string[]): Header {
  const [nodes, edges, flags = '0', weightCount = '1'] = words;
  if (!/^[01]{1,3}$/.test(flags) || words.length > 4 || !(Number(weightCount) <= MAX_NODE_WEIGHTS)) {
    throw new InputError(`expected the METIS header "nodes edges [fmt [ncon]]", not ${quoted(words.join(' '))}`);
  }
  const [hasSize, hasNodeWeights, hasEdgeWeights] = Array.from(flags.padStart(3, '0'), (flag) => flag === '1');
  const count = hasNodeWeights ? Math.max(1, Number(weightCount)) : 0;
  const weights = Array.from({ length: count }, (_, index) => (count === 1 ? 'weight' : `weight${index + 1}`));
  return {
    nodeCount: wholeNumber(nodes, 'the node count'),
    edgeCount: wholeNumber(edges, 'the edge count'),
    nodeValues: hasSize ? ['size', ...weights] : weights,
    hasEdgeWeights,
  };
}

/** An empty line is a node without neighbours, so only comments are skipped after the header. */
function forEachNodeLine(lines: Lines, visit: (words: string[], node: number) => unknown): void {
  let node = -1;
  lines.forEach((line) => {
    const words = wordsOf(line);
    if (/^[%#]/.test(words[0] ?? '') || (node < 0 && words.length === 0)) return true;
    return node++ < 0 || visit(words, node - 1);
  });
}

/** The numbers on the node lines, less the nodes' own values; NaN if more lines are filled than there are nodes. */
function countEntries(lines: Lines, { nodeCount, nodeValues }: Header): number {
  let entries = 0;
  forEachNodeLine(lines, (words, node) => {
    entries += node >= nodeCount && words.length > 0 ? NaN : Math.max(0, words.length - nodeValues.length);
    return !Number.isNaN(entries);
  });
  return entries;
}

/** Whether the lines bear out the first as a METIS header: the counts fit, and each edge is listed at both ends. */
function fitsMetis(lines: Lines, first: string[]): boolean {
  if (first.length < 2 || first.length > 4 || !first.every(isWholeNumber)) return false;
  if (!/^[01]{1,3}$/.test(first[2] ?? '0') || Number(first[3]) > MAX_NODE_WEIGHTS) return false;
  const header = headerOf(first);
  const perEdge = countEntries(lines, header) / header.edgeCount;
  if (perEdge !== 2 && !(perEdge === 4 && header.hasEdgeWeights)) return false;
  let imbalance = 0;
  forEachNodeLine(lines, (words, node) => {
    for (let place = header.nodeValues.length; place < words.length; place += perEdge / 2) {
      const other = Number(words[place]) - 1;
      const isValid = other >= 0 && other < header.nodeCount && other !== node;
      imbalance += isValid ? Math.sign(node - other) * (((node + 1) * (other + 1) + node + other) % 1009) : NaN;
    }
  });
  return imbalance === 0;
}

function readMetis(lines: Lines, builder: GraphBuilder): void {
  let header: Header | undefined;
  lines.forEachWords((words) => {
    header = headerOf(words);
    checkLimit('edges', header.edgeCount);
    builder.numberNodes(header.nodeCount, 1);
    return false;
  });
  if (!header) return;
  const { nodeCount, edgeCount, nodeValues, hasEdgeWeights } = header;
  builder.listsBothEnds = true;
  const hasWeights =
    hasEdgeWeights && !(countEntries(lines, header) === 2 * edgeCount && fitsMetis(lines, wordsOf(lines.head(1)[0])));
  if (hasEdgeWeights && !hasWeights) builder.warn('The header announces edge weights, but the lines have none.');
  let listedNodes = 0;
  forEachNodeLine(lines, (words, node) => {
    if (node >= nodeCount) {
      if (words.length > 0)
        throw new InputError(`${quoted(words.join(' '))} comes after the header's ${nodeCount} nodes`);
      return;
    }
    listedNodes++;
    nodeValues.forEach((name, place) => builder.details.set(node, name, numberOf(words[place])));
    for (let place = nodeValues.length; place < words.length; place += hasWeights ? 2 : 1) {
      const link = builder.link(node, builder.numbered(words[place]));
      if (hasWeights) builder.links.set(link, 'weight', Number(words[place + 1]));
    }
  });
  // Editors strip the empty lines of the last nodes; the edges tell whether more is missing.
  if (builder.linkCount === 2 * edgeCount) return;
  builder.compareWithHeader(nodeCount, listedNodes, 'node line');
  builder.compareWithHeader(edgeCount, builder.linkCount / 2, 'edge');
}
