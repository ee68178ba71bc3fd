import { percentAbove } from '../damage/bound-wording';
import type { Answer } from '../formats/write/export-answer';
import { isOptimal } from '../runs/bound';
import type { RunRecord } from '../runs/schema';
import { timesOf, valuesAt } from '../runs/trace';

/** The rows of the export `trace`. A run that proves has further columns, and a sweep then a row for each budget. */
export function traceTableOf({ info, trace, boundTrace, points }: RunRecord): Pick<Answer, 'trace' | 'traceColumns'> {
  if (points[0]?.baselines && info.settings.prove) {
    let spent = 0;
    return {
      traceColumns: ['lower_bound', 'budget'],
      trace: points.map(({ seconds, objective, lowerBound, budget }) => {
        spent += seconds;
        return [Number(spent.toFixed(3)), objective, lowerBound, budget];
      }),
    };
  }
  if (boundTrace.length === 0 && !info.settings.prove) return { trace };
  const times = timesOf(trace, boundTrace);
  const [objectives, bounds] = [trace, boundTrace].map((each) => valuesAt(each, times));
  return {
    traceColumns: ['lower_bound'],
    trace: times.map((seconds, row) => [seconds, objectives[row] ?? undefined, bounds[row] ?? 0]),
  };
}

/** The workbook's sheet "Bound": a row for the answer, or for each budget of a sweep. */
export function boundTableOf({ info, best, points }: RunRecord): Answer['boundTable'] {
  const { lowerBound } = info;
  const hasPoints = points[0]?.baselines !== undefined;
  if (!best || (lowerBound === undefined && !(hasPoints && info.settings.prove))) return undefined;
  const answers = hasPoints ? points : [{ objective: best.objective, lowerBound }];
  const rows = answers.map(({ objective, lowerBound }, place) => {
    const percent = lowerBound === undefined ? Infinity : percentAbove(objective, lowerBound);
    const cells = [objective, lowerBound, percent < Infinity ? percent : undefined, isOptimal(objective, lowerBound)];
    return hasPoints ? [points[place].budget, ...cells] : cells;
  });
  return [[...(hasPoints ? ['budget'] : []), 'objective', 'lower_bound', 'above_optimum_percent', 'optimal'], ...rows];
}
