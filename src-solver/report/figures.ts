import { offerOf, rulesOf } from '../damage/list';
import { inSlices } from '../engine/slices';
import { answerClasses, landmarksFor } from '../layout/answer-look';
import { colourComponents, paletteOf } from '../layout/colours';
import { figureOf } from '../layout/graph-figure';
import { baselineCurves, type BaselineCurve } from '../studies/rules-of-thumb';
import { barChart, lineChart } from '../svg/charts';
import type { Markup } from '../svg/markup';
import type { Subject } from '../svg/picture';
import { budgetCurves, robustnessCurves, traceCurves } from './curves';
import type { Findings } from './findings';
import { studyClasses } from './study-classes';

const MAX_BARS = 40;

export async function subjectOf(findings: Findings, layout?: ArrayLike<number>): Promise<Subject> {
  const { problem, components, removed, assessment, run, hardened } = findings;
  const { kind } = problem.goal;
  const [before, after] = (['before', 'after'] as const).map((view) =>
    answerClasses(kind, assessment.nodeColumns, view),
  );
  return {
    scope: problem,
    figure: await figureOf(problem.graph, layout),
    components,
    removed,
    removedAs: offerOf(kind, problem.graph, problem.remove).isRemedy ? 'chosen' : 'removed',
    landmarks: landmarksFor(problem, kind, hardened),
    classes: { before: (run && studyClasses(run, problem)) ?? { nodes: before }, after: { nodes: after } },
  };
}

/** None unless the answer is an order. */
export async function baselinesOf({ problem, curve }: Findings): Promise<BaselineCurve[]> {
  return (curve && (await inSlices(baselineCurves(problem), {}))) ?? [];
}

/** Nothing unless the answer is an order. */
export function robustnessChart({ problem, curve }: Findings, baselines: BaselineCurve[]): Markup | undefined {
  const { costs, weights, remove = 'nodes' } = problem;
  return (
    curve &&
    lineChart({
      title: 'Robustness curve',
      xTitle: costs ? `cost of the ${remove} removed` : `${remove} removed`,
      yTitle: weights ? 'heaviest component' : 'largest component',
      isStepped: true,
      isLinear: true,
      ...robustnessCurves(curve, baselines),
    })
  );
}

/** The objective by budget for a sweep, and otherwise by time. Nothing if there was no search. */
export function curveChart({ run, problem }: Findings): Markup | undefined {
  if (!run) return undefined;
  const yTitle = rulesOf(problem.goal).words.unit(problem).replace(/^in /, '');
  if (run.info.study && run.points[0]?.budget === undefined) return undefined;
  if (run.points.length > 0)
    return lineChart({
      title: 'Objective by budget',
      xTitle: run.points[0].hardened ? 'hardening budget' : 'budget',
      ...budgetCurves(run, problem),
    });
  if (run.trace.length === 0) return undefined;
  const curve = traceCurves(run, run.info.seconds);
  return lineChart({
    title: 'Best objective over time',
    xTitle: 'time (log)',
    yTitle,
    isTimed: true,
    isStepped: true,
    ...curve,
  });
}

export function componentChart(findings: Findings): Markup {
  const { problem, totals, ranked } = findings;
  const [order, yTitle] = problem.weights ? ['heaviest', 'weight'] : ['largest', 'nodes'];
  const bars = ranked
    .slice(0, MAX_BARS)
    .map((component) => ({ value: totals[component], colour: colourOf(findings, component) }));
  return barChart({ title: `The ${order} components`, xTitle: `component, the ${order} first`, yTitle }, bars);
}

export function colourOf({ problem, components }: Findings, component: number): string {
  return paletteOf(false).components[colourComponents(problem.graph, components).colourOf[component]];
}
