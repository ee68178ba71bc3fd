import { paletteOf, type Palette } from '../layout/colours';
import { BASELINES, type Baseline } from '../search/baselines/names';
import type { Line } from '../svg/charts';
import type { RunRecord } from './schema';

const DASHES = [
  [2, 3],
  [7, 3],
  [4, 4],
  [8, 3, 2, 3],
];

interface Series {
  readonly xs: number[];
  readonly lines: Line[];
}

/** The objective by budget, beside the rules of thumb. */
export function sweepCurves(points: RunRecord['points'], { components }: Palette = paletteOf(false)): Series {
  const baselines = Object.entries(BASELINES).map(([name, label], place) => ({
    label,
    colour: components[place + 1],
    dash: DASHES[place],
    values: points.map(({ baselines }) => baselines[name as Baseline]),
  }));
  return {
    xs: points.map(({ budget }) => budget),
    lines: [
      { label: 'Linchpin', colour: components[0], values: points.map(({ objective }) => objective) },
      ...baselines,
    ],
  };
}

/** The best objective by time, carried on to `until`. */
export function traceCurve(
  trace: RunRecord['trace'],
  until: number,
  { components }: Palette = paletteOf(false),
): Series {
  const [seconds, objective] = trace.at(-1) ?? [0, 0];
  const curve = [...trace, [Math.max(seconds + 0.001, until), objective]];
  return {
    xs: curve.map(([time]) => time),
    lines: [{ label: 'Best so far', colour: components[0], values: curve.map(([, value]) => value) }],
  };
}
