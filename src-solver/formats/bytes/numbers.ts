import { quoted } from '../errors';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|EUR|USD|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|CZK|BRL)`;
const TYPED = new RegExp(
  String.raw`^([+−-]?)(${CURRENCY})?\s?([+−-]?)([.,]?\d(?:[\d.,'’\s]*\d)?[.,]?(?:[eE][+-]?\d+)?)\s?([\p{L}\p{Sc}%][\p{L}\p{Sc}/²³.]*)?$`,
  'u',
);
const FULL_WIDTH = /[０-９]/;
const IS_CURRENCY = new RegExp(`^${CURRENCY}$`, 'u');
const PLACEHOLDER = /^(|-+|–|—|\?|\\N|n\/?a|#n\/a|nan|null|none)$/i;

/** Groups are of three digits; in India all but the last are of two. */
function digitsPattern(decimal: string, group: string): RegExp {
  const grouped = String.raw`[1-9]\d{0,2}(?:([${group}'’\s])\d{3})(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3}`;
  return new RegExp(String.raw`^(?:${grouped}|\d*)(?:[${decimal}]\d*)?(?:[eE][+-]?\d+)?$`);
}

const DIGITS = { point: digitsPattern('.', ','), comma: digitsPattern(',', '.') };

/** An empty cell, or one of the usual ways to say that there is no value. */
export function isBlank(cell: string | undefined): boolean {
  return cell === undefined || (cell.length < 5 && PLACEHOLDER.test(cell));
}

/** The value of a number with any thousands separators, currency sign or unit; NaN for other text. */
export function typedNumber(cell: string, mark: DecimalMark): number {
  const [, outerSign, , innerSign, digits] = TYPED.exec(FULL_WIDTH.test(cell) ? cell.normalize('NFKC') : cell) ?? [];
  if (digits === undefined || (outerSign && innerSign) || !DIGITS[mark].test(digits)) return NaN;
  if (mark === 'comma' && /,.*,/.test(digits)) return NaN;
  const value = Number(digits.replace(mark === 'point' ? /[,'’\s]/g : /[.'’\s]/g, '').replace(',', '.'));
  return /[−-]/.test(outerSign + innerSign) ? -value : value;
}

/** NaN for any other text, and for codes such as 007 and ids that are too long for a double. */
export function numberInText(text: string): number {
  return /^-?(0|[1-9]\d{0,14})(\.\d+)?(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
}

export function isTypedNumber(cell: string): boolean {
  return !Number.isNaN(typedNumber(cell, 'point')) || !Number.isNaN(typedNumber(cell, 'comma'));
}

/** The currency or the unit that is written with a number, or nothing. */
export function unitOf(cell: string): string {
  const [, , before = '', , , after = ''] = TYPED.exec(cell) ?? [];
  return before + after;
}

export function isCurrency(unit: string): boolean {
  return IS_CURRENCY.test(unit);
}

export interface NumberStyle {
  /** Absent where the cells do not settle it. */
  readonly mark?: DecimalMark;
  /** Why the values cannot be known, as the start of a message. */
  readonly doubt?: string;
  /** Some cells have the one mark and some the other, so no choice would help. */
  readonly isMixed?: boolean;
}

/** Judges a whole column: `1.200` may be either, but one `2.5` or `1.250.000` beside it decides. */
export function judgeNumbers(cells: Iterable<string>): NumberStyle {
  const proof: Partial<Record<DecimalMark, string>> = {};
  let twofold: string | undefined;
  for (const cell of cells) {
    if (!cell.includes('.') && !cell.includes(',')) continue;
    if (proof.point !== undefined && /^-?\d+\.\d+$/.test(cell) && cell.at(-4) !== '.') continue;
    const [withPoint, withComma] = [typedNumber(cell, 'point'), typedNumber(cell, 'comma')];
    if (Number.isNaN(withPoint) !== Number.isNaN(withComma))
      proof[Number.isNaN(withComma) ? 'point' : 'comma'] ??= cell;
    else if (!Number.isNaN(withPoint) && withPoint !== withComma) twofold ??= cell;
  }
  if (proof.point !== undefined && proof.comma !== undefined)
    return {
      doubt: `${quoted(proof.point)} has a decimal point, but ${quoted(proof.comma)} a decimal comma`,
      isMixed: true,
    };
  if (proof.point !== undefined) return { mark: 'point' };
  if (proof.comma !== undefined) return { mark: 'comma' };
  if (twofold === undefined) return {};
  const values = [typedNumber(twofold, 'point'), typedNumber(twofold, 'comma')].sort((a, b) => a - b);
  return { doubt: `${quoted(twofold)} may be ${values.join(' or ')}` };
}

/** Why the cells are not all in one unit, if they are not. A currency sign may be left out; a `k` or an `M` may not. */
export function mixedUnits(cells: readonly string[]): string | undefined {
  const examples = new Map<string, string>();
  for (const cell of cells) {
    const unit = /^[\d.,]+$/.test(cell) ? '' : unitOf(cell);
    if (!examples.has(unit) && isTypedNumber(cell) && /[1-9]/.test(cell)) examples.set(unit, cell);
  }
  if (Array.from(examples.keys()).some(isCurrency)) examples.delete('');
  const [first, second] = examples.values();
  return second === undefined ? undefined : `${quoted(first)} and ${quoted(second)} are not in the same unit`;
}
