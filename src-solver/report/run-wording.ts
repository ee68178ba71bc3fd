import type { Assessment } from '../damage/assess';
import { boundSentences } from '../damage/bound-wording';
import { rulesOf } from '../damage/list';
import type { Problem } from '../damage/problem';
import type { Described, WholeGraph } from '../damage/rules';
import type { Best, RunInfo } from '../runs/schema';
import { studyOf } from '../studies/list';

/** Below this share of the CPU time that it asked for, a run says so. */
const LEAST_CPU_SHARE = 0.4;

/** Such as "sweep to budget 10, edges, weighted". */
export function describeProblem(info: Partial<Pick<RunInfo, 'goal' | 'study' | 'remove' | 'weightedPairs'>>): string {
  const { goal, remove, weightedPairs } = info;
  if (!goal) return '';
  const limit = rulesOf(goal).words.goal;
  const parts = [studyOf(info)?.describe(limit) ?? limit, remove === 'edges' && remove];
  return [...parts, weightedPairs !== undefined && 'weighted'].filter(Boolean).join(', ');
}

/** A run's answer in plain words. Without the problem they come from the stored figures alone. */
export function describeBest(info: RunInfo, best: Best, problem?: Problem): string {
  return rulesOf(problem?.goal ?? info.goal).words.outcome(describedOf(info, best, problem));
}

/** The same, rounded as a person would. */
export function headlineOfBest(info: RunInfo, best: Best, problem: Problem): string {
  const { headline, outcome } = rulesOf(problem.goal).words;
  return (headline ?? outcome)(describedOf(info, best, problem));
}

/** What a lower bound says of a run's answer. */
export function describeBoundOf(info: RunInfo, best: Best, lowerBound: number, problem?: Problem): string {
  const own = rulesOf(info.goal).words.bound?.(describedOf(info, best, problem), lowerBound);
  return boundSentences(best.objective, lowerBound, own);
}

function describedOf(info: RunInfo, best: Best, problem?: Problem): Described {
  return {
    whole: wholeGraphOf(info),
    outcome: { ...best, removedCount: best.elements.length },
    remove: info.remove ?? 'nodes',
    answer: problem && { problem, removed: best.elements },
  };
}

/** Why a run's answer is to be read with care, a sentence or two each. */
export function notesOf(
  { cpuShare = 1, stoppedBy, settings }: RunInfo,
  assessment?: Pick<Assessment, 'caveats'>,
): string[] {
  const threads = settings.threads === 1 ? 'its thread' : `its ${settings.threads} threads`;
  const starved = `The run got only ${Math.round(100 * cpuShare)}% of the CPU time that ${threads} could use, so it searched less than its time suggests.`;
  const wasStarved = cpuShare < LEAST_CPU_SHARE && (stoppedBy === 'time' || stoppedBy === 'user');
  return [...(assessment?.caveats ?? []), ...(wasStarved ? [starved] : [])];
}

function wholeGraphOf({ graph, weightedPairs }: RunInfo): WholeGraph {
  return { ...graph, weightedPairs };
}

export interface Common {
  readonly nodes: string[];
  readonly edges: [string, string][];
}

/** What two answers both remove. It goes by ids, so their graphs need not be the same. */
export function commonOf(first: Best | undefined, second: Best | undefined): Common {
  const keyOf = (ends: string[]): string => JSON.stringify([...ends].sort());
  const [nodes, edges] = [new Set(second?.removed), new Set(second?.removedEdges?.map(keyOf))];
  return {
    nodes: first?.removed.filter((id) => nodes.has(id)) ?? [],
    edges: first?.removedEdges?.filter((ends) => edges.has(keyOf(ends))) ?? [],
  };
}
