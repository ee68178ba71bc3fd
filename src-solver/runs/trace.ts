import type { Trace } from './schema';

export const MAX_TRACE_POINTS = 1000;
/** A bound rises many times a second for hours, so its points are kept about this share of their time apart. */
const BOUND_SPACING = 0.02;

/** Adds a better objective. */
export function extendTrace(trace: Trace, seconds: number, objective: number): Trace {
  return objective < (trace.at(-1)?.[1] ?? Infinity) ? withPoint(trace, seconds, objective) : trace;
}

/** Adds a higher bound. */
export function extendBoundTrace(trace: Trace, seconds: number, lowerBound: number): Trace {
  if (lowerBound <= (trace.at(-1)?.[1] ?? 0)) return trace;
  const isCrowded = trace.length > 1 && trace[trace.length - 1][0] < trace[trace.length - 2][0] * (1 + BOUND_SPACING);
  return withPoint(isCrowded ? trace.slice(0, -1) : trace, seconds, lowerBound);
}

/** A full trace drops every other point of its older half, so it keeps its start, its end and its shape. */
function withPoint(trace: Trace, seconds: number, value: number): Trace {
  const kept =
    trace.length < MAX_TRACE_POINTS
      ? trace
      : trace.filter((_, place) => place % 2 === 0 || 2 * place >= MAX_TRACE_POINTS);
  return [...kept, [Math.max(Number(seconds.toFixed(3)), trace.at(-1)?.[0] ?? 0), value]];
}

/** When any of the traces changes, in rising order. */
export function timesOf(...traces: Trace[]): number[] {
  return Array.from(new Set(traces.flat().map(([seconds]) => seconds))).sort((first, second) => first - second);
}

/** What a trace stood at, at each of these rising times; null before its first point. */
export function valuesAt(trace: Trace, times: number[]): (number | null)[] {
  let reached = 0;
  return times.map((time) => {
    while (reached < trace.length && trace[reached][0] <= time) reached++;
    return trace[reached - 1]?.[1] ?? null;
  });
}
