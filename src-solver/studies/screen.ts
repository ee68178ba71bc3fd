import { formatCount, formatNumber } from '../basics/format';
import { edgeSetFor, elementsOf } from '../damage/elements';
import { rulesOf } from '../damage/list';
import { costOf, type Problem } from '../damage/problem';
import type { StopReason } from '../engine/types';
import { labelOf } from '../graph/graph';
import { harmColumns, nounOf, wordsFor } from './columns';
import { checkHasBudget, FailureJudge } from './failure-judge';
import type { Results } from './point';
import type { Study, StudyHost, StudyRules } from './study';

const SAVE_EVERY_SECONDS = 5;
const UNFINISHED = 'The others have not been judged yet; resuming goes on with them.';

export interface Screen {
  readonly plan: { readonly kind: 'screen' };
  readonly question: object;
}

export const screen: Study<Screen> = {
  description: 'list the harm of every node or edge failing alone, the worst first',
  options: {},
  offer: {
    title: 'Each alone',
    detail: 'A table of every single failure, the worst first.',
    remedy: { title: 'Each alone', detail: 'A table of what each does alone, the best first.' },
  },
  omits: ['budget', 'maxComponent', 'start'],
  needsNoSearch: true,
  budget: (_, scope) =>
    costOf(scope.costs, elementsOf(scope).forced) +
    Array.from(scope.costs ?? [1]).reduce((most, cost) => Math.max(most, cost), 0),
  planning: { fields: {}, plan: () => ({ kind: 'screen' }), rules: () => rules },
};

/** The elements that have been judged, the most harmful first. */
export function rankingOf({ singles = [] }: Results): number[] {
  const objectives = new Float64Array(singles.length);
  const judged: number[] = [];
  for (let element = 0; element < singles.length; element++) {
    if (singles[element] === null) continue;
    objectives[element] = singles[element] as number;
    judged.push(element);
  }
  return judged.sort((first, second) => objectives[first] - objectives[second]);
}

/** Those that have been judged, and those among them that do harm. */
function countsOf(problem: Problem | undefined, { singles = [], intact = 0 }: Results): number[] {
  const tolerance = (problem && rulesOf(problem.goal).tolerance?.(problem)) ?? 0;
  return [Infinity, intact - tolerance].map((limit) =>
    singles.reduce<number>((sum, objective) => sum + Number(objective !== null && objective < limit), 0),
  );
}

const rules: StudyRules = {
  problems: (problem) => (checkHasBudget(problem, 'a screening'), [problem]),
  run: judgeEach,
  isTable: true,
  describe: () => 'single failures',
  question: (problem) =>
    `How much ${wordsFor(problem).harm} does each ${nounOf(problem)} do by ${wordsFor(problem).failing} alone?`,
  summary(problem, results) {
    const [judged, harmful] = countsOf(problem, results);
    const rest = results.isComplete ? '' : ` ${UNFINISHED}`;
    const { harm, failing } = wordsFor(problem);
    const doing = `${formatNumber(harmful)} ${harmful === 1 ? 'does' : 'do'} ${harm}`;
    return [`Of ${formatCount(judged, nounOf(problem))}, ${doing} by ${failing} alone.${rest}`];
  },
  brief(problem, results, { isRemedy }) {
    const [judged, harmful] = countsOf(problem, results);
    const nouns = problem.remove === 'edges' ? 'links' : 'nodes';
    const [one, many] = isRemedy
      ? ['helps by itself', 'help by themselves']
      : ['does harm by failing alone', 'do harm by failing alone'];
    return {
      finding:
        harmful === judged && judged > 1
          ? `Each of the ${formatNumber(judged)} ${nouns} ${one}.`
          : `Of ${formatNumber(judged)} ${nouns}, ${formatNumber(harmful)} ${harmful === 1 ? one : many}.`,
      verdict: results.isComplete ? undefined : UNFINISHED,
    };
  },
  pointAt(problem, results, row) {
    const element = rankingOf(results)[row];
    const removed = [...Array.from(elementsOf(problem).forced), element];
    return { removed, objective: results.singles?.[element] ?? NaN, seconds: 0 };
  },
  table(problem, results, _, mostRows = Infinity) {
    const harm = harmColumns(problem, results.intact);
    const edges = problem?.remove === 'edges' ? edgeSetFor(problem) : undefined;
    const namesOf = (element: number): string[] => {
      if (edges) return [...edges.idsOf(element), edges.names(element).join(', '), edges.kinds(element).join(', ')];
      return problem ? [problem.graph.ids[element], labelOf(problem.graph, element)] : [`#${element}`, ''];
    };
    const ranked = rankingOf(results);
    const shown = ranked.slice(0, mostRows);
    return {
      title: `Single ${wordsFor(problem).set}s`,
      columns: ['Rank', ...(edges ? ['Source', 'Target', 'Name', 'Kind'] : ['Id', 'Label']), ...harm.titles],
      rows: shown.map((element, place) => [
        place + 1,
        ...namesOf(element),
        ...harm.cellsOf(results.singles?.[element] ?? NaN),
      ]),
      rowCount: ranked.length,
    };
  },
  json(problem, results, named) {
    const harm = problem && rulesOf(problem.goal).harm?.(problem);
    const rows = rankingOf(results).map((element) => {
      const objective = results.singles?.[element] as number;
      return { objective, ...(harm && { [harm.name]: harm.of(objective) }), ...named([element]) };
    });
    return { intactObjective: results.intact, complete: results.isComplete ?? false, rows };
  },
  elementColumn(problem, { singles = [], intact }) {
    const { titles, cellsOf } = harmColumns(problem, intact);
    const values = singles.map((objective) => (objective === null ? NaN : (cellsOf(objective).at(-1) as number)));
    return { name: 'harm', title: titles.length > 1 ? `Fall in ${titles[0].toLowerCase()}` : titles[0], values };
  },
};

async function judgeEach(problem: Problem, host: StudyHost): Promise<StopReason> {
  const judge = await host.work(FailureJudge.making(problem));
  if (!judge) return 'user';
  const known = new Float64Array(judge.elements.count).fill(NaN);
  host.results.singles?.forEach((objective, element) => (known[element] = objective ?? NaN));
  const resultsWith = (objectives: Float64Array): Results => {
    const singles = new Array<number | null>(objectives.length).fill(null);
    for (const element of judge.candidates)
      if (!Number.isNaN(objectives[element])) singles[element] = objectives[element];
    return { points: [], intact: judge.intact.objective, singles };
  };
  let savedAt = host.seconds();
  const all = await host.work(judge.singles([], known), (share) => {
    host.progress(share, judge.intact.objective);
    if (host.seconds() < savedAt + SAVE_EVERY_SECONDS) return;
    savedAt = host.seconds();
    host.update(resultsWith(known));
  });
  const objectives = all ?? known;
  const worst = judge.candidates.reduce(
    (soFar, element) => (objectives[element] < (objectives[soFar] ?? Infinity) ? element : soFar),
    -1,
  );
  const answer = await host.finish(judge.pointOf(worst < 0 ? [] : [worst], host.seconds()));
  host.update(
    { ...resultsWith(objectives), points: answer ? [answer.point] : [], isComplete: all !== undefined },
    answer,
  );
  return all && answer ? 'complete' : 'user';
}
