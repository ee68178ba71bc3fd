import { InputError } from '../basics/errors';
import type { AllOf } from '../basics/fields';
import type { Graph } from '../graph/graph';
import type { Damage, DamageTypes } from './damage';
import { hops, type Hops } from './hops/rules';
import { cap, type Cap } from './largest/cap';
import { order, type Order } from './largest/order';
import { outbreak, type Outbreak } from './outbreak/rules';
import type { Offer } from './offer';
import type { ElementKind } from './problem';
import { pairs, type Pairs } from './pairs/rules';
import type { GoalRules } from './rules';
import { supply, type Supply } from './supply/rules';

export interface Kinds {
  pairs: Pairs;
  hops: Hops;
  cap: Cap;
  order: Order;
  supply: Supply;
  outbreak: Outbreak;
}

const BY_KIND: { readonly [Kind in keyof Kinds]: Damage<Kinds[Kind]> } = { pairs, hops, cap, order, supply, outbreak };

export type GoalKind = keyof Kinds;
/** What is minimised, and under which limit. */
export type Goal = Kinds[GoalKind]['goal'];
export type DamageInputs = AllOf<Kinds[GoalKind]['inputs']>;
export type DamageFigures = AllOf<Kinds[GoalKind]['figures']>;
export type DamageQuestion = AllOf<Kinds[GoalKind]['question']>;

interface AnyDamage extends DamageTypes {
  readonly goal: Goal;
  readonly inputs: DamageInputs;
  readonly question: DamageQuestion;
}

/** For code that knows no damage by name. */
export const DAMAGES = BY_KIND as unknown as Readonly<Record<GoalKind, Damage<AnyDamage>>>;
export const GOAL_KINDS = Object.keys(DAMAGES) as GoalKind[];
export const FIGURE_NAMES = Object.values(DAMAGES).flatMap(({ figures }) => Object.keys(figures));

export function rulesOf(goal: Goal): GoalRules {
  if (GOAL_KINDS.includes(goal?.kind)) return DAMAGES[goal.kind].rules(goal);
  const kinds = GOAL_KINDS.map((kind) => `"${kind}"`);
  throw new InputError(
    `the goal's kind must be ${kinds.slice(0, -1).join(', ')} or ${kinds.at(-1)}, not ${JSON.stringify(goal?.kind)}`,
  );
}

/** The refusal of a proof; nothing where a lower bound can be worked out. */
export function whyNoBound(goal: Goal): string | undefined {
  return rulesOf(goal).whyNoBound ?? DAMAGES[goal.kind].whyNoBound;
}

/** Those figures of an evaluation that its damage added. */
export function figuresOf(evaluation: DamageFigures): DamageFigures {
  return Object.fromEntries(Object.entries(evaluation).filter(([name]) => FIGURE_NAMES.includes(name)));
}

/** A goal that the window reaches by an option of another has that one's offer. */
export function offerOf(kind: GoalKind, graph: Graph, remove?: ElementKind): Offer {
  return (DAMAGES[kind].offer ?? DAMAGES.pairs.offer)?.(graph, { remove }) as Offer;
}
