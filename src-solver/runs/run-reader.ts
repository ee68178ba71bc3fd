import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../basics/errors';
import { finish, type Steps } from '../basics/steps';
import { elementsOf } from '../damage/elements';
import { evaluating } from '../damage/evaluate';
import { rulesOf } from '../damage/list';
import { isNearBest } from '../damage/near-best';
import type { Problem } from '../damage/problem';
import { elementListsOf, solveStateSchema, type SolveState } from '../engine/state';
import { answerPointOf } from '../studies/list';
import { resultsSchema, type Results } from '../studies/point';
import { isOptimal, settleBound, standingBound, storedBound } from './bound';
import { termsSchema } from './derived-schemas';
import { loadGraph, type PackedGraph } from './graph-store';
import { runFolder } from './home';
import { DamagedError, namesIn, NewerFormatError, readJson, readJsonIfWhole } from './json-files';
import { isLocked } from './lock';
import { answeredProblemOf, bestOf, problemOf } from './record';
import { bestSchema, storedInfoSchema, traceSchema } from './schema';
import type { Best, RunInfo, RunRecord, RunStatus, RunSummary } from './schema';

/** A run with all that solving it needs. */
export interface Run {
  readonly record: RunRecord;
  readonly packed: PackedGraph;
  state?: SolveState;
}

export function statusOf(home: string, runId: string, { status }: RunInfo): RunStatus {
  return status === 'running' && !isLocked(runFolder(home, runId)) ? 'interrupted' : status;
}

/** Never fails: a run that cannot be read is listed as damaged, with the reason. */
export function summaryOf(home: string, runId: string): RunSummary {
  const folder = runFolder(home, runId);
  try {
    const info = readJson(join(folder, 'run.json'), storedInfoSchema);
    const problemBytes = statSync(join(folder, 'problem.json'), { throwIfNoEntry: false })?.size;
    if (problemBytes !== info.problemBytes) readJson(join(folder, 'problem.json'), termsSchema);
    const points = info.study ? resultsIn(folder).points : [];
    const best = info.status === 'running' ? readJsonIfWhole(join(folder, 'best.json'), bestSchema) : undefined;
    const { objective = null, secondsToBest } = best ?? info;
    const seconds = Math.max(info.seconds, secondsToBest ?? 0);
    const lowerBound = standingBound(objective, [storedBound(info, points)]);
    const answer = { objective, lowerBound, optimal: isOptimal(objective, lowerBound), secondsToBest };
    return { runId, ...info, status: statusOf(home, runId, info), ...answer, seconds };
  } catch (error) {
    const status = error instanceof NewerFormatError ? 'newer' : 'damaged';
    return { runId, status, objective: null, optimal: false, error: (error as Error).message };
  }
}

/** Before format 3 the one study was the sweep. */
function resultsIn(folder: string): Results {
  const file = ['study.json', 'sweep.json'].map((name) => join(folder, name)).find(existsSync);
  return file ? readJson(file, resultsSchema) : { points: [] };
}

function runIds(home: string): string[] {
  return namesIn(join(home, 'runs')).filter((name) => !name.startsWith('.'));
}

/** Newest first. */
export function listRuns(home: string): RunSummary[] {
  const summaries = runIds(home).map((runId) => summaryOf(home, runId));
  return summaries.sort((first, second) => ((second.createdAt ?? '') < (first.createdAt ?? '') ? -1 : 1));
}

/** A run's id from the id itself, a part that only it has, its name, or `latest`. */
export function findRun(home: string, wanted: string): string {
  const matches = runsLike(home, wanted);
  if (matches.length === 1) return matches[0];
  if (matches.length === 0) throw new InputError(`there is no run "${wanted}"; "linchpin runs" lists them`);
  throw new InputError(`"${wanted}" fits ${matches.length} runs, such as ${matches[0]} and ${matches[1]}`);
}

export function runsLike(home: string, wanted: string): string[] {
  const ids = runIds(home);
  if (ids.includes(wanted)) return [wanted];
  const runs = listRuns(home);
  const named = wanted === 'latest' ? runs.slice(0, 1) : runs.filter(({ name }) => name === wanted);
  return named.length > 0 ? named.map(({ runId }) => runId) : ids.filter((runId) => wanted && runId.includes(wanted));
}

