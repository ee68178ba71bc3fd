import type { DecimalMark } from '../bytes/numbers';

/** A number of 0 or more that every node has, such as its cost. */
export interface Quantity {
  /** As in "node 7 has no cost". */
  readonly noun: string;
  /** As in "node 7 costs -1". */
  readonly verb: string;
  readonly columnFlag: string;
  /** What marks the name of its column, the surest first. */
  readonly names: readonly RegExp[];
  /** For a node whose number is missing or negative, such as the flag that counts it as 0. */
  readonly advice?: string;
}

export interface NumberOptions {
  /** The column's name, or its number counted from 1. */
  readonly column?: string;
  /** What comes before the fraction, where the numbers leave that open. */
  readonly decimalMark?: DecimalMark;
  /** Counts a missing or negative number as 0, with a warning, instead of refusing it. */
  readonly missingAsZero?: boolean;
}

/** The file can be read once the user has given one of these values for the option. */
export interface OpenChoice {
  readonly question: string;
  readonly option: 'column' | 'decimalMark';
  readonly choices: { value: string; title: string }[];
}

export const COST: Quantity = {
  noun: 'cost',
  verb: 'costs',
  columnFlag: '--cost-column',
  names: [
    /^costs?$/i,
    /cost|kosten|coût|custo/i,
    /price|preis|prix|precio|expense|capex|\p{Sc}|(?<![a-z])k?(eur|usd|gbp|chf)(?![a-z])/iu,
    /^weights?$/i,
  ],
};

export type CostOptions = Pick<NumberOptions, 'column' | 'decimalMark'>;

export const WEIGHT = {
  noun: 'weight',
  verb: 'weighs',
  columnFlag: '--weight-column',
  names: [
    /^weights?$/i,
    /weight|gewicht|poids|peso/i,
    /population|^pop$|people|inhabitants|residents|customers|einwohner|demand|load|^pd$/i,
  ],
  advice: '--missing-as-zero counts a missing or negative one as 0',
} satisfies Quantity;
