import { InputError } from '../../basics/errors';
import type { GraphBuilder } from '../build/graph-builder';
import { isWholeNumber, lineCount, numberOf, wholeNumber, type Lines } from '../bytes/lines';
import { quoted } from '../errors';
import type { FileReader } from '../reader';
import { dlHeaderOf, dlWords, type DlHeader, type DlSide } from './ucinet-header';

/** UCINET stores a missing value as 10^38. */
const MISSING = 1e37;

export const ucinetReader: FileReader = {
  format: 'dl',
  takes: 'file',
  fileName: /\.dl$/i,
  recognises: ({ head }) => /^dl[\s,:]+(n[rcm]?[\s=,]+\d|format\b|title\b)/i.test(head.slice(0, 3).join('\n')),
  read({ lines }, builder) {
    const start = /\bdata[ \t]*:|^[ \t]*data[ \t]*$/im.exec(lines.text);
    if (!start) throw new InputError('a DL file needs a line "DATA:"');
    const top = lines.text.slice(0, start.index);
    const header = dlHeaderOf(top);
    const { layout, rows, columns, matrixCount } = header;
    const isTwoMode = hasTwoModes(header);
    const labels = rows.labels.length > 0 ? rows.labels : columns.labels;
    const actors = { ...rows, labels, isEmbedded: rows.isEmbedded || columns.isEmbedded };
    const rowNodes = isTwoMode ? new Side(rows, 'row-', builder) : new Side(actors, '', builder);
    const columnNodes = isTwoMode ? new Side(columns, 'column-', builder) : rowNodes;
    const nodes = isTwoMode ? 'The rows and the columns are two sets of nodes' : 'Each actor is a node';
    builder.declaresNodes = true;
    builder.reading = `${nodes}, and each value other than 0 is an edge.`;
    if (matrixCount > 1) builder.warn(`Read only the first of ${matrixCount} matrices.`);
    const data = dataOf(lines, lineCount(top), start[0]);
    if (layout.includes('list')) readLists(data, header, [rowNodes, columnNodes], builder);
    else readMatrix(data, header, [rowNodes, columnNodes], builder);
    for (const side of new Set([rowNodes, columnNodes])) side.finish();
  },
};

function hasTwoModes({ layout, isRectangular, rows, columns }: DlHeader): boolean {
  if (layout.endsWith('2') || rows.count !== columns.count) return true;
  const areBothLabelled = rows.labels.length > 0 && columns.labels.length > 0;
  return isRectangular && (!areBothLabelled || rows.labels.join('\n') !== columns.labels.join('\n'));
}

/** Visits the words of each line of data, until the visitor returns false. */
type Data = (visit: (words: string[]) => unknown) => void;

function dataOf(lines: Lines, firstLine: number, keyword: string): Data {
  return (visit) =>
    lines.forEach((line, number) => {
      if (number < firstLine) return;
      const words = dlWords(number === firstLine ? line.slice(line.indexOf(keyword) + keyword.length) : line);
      return words.length === 0 || visit(words);
    });
}

/** The nodes of the rows or of the columns. A label is its node's id, unless another node has it. */
class Side {
  private readonly nodes: number[] = [];
  private readonly byLabel = new Map<string, number>();

  constructor(
    private readonly side: DlSide,
    private readonly prefix: string,
    private readonly builder: GraphBuilder,
  ) {
    side.labels.forEach((label) => this.add(label));
    if (!side.isEmbedded) while (this.nodes.length < (side.count ?? 0)) this.add();
  }

  get count(): number {
    if (this.side.count === undefined) throw new InputError('a DL matrix needs its size, such as "N=10"');
    return this.side.count;
  }

  numbered(number: number): number {
    if (this.side.count === undefined && number > this.nodes.length) throw new InputError('the DL header lacks "N="');
    if (number >= 1 && number <= this.nodes.length) return this.nodes[number - 1];
    throw new InputError(`node ${number} is outside 1 to ${this.nodes.length}, the range that the header gives`);
  }

