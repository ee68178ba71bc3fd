import { loadHighs } from '../basics/highs';
import type { Random } from '../basics/random';
import { CapSearch } from './cap/cap-search';
import { FastCnp, type FastCnpSettings } from './fastcnp/fastcnp';
import { HopSearch } from './hops/hop-search';
import { OrderSearch } from './order/order-search';
import { OutbreakSearch } from './outbreak/outbreak-search';
import type { OutbreakProblem } from './outbreak/problem';
import { PairsSearch } from './pairs/pairs-search';
import type { Search, SearchProblem } from './search';
import { CutSearch } from './supply/cut-search';
import { DcSearch } from './supply/dc-search';
import type { SupplyProblem } from './supply/problem';

export interface SearchSettings extends FastCnpSettings {
  readonly algorithm: 'auto' | 'fastcnp';
}

/** What a search's thread takes: plain data, whose goal's kind picks the search. */
export type AnySearchProblem = SearchProblem | SupplyProblem | OutbreakProblem;

/** Must have resolved before `createSearch`. */
export async function loadSearch(problem: AnySearchProblem): Promise<void> {
  if ('system' in problem && problem.goal.flow === 'dc') await loadHighs();
}

export function createSearch(problem: AnySearchProblem, settings: SearchSettings, random: Random): Search {
  if ('system' in problem) return new (problem.goal.flow === 'dc' ? DcSearch : CutSearch)(problem, random);
  if ('contacts' in problem) return new OutbreakSearch(problem, random, (pairs) => new PairsSearch(pairs, random));
  const { goal } = problem;
  if (goal.kind === 'hops') return new HopSearch({ ...problem, goal }, random);
  if (goal.kind === 'cap') return new CapSearch({ ...problem, goal }, random);
  if (goal.kind === 'order')
    return new OrderSearch({ ...problem, goal }, random, (stage) => new CapSearch(stage, random));
  if (settings.algorithm === 'fastcnp') return new FastCnp({ ...problem, goal }, settings, random);
  return new PairsSearch({ ...problem, goal }, random);
}
