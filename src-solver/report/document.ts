import type { Assessment } from '../damage/assess';
import { boundFieldsOf } from '../damage/bound-wording';
import { edgeSetFor, type Scope } from '../damage/elements';
import { curveOf } from '../damage/largest/order-curve';
import { rulesOf } from '../damage/list';
import { NEAR_SHARE, sharesAmong } from '../damage/near-best';
import { TERMS, termsBeside, type TermName } from '../damage/terms';
import type { Graph } from '../graph/graph';
import { namesOf, type Names } from '../runs/names';
import type { Best, RunRecord } from '../runs/schema';
import { studyOf } from '../studies/list';
import { notesOf } from './run-wording';

/** The terms that the JSON has under names of their own, and that `verify` reads back so. */
export const RENAMED_TERMS: TermName[] = ['protectedNodes', 'forcedNodes', 'protectedEdges', 'forcedEdges', 'start'];

/** What the JSON of an order adds. Its curve needs the graph. */
export function orderFieldsOf(
  scope: Scope | undefined,
  answer: Pick<Best, 'objective' | 'elements'> | undefined,
): { area: number | null; largest?: number[] } {
  const largest = scope && Array.from(curveOf(scope, answer?.elements ?? []).largest.subarray(1));
  return { area: answer?.objective ?? null, largest };
}

/** A run as `--json` and the JSON export give it: the answer, and all that repeating it needs. */
export function documentOf(record: RunRecord, graph?: Graph, assessment?: Assessment): Record<string, unknown> {
  const { runId, info, terms, best, alternatives } = record;
  const { name, status, stoppedBy, seconds, createdAt, version, goal, settings, question, cpuShare } = info;
  const { fingerprint, nodes, edges, connectedPairs } = info.graph;
  const scope = graph && { ...terms, graph, goal };
  const keysOf = (edges?: number[]): string[][] | undefined =>
    scope && terms.remove === 'edges' ? edges?.map((edge) => edgeSetFor(scope).keyOf(edge)) : undefined;
  const named = (elements?: number[]): Names | undefined => scope && elements && namesOf(scope, elements);
  const { isOrdered } = rulesOf(goal);
  const inOthers = best && !isOrdered ? sharesAmong(best.elements, alternatives) : undefined;
  const plainTerms = termsBeside(terms, RENAMED_TERMS).map(([term, value]) => [
    term,
    TERMS[term] === 'nodes' ? graph && Array.from(value as number[], (node) => graph.ids[node]) : value,
  ]);
  return {
    runId,
    name,
    status,
    stoppedBy,
    objective: null,
    removed: [],
    removedEdges: terms.remove === 'edges' ? [] : undefined,
    secondsToBest: null,
    ...best,
    ...named(best?.elements),
    elements: undefined,
    ...boundFieldsOf({ objective: best?.objective, lowerBound: info.lowerBound }),
    ...(isOrdered && { order: best?.removedEdges ?? best?.removed ?? [], ...orderFieldsOf(scope, best) }),
    ...(inOthers && { inOthers, others: { count: alternatives.length, within: NEAR_SHARE } }),
    ...assessment?.json,
    notes: notesOf(info, assessment),
    leavesOut: scope && rulesOf(goal).words.leavesOut(scope),
    seconds,
    cpuShare,
    cpuSeconds: info.cpuSeconds,
    createdAt,
    version,
    seed: settings.seed,
    settings,
    graph: { name: info.graph.name, fingerprint, nodes, edges, connectedPairs, weightedPairs: info.weightedPairs },
    question,
    problem: {
      goal,
      protected: named(terms.protectedNodes)?.removed,
      forced: named(terms.forcedNodes)?.removed,
      start: named(terms.start)?.removed,
      protectedEdges: keysOf(terms.protectedEdges),
      forcedEdges: keysOf(terms.forcedEdges),
      startEdges: keysOf(terms.start),
      ...Object.fromEntries(plainTerms),
    },
    ...studyOf(info)?.json(scope, record, (elements) => ({ removed: undefined, ...named(elements) })),
  };
}
