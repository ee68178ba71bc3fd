import { randomBytes } from 'node:crypto';
import { InputError } from '../basics/errors';
import { VERSION } from '../basics/version';
import { distinctElements } from '../damage/check-problem';
import { elementsOf } from '../damage/elements';
import { evaluate, type Evaluation } from '../damage/evaluate';
import type { Goal, Problem } from '../damage/problem';
import { resolveSettings, type Settings } from '../engine/settings';
import { checkSolvable } from '../engine/solve';
import { defaultThreadCount } from '../engine/threads/thread-count';
import { inputsSoFar } from '../formats/bytes/inputs';
import { findComponents, weightedPairs } from '../graph/components';
import type { Graph } from '../graph/graph';
import { namesOf } from '../report/document';
import { withBudget } from '../studies/sweep';
import type { SweepPoint } from '../studies/sweep-points';
import type { PackedGraph } from './graph-store';
import type { Best, Terms, Origin, RunRecord } from './schema';

export interface RunPlan {
  readonly goal: Goal;
  readonly terms?: Terms;
  readonly settings?: Partial<Settings>;
  /** Makes the run a sweep. */
  readonly budgets?: number[];
  readonly name?: string;
  readonly runId?: string;
  /** The files that it is made from; by default, those read so far. */
  readonly inputs?: string[];
  readonly origin?: Origin;
}

export function problemOf({ info, terms }: Pick<RunRecord, 'info' | 'terms'>, graph: Graph): Problem {
  return { ...terms, graph, goal: info.goal };
}

/** Checks a plan and makes it a run that has not begun. Nothing is written yet. */
export function newRecord({ graph, summary }: PackedGraph, plan: RunPlan): RunRecord {
  const { goal, terms = {}, inputs = inputsSoFar() } = plan;
  const problem = { ...terms, graph, goal };
  const settings = resolveSettings({
    ...plan.settings,
    threads: plan.settings?.threads ?? defaultThreadCount(problem),
  });
  const budgets = plan.budgets && Array.from(new Set(plan.budgets)).sort((first, second) => first - second);
  if (budgets?.length === 0) throw new InputError('a sweep needs at least one budget');
  for (const each of budgets?.map((budget) => withBudget(problem, budget)) ?? [problem]) checkSolvable(each, settings);
  distinctElements(elementsOf(problem), terms.start ?? [], 'starting');
  const createdAt = new Date().toISOString();
  const runId =
    plan.runId ?? `${createdAt.slice(0, 19).replace(/[-:]/g, '').replace('T', '-')}-${randomBytes(3).toString('hex')}`;
  const name = plan.name ?? summary.name;
  const info = {
    name,
    createdAt,
    version: VERSION,
    status: 'queued' as const,
    graph: summary,
    goal,
    remove: terms.remove,
    weightedPairs: terms.weights && weightedPairs(findComponents(graph), terms.weights),
    settings,
    budgets,
    inputs: inputs.length > 0 ? inputs : undefined,
    origin: plan.origin,
    seconds: 0,
  };
  return { runId, info, terms, trace: [], boundTrace: [], alternatives: [], points: [] };
}

export function bestOf(problem: Problem, removed: ArrayLike<number>, secondsToBest: number, known?: Evaluation): Best {
  const { objective, cost, connectedPairs, largestComponent, componentCount, weightedPairs, heaviestComponent } =
    known ?? evaluate(problem, removed);
  const elements = Array.from(removed);
  return {
    objective,
    cost,
    connectedPairs,
    largestComponent,
    componentCount,
    ...(problem.weights && { weightedPairs, heaviestComponent }),
    secondsToBest,
    elements,
    ...namesOf(problem, elements),
  };
}

/** One budget of a sweep, as if it were a run of its own. */
export function atSweepPoint(record: RunRecord, graph: Graph, point: SweepPoint): RunRecord {
  const { budget, removed, seconds, lowerBound } = point;
  const problem = withBudget(problemOf(record, graph), budget);
  return {
    ...record,
    info: { ...record.info, goal: problem.goal, budgets: undefined, lowerBound },
    best: bestOf(problem, removed, seconds),
  };
}
