import { rulesOf } from '../damage/list';
import type { Problem } from '../damage/problem';
import { paletteOf, type Palette } from '../layout/colours';
import type { RunRecord } from '../runs/schema';
import { timesOf, valuesAt } from '../runs/trace';
import { BASELINES, type Baseline } from '../search/baselines/names';
import { ORDER_BASELINES, type BaselineCurve } from '../studies/rules-of-thumb';
import type { Line } from '../svg/charts';

const DASHES = [
  [2, 3],
  [7, 3],
  [4, 4],
  [8, 3, 2, 3],
  [1, 5],
];
/** Random failure goes on far longer than a good order, which would be a sliver beside the whole of it. */
const SHOWN_ORDER_LENGTHS = 2.5;
const POINTS_PER_CURVE = 200;
/** As a share of the last bound. The first ones are tiny, and would squeeze the gap flat on a logarithmic axis. */
const LEAST_SHOWN_BOUND = 0.05;

/** The largest component, and what is spent, after each number of removals. */
type Fall = Readonly<Record<'largest' | 'spent', ArrayLike<number>>>;

interface Series {
  readonly xs: number[];
  readonly lines: Line[];
}

/** A study's answers by budget, in the figure in which users think of the harm. */
export function budgetCurves(record: RunRecord, problem: Problem, palette?: Palette): Series & { yTitle: string } {
  const { xs, lines } = sweepCurves(record, palette);
  const { harm, words } = rulesOf(problem.goal);
  const own = harm?.(problem);
  if (!own) return { xs, lines, yTitle: words.unit(problem).replace(/^in /, '') };
  const inHarm = ({ values, label, ...line }: Line): Line => ({
    ...line,
    label: line.isBound ? 'Bound' : label,
    values: values.map((objective) => (objective === null ? null : own.of(objective))),
  });
  return { xs, lines: lines.map(inHarm), yTitle: own.title };
}

/** The objective by budget, beside its bound and the rules of thumb. */
function sweepCurves({ points, info }: RunRecord, palette: Palette = paletteOf(false)): Series {
  const { components } = palette;
  const bounds = points.map(({ lowerBound }) => lowerBound ?? null);
  const baselines = Object.entries(BASELINES).map(([name, label], place) => ({
    label,
    colour: components[place + 1],
    dash: DASHES[place],
    values: points.map(({ baselines }) => baselines?.[name as Baseline] ?? null),
  }));
  return {
    xs: points.map(({ budget = 0 }) => budget),
    lines: [
      {
        label: points[0]?.hardened ? 'Worst failure' : 'Linchpin',
        colour: components[0],
        values: points.map(({ objective }) => objective),
      },
      ...(points[0]?.baselines ? [...(info.settings.prove ? [boundLine(bounds, palette)] : []), ...baselines] : []),
    ],
  };
}

const endOf = ({ spent }: Fall): number => spent[spent.length - 1];

/** The largest component by what is spent, beside the rules of thumb. */
export function robustnessCurves(
  own: Fall,
  baselines: BaselineCurve[],
  { components }: Palette = paletteOf(false),
): Series {
  const { xs, values } = sampledFalls([own, ...baselines], SHOWN_ORDER_LENGTHS * endOf(own) || Infinity);
  const others = baselines.map(({ name }, place) => ({
    label: ORDER_BASELINES[name],
    colour: components[place + 1],
    dash: DASHES[place],
    values: values[place + 1],
  }));
  return { xs, lines: [{ label: 'Linchpin', colour: components[0], values: values[0] }, ...others] };
}

/** Several curves at the same amounts spent, up to a limit. The values of each end where its order does. */
export function sampledFalls(curves: Fall[], limit = Infinity): { xs: number[]; values: number[][] } {
  const sampled = curves.flatMap((curve) => {
    const last = stepAt(curve, limit);
    return Array.from(
      { length: POINTS_PER_CURVE + 1 },
      (_, point) => curve.spent[Math.round((last * point) / POINTS_PER_CURVE)],
    );
  });
  const xs = Array.from(new Set(sampled)).sort((first, second) => first - second);
  const valuesOf = (curve: Fall): number[] =>
    xs.filter((x) => x <= endOf(curve)).map((x) => curve.largest[stepAt(curve, x)]);
  return { xs, values: curves.map(valuesOf) };
}

/** How many removals of an order this much pays for. */
export function stepAt({ spent }: Fall, amount: number): number {
  let [paid, unpaid] = [0, spent.length];
  while (unpaid - paid > 1) {
    const middle = (paid + unpaid) >> 1;
    if (spent[middle] <= amount) paid = middle;
    else unpaid = middle;
  }
  return paid;
}

/** The best objective by time, and the bound that rises towards it, carried on to `until`. */
export function traceCurves(
  { trace, boundTrace }: Pick<RunRecord, 'trace' | 'boundTrace'>,
  until: number,
  palette: Palette = paletteOf(false),
): Series {
  const times = timesOf(trace, boundTrace);
  const xs = [...times, Math.max((times.at(-1) ?? 0) + 0.001, until)];
  const best = { label: 'Best so far', colour: palette.components[0], values: valuesAt(trace, xs) };
  const shown = boundTrace.filter(([, bound]) => bound >= LEAST_SHOWN_BOUND * boundTrace[boundTrace.length - 1][1]);
  return { xs, lines: [best, ...(shown.length > 0 ? [boundLine(valuesAt(shown, xs), palette)] : [])] };
}

function boundLine(values: Line['values'], { muted }: Palette): Line {
  return { label: 'Lower bound', colour: muted, values, isBound: true };
}
