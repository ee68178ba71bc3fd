import { isNumber } from '../../bytes/lines';
import { namesKey, namesReference } from '../column-names';
import { ALIKE, FEW_ROWS, type ColumnPair } from './column-pair';
import { despite, endsOf, oneOf, unclear, type Ends } from './ends';

/** The two draw on one set of values closely enough to be weighed against the first two columns. */
export function mayBeEnds(pair: ColumnPair): boolean {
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
export function byValues(first: ColumnPair, rivals: ColumnPair[]): Ends | undefined {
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
  const isOtherChain = ({ target, likeness, loops, rowCount }: ColumnPair): boolean =>
    target.isKey && !target.rises && likeness >= 0.9 && loops === 0 && 2 * rowCount > FEW_ROWS;
  const isChain = second.isKey && !later.some(isOtherChain);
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
  if (!isSuspect && first.isTree) return endsOf(first, 'values');
  // A word between two numbers may be the kind of their link.
  const around = numbers.find(
    (pair) => !second.numbers && !lead.isKey && pair.source === lead && pair.loops === 0 && pair.likeness >= 0.7,
  );
  if (around) return unclear([around, first]);
  const [rival] = later;
  if (!rival) return isAlike ? endsOf(first, 'values') : undefined;
  if (isSuspect) return oneOf(later, 'values');
  // In a few rows, any pattern may be luck.
  if (isSimple && first.loops === 0 && first.rowCount < (first.overlaps ? FEW_ROWS / 2 : FEW_ROWS / 4))
    return endsOf(first, 'position');
  const isWeight = rival.loopsAsByChance || follows(rival);
  if (!isWeight && (lead.countsUp || first.repeats > 0.1)) return oneOf(later, 'values');
  const coversLead = lead.least >= rival.target.least - 1 && lead.most <= rival.target.most && !lead.countsUp;
  const isClose = rival.sharedRange >= 0.9 && (lead.rises || !isSimple) && !follows(rival);
  const isMatching = lead.isKey && second.isKey && !first.overlaps && !lead.countsUp;
  if ((isSimple && coversLead) || isMatching || (rival.loopsAsByChance && !isClose)) return endsOf(first, 'position');
  const isPlainList =
    lead.name === undefined && isSimple && first.loops === 0 && !lead.countsUp && first.rowCount < FEW_ROWS;
  return isPlainList ? despite(first, rival) : unclear([rival, first]);
}
