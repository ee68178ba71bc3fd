import { isNumber } from '../lines';
import {
  coordinateColumns,
  namedPairs,
  namesKey,
  namesLabel,
  namesMeasure,
  namesReference,
  type NamedPair,
} from './column-names';
import { ColumnPair } from './column-pair';
import { listOf, type Column } from './columns';
import type { Row } from './table';

/** Which two columns hold the ends of the edges, and how well that is known. */
export interface Ends {
  readonly source: number;
  readonly target: number;
  /** `position`: nothing speaks for these two, or against them, but that they come first. */
  readonly evidence: 'names' | 'values' | 'position';
  /** Set where the two are only a guess: why the table cannot be read without being told. */
  readonly doubt?: string;
  readonly isNodeTable?: boolean;
  /** Another reading that is possible, but much less likely. */
  readonly alternative?: ColumnPair;
  /** The columns that give the two ends their names. */
  readonly labels?: [number, number];
}

const ADVICE = 'name them with --source and --target-column';
/** The likeness of the two ends in the sparsest of graphs. */
const ALIKE = 0.3;
/** Below this many rows, shares are coarse. */
const FEW_ROWS = 20;
/** The pairs grow with the square of the columns. */
const MAX_PAIRED_COLUMNS = 24;

export function chooseEnds(columns: Column[], header: Row | undefined, isWhole: boolean): Ends {
  const names = namedPairs(header?.cells ?? []);
  const exact = names.find(({ certainty }) => certainty === 'exact');
  if (columns.length < 2) {
    const source = columns[0]?.place ?? 0;
    return names.length > 0 ? { ...names[0], evidence: 'names' } : { source, target: source + 1, evidence: 'position' };
  }
  const pairOf = (source: Column, target: Column): ColumnPair => new ColumnPair(source, target, isWhole);
  const leading = pairOf(columns[0], columns[1]);
  // Ids may look like fractions or dates, as those of arXiv do. Then both ends do, and they overlap.
  const leadsAlike = columns[0].kind === columns[1].kind && leading.likeness >= ALIKE;
  const others = columns.filter((column, place) => place > 1 && mayHoldIds(column));
  const usable =
    leadsAlike &&
    !namesMeasure(columns[0].name) &&
    !(columns[0].kind !== 'whole' && others.length > 1 && !mayHoldIds(columns[0]))
      ? [columns[0], columns[1], ...others]
      : columns.filter(mayHoldIds);
  const first = usable.length < 2 ? undefined : usable[1] === columns[1] ? leading : pairOf(usable[0], usable[1]);

  const named = names.flatMap(({ source, target, certainty }) => {
    const [from, to] = [source, target].map((place) => columns.find((column) => column.place === place));
    return from && to ? [{ pair: pairOf(from, to), certainty }] : [];
  });
  const fitting = named.filter(({ pair, certainty }) => fitsNames(pair, certainty, usable, first));
  if (exact && fitting[0]?.certainty !== 'exact') return { ...exact, evidence: 'names' };
  if (fitting.length > 0) {
    const best = fitting.filter(({ certainty }) => certainty === fitting[0].certainty).map(({ pair }) => pair);
    return oneOf(
      best,
      'names',
      named.map(({ pair }) => pair),
    );
  }
  if (!first) return withoutTwoIds(leading, usable, columns);
  const paired = usable.slice(0, MAX_PAIRED_COLUMNS);
  const rivals = paired
    .flatMap((source, place) => paired.slice(Math.max(2, place + 1)).map((target) => pairOf(source, target)))
    .filter(mayBeEnds);
  return byValues(first, rivals) ?? byPosition(first, usable[2] && pairOf(usable[1], usable[2]), usable, columns);
}

function mayHoldIds({ kind, name, filled, cells, numbers }: Column): boolean {
  return (kind === 'whole' || kind === 'text') && 2 * filled > cells.length && !(numbers && namesMeasure(name));
}

/** The less the names say, the more the values must. */
function fitsNames(pair: ColumnPair, certainty: NamedPair['certainty'], usable: Column[], first?: ColumnPair): boolean {
  const { source, target } = pair;
  if (certainty === 'exact') return true;
  if (certainty === 'known' && source.place + target.place === 1 && source.kind !== 'time') return true;
  if (!usable.includes(source) || !usable.includes(target)) return false;
  if (certainty === 'known') return true;
  if (certainty === 'possible') return false;
  const before = usable.slice(0, Math.max(usable.indexOf(source), usable.indexOf(target)) - 1);
  if (source.mayBeTime && target.mayBeTime && usable.length > 3) return false;
  if (before.every(({ isKey, name }) => isKey && namesKey(name)) && !pair.isCopy) return true;
  const followsEnds = first && before.length > 1 && first.likeness >= ALIKE && !first.source.isKey;
  return pair.overlaps && !followsEnds && !(pair.loopsAsByChance && pair.nodeCount < FEW_ROWS);
}

