import type { Fields } from '../basics/fields';
import type { OptionTable } from '../basics/options';
import type { Graph } from '../graph/graph';
import type { Scope } from './elements';
import type { Colouring, Offer } from './offer';
import type { ProblemOption, ProblemQuestion } from './problem-options';
import type { GoalRules } from './rules';

/** The types that a damage adds to the product. `object` adds nothing. */
export interface DamageTypes {
  /** Plain data with a `kind`. */
  readonly goal: { readonly kind: string };
  /** Optional fields of a problem, each a list of numbers. */
  readonly inputs: object;
  /** Optional numbers that an evaluation has beside its objective. */
  readonly figures: object;
  /** Its own fields of a question: `Given<typeof options>`. */
  readonly question: object;
}

/** Those of a damage that has nothing but its goal. */
export interface GoalOnly<Goal extends DamageTypes['goal']> extends DamageTypes {
  readonly goal: Goal;
}

/** A finite number for each node or link, or indices of nodes, or of what the problem removes. */
export type InputKind = 'amounts' | 'nodes' | 'elements';

/** What a question is turned into a problem with. */
export interface Posing<Own> {
  readonly question: ProblemQuestion & Own;
  /** What is removed, at what cost, with which weights, and what is protected or forced. */
  readonly scope: Scope;
  /** Refuses a question that has none. */
  budget(): number;
  /** The nodes that an option of the type `list` or `conditions` names, if it is given. */
  nodes(option: keyof Own & string): number[] | undefined;
  /** What the user knows an option as: its flag, its label or its field. */
  titleOf(option: (keyof Own & string) | ProblemOption): string;
  warn(warning: string): void;
}

/** One way to count the harm of a removal. `list.ts` has them all. */
export interface Damage<Types extends DamageTypes> {
  /** Such as "connected pairs". */
  readonly title: string;
  readonly goalFields: Fields<Types['goal']>;
  readonly inputs: Readonly<Record<keyof Types['inputs'], InputKind>>;
  /** These are stored with an answer, and are fields of its JSON. */
  readonly figures: Readonly<Record<keyof Types['figures'], 'number'>>;
  readonly options: OptionTable & Readonly<Record<keyof Types['question'], unknown>>;
  /** The shared options that it does not take, each with the reason. */
  readonly refuses?: Partial<Record<ProblemOption, string>>;
  /** Present where none of its goals has a lower bound: the refusal of a proof. Its rules may refuse one too. */
  readonly whyNoBound?: string;
  /** The option that chooses it where no goal is named. */
  readonly impliedBy?: keyof Types['question'] | ProblemOption;
  /** For the shared options that a question leaves open. */
  defaults?(graph: Graph, question: ProblemQuestion & Types['question']): ProblemQuestion;
  /** Absent for one that the window reaches by an option of another. `chosen` has the user's choices and switches so far. */
  offer?(graph: Graph, chosen: ProblemQuestion & Types['question']): Offer<Types['question']>;
  readonly colouring?: Colouring;
  pose(posing: Posing<Types['question']>): { goal: Types['goal'] } & Types['inputs'];
  rules(goal: Types['goal']): GoalRules;
}
