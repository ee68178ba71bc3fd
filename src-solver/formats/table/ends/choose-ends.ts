import { quoted } from '../../errors';
import { namedPairs, namesKey, namesLabel, namesMeasure, namesReference, type NamedPair } from '../column-names';
import type { Column } from '../columns';
import type { Row } from '../table';
import { byPosition, withoutTwoIds } from './by-position';
import { byValues, mayBeEnds } from './by-values';
import { ALIKE, ColumnPair, FEW_ROWS } from './column-pair';
import { ADVICE, despite, nodeTable, oneOf, unclear, unclearAmong, type Ends } from './ends';

/** The pairs grow with the square of the columns. */
const MAX_PAIRED_COLUMNS = 24;

type PairOf = (source: Column, target: Column) => ColumnPair;

/** Weighs the names of the columns first, then their values, and last their position. */
export function chooseEnds(columns: Column[], header: Row | undefined, isWhole: boolean): Ends {
  const names = namedPairs(header?.cells ?? []);
  if (columns.length < 2) {
    const source = columns[0]?.place ?? 0;
    return names.length > 0 ? { ...names[0], evidence: 'names' } : { source, target: source + 1, evidence: 'position' };
  }
  const pairOf: PairOf = (source, target) => new ColumnPair(source, target, isWhole);
  const leading = pairOf(columns[0], columns[1]);
  const usable = idColumnsOf(columns, leading);
  const first = usable.length < 2 ? undefined : usable[1] === columns[1] ? leading : pairOf(usable[0], usable[1]);

  const named = names.flatMap(({ source, target, certainty }) => {
    const [from, to] = [source, target].map((place) => columns.find((column) => column.place === place));
    return from && to ? [{ pair: pairOf(from, to), certainty }] : [];
  });
  const fitting = named.filter(({ pair, certainty }) => fitsNames(pair, certainty, usable, first));
  // The source or the target is empty as far as the sample goes.
  if (names[0]?.certainty === 'exact' && fitting[0]?.certainty !== 'exact') return { ...names[0], evidence: 'names' };
  if (fitting.length > 0) {
    const best = fitting.filter(({ certainty }) => certainty === fitting[0].certainty).map(({ pair }) => pair);
    return oneOf(
      best,
      'names',
      named.map(({ pair }) => pair),
    );
  }
  const empty = [names[0]?.source, names[0]?.target].find((end) => !columns.some(({ place }) => place === end));
  if (names[0]?.certainty === 'known' && empty !== undefined && isWhole)
    return {
      ...names[0],
      evidence: 'names',
      doubt: `the column ${quoted(header?.cells[empty])} is empty, so the ends of the edges are unclear; ${ADVICE}`,
    };
  return first ? withoutNames(first, usable, columns, pairOf) : withoutTwoIds(leading, usable, columns);
}

function withoutNames(first: ColumnPair, usable: Column[], columns: Column[], pairOf: PairOf): Ends {
  const { source: lead, target: second } = first;
  const labelsLead = lead.isKey && namesKey(lead.name) && namesLabel(second.name) && !namesReference(second.name);
  const paired = usable.slice(0, MAX_PAIRED_COLUMNS).filter((column) => !labelsLead || column !== second);
  const rivals = paired
    .flatMap((source, place) =>
      paired.slice(place + 1).flatMap((target) => (target === second ? [] : [pairOf(source, target)])),
    )
    .filter(mayBeEnds);
  // Labels often equal their ids, which is no sign of edges.
  const ends = labelsLead ? (rivals.length > 0 ? oneOf(rivals, 'values') : nodeTable(first)) : byValues(first, rivals);
  const next = usable.length > 2 ? pairOf(second, usable[2]) : undefined;
  if (!ends) return withCaveat(byPosition(first, next, usable, columns), first, next);
  if (ends.doubt) return ends;
  // Beside row numbers, a column of ids gives loops and cycles, which a list of parents does not.
  const isOdd = lead.countsUp && ends.target === second.place && (first.loops > 0 || !(second.isKey || first.isTree));
  if (isOdd && next?.overlaps && (first.loops > 0 || 2 * first.rowCount >= FEW_ROWS)) return unclear([next, first]);
  // Among many named columns of numbers, some two always share a range.
  const pair = [first, ...rivals].find(
    ({ source, target }) => source.place === ends.source && target.place === ends.target,
  );
  if (!pair?.isNumeric || lead.name === undefined || pair.isCoordinated || namesReference(pair.target.name))
    return withCaveat(ends, first, next);
  const isEarly = columns.indexOf(pair.target) <= 2 && !pair.source.isKey && !pair.target.isKey;
  if (isEarly || pair.target === columns[1]) return withCaveat(ends, first, next);
  return labelsLead ? nodeTable(first) : unclearAmong(pair, usable);
}

