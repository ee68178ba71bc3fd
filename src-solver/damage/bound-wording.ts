import { formatNumber } from '../basics/format';
import { gapOf, isProven } from './gap';

/** From this gap on, the bound is more often at fault than the answer. */
const WIDE_GAP = 0.15;

/** A gap below this many percent is told in the objective's own unit. */
const NARROW_PERCENT = 0.001;
const percentFormat = new Intl.NumberFormat('en', { maximumFractionDigits: 20 });

export interface BoundWords {
  /** Such as "Proven optimal" or "At most 3.9% above the optimum". */
  readonly verdict: string;
  /** The sentences that follow it. */
  readonly detail: string;
  /** For a table's column "Above optimum". */
  readonly cell: string;
}

/** The gap in percent, rounded up to two digits or a whole number, so that it stays true and only a proof reads 0. */
export function percentAbove(objective: number, lowerBound: number): number {
  return roundedUp(100 * gapOf(objective, lowerBound));
}

function roundedUp(value: number): number {
  if (value === 0 || value === Infinity) return value;
  const scale = 10 ** Math.max(0, 1 - Math.floor(Math.log10(value)));
  // 7% exactly must not become 7.1% by the last bit of a division.
  return Math.ceil(Number((value * scale).toPrecision(14))) / scale;
}

/** What a lower bound says of an answer, the same in the terminal, the window and the report. `own` is the goal's way to put it. */
export function describeBound(objective: number, lowerBound: number, own?: string): BoundWords {
  const percent = percentAbove(objective, lowerBound);
  if (percent === 0)
    return { verdict: 'Proven optimal', detail: own ?? 'No other answer does better.', cell: 'proven' };
  if (own) return { verdict: 'Not proven optimal', detail: own, cell: describeBound(objective, lowerBound).cell };
  if (percent === Infinity)
    return { verdict: 'No lower bound above 0 yet', detail: 'That says nothing against the answer.', cell: '' };
  if (percent < NARROW_PERCENT) {
    const distance = formatNumber(roundedUp(objective - lowerBound));
    const detail = 'An answer that is better by less than that may exist.';
    return { verdict: `Proven to within ${distance} of the optimum`, detail, cell: `within ${distance}` };
  }
  const share = `${percentFormat.format(percent)}%`;
  const caveat = percent > 100 * WIDE_GAP ? ' It may be the bound that is weak, not the answer.' : '';
  return {
    verdict: `At most ${share} above the optimum`,
    detail: `No answer is below ${formatNumber(lowerBound)}.${caveat}`,
    cell: `≤ ${share}`,
  };
}

export function boundSentences(objective: number, lowerBound: number, own?: string): string {
  const { verdict, detail } = describeBound(objective, lowerBound, own);
  return `${verdict}. ${detail}`;
}

/** As the JSON of an answer has them. */
export function boundFieldsOf({ objective, lowerBound }: { objective?: number; lowerBound?: number }): {
  lowerBound: number | null;
  optimal: boolean;
} {
  const optimal = objective !== undefined && lowerBound !== undefined && isProven(objective, lowerBound);
  return { lowerBound: lowerBound ?? null, optimal };
}

/** Empty without an answer or a bound. */
export function gapCell({ objective, lowerBound }: { objective?: number | null; lowerBound?: number }): string {
  return typeof objective === 'number' && lowerBound !== undefined ? describeBound(objective, lowerBound).cell : '';
}
