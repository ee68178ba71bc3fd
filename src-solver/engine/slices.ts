import { setImmediate } from 'node:timers/promises';
import type { Steps } from '../basics/steps';

const SLICE_MS = 20;
const SLICES_PER_REPORT = 10;

export interface SliceOptions {
  readonly signal?: Pick<AbortSignal, 'aborted'>;
  /** Called a few times a second with the share done. */
  readonly onJudging?: (share: number) => void;
}

/** Takes steps for one slice of time, and at least one. */
export function advance<Result>(steps: Steps<Result>): IteratorResult<number, Result> {
  const end = performance.now() + SLICE_MS;
  let next = steps.next();
  while (!next.done && performance.now() < end) next = steps.next();
  return next;
}

/** Does long work without blocking the thread. Resolves with nothing if the signal aborts it. */
export async function inSlices<Result>(steps: Steps<Result>, options: SliceOptions): Promise<Result | undefined> {
  for (let slice = 1; !options.signal?.aborted; slice++) {
    const next = advance(steps);
    if (next.done) return next.value;
    if (slice % SLICES_PER_REPORT === 0) options.onJudging?.(next.value);
    await setImmediate();
  }
  return undefined;
}
