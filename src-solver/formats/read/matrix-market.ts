import { InputError } from '../../basics/errors';
import type { GraphBuilder } from '../build/graph-builder';
import { isNumber, numberOf, wholeNumber, wordsOf, type Lines } from '../bytes/lines';
import { quoted } from '../errors';
import { checkLimit } from '../limits';
import type { FileReader } from '../reader';

export const matrixMarketReader: FileReader = {
  format: 'mtx',
  takes: 'file',
  recognises({ start, head, extension }) {
    if (/^%+\s*matrixmarket/i.test(start)) return true;
    const rows = extension === 'mtx' ? head.map(wordsOf) : [];
    return rows[0]?.length === 3 && rows[0][0] === rows[0][1] && rows.every((words) => words.every(isNumber));
  },
  read: ({ lines }, builder) => readMatrixMarket(lines, builder),
};

/** Coordinate and array files. A stored entry is an edge unless it is zero. */
function readMatrixMarket(lines: Lines, builder: GraphBuilder): void {
  const banner = /^\s*%+\s*matrixmarket.*/i.exec(lines.text)?.[0].toLowerCase() ?? '';
  const isArray = banner.includes('array');
  const isHalf = /symmetric|hermitian/.test(banner);
  const firstRowOf = (column: number): number => (isHalf ? column + Number(banner.includes('skew')) : 0);
  let size: number | undefined;
  let claimed = 0;
  let found = 0;
  let row = firstRowOf(0);
  let column = 0;
  builder.isDirected = !isHalf;
  const addEntry = (source: number, target: number, weight: number): void => {
    if (weight !== 0) builder.links.setWeight(builder.link(source, target), weight);
    else if (!isArray) builder.warn('Entries of zero were not taken as edges.');
  };
  const readWords = (words: string[]): void => {
    if (size === undefined) {
      size = wholeNumber(words[0], 'the row count');
      if (wholeNumber(words[1], 'the column count') !== size) {
        throw new InputError(`the matrix is ${words[0]} × ${words[1]}, and only a square one is a graph`);
      }
      const halfSide = size - firstRowOf(0);
      claimed = !isArray
        ? wholeNumber(words[2], 'the entry count')
        : isHalf
          ? (halfSide * (halfSide + 1)) / 2
          : size * size;
      if (!isArray) checkLimit('edges', claimed);
      return builder.numberNodes(size, 1);
    }
    const first = isArray ? 0 : 2;
    // An entry without a value weighs 1, and a complex one its magnitude.
    let weight = words.length > first ? numberOf(words[first]) : 1;
    for (let place = first + 1; place < words.length; place++) weight = Math.hypot(weight, numberOf(words[place]));
    if (Number.isNaN(weight)) throw new InputError(`expected numbers, not ${quoted(words.join(' '))}`);
    if (++found > claimed && isArray)
      throw new InputError(`${quoted(words[0])} lies beyond the ${size} × ${size} matrix`);
    const [source, target] = isArray ? [row, column] : [builder.numbered(words[0]), builder.numbered(words[1])];
    if (++row === size) row = firstRowOf(++column);
    addEntry(source, target, weight);
  };
  lines.forEachWords(readWords, '#%', {
    visit({ numbers, count }) {
      if (size === undefined || isArray || count > 3) return readWords(Array.from(numbers.subarray(0, count), String));
      found++;
      addEntry(builder.numbered(numbers[0]), builder.numbered(numbers[1]), count > 2 ? numbers[2] : 1);
    },
  });
  builder.compareWithHeader(claimed, found, 'value');
}
