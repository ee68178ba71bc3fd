import { formatDuration } from '../basics/format';

/** A search gains most in its first moments, so time has a logarithmic axis. Nothing on it comes before this. */
export const FIRST_SECONDS = 0.01;
/** About a factor of ten apart, and round on a clock. */
const TICKS = [0.01, 0.1, 1, 10, 60, 600, 3600, 36_000, 360_000];

/** It spans two ticks at least. */
export function timeRange(first: number, last: number): [number, number] {
  const from = TICKS.filter((tick) => tick <= first).at(-1) ?? FIRST_SECONDS;
  return [from, Math.max(last, TICKS[TICKS.indexOf(from) + 1] ?? 2 * from)];
}

export function timeTicks(first: number, last: number): number[] {
  return TICKS.filter((tick) => tick >= first && tick <= last);
}

export function timeLabel(seconds: number): string {
  return seconds < 1 ? `${seconds} s` : formatDuration(seconds);
}
