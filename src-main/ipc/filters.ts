import type { Filters } from '../../src-solver/network/filters';
import { entriesOf, partOf } from '../../src-solver/question/question';

const NO_FILTERS: Record<keyof Filters, undefined> = {
  where: undefined,
  whereNode: undefined,
  largestComponent: undefined,
  mergeBy: undefined,
};

/** The options of reading that need only the graph, and not its file. */
export const FILTER_NAMES = Object.keys(NO_FILTERS) as (keyof Filters)[];

export function hasFilters(options: Filters): boolean {
  return entriesOf(partOf(options, FILTER_NAMES)).some(([, value]) => value !== false);
}

/** The options with these filters in the place of their own. */
export function withFilters<Options extends Filters>(options: Options, filters: Filters): Options {
  return { ...options, ...NO_FILTERS, ...partOf(filters, FILTER_NAMES) };
}
