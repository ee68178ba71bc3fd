import { parseOption } from '../basics/options';
import { elementsOf } from '../damage/elements';
import { rulesOf } from '../damage/list';
import type { Graph } from '../graph/graph';
import { edgeAttribute, edgeAttributeNames } from '../network/edges';
import { flagOfOption, OPTIONS, READ_OPTION_NAMES, type Question } from './question';
import type { Posed } from './resolve';

/** For what a run holds without knowing where it came from. */
export const PLACEHOLDERS = {
  costs: 'COSTS',
  weights: 'WEIGHTS',
  protect: 'PROTECTED',
  force: 'FORCED',
  start: 'START',
} as const;

/** The study, the goal and its limits of a run from before questions were stored. */
export function limitsOfOlderRun({ goal, study }: Omit<Posed, 'terms'>): Question {
  const { budget, cap, hops, isOrdered } = rulesOf(goal);
  if (study?.kind === 'sweep') return { study: 'sweep', budgets: study.budgets.join(), hops };
  return { study: isOrdered ? 'order' : 'solve', budget, maxComponent: cap, hops };
}

/** How such a run's graph was read, from the words of a command. */
export function readingOfOlderRun(words: string[]): Question {
  const given = READ_OPTION_NAMES.flatMap((name) => {
    const place = words.findIndex((word, at) => at % 2 === 0 && word === flagOfOption(name));
    return place < 0 ? [] : [[name, parseOption(OPTIONS[name], words[place + 1], name)]];
  });
  return Object.fromEntries(given);
}

/** Where such a run's numbers came from. Those that an attribute gives exactly are named by it. */
export function sourcesOfOlderRun({ terms, study, goal }: Posed, graph: Graph): Question {
  const { remove, costs, weights, start } = terms;
  const ofNodes = graph.attributes.map(({ name, values }) => ({ name, values: values as ArrayLike<unknown> }));
  const ofEdges = edgeAttributeNames(graph).map((name) => ({ name, values: edgeAttribute(graph, name) ?? [] }));
  const isMissing = (value: unknown): boolean => !(typeof value === 'number' && value >= 0);
  const giving = (numbers: number[] | undefined, columns: typeof ofNodes): (typeof ofNodes)[number] | undefined =>
    columns.find(({ values }) =>
      numbers?.every((each, place) => each === (isMissing(values[place]) ? 0 : values[place])),
    );
  const costColumn = giving(costs, remove === 'edges' ? ofEdges : ofNodes);
  const weightColumn = giving(weights, ofNodes);
  const elements = elementsOf({ ...terms, graph, goal });
  const isUnpriced = (element: number): boolean => costColumn !== undefined && isMissing(costColumn.values[element]);
  return {
    remove,
    ...(costs && (costColumn ? { costAttribute: costColumn.name } : { costs: PLACEHOLDERS.costs })),
    ...(weights && (weightColumn ? { weightAttribute: weightColumn.name } : { weights: PLACEHOLDERS.weights })),
    ...(weightColumn && Array.from(weightColumn.values).some(isMissing) && { missingAsZero: true }),
    ...(!Array.from(elements.protected).every(isUnpriced) && { protect: PLACEHOLDERS.protect }),
    ...(elements.forced.length > 0 && { force: PLACEHOLDERS.force }),
    ...(start && !study && { start: PLACEHOLDERS.start }),
  };
}
