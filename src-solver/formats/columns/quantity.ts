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
