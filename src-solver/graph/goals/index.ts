import { InputError } from '../errors';
import type { Goal } from '../problem';
import { capRules } from './cap';
import { hopRules } from './hops';
import { orderRules } from './order';
import { pairsRules } from './pairs';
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
