import { coordinateColumns, namesKey, namesLabel } from '../column-names';
import type { Column } from '../columns';
import { FEW_ROWS, type ColumnPair } from './column-pair';
import { ADVICE, endsOf, nodeTable, titlesOf, unclearAmong, type Ends } from './ends';

/**
 * No two columns share much: a graph of two kinds of nodes, one of few hubs, or no graph. `first` is the first two of
 * the columns that may hold ids, and `next` the second and the third.
 */
export function byPosition(first: ColumnPair, next: ColumnPair | undefined, usable: Column[], columns: Column[]): Ends {
  const { source: lead, target: second } = first;
  // Beside a column that has each value once, the next one gives only stars.
  const isKeyed = lead.isKey && (second.counts.size > 1 || namesKey(lead.name));
  if (isKeyed && hasCoordinates(columns)) return mayBeMatching(first) ? matching(first) : nodeTable(first);
  const isTime = lead.mayBeTime && !second.mayBeTime;
  const standsApart = isTime || lead.countsUp || (lead.isKey && !first.isNumeric) || (lead.numbers && !second.numbers);
  const isNextLinked = next?.overlaps && !next.loopsAsByChance && next.source.kind === next.target.kind;
  if (isNextLinked && standsApart && (isTime || !next.isNumeric || (next.isTree && 2 * next.rowCount >= FEW_ROWS)))
    return endsOf(next, 'values');

  const isNamed = lead.name !== undefined;
  const isWide = isNamed ? columns.length > 2 && !first.overlaps : columns.length > 4 && usable.length > 3;
  if (isKeyed && (namesKey(lead.name) || isWide)) return keyedTable(first, usable);
  if (next) {
    const isNextOfOneKind =
      next.source.kind === next.target.kind && lead.kind !== second.kind && !(next.isNumeric && lead.numbers);
    const isLeadOdd = standsApart && isNextOfOneKind && !next.isCopy && (isKeyed || isVaried(next.target));
    if (
      isTime ||
      isLeadOdd ||
      (isKeyed && standsApart && isNextLinked && !second.isKey && 2 * next.rowCount >= FEW_ROWS)
    )
      return unclearAmong(next, usable);
    const words = usable.slice(2).filter(({ numbers }) => !numbers);
    const skipsColumns = second !== columns[1];
    if (words.length > (skipsColumns ? 0 : 1) && (isNamed || skipsColumns)) return unclearAmong(first, usable);
  }
  if (isNamed && columns.indexOf(second) > columns.indexOf(lead) + 1) return unclearAmong(first, columns);
  const describesLead = isNamed ? !first.overlaps : lead.countsUp && second.isKey;
  if (isKeyed && lead.filled > 3 && lead.kind !== second.kind && describesLead) return nodeTable(first);
  return endsOf(first, 'position');
}

/** An id and a name, or a row number and an id, differ in their make. */
function mayBeMatching({ source, target, isNumeric, sharedRange, loops }: ColumnPair): boolean {
  if (source.name !== undefined || !target.isKey || source.countsUp || loops > 0) return false;
  if (isNumeric) return sharedRange >= 0.5;
  const makeOf = (cell: string): string =>
    cell
      .replace(/\p{Ll}+/gu, 'a')
      .replace(/\p{Lu}+/gu, 'A')
      .replace(/\d+/g, '0');
  return new Set([...source.cells, ...target.cells].map(makeOf)).size === 1;
}

function matching(first: ColumnPair): Ends {
  const caveat = `Took columns ${first.title} as the ends, but no value comes twice in either, so this might be a table of nodes; if so, open the edges and add it with --nodes.`;
  return { ...endsOf(first, 'position'), caveat };
}

/** Each row is about the thing in its first column, which may be a node or an edge. */
function keyedTable(first: ColumnPair, usable: Column[]): Ends {
  const repeating = usable.filter(({ isKey, counts }) => !isKey && counts.size > 1);
  if (repeating.length < 2 || (first.target.isKey && namesLabel(first.target.name))) return nodeTable(first);
  const doubt = `no two columns share their values, so it is a table of nodes, or its edges join two of the columns ${titlesOf(repeating)}; if so, ${ADVICE}`;
  // A column that only gives the first one's things other names is a poor guess.
  const [source, ...others] = repeating;
  const target = others.find((column) => !dependsOn(column, source)) ?? others[0];
  return { source: source.place, target: target.place, evidence: 'position', doubt };
}

function dependsOn(column: Column, other: Column): boolean {
  return new Set(column.cells.map((cell, row) => `${cell}\n${other.cells[row]}`)).size <= other.counts.size + 1;
}

/** It has too many values to be the kind of an edge. */
function isVaried({ counts, filled }: Column): boolean {
  return counts.size > Math.min(FEW_ROWS, filled / 2);
}

function hasCoordinates(columns: Column[]): boolean {
  if (columns[0].name !== undefined) return coordinateColumns(columns.map(({ name = '' }) => name)).size > 0;
  return columns.some(({ kind }, place) => kind === 'fraction' && columns[place + 1]?.kind === 'fraction');
}

/** Fewer than two columns look like ids. */
export function withoutTwoIds(leading: ColumnPair, usable: Column[], columns: Column[]): Ends {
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
