import { formatDuration } from '../../src-solver/basics/format';

const times = (unit: number, counts: number[]): number[] => counts.map((count) => count * unit);

/** The seconds that may lie between two ticks. Each is round on a clock, so no two ticks get one label. */
export const TIME_STEPS = [
  ...[0.001, 0.01, 0.1].flatMap((unit) => times(unit, [1, 2, 5])),
  ...[1, 60].flatMap((unit) => times(unit, [1, 2, 5, 10, 15, 30])),
  ...times(3600, [1, 2, 3, 6, 12, 24, 48, 120, 240, 480, 1200, 2400, 4800]),
];

/** `formatDuration` keeps tenths of a second, and the ticks of a short run are closer than that. */
export function timeLabel(seconds: number): string {
  if (seconds < 60) return `${Number(seconds.toFixed(3))} s`;
  return formatDuration(seconds);
}