/** Puts the run's id before the reason why it cannot be read. */
export function aboutRun<Result>(runId: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof DamagedError) error.message = `run ${runId} is damaged: ${error.message}`;
    if (error instanceof NewerFormatError) error.message = `run ${runId} is from a newer version: ${error.message}`;
    throw error;
  }
}

/** What the run's folder alone holds. */
export function readRecord(home: string, runId: string): RunRecord {
  const file = (name: string): string => join(runFolder(home, runId), name);
  return aboutRun(runId, () => {
    const info = readJson(file('run.json'), storedInfoSchema);
    const traces = readJsonIfWhole(file('trace.json'), traceSchema);
    const record = {
      runId,
      info,
      terms: readJson(file('problem.json'), termsSchema),
      best: readJsonIfWhole(file('best.json'), bestSchema),
      trace: traces?.points ?? [],
      boundTrace: traces?.bounds ?? [],
      ...resultsIn(runFolder(home, runId)),
      alternatives: [],
    };
    settleBound(record);
    return record;
  });
}

/** The whole run. Its best is the best whole and feasible answer among its files, judged again. */
export async function openRun(home: string, runId: string, known?: PackedGraph): Promise<Run> {
  const run = readRun(home, runId, known);
  await rulesOf(run.record.info.goal).load?.();
  return finish(judgingRun(run));
}

/** The whole run with its answers unjudged, which is enough for `executeRun`. */
export function readRun(home: string, runId: string, known?: PackedGraph): Run {
  const record = readRecord(home, runId);
  return aboutRun(runId, () => {
    const packed = known?.summary.key === record.info.graph.key ? known : loadGraph(home, record.info.graph);
    const problem = problemOf(record, packed.graph);
    const checkpointIn = (name: string): SolveState | undefined => {
      const saved = readJsonIfWhole(join(runFolder(home, runId), name), solveStateSchema);
      return saved && elementListsOf(saved).every((list) => areElements(problem, list)) ? saved : undefined;
    };
    const state = checkpointIn('checkpoint.json') ?? checkpointIn('checkpoint.previous.json');
    if (record.best && !areElements(problem, record.best.elements)) record.best = undefined;
    record.alternatives = state?.alternativeObjectives ? state.alternatives : [];
    record.info.seconds = Math.max(record.info.seconds, state?.seconds ?? 0, record.best?.secondsToBest ?? 0);
    return { record, packed, state };
  });
}

/** Judges the answers in a run's files from scratch, and makes the best feasible one its best. */
export function* judgingRun(run: Run): Steps<Run> {
  const { record, packed, state } = run;
  const point = answerPointOf(record.info, record);
  const problem = answeredProblemOf(record, packed.graph);
  const candidates = point
    ? [{ elements: point.removed, secondsToBest: record.best?.secondsToBest ?? record.info.seconds }]
    : [record.best, state && { elements: state.best, secondsToBest: state.secondsToBest }];
  let best: RunRecord['best'];
  for (const candidate of candidates) {
    if (
      !candidate ||
      !areElements(problem, candidate.elements) ||
      String(candidate.elements) === String(best?.elements ?? '-')
    )
      continue;
    const evaluation = yield* evaluating(problem, candidate.elements);
    if (evaluation.feasible && evaluation.objective < (best?.objective ?? Infinity))
      best = bestOf(problem, candidate.elements, candidate.secondsToBest, evaluation);
  }
  if (!best && record.info.objective !== undefined) {
    throw new DamagedError(`run ${record.runId} is damaged: none of its saved answers is whole`);
  }
  record.best = best;
  settleBound(record, state?.lowerBound);
  if (best && state) record.alternatives = yield* keepingGoodOnes(problem, best, state);
  return run;
}

/** The checkpoint's other answers that are near the best, which may be newer. An earlier release kept poor ones too. */
function* keepingGoodOnes(problem: Problem, best: Best, state: SolveState): Steps<number[][]> {
  const intact = state.alternatives.length > 0 ? rulesOf(problem.goal).intactObjective?.(problem) : undefined;
  const good: number[][] = [];
  for (const [place, removed] of state.alternatives.entries()) {
    const objective = state.alternativeObjectives?.[place] ?? (yield* evaluating(problem, removed)).objective;
    if (isNearBest(objective, best.objective, intact) && String(removed) !== String(best.elements)) good.push(removed);
  }
  return good;
}

function areElements(problem: Problem, list: number[]): boolean {
  const { count } = elementsOf(problem);
  return list.every((element) => element < count) && new Set(list).size === list.length;
}