function mayBeEnds(pair: ColumnPair): boolean {
  const { source, target, likeness, rowCount, shared } = pair;
  if (pair.isCopy || 5 * pair.loops > rowCount) return false;
  // A list of staff that names each one's manager.
  const holdsWords = target.counts.size > 1 && !target.cells.some(isNumber);
  if (source.isKey && shared[1] >= 0.9 && (holdsWords || namesReference(target.name))) return true;
  if (!pair.isNumeric) return likeness >= ALIKE && !(pair.loopsAsByChance && pair.nodeCount < 8);
  if (source.mayBeTime && target.mayBeTime && (source.rises || target.rises)) return false;
  if (source.place > 0 && !target.rises && pair.overlaps && pair.isTree) return true;
  if (pair.isCoordinated) return likeness >= ALIKE && pair.sharedRange >= 0.5;
  return rowCount < FEW_ROWS
    ? likeness >= 0.5 && pair.sharedRange >= 0.6
    : likeness >= ALIKE && pair.sharedRange >= 0.85;
}

/**
 * The first two columns against the other pairs that draw on one set of values. Equal words are no chance, but equal
 * numbers often are, since weights and ids are both small. So among numbers the first two need the least evidence.
 */
function byValues(first: ColumnPair, rivals: ColumnPair[]): Ends | undefined {
  const { source: lead, target: second } = first;
  const isIndex = lead.isKey && namesKey(lead.name) && !namesReference(second.name);
  const isSuspect =
    isIndex || (lead.mayBeTime && !second.mayBeTime) || (lead.isKey && !lead.numbers && second.numbers !== undefined);
  const isAlike = first.likeness >= ALIKE && !(isIndex && first.isNumeric);
  if (!first.isNumeric && first.overlaps && (isAlike || Math.max(...first.shared) > 0.1))
    return endsOf(first, 'values');
  const words = rivals.filter((pair) => !pair.isNumeric || namesReference(pair.target.name));
  const numbers = rivals.filter((pair) => !words.includes(pair));
  const later = numbers.filter(({ source }) => source !== lead);

  // Row numbers overlap with small ids, but so do the children of a tree with their parents.
  const isChain = second.isKey && !later.some(({ target }) => target.isKey && !target.rises);
  if (isAlike && (!lead.countsUp || isChain || rivals.length === 0)) {
    const avoidsLoops = (pair: ColumnPair): boolean =>
      pair.source === second && pair.loops === 0 && pair.loopsByChance > 12;
    const better = lead.rises && first.loopsAsByChance ? later.filter(avoidsLoops) : [];
    return better.length > 0 ? oneOf(better, 'values') : endsOf(first, 'values');
  }
  const describesFirst = (pair: ColumnPair): boolean =>
    !second.isKey && !lead.isKey && first.overlaps && first.determines(pair);
  const telling = words.filter((pair) => !describesFirst(pair));
  if (telling.length > 0 && !(first.isTree && first.overlaps && !isIndex)) return oneOf(telling, 'values');

  const isSimple = first.repeats === 0 && !isSuspect;
  // Two columns after a list that is sound by itself may be two weights, or the start and the end of a contact.
  const follows = ({ source }: ColumnPair): boolean => isSimple && source !== lead && source !== second;
  const coordinated = numbers.filter((pair) => pair.isCoordinated && !describesFirst(pair));
  if (!coordinated.every(follows)) return oneOf(coordinated, 'values');
  if (!isSuspect && first.isTree)
    return { ...endsOf(first, 'values'), alternative: lead.countsUp ? later[0] : undefined };
  // A word between two numbers may be the kind of their link.
  const around = numbers.find(
    (pair) => !second.numbers && pair.source === lead && pair.loops === 0 && pair.likeness >= 0.7,
  );
  if (around) return unclear([around, first]);
  const [rival] = later;
  if (!rival) return isAlike ? endsOf(first, 'values') : undefined;
  if (isSuspect) return oneOf(later, 'values');
  const isWeight = rival.loopsAsByChance || follows(rival);
  if (!isWeight && (lead.countsUp || first.repeats > 0.1)) return oneOf(later, 'values');
  const coversLead = lead.least >= rival.target.least - 1 && lead.most <= rival.target.most && !lead.countsUp;
  const isClose = rival.sharedRange >= 0.9 && (lead.rises || !isSimple) && !follows(rival);
  const isMatching = lead.isKey && second.isKey && !first.overlaps && !lead.countsUp;
  if ((isSimple && coversLead) || isMatching || (rival.loopsAsByChance && !isClose))
    return { ...endsOf(first, 'position'), alternative: lead.countsUp ? rival : undefined };
  return unclear([rival, first]);
}

