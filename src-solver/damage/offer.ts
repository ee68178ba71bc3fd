import type { ElementKind } from './problem';
import type { ProblemQuestion } from './problem-options';

/** `made`: the file holds all that it needs. `likely`: it looks like a file of that kind. `other`: it is folded away. */
export const FITS = ['made', 'likely', 'any', 'other'] as const;

/** A damage as the window offers it for one file. */
export interface Offer<Own = object> {
  /** In the user's words, such as "Who loses water?". */
  readonly title: string;
  readonly detail: string;
  readonly fit: (typeof FITS)[number];
  /** What the form is filled in with. */
  readonly question: ProblemQuestion & Own;
  /** Those of its options that stand in the open. */
  readonly asks?: readonly (keyof Own & string)[];
  /** Stands below the first of them for as long as that is as offered. */
  readonly hint?: string;
  /** In the plural, where the file's field has its own words. */
  readonly nouns?: Record<ElementKind, string>;
  /** Removing is the remedy, as a vaccination is, and not the failure. */
  readonly isRemedy?: boolean;
  /** What is chosen has no lower bound, though the damage has one otherwise. */
  readonly hasNoProof?: boolean;
}

export type Tone = 'fine' | 'strained' | 'harmed';

/** The names of the node columns that colour the picture, in the place of the components. */
export interface Colouring {
  readonly before?: string;
  readonly after: string;
  /** For a column of states. */
  readonly tones?: Readonly<Record<string, Tone>>;
  /** For a column of chances or shares. */
  readonly isShare?: boolean;
}

/** A first budget: a twentieth of the elements, but few enough to look at. */
export function firstBudget(count: number): number {
  return Math.max(1, Math.min(50, Math.round(count / 20)));
}
