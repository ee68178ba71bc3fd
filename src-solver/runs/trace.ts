import type { Trace } from './schema';

export const MAX_TRACE_POINTS = 1000;

/** Adds a point. A full trace drops every other point of its older half, so it keeps its start, its end and its shape. */
export function extendTrace(trace: Trace, seconds: number, objective: number): Trace {
  if (objective >= (trace.at(-1)?.[1] ?? Infinity)) return trace;
  const kept =
    trace.length < MAX_TRACE_POINTS
      ? trace
      : trace.filter((_, place) => place % 2 === 0 || 2 * place >= MAX_TRACE_POINTS);
  return [...kept, [Math.max(Number(seconds.toFixed(3)), trace.at(-1)?.[0] ?? 0), objective]];
}