  labelled(label: string): number {
    return this.byLabel.get(label) ?? this.add(label);
  }

  named(word: string): number {
    const isLabel = this.side.isEmbedded || (!isWholeNumber(word) && this.byLabel.has(word));
    return isLabel ? this.labelled(word) : this.numbered(wholeNumber(word, 'without LABELS EMBEDDED, a node'));
  }

  finish(): void {
    const { length } = this.nodes;
    this.builder.compareWithHeader(this.side.count ?? length, length, 'node');
  }

  private add(label?: string): number {
    let id = label ?? `${this.prefix}${this.nodes.length + 1}`;
    while (this.builder.find(id) >= 0) id = `${this.prefix}${id}${this.prefix ? '' : `-${this.nodes.length + 1}`}`;
    const node = this.builder.declareNode(id);
    if (label !== undefined && label !== id) this.builder.details.set(node, 'label', label);
    if (label !== undefined && !this.byLabel.has(label)) this.byLabel.set(label, node);
    this.nodes.push(node);
    return node;
  }
}

function addTie(source: number, target: number, word: string, builder: GraphBuilder): void {
  const value = numberOf(word);
  if (/^(\.|na)$/i.test(word) || value >= MISSING) return builder.warn('Missing values were not taken as edges.');
  if (Number.isNaN(value)) throw new InputError(`expected a number, not ${quoted(word)}`);
  if (value !== 0) builder.links.setWeight(builder.link(source, target), value);
}

function readLists(data: Data, { layout }: DlHeader, [rows, columns]: Side[], builder: GraphBuilder): void {
  let row = 0;
  data(([first, ...rest]) => {
    // The next matrix begins.
    if (first === '!' || first === '|') return false;
    // In this layout each line begins with its length, and not with its node.
    const source = layout === 'nodelist1b' ? rows.numbered(++row) : rows.named(first);
    if (!layout.startsWith('edgelist')) for (const word of rest) builder.link(source, columns.named(word));
    else if (rest.length > 0) addTie(source, columns.named(rest[0]), rest[1] ?? '1', builder);
  });
}

/** Rows may run over several lines, so the values are only counted. */
function readMatrix(data: Data, header: DlHeader, [rows, columns]: Side[], builder: GraphBuilder): void {
  const { layout, hasDiagonal } = header;
  const gap = Number(!hasDiagonal && rows === columns);
  const firstColumn = (row: number): number => (layout === 'upperhalf' ? row + gap : 0);
  const endColumn = (row: number): number => (layout === 'lowerhalf' ? row + 1 - gap : columns.count);
  const columnNodes: number[] = [];
  const labelCount = header.columns.isEmbedded ? columns.count : 0;
  const columnNode = (column: number): number => columnNodes[column] ?? columns.numbered(column + 1);
  builder.listsBothEnds = layout === 'fullmatrix' && rows === columns;
  if (layout !== 'fullmatrix') builder.isDirected = false;
  let [row, column] = [0, firstColumn(0)];
  let source: number | undefined;
  const settle = (): void => {
    for (; row < rows.count; [row, column, source] = [row + 1, firstColumn(row + 1), undefined]) {
      if (source === undefined && header.rows.isEmbedded) return;
      if (gap && column === row) column++;
      if (column < endColumn(row)) return;
    }
  };
  settle();
  data((words) => {
    for (const word of words) {
      if (row === rows.count && header.matrixCount > 1) return false;
      if (row === rows.count) throw new InputError(`${quoted(word)} lies beyond the ${row} × ${columns.count} matrix`);
      if (columnNodes.length < labelCount) columnNodes.push(columns.labelled(word));
      else if (source === undefined && header.rows.isEmbedded) source = rows.labelled(word);
      else addTie(source ?? rows.numbered(row + 1), columnNode(column++), word, builder);
      settle();
    }
  });
  builder.compareWithHeader(rows.count, row, 'row');
}