/** No two columns share much: a graph of two kinds of nodes, one of few hubs, or no graph. */
function byPosition(first: ColumnPair, next: ColumnPair | undefined, usable: Column[], columns: Column[]): Ends {
  const { source: lead, target: second } = first;
  const isKeyed = lead.isKey && (second.counts.size > 1 || namesKey(lead.name));
  if (isKeyed && hasCoordinates(columns)) return nodeTable(first);
  // Beside a column that has each value once, the next gives only stars.
  const isTime = lead.mayBeTime && !second.mayBeTime;
  const leadsApart = isTime || (lead.isKey && (lead.countsUp || !first.isNumeric)) || (lead.numbers && !second.numbers);
  const isNextLinked = next?.overlaps && !next.loopsAsByChance && next.source.kind === next.target.kind;
  if (next && isNextLinked && leadsApart && (isTime || !next.isNumeric || next.isTree)) return endsOf(next, 'values');

  const repeating = usable.filter(({ isKey, counts }) => !isKey && counts.size > 1);
  const isIndex = isKeyed && (namesKey(lead.name) || (columns.length > 4 && usable.length > 3));
  if (isIndex && (repeating.length < 2 || (second.isKey && namesLabel(second.name)))) return nodeTable(first);
  if (isIndex) {
    const doubt = `no two columns share their values, so it is a table of nodes, or its edges join two of the columns ${titlesOf(repeating)}; if so, ${ADVICE}`;
    return { source: repeating[0].place, target: repeating[1].place, evidence: 'position', doubt };
  }
  const isNextOfOneKind = next?.source.kind === next?.target.kind && (!next?.isNumeric || !lead.numbers);
  const mayBeNext =
    isTime || (leadsApart && isNextOfOneKind && lead.kind !== second.kind && (isKeyed || isVaried(next)));
  const followsTime = lead !== columns[0] && usable.slice(2).some(({ numbers }) => !numbers);
  if (next && (mayBeNext || followsTime || (isKeyed && leadsApart && isNextLinked && !second.isKey))) {
    const doubt = `it is unclear which of the columns ${titlesOf(usable)} hold the ends of the edges; ${ADVICE}`;
    return { ...endsOf(followsTime ? first : next, 'position'), doubt };
  }
  const describesLead = lead.name === undefined ? lead.countsUp && second.isKey : !first.overlaps;
  if (isKeyed && lead.filled > 3 && lead.kind !== second.kind && describesLead) return nodeTable(first);
  return { ...endsOf(first, 'position'), alternative: lead.countsUp ? next : undefined };
}

/** The third column has too many values to be the kind of an edge. */
function isVaried(next: ColumnPair | undefined): boolean {
  return next !== undefined && next.target.counts.size > Math.min(FEW_ROWS, next.rowCount / 2);
}

function titlesOf(columns: Column[]): string {
  return listOf(columns.map((column) => column.titleWithExample));
}

function hasCoordinates(columns: Column[]): boolean {
  if (columns[0].name !== undefined) return coordinateColumns(columns.map(({ name = '' }) => name)).size > 0;
  return columns.some(({ kind }, place) => kind === 'fraction' && columns[place + 1]?.kind === 'fraction');
}

function withoutTwoIds(leading: ColumnPair, usable: Column[], columns: Column[]): Ends {
  const [lead, second] = columns;
  // The reader names the line that lacks an end.
  if (lead.name === undefined && [lead, second].every(({ kind }) => kind === 'whole' || kind === 'text'))
    return endsOf(leading, 'position');
  if (lead.name === undefined && lead.kind === second.kind && columns.length === 2) return endsOf(leading, 'position');
  if (usable[0]?.isKey && !/^(source|target)$/i.test(usable[0].name ?? '')) return nodeTable(leading);

  return {
    ...endsOf(leading, 'position'),
    doubt: `the columns ${titlesOf(columns)} lack a source or a target; ${ADVICE}`,
  };
}

function nodeTable(first: ColumnPair): Ends {
  const doubt = `this is a table of nodes, not of edges: each row describes one value of column ${first.source.title}; open the edges and add it with --nodes, or name two ends with --source and --target-column`;
  return { ...endsOf(first, 'position'), doubt, isNodeTable: true };
}

/** Pairs that tell of the same ends, by id and by name for one, are one reading. Otherwise the user must choose. */
function oneOf(pairs: ColumnPair[], evidence: Ends['evidence'], named = pairs): Ends {
  const finest = pairs.reduce((best, pair) => (pair.nodeCount > 1.2 * best.nodeCount ? pair : best));
  const others = pairs.filter((pair) => pair !== finest && !finest.determines(pair));
  if (others.length > 0) return unclear([finest, ...others]);
  const hasNames = ({ source }: ColumnPair): boolean => /name|label|symbol/i.test(source.name ?? '') && !source.numbers;
  const labels = hasNames(finest)
    ? undefined
    : named.find((pair) => hasNames(pair) && finest.determines(pair) && pair.determines(finest));
  return { ...endsOf(finest, evidence), labels: labels && [labels.source.place, labels.target.place] };
}

function unclear(pairs: ColumnPair[]): Ends {
  const candidates = pairs
    .slice(0, 4)
    .map(({ title }) => title)
    .join(', or ');
  return { ...endsOf(pairs[0], 'values'), doubt: `the ends of the edges may be the columns ${candidates}; ${ADVICE}` };
}

function endsOf({ source, target }: ColumnPair, evidence: Ends['evidence']): Ends {
  return { source: source.place, target: target.place, evidence };
}
