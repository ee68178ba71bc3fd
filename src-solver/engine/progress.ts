import type { Settings } from './settings';

/** How far a solve has come towards the nearer of its limits, from 0 to 1. */
export function shareDone(
  done: { seconds: number; iterations: number; share?: number },
  limits: Partial<Settings>,
): number {
  return (
    done.share ??
    Math.min(
      1,
      Math.max(done.seconds / (limits.seconds || Infinity), done.iterations / (limits.iterations ?? Infinity)),
    )
  );
}
