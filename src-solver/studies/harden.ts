import { InputError } from '../basics/errors';
import { formatCount, formatNumber, formatRoughly } from '../basics/format';
import type { Given, OptionTable } from '../basics/options';
import { elementsOf, rolesFor } from '../damage/elements';
import { rulesOf } from '../damage/list';
import type { Problem } from '../damage/problem';
import { parseBudget } from '../damage/typed-limits';
import { harmColumns, labelsOf, nounOf, wordsFor } from './columns';
import { checkHasBudget } from './failure-judge';
import { hardenForEach } from './hardening';
import type { Point } from './point';
import type { Naming, Study, StudyRules } from './study';

export const MAX_HARDENED = 1000;
/** A larger budget, or one with prices, gets a curve of so many even steps. */
const MAX_STEPS = 20;

const options = {
  harden: {
    type: 'limit',
    label: 'Hardening budget',
    help: `how many may be protected, up to ${MAX_HARDENED}, or a share such as 1%; with prices, their sum`,
  },
  hardenCosts: {
    type: 'file',
    label: 'Prices of hardening',
    help: 'what protecting each costs, in a file as for --costs',
  },
  hardenCostAttribute: {
    type: 'attribute',
    of: 'elements',
    label: 'Prices of hardening',
    help: 'take those prices from this attribute, such as length',
  },
} as const satisfies OptionTable;

export interface Harden {
  readonly plan: { readonly kind: 'harden'; readonly budget: number };
  readonly question: Given<typeof options>;
}

export const harden: Study<Harden> = {
  description: 'choose what to protect so that the worst failure within -k that remains is least; --time is for all',
  options,
  omits: ['maxComponent'],
  offer: {
    title: 'What to harden',
    detail: 'What to protect so that the worst failure that remains is least.',
    remedy: { title: 'Refusals', detail: 'Whose refusal would leave even the best choice weakest.' },
    question: { harden: 5 },
  },
  provesByDefault: true,
  terms({ hardenCosts: costs, hardenCostAttribute: costAttribute }, readCosts) {
    const { values, unpriced = [] } = readCosts({ costs, costAttribute }) ?? {};
    const hardenCosts = values?.slice();
    // What has no price cannot be bought.
    for (const element of unpriced) (hardenCosts as number[])[element] = Number.MAX_VALUE;
    return { hardenCosts };
  },
  planning: {
    fields: { budget: 'number' },
    plan({ harden: budget }, problem) {
      if (budget === undefined) throw new InputError('say how much may be protected; give it with --harden');
      return {
        kind: 'harden',
        budget: parseBudget(budget, { ...problem, costs: problem.hardenCosts }, 'the hardening budget'),
      };
    },
    rules: ({ budget }) => hardenRules(budget),
  },
};

function stepsUpTo(budget: number, { hardenCosts }: Problem): number[] {
  const areWhole = Array.from(hardenCosts ?? []).every(Number.isInteger);
  const steps = Array.from({ length: MAX_STEPS }, (_, step) => (budget * step) / MAX_STEPS);
  return Array.from(
    new Set([...steps.map((step) => (areWhole ? Math.floor(step) : Number(step.toPrecision(15)))), budget]),
  );
}

function checkSize(problem: Problem, budget: number): void {
  checkHasBudget(problem, 'hardening');
  let spent = 0;
  const cheapestFirst = Float64Array.from(
    problem.hardenCosts ?? new Float64Array(elementsOf(problem).count).fill(1),
  ).sort();
  const count = cheapestFirst.filter((cost) => (spent += cost) <= budget && cost > 0).length;
  if (count > MAX_HARDENED)
    throw new InputError(
      `a hardening budget of ${budget} buys ${formatCount(count, nounOf(problem))}, and the limit is ${formatNumber(MAX_HARDENED)}`,
    );
}

const isOptimal = ({ lowerBound }: Point): boolean => lowerBound !== undefined;

function jsonOf(point: Point, named: Naming): Record<string, unknown> {
  const { removed: hardened, removedLabels, removedEdges, removedEdgeNames } = named(point.hardened ?? []);
  return {
    ...{ objective: point.objective, ...point.figures, ...named(point.removed) },
    ...{ hardened, hardenedLabels: removedLabels, hardenedEdges: removedEdges, hardenedEdgeNames: removedEdgeNames },
    optimal: isOptimal(point),
  };
}