/** Trees, stars and two-sided graphs look alike with a weight after their ends and with a row number or a time before. */
function withCaveat(ends: Ends, first: ColumnPair, next: ColumnPair | undefined): Ends {
  const { source: lead, target: second } = first;
  if (!next || ends.doubt || ends.source !== lead.place || ends.target !== second.place) return ends;
  if (lead.name === undefined && mayLeadWithTimes(first, next)) return unclear([next, first]);
  if (ends.caveat) return ends;
  if (lead.name !== undefined && !lead.countsUp) return ends;
  const isApart = first.likeness < ALIKE || first.sharedRange < 0.5;
  const mayBeExtra = lead.numbers ? lead.countsUp || (lead.rises && isApart) : lead.isKey && !first.overlaps;
  const mayBeList = second.kind === next.target.kind && !next.loopsAsByChance && (next.overlaps || next.repeats <= 0.1);
  return mayBeExtra && mayBeList ? { ...despite(first, next), evidence: ends.evidence } : ends;
}

/** A rising first column that ticks in steps, or lies beyond all ids, or would give loops, before two that could be edges. */
function mayLeadWithTimes(first: ColumnPair, next: ColumnPair): boolean {
  const { source: lead, target: second } = first;
  if (!lead.rises || !next.isNumeric || next.loops > 0) return false;
  const ticks = stepOf(lead) > 2 && stepOf(lead) !== stepOf(second);
  if (!next.overlaps && next.repeats === 0) return ticks && lead.counts.size > 3;
  if (ticks) return lead.counts.size > 2 || !first.overlaps;
  const liesBeyond =
    lead.least > Math.max(second.most, next.target.most) && lead.most - lead.least > 2 * lead.counts.size;
  if (first.rowCount < FEW_ROWS) return liesBeyond || first.loops > 0;
  return (liesBeyond || first.loops > 0) && next.likeness >= Math.max(ALIKE, first.likeness);
}

/** The largest number that divides all differences. */
function stepOf({ numbers = [], least }: Column): number {
  const divisor = (one: number, other: number): number => (other > 0 ? divisor(other, one % other) : one);
  return numbers.reduce((step, number) => divisor(step, number - least), 0);
}

/** Ids may look like fractions or dates, as those of arXiv do. Then both ends do, and nothing else looks like ids. */
function idColumnsOf(columns: Column[], leading: ColumnPair): Column[] {
  const usable = columns.filter(mayHoldIds);
  const { source, target } = leading;
  const areEnds =
    usable.length < 2 && source.kind === target.kind && leading.likeness >= ALIKE && !namesMeasure(source.name);
  return areEnds ? [source, target, ...usable.filter(({ place }) => place > target.place)] : usable;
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
  // Few values that often agree are ratings or classes.
  if (before.length > 0 && pair.loopsAsByChance && pair.nodeCount < FEW_ROWS && pair.loops > 1) return false;
  if (before.every(({ isKey, name }) => isKey && (namesKey(name) || !pair.isNumeric)) && !pair.isCopy) return true;
  const followsEnds = first && before.length > 1 && first.likeness >= ALIKE && !first.source.isKey;
  return pair.overlaps && !followsEnds;
}
