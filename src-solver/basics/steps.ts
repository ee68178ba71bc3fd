/** Long work that pauses now and then, so that its caller can hear a stop. It yields the share done, from 0 to 1. */
export type Steps<Result> = Generator<number, Result, void>;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}

/** A result that is ready, where steps are asked for. */
// eslint-disable-next-line require-yield
export function* done<Result>(result: Result): Steps<Result> {
  return result;
}
