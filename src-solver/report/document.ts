import type { Scope } from '../damage/elements';
import { curveOf } from '../damage/largest/order-curve';
import { rulesOf } from '../damage/list';
import type { Problem } from '../damage/problem';
import type { Graph } from '../graph/graph';
import { endIdsOf, recordFields } from '../network/edges';
import { isOptimal } from '../runs/bound';
import type { Best, RunRecord } from '../runs/schema';

type Names = Pick<Best, 'removed' | 'removedEdges' | 'removedEdgeNames'>;

/** Removed elements as the file calls them. */
export function namesOf({ graph, remove }: Pick<Problem, 'graph' | 'remove'>, elements: number[]): Names {
  if (remove !== 'edges') return { removed: elements.map((node) => graph.ids[node]) };
  return {
    removed: [],
    removedEdges: elements.map((edge) => endIdsOf(graph, edge)),
    removedEdgeNames: elements.map((edge) => recordFields(graph, edge, 'name')),
  };
}

/** What the JSON of an order adds. Its curve needs the graph. */
export function orderFieldsOf(
  scope: Scope | undefined,
  answer: Pick<Best, 'objective' | 'elements'> | undefined,
): { area: number | null; largest?: number[] } {
  const largest = scope && Array.from(curveOf(scope, answer?.elements ?? []).largest.subarray(1));
  return { area: answer?.objective ?? null, largest };
}

function boundFieldsOf(objective?: number, lowerBound?: number): { lowerBound: number | null; optimal: boolean } {
  return { lowerBound: lowerBound ?? null, optimal: isOptimal(objective, lowerBound) };
}

/** A run as `--json` and the JSON export give it: the answer, and all that repeating it needs. */
export function documentOf({ runId, info, terms, best, points }: RunRecord, graph?: Graph): Record<string, unknown> {
  const { name, status, stoppedBy, seconds, createdAt, version, goal, settings, budgets } = info;
  const { fingerprint, nodes, edges, connectedPairs } = info.graph;
  const { remove, protectedNodes, forcedNodes, protectedEdges, forcedEdges, start, costs, weights } = terms;
  const named = (elements?: number[]): Names | undefined => graph && elements && namesOf({ graph, remove }, elements);
  return {
    runId,
    name,
    status,
    stoppedBy,
    objective: null,
    removed: [],
    removedEdges: remove === 'edges' ? [] : undefined,
    secondsToBest: null,
    ...best,
    elements: undefined,
    ...boundFieldsOf(best?.objective, info.lowerBound),
    ...(rulesOf(goal).isOrdered && {
      order: best?.removedEdges ?? best?.removed ?? [],
      ...orderFieldsOf(graph && { ...terms, graph }, best),
    }),
    seconds,
    createdAt,
    version,
    seed: settings.seed,
    settings,
    graph: { name: info.graph.name, fingerprint, nodes, edges, connectedPairs, weightedPairs: info.weightedPairs },
    problem: {
      goal,
      remove,
      protected: named(protectedNodes)?.removed,
      forced: named(forcedNodes)?.removed,
      start: named(start)?.removed,
      protectedEdges: named(protectedEdges)?.removedEdges,
      forcedEdges: named(forcedEdges)?.removedEdges,
      startEdges: named(start)?.removedEdges,
      costs,
      weights,
    },
    points:
      budgets &&
      points.map((point) => ({
        ...point,
        ...boundFieldsOf(point.objective, point.lowerBound),
        removed: undefined,
        ...named(point.removed),
      })),
  };
}
