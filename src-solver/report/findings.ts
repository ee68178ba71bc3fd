import type { Assessment } from '../damage/assess';
import { componentsWithout } from '../damage/elements';
import { curveOf, type OrderCurve } from '../damage/largest/order-curve';
import { rulesOf } from '../damage/list';
import type { Problem } from '../damage/problem';
import { componentWeights, type Components } from '../graph/components';
import type { Graph } from '../graph/graph';
import { answeredProblemOf } from '../runs/record';
import type { Best, RunRecord } from '../runs/schema';
import { answerPointOf } from '../studies/list';

/** An answer, with all that its report and its figures tell of it. */
export interface Findings {
  /** With the goal and the figures of this answer. */
  readonly record: RunRecord;
  readonly best: Best;
  /** The run that it was taken from, whose own best may be another. Absent if there was no search. */
  readonly run?: RunRecord;
  readonly isByHand: boolean;
  readonly problem: Problem;
  /** What a study protects against this answer. */
  readonly hardened: number[];
  readonly assessment: Assessment;
  /** Those worth most first, or an order as it goes, and their worths. */
  readonly removed: number[];
  readonly worths: number[];
  /** Present for an order. */
  readonly curve?: OrderCurve;
  readonly components: Components;
  /** By component: its weight, or without weights its size. */
  readonly totals: Float64Array;
  /** The components by that, the greatest first. */
  readonly ranked: number[];
}

export function findingsOf(
  record: RunRecord,
  best: Best,
  graph: Graph,
  run: RunRecord,
  assessment: Assessment,
): Findings {
  const problem = answeredProblemOf(record, graph);
  const { worths } = assessment;
  const { isOrdered } = rulesOf(problem.goal);
  const places = Array.from(worths.keys());
  if (!isOrdered) places.sort((first, second) => worths[second] - worths[first]);
  const components = componentsWithout(problem, best.elements);
  const totals = componentWeights(components, problem.weights);
  const chosen = new Set(best.elements);
  const isChosen = (element: number, place: number): boolean =>
    isOrdered ? best.elements[place] === element : chosen.has(element);
  const isThis = (found: number[] | undefined): boolean => found?.length === chosen.size && found.every(isChosen);
  return {
    record,
    best,
    run: run.best && run,
    isByHand: ![run.best?.elements, ...run.points.map(({ removed }) => removed)].some(isThis),
    problem,
    hardened:
      [answerPointOf(record.info, record), ...run.points].find((point) => isThis(point?.removed))?.hardened ?? [],
    assessment,
    removed: places.map((place) => best.elements[place]),
    worths: places.map((place) => worths[place]),
    curve: isOrdered ? curveOf(problem, best.elements) : undefined,
    components,
    totals,
    ranked: Array.from(totals.keys()).sort((first, second) => totals[second] - totals[first]),
  };
}
