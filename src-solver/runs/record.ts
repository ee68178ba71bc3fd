import { randomBytes } from 'node:crypto';
import { VERSION } from '../basics/version';
import { distinctElements } from '../damage/check-problem';
import { elementsOf } from '../damage/elements';
import { evaluate, type Evaluation } from '../damage/evaluate';
import { figuresOf, whyNoBound } from '../damage/list';
import type { Problem } from '../damage/problem';
import type { Terms } from '../damage/terms';
import { resolveSettings, type Settings } from '../engine/settings';
import { checkSolvable } from '../engine/solve';
import { defaultThreadCount } from '../engine/threads/thread-count';
import { inputsSoFar } from '../formats/bytes/inputs';
import { notesFor } from '../formats/direction-notes';
import { findComponents, weightedPairs } from '../graph/components';
import type { Graph } from '../graph/graph';
import type { Question } from '../question/question';
import { withDefaults } from '../question/resolve';
import type { Posed } from '../question/resolve';
import { answerPointOf, STUDIES, studyOf } from '../studies/list';
import type { Point } from '../studies/point';
import type { PackedGraph } from './graph-store';
import { namesOf } from './names';
import { withoutFolders } from './origin';
import type { Best, Origin, RunRecord } from './schema';

export interface RunPlan extends Omit<Posed, 'terms'> {
  readonly terms?: Terms;
  /** What the problem was resolved from. */
  readonly question?: Question;
  readonly settings?: Partial<Settings>;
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
  const provesByDefault = plan.study && STUDIES[plan.study.kind].provesByDefault && !whyNoBound(goal);
  const settings = resolveSettings({
    ...plan.settings,
    prove: plan.settings?.prove ?? (provesByDefault || undefined),
    threads: plan.settings?.threads ?? defaultThreadCount(problem),
  });
  for (const each of studyOf(plan)?.problems(problem) ?? [problem]) checkSolvable(each, settings);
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
    study: plan.study,
    question: plan.question && withoutFolders(plan.question),
    inputs: inputs.length > 0 ? inputs : undefined,
    origin: plan.origin && notesFor(plan.origin, withDefaults(plan.question ?? {}, graph)),
    seconds: 0,
  };
  return { runId, info, terms, trace: [], boundTrace: [], alternatives: [], points: [] };
}

export function bestOf(problem: Problem, removed: ArrayLike<number>, secondsToBest: number, known?: Evaluation): Best {
  const evaluation = known ?? evaluate(problem, removed);
  const { objective, cost, connectedPairs, largestComponent, componentCount, weightedPairs, heaviestComponent } =
    evaluation;
  const elements = Array.from(removed);
  const names = namesOf(problem, elements);
  return {
    objective,
    cost,
    connectedPairs,
    largestComponent,
    componentCount,
    ...(problem.weights && { weightedPairs, heaviestComponent }),
    ...figuresOf(evaluation),
    secondsToBest,
    elements,
    removed: names.removed,
    ...(names.removedEdges && { removedEdges: names.removedEdges, removedEdgeNames: names.removedEdgeNames }),
  };
}

/** The problem that a run's answer is for: for a study, that of the point which is its answer. */
export function answeredProblemOf(record: RunRecord, graph: Graph): Problem {
  const problem = problemOf(record, graph);
  const point = answerPointOf(record.info, record);
  return (point && studyOf(record.info)?.problemAt?.(problem, point)) ?? problem;
}

/** One point of a study, as if it were a run of its own. */
export function atPoint(record: RunRecord, graph: Graph, point: Point): RunRecord {
  const { removed, seconds } = point;
  // That of a hardening is about the choice of what to protect.
  const lowerBound = point.hardened ? undefined : point.lowerBound;
  const problem = answeredProblemOf({ ...record, points: [point] }, graph);
  return {
    ...record,
    info: { ...record.info, goal: problem.goal, study: undefined, lowerBound },
    best: bestOf(problem, removed, seconds),
  };
}
