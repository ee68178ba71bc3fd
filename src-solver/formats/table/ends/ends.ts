import { listOf } from '../../errors';
import type { Column } from '../columns';
import type { ColumnPair } from './column-pair';

/** Which two columns hold the ends of the edges, and how well that is known. */
export interface Ends {
  readonly source: number;
  readonly target: number;
  /** `position`: nothing speaks for these two, or against them, but that they come first. */
  readonly evidence: 'names' | 'values' | 'position';
  /** Set where the two are only a guess: why the table cannot be read without being told. */
  readonly doubt?: string;
  readonly isNodeTable?: boolean;
  /** A warning of another reading that is possible, but less likely. */
  readonly caveat?: string;
  /** The columns that give the two ends their names. */
  readonly labels?: [number, number];
}

export const ADVICE = 'name them with --source and --target-column';

export function nodeTable(first: ColumnPair): Ends {
  const doubt = `this is a table of nodes, not of edges: each row describes one value of column ${first.source.title}; open the edges and add it with --nodes, or name two ends with --source and --target-column`;
  return { ...endsOf(first, 'position'), doubt, isNodeTable: true };
}

/** Pairs that tell of the same ends, by id and by name for one, are one reading. Otherwise the user must choose. */
export function oneOf(pairs: ColumnPair[], evidence: Ends['evidence'], named = pairs): Ends {
  const finest = pairs.reduce((best, pair) => (pair.nodeCount > 1.2 * best.nodeCount ? pair : best));
  const others = pairs.filter((pair) => pair !== finest && !finest.determines(pair));
  if (others.length > 0) return unclear([finest, ...others]);
  const hasNames = ({ source }: ColumnPair): boolean => /name|label|symbol/i.test(source.name ?? '') && !source.numbers;
  const labels = hasNames(finest)
    ? undefined
    : named.find((pair) => hasNames(pair) && finest.determines(pair) && pair.determines(finest));
  return { ...endsOf(finest, evidence), labels: labels && [labels.source.place, labels.target.place] };
}

export function unclear(pairs: ColumnPair[]): Ends {
  const candidates = pairs
    .slice(0, 4)
    .map(({ title }) => title)
    .join(', or ');
  return { ...endsOf(pairs[0], 'values'), doubt: `the ends of the edges may be the columns ${candidates}; ${ADVICE}` };
}

/** The first two columns, with a warning that names the other reading. */
export function despite(first: ColumnPair, other: ColumnPair): Ends {
  const flags = `--source ${other.source.place + 1} --target-column ${other.target.place + 1}`;
  const caveat = `Took columns ${first.title} as the ends, but they might be ${other.title}, after row numbers, times or names; if so, use ${flags}.`;
  return { ...endsOf(first, 'position'), caveat };
}

export function endsOf({ source, target }: ColumnPair, evidence: Ends['evidence']): Ends {
  return { source: source.place, target: target.place, evidence };
}

export function titlesOf(columns: Column[]): string {
  return listOf(columns.map((column) => column.titleWithExample));
}

/** The guess is the pair; the candidates are the columns. */
export function unclearAmong(guess: ColumnPair, columns: Column[]): Ends {
  const doubt = `it is unclear which of the columns ${titlesOf(columns)} hold the ends of the edges; ${ADVICE}`;
  return { ...endsOf(guess, 'position'), doubt };
}
