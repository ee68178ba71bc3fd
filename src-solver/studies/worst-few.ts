import { formatCount, formatNumber } from '../basics/format';
import type { Given, OptionTable } from '../basics/options';
import type { Steps } from '../basics/steps';
import { whichWithin } from '../damage/budget';
import { elementsOf } from '../damage/elements';
import { rulesOf } from '../damage/list';
import type { Problem } from '../damage/problem';
import type { StopReason } from '../engine/types';
import { harmColumns, labelsOf, nounOf, wordsFor } from './columns';
import { enumerating } from './enumeration';
import { checkHasBudget, FailureJudge } from './failure-judge';
import { FailureList } from './failure-list';
import { Pace } from './pace';
import type { Point, Results } from './point';
import type { Study, StudyHost, StudyRules } from './study';

export const MAX_WORST = 1000;
/** Of the time that is left: for going through every failure, and for the first solve. */
const ENUMERATING_SHARE = 0.7;
const FIRST_SOLVE_SHARE = 0.3;
/** Under a limit of iterations, the solves for each row. */
const SOLVES_PER_ROW = 5;

const options = {
  top: {
    type: 'count',
    least: 1,
    most: MAX_WORST,
    label: 'Length of the list',
    help: `list this many of the worst failures in which every member counts, up to ${MAX_WORST}; --time is for all`,
  },
} as const satisfies OptionTable;

export interface WorstFew {
  readonly plan: { readonly kind: 'top'; readonly count: number };
  readonly question: Given<typeof options>;
}

export const worstFew: Study<WorstFew> = {
  description: 'list the worst failures',
  isOptionOfSolve: true,
  options,
  offer: {
    title: 'Worst few',
    detail: 'The worst failures within the budget, and what recurs in them.',
    remedy: { title: 'Best few', detail: 'The best choices within the budget, and who recurs in them.' },
    question: { top: 20 },
  },
  provesByDefault: true,
  planning: {
    fields: { count: 'number' },
    plan: ({ top = 1 }) => ({ kind: 'top', count: top }),
    rules: ({ count }) => worstFewRules(count),
  },
};

/** By element: the rows that it is a member of, or a choice in. */
function recurrencesOf({ points }: Results): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { removed, choices = [] } of points) {
    for (const element of new Set([...removed, ...choices.flat()])) counts.set(element, (counts.get(element) ?? 0) + 1);
  }
  return counts;
}

function worstFewRules(count: number): StudyRules {
  return {
    problems: (problem) => (checkHasBudget(problem, 'a list of the worst failures'), [problem]),
    run: (problem, host) => listWorst(problem, count, host),
    answerOf: (points) => points[0],
    isTable: true,
    describe: (goal) => `worst ${count}, ${goal}`,
    question(problem) {
      const { harm, failing, worst } = wordsFor(problem);
      return `${whichWithin(problem, rulesOf(problem.goal).budget ?? 0)} do most ${harm} by ${failing} together? These are the ${count} ${worst} sets in which every member counts.`;
    },
    summary(problem, { points, isComplete }) {
      const { set, worse, harm } = wordsFor(problem);
      const proven =
        points.length < count
          ? `there ${points.length === 1 ? 'is' : 'are'} only ${formatCount(points.length, `such ${set}`)}`
          : `no other ${set} does more ${harm} than its last`;
      return [
        ...(points[0]?.outcome ? [points[0].outcome] : []),
        isComplete
          ? `The list is proven complete: ${proven}.`
          : `The list is not proven complete, so a ${worse} ${set} may be missing from it.`,
      ];
    },
    brief: (problem, results) => ({ verdict: worstFewRules(count).summary(problem, results, 0).at(-1) }),
    table(problem, results) {
      const harm = harmColumns(problem, results.intact);
      const recurrences = recurrencesOf(results);
      const membersOf = ({ removed, choices }: Point): string =>
        removed
          .map((member, place) => labelsOf(problem, [member, ...(choices?.[place] ?? [])]).join(' or '))
          .join('; ');
      return {
        title: `The ${wordsFor(problem).worst} ${wordsFor(problem).set}s`,
        note: `"In rows" says for each member in turn how many rows have that ${nounOf(problem)}.`,
        columns: ['Rank', ...harm.titles, 'Members', 'In rows'],
        rows: results.points.map((point, place) => [
          ...[place + 1, ...harm.cellsOf(point.objective), membersOf(point)],
          point.removed.map((member) => formatNumber(recurrences.get(member) ?? 0)).join('; '),
        ]),
      };
    },
    json: (_, results, named) => ({
      intactObjective: results.intact,
      complete: results.isComplete ?? false,
      answers: results.points.map(({ objective, figures, removed, choices }) => ({
        ...{ objective, ...figures, ...named(removed) },
        choices: choices?.map(named),
      })),
    }),
    elementColumn(problem, results) {
      const recurrences = recurrencesOf(results);
      const values = Array.from({ length: elementsOf(problem).count }, (_, element) => recurrences.get(element) ?? 0);
      return { name: 'in_rows', title: 'Rows that have it', values };
    },
  };
}

