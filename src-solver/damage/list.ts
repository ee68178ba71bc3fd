import { InputError } from '../basics/errors';
import { hopRules } from './hops/rules';
import { capRules } from './largest/cap';
import { orderRules } from './largest/order';
import { pairsRules } from './pairs/rules';
import type { Goal } from './problem';
import type { GoalRules } from './rules';

export function rulesOf(goal: Goal): GoalRules {
  switch (goal?.kind) {
    case 'pairs':
      return pairsRules(goal.budget);
    case 'hops':
      return hopRules(goal.budget, goal.hops);
    case 'cap':
      return capRules(goal.maxComponent);
    case 'order':
      return orderRules(goal.maxComponent);
    default: {
      const kind = JSON.stringify((goal as Goal | undefined)?.kind);
      throw new InputError(`the goal's kind must be "pairs", "hops", "cap" or "order", not ${kind}`);
    }
  }
}
