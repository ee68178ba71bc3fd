import { AutoSearch } from './auto/auto-search';
import { FastCnp, type FastCnpSettings } from './fastcnp/fastcnp';
import type { Random } from './random';
import type { Search, SearchProblem } from './search';

export interface SearchSettings extends FastCnpSettings {
  readonly algorithm: 'auto' | 'fastcnp';
}

export function createSearch(problem: SearchProblem, settings: SearchSettings, random: Random): Search {
  const { goal } = problem;
  if (goal.kind === 'pairs' && settings.algorithm === 'auto') return new AutoSearch({ ...problem, goal }, random);
  if (goal.kind === 'pairs') return new FastCnp({ ...problem, goal }, settings, random);
  throw new Error(`no search for the goal "${goal.kind}"`);
}