/** The failures that have all of some elements, and none of some others. */
interface Part {
  readonly forced: number[];
  readonly protected: number[];
  /** A failure near its worst, and what that does. */
  readonly start?: number[];
  readonly estimate: number;
  /** None of its failures is below this. */
  readonly bound: number;
}

async function listWorst(problem: Problem, count: number, host: StudyHost): Promise<StopReason> {
  const judge = await host.work(FailureJudge.making(problem));
  if (!judge) return 'user';
  const list = new FailureList(judge, count);
  const pace = new Pace(host, judge, SOLVES_PER_ROW * count + 1, () => list.rows[0]?.objective);
  const restore = ({ removed, objective }: Point): void =>
    void list.rows.push({ members: judge.membersOf(removed), objective });
  host.results.points.forEach(restore);
  let shownVersion = -1;
  const publish = async (isComplete = false): Promise<void> => {
    if (list.version === shownVersion && !isComplete) return;
    shownVersion = list.version;
    const found = await host.finish(publishing(judge, list, isComplete, host.seconds()));
    if (found) host.update(...found);
  };
  pace.onPause = publish;

  const allowance = { seconds: ENUMERATING_SHARE * pace.secondsLeft, now: host.seconds };
  const isComplete =
    (await pace.work(enumerating(judge, judge.candidates, list, allowance))) || (await searchParts(judge, list, pace));
  await pace.work(list.exploring());
  await publish(isComplete && judge.isExact);
  return isComplete && judge.isExact ? 'optimal' : pace.ending;
}

function* publishing(
  judge: FailureJudge,
  list: FailureList,
  isComplete: boolean,
  seconds: number,
): Steps<Parameters<StudyHost['update']>> {
  const rows = list.rows.slice();
  const worst = yield* judge.pointOf(rows[0]?.members ?? [], seconds);
  const points = rows.map(({ members, objective, choices }): Point => {
    const removed = judge.removedWith(members);
    const harm = judge.rules.harm?.(judge.problem);
    const figures = harm && { [harm.name]: harm.of(objective) };
    return {
      objective,
      figures,
      removed,
      choices: choices && removed.map((each) => choices[members.indexOf(each)] ?? []),
      seconds,
    };
  });
  if (points.length > 0)
    points[0] = { ...points[0], ...worst.point, lowerBound: isComplete ? worst.point.objective : undefined };
  return [{ points, intact: judge.intact.objective, isComplete }, worst];
}

/**
 * Solves for the worst failure of a part, and divides the rest of that part by the first of its members that a failure
 * lacks (Lawler, 1972). Returns whether every part is proven to hold nothing more for the list.
 */
async function searchParts(judge: FailureJudge, list: FailureList, pace: Pace): Promise<boolean> {
  let open: Part[] = [
    { forced: [], protected: [], start: list.rows[0]?.members ?? pace.givenStart, estimate: 0, bound: 0 },
  ];
  let isProven = true;
  for (let isFirst = true; ; isFirst = false) {
    open = open
      .filter(({ bound }) => judge.isBelow(bound, list.threshold))
      .sort((first, second) => second.estimate - first.estimate);
    const part = open.pop();
    if (!part) return isProven;
    if (!isFirst && pace.isOver) return false;
    const share = isFirst
      ? FIRST_SOLVE_SHARE
      : pace.proves
        ? 0.25
        : 1 / Math.min(open.length + 4, 4 * list.rows.length + 4);
    const result = await pace.solve(judge.restricted(part.protected, part.forced), share, {
      start: part.start && judge.removedWith(part.start),
      enoughBound: isFirst ? undefined : list.threshold,
    });
    if (!result) return false;
    const members = judge.membersOf(result.removed);
    await pace.finish(list.offering(members));
    await pace.work(list.exploring());
    const bound = Math.max(part.bound, result.lowerBound ?? 0);
    if (!judge.isBelow(bound, list.threshold)) continue;
    isProven &&= result.optimal;
    const worst = await pace.work(judge.trimming(members, part.forced));
    if (!worst) return false;
    // Without a proof, a part whose worst known failure is not for the list is let go.
    if (!judge.isBelow(worst.objective, list.threshold)) continue;
    const free = worst.members.filter((member) => !part.forced.includes(member));
    free.forEach((member, place) => {
      const start = worst.members.filter((other) => other !== member);
      const sides = { forced: [...part.forced, ...free.slice(0, place)], protected: [...part.protected, member] };
      open.push({ ...sides, start, estimate: worst.objective, bound });
    });
  }
}
