import { randomBytes } from 'node:crypto';
import { resolveSettings, type Settings } from '../engine/settings';
import { checkSolvable } from '../engine/solve';
import { withBudget } from '../engine/sweep';
import type { SweepPoint } from '../engine/sweep-points';
import { defaultThreadCount } from '../engine/thread-count';
import { VERSION } from '../engine/version';
import { inputsSoFar } from '../formats/inputs';
import { distinctElements } from '../graph/check-problem';
import { findComponents, weightedPairs } from '../graph/components';
import { elementsOf } from '../graph/elements';
import { InputError } from '../graph/errors';
import { evaluate, type Evaluation } from '../graph/evaluate';
import type { Graph } from '../graph/graph';
import type { Goal, Problem } from '../graph/problem';
import { namesOf } from './document';
import type { PackedGraph } from './graph-store';
import type { Best, Constraints, Origin, RunRecord } from './schema';

export interface RunPlan {
  readonly goal: Goal;
  readonly constraints?: Constraints;
  readonly settings?: Partial<Settings>;
  /** Makes the run a sweep. */
  readonly budgets?: number[];
  readonly name?: string;
  readonly runId?: string;
  /** The files that it is made from; by default, those read so far. */
  readonly inputs?: string[];
  readonly origin?: Origin;
}

export function problemOf({ info, constraints }: Pick<RunRecord, 'info' | 'constraints'>, graph: Graph): Problem {
  return { ...constraints, graph, goal: info.goal };
}

/** Checks a plan and makes it a run that has not begun. Nothing is written yet. */
export function newRecord({ graph, summary }: PackedGraph, plan: RunPlan): RunRecord {
  const { goal, constraints = {}, inputs = inputsSoFar() } = plan;
  const problem = { ...constraints, graph, goal };
  const settings = resolveSettings({
    ...plan.settings,
    threads: plan.settings?.threads ?? defaultThreadCount(problem),
  });
  const budgets = plan.budgets && Array.from(new Set(plan.budgets)).sort((first, second) => first - second);
  if (budgets?.length === 0) throw new InputError('a sweep needs at least one budget');
  for (const each of budgets?.map((budget) => withBudget(problem, budget)) ?? [problem]) checkSolvable(each, settings);
  distinctElements(elementsOf(problem), constraints.start ?? [], 'starting');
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
    remove: constraints.remove,
    weightedPairs: constraints.weights && weightedPairs(findComponents(graph), constraints.weights),
    settings,
    budgets,
    inputs: inputs.length > 0 ? inputs : undefined,
    origin: plan.origin,
    seconds: 0,
  };
  return { runId, info, constraints, trace: [], boundTrace: [], alternatives: [], points: [] };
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
