import { InputError } from '../basics/errors';
import { finish } from '../basics/steps';
import { assessing, type Assessment } from '../damage/assess';
import { checkProblem } from '../damage/check-problem';
import { edgeSetFor } from '../damage/elements';
import { rulesOf } from '../damage/list';
import type { Problem } from '../damage/problem';
import type { ReadQuestion } from '../formats/options';
import type { Graph } from '../graph/graph';
import { filterNetwork, type Filtered, type Filters } from '../network/filters';
import { fromFiles } from '../question/files';
import { checkQuestion, entriesOf, optionsOfStudy, type Question } from '../question/question';
import { resolve } from '../question/resolve';
import type { StudyQuestion } from '../studies/list';
import { checkGraph, checkObject, checkTypes, elementIndicesOf, wellFormed } from './arguments';

export type { Assessment, Filtered, Filters };
export type ProblemQuestion = Omit<Question, keyof ReadQuestion | keyof StudyQuestion | 'study' | 'start'> &
  Pick<Question, 'decimalMark'>;

/**
 * The problem that `linchpin solve` would pose on this graph. Each field of the question is the flag of that name, such
 * as `{ remove: 'edges', budget: '5%', costAttribute: 'length' }`.
 */
export async function problemFor(
  graph: Graph,
  question: ProblemQuestion,
  warn?: (warning: string) => void,
): Promise<Problem> {
  checkGraph(graph);
  checkObject(question, 'question');
  checkTypes({ warn }, { warn: 'function' });
  checkQuestion(question);
  const posing = [...optionsOfStudy('solve').filter((name) => name !== 'start' && name !== 'top'), 'decimalMark'];
  const [misplaced] = entriesOf(question).find(([name]) => !posing.includes(name)) ?? [];
  if (misplaced)
    throw new InputError(`${misplaced} is no part of a problem; give it to the function that reads or solves`);
  const { goal, terms } = resolve({ ...question, study: 'solve' }, graph, fromFiles(warn ?? (() => undefined), String));
  const problem = { ...terms, graph, goal };
  checkProblem(problem);
  await rulesOf(goal).load?.();
  return problem;
}

/** What each removed element is worth, and all else that the goal has to tell of an answer. */
export async function explain(given: Problem, removed: ArrayLike<number>): Promise<Assessment> {
  const problem = wellFormed(given);
  checkProblem(problem);
  await rulesOf(problem.goal).load?.();
  return finish(assessing(problem, Array.from(new Set(elementIndicesOf(problem, removed, 'removed')))));
}

/** The graph as the options `where`, `whereNode`, `largestComponent` and `mergeBy` of `readGraph` would have left it. */
export function filterGraph(graph: Graph, filters: Filters): Filtered {
  checkGraph(graph);
  checkObject(filters, 'filters');
  checkQuestion(filters);
  return filterNetwork(graph, filters);
}

/** A node's id or an edge's description for each of a problem's elements, which may be single links. */
export function describeElements(given: Problem, elements: ArrayLike<number>): string[] {
  const problem = wellFormed(given);
  return elementIndicesOf(problem, elements, 'elements').map((element) =>
    problem.remove === 'edges' ? edgeSetFor(problem).describe(element) : problem.graph.ids[element],
  );
}