function hardenRules(budget: number): StudyRules {
  return {
    problems: (problem) => (checkSize(problem, budget), [problem]),
    run: (problem, host) => hardenForEach(problem, stepsUpTo(budget, problem), host),
    isTable: true,
    problemAt(problem, { hardened = [] }) {
      const elements = elementsOf(problem);
      return {
        ...problem,
        ...rolesFor(problem.remove, [...Array.from(elements.protected), ...hardened], Array.from(elements.forced)),
      };
    },
    describe: (goal) => `harden ${formatNumber(budget)} against ${goal}`,
    question: (problem) =>
      `Which ${nounOf(problem)}s, ${problem.hardenCosts ? 'priced at' : 'numbering'} at most ${formatNumber(budget)}, should be protected so that the ${wordsFor(problem).worst} ${wordsFor(problem).set} within a budget of ${formatNumber(rulesOf(problem.goal).budget ?? 0)} does least ${wordsFor(problem).harm}?`,
    summary(problem, { points }) {
      const [before, after] = [points[0], points.at(-1)];
      if (!after) return [];
      const hardened = labelsOf(problem, after.hardened ?? []);
      const { set, worst, worse, milder } = wordsFor(problem);
      return [
        hardened.length > 0
          ? `Harden ${formatCount(hardened.length, nounOf(problem))}: ${hardened.join('; ')}.`
          : `No hardening was found that lessens the ${worst} ${set}.`,
        `The ${worst} ${set} before: ${before.outcome}`,
        `The ${worst} ${set} after: ${after.outcome}`,
        isOptimal(after)
          ? `This is optimal: no ${set} is ${worse}, and no other hardening leaves a ${milder} one.`
          : `This is not proven: a ${worse} ${set} may exist, and so may a better hardening.`,
      ];
    },
    brief(problem, results, offer) {
      const { points, intact = NaN } = results;
      const [first, ...rest] = hardenRules(budget).summary(problem, results, 0);
      const count = points.at(-1)?.hardened?.length;
      const verdict = rest.at(-1);
      if (!count) return { finding: first, verdict };
      const { harm, words } = rulesOf(problem.goal);
      const own = harm?.(problem);
      const [before, after] = [points[0], points[points.length - 1]].map(({ objective }) =>
        formatRoughly(own?.of(objective) ?? intact - objective),
      );
      const unit = own ? (/\((.*)\)/.exec(own.title)?.[1] ?? '') : words.unit(problem);
      const these = count === 1 ? 'this one' : `these ${formatNumber(count)}`;
      const finding = offer.isRemedy
        ? `Without ${these}, the best choice averts ${after} ${unit} instead of ${before}.`
        : `Hardening ${these} lowers the worst loss from ${before} to ${`${after} ${unit}`.trim()}.`;
      return { finding, verdict };
    },
    table(problem, { points, intact }) {
      const harm = harmColumns(problem, intact);
      const listed = (elements: number[] = []): string => labelsOf(problem, elements).join('; ');
      return {
        title: 'What hardening buys',
        columns: [
          'Budget',
          ...harm.titles,
          'Proven',
          'Hardened',
          `The ${wordsFor(problem).worst} ${wordsFor(problem).set}`,
        ],
        rows: points.map((point) => [
          point.budget,
          ...harm.cellsOf(point.objective),
          isOptimal(point),
          listed(point.hardened),
          listed(point.removed),
        ]),
      };
    },
    json: (_, { points, intact }, named) => ({
      intactObjective: intact,
      ...(points.length > 0 && { ...jsonOf(points[points.length - 1], named), before: jsonOf(points[0], named) }),
      curve: points.map((point) => ({ budget: point.budget, ...jsonOf(point, named) })),
    }),
    elementColumn(problem, { points }) {
      const values = new Array<number>(elementsOf(problem).count).fill(0);
      for (const element of points.at(-1)?.hardened ?? []) values[element] = 1;
      return { name: 'hardened', title: 'Hardened', values };
    },
  };
}
