import { within, type Steps } from '../../basics/steps';
import type { Cell, Table } from '../../basics/table';
import { labelOf } from '../../graph/graph';
import type { Problem } from '../problem';
import type { Depth, Explanation, NodeColumn } from '../rules';
import { deriveContacts } from './derive-contacts';
import { formatEstimate, roughly, rounded } from './digits';
import { estimating, FOR_FIGURES, type Estimate } from './estimate';
import { outbreakGoalOf } from './goal';
import { modelOf } from './model';
import { rivalsOf, type Outbreaks, type RuleName } from './rivals';

const CHANCE_FACTORS = [0.25, 0.5, 1, 2, 4];
/** The rows at other chances need only show a trend. */
const FOR_OTHER_CHANCES = { ...FOR_FIGURES, work: FOR_FIGURES.work / 4, precision: 0.005 };
const MOST_AT_RISK = 20;
const RISKS_SHARE = 0.2;

export function* explainingOutbreak(problem: Problem, removed: ArrayLike<number>, depth: Depth): Steps<Explanation> {
  const outbreaks = yield* within(rivalsOf(problem).outbreaks(), 0, depth === 'brief' ? 1 : 0);
  const rules = Object.entries(outbreaks);
  const figures = rules.map(
    ([name, each]) => `${formatEstimate(each.mean, each.standardError)} ${wordingOf(problem)[name as RuleName]}`,
  );
  const brief = {
    sentences: [`The same budget would leave ${figures.slice(0, -1).join(', ')}, and ${figures.at(-1)}.`],
    json: {
      rulesOfThumb: Object.fromEntries(
        rules.map(([name, { mean, standardError }]) => [name, { objective: mean, standardError }]),
      ),
    },
  };
  if (depth === 'brief') return { ...brief, isPartial: true };
  const before = yield* within(findingRisks(problem, [], 'before'), 0, RISKS_SHARE / 2);
  const after = yield* within(findingRisks(problem, removed, 'after'), RISKS_SHARE / 2, RISKS_SHARE);
  const row = rowOf(before.estimate, after.estimate, outbreaks);
  const table = yield* within(tryingOtherChances(problem, removed, row), RISKS_SHARE, 1);
  return {
    ...brief,
    tables: [table, riskTable(problem, before.column, after.column)].filter(({ rows }) => rows.length > 0),
    nodeColumns: [before.column, after.column],
  };
}

function riskTable({ graph, cases = [] }: Problem, before: NodeColumn, after: NodeColumn): Table {
  const [earlier, later] = [before.values, after.values] as Float64Array[];
  const isCase = new Set(Array.from(cases));
  const least = later.slice().sort()[Math.max(0, later.length - MOST_AT_RISK - isCase.size)];
  const atRisk: number[] = [];
  later.forEach((risk, node) => risk > 0 && risk >= least && !isCase.has(node) && atRisk.push(node));
  const listed = atRisk.sort((one, other) => later[other] - later[one]).slice(0, MOST_AT_RISK);
  const percent = (risk: number): number => Number((100 * risk).toPrecision(2));
  return {
    title: 'Most at risk',
    note: 'The chance of being infected, for those whose chance stays highest.',
    columns: ['Node', 'Before (%)', 'After (%)'],
    nodes: listed.map((node) => [node]),
    rows: listed.map((node) => [labelOf(graph, node), percent(earlier[node]), percent(later[node])]),
  };
}

function wordingOf({ chances, remove }: Problem): Record<RuleName, string> {
  return {
    degree: 'by degree',
    contactTime: !chances ? 'by contact time' : remove === 'edges' ? 'by chance' : 'by summed chances',
    exposure: 'by exposure to the cases',
    random: 'at random',
  };
}

function rowOf(unchecked: Estimate, answer: Estimate, outbreaks: Outbreaks): Cell[] {
  return [unchecked, answer, ...Object.values(outbreaks)].map(({ mean, standardError }) =>
    rounded(mean, standardError),
  );
}

function* findingRisks(
  problem: Problem,
  removed: ArrayLike<number>,
  when: 'before' | 'after',
): Steps<{ estimate: Estimate; column: NodeColumn }> {
  const risks = new Float64Array(problem.graph.nodeCount);
  const estimate = yield* estimating(modelOf(problem).contacts, removed, FOR_FIGURES, risks);
  const values = estimate.sampleCount > 1 ? risks.map(roughly) : risks;
  return { estimate, column: { name: `risk_${when}`, title: `Risk ${when}`, values } };
}

function* tryingOtherChances(problem: Problem, removed: ArrayLike<number>, givenRow: Cell[]): Steps<Table> {
  const { chance } = outbreakGoalOf(problem);
  const rows: Cell[][] = [];
  for (const [place, factor] of CHANCE_FACTORS.entries()) {
    const level = chance === undefined ? factor : Math.min(1, factor * chance);
    const isGiven = factor === 1;
    if (!isGiven && (level === chance || level === rows.at(-1)?.[0])) continue;
    const [from, to] = [place, place + 1].map((done) => done / CHANCE_FACTORS.length);
    rows.push([level, ...(isGiven ? givenRow : yield* within(tryingFactor(problem, removed, factor), from, to))]);
  }
  const titles = Object.keys(yield* rivalsOf(problem).outbreaks()).map((name) => wordingOf(problem)[name as RuleName]);
  return {
    title: 'If the chance is another',
    note: `Nobody knows the chance exactly. These are the expected outbreaks of the same choices at lower and higher chances${chance === undefined ? ', as multiples of the given ones' : ''}. Where a rule does better, solve again at that chance. The last digit of a figure is uncertain.`,
    columns: [
      ...[chance === undefined ? 'Chances times' : 'Chance', 'Unchecked', 'This answer'],
      ...titles.map((title) => title[0].toUpperCase() + title.slice(1)),
    ],
    rows,
  };
}

function* tryingFactor(problem: Problem, removed: ArrayLike<number>, factor: number): Steps<Cell[]> {
  const contacts = deriveContacts(problem, factor);
  yield 0;
  const unchecked = yield* within(estimating(contacts, [], FOR_OTHER_CHANCES), 0, 0.2);
  const answer = yield* within(estimating(contacts, removed, FOR_OTHER_CHANCES), 0.2, 0.4);
  return rowOf(unchecked, answer, yield* within(rivalsOf(problem).judging(contacts, FOR_OTHER_CHANCES), 0.4, 1));
}
