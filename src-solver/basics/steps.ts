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

/** A part of some longer work, which it takes from one share done to another. */
export function* within<Result>(steps: Steps<Result>, from: number, to: number): Steps<Result> {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
    yield from + next.value * (to - from);
  }
}

/** Work that is done once, by whichever of its callers take steps. Any of them may give up halfway. */
export function shared<Result>(steps: Steps<Result>): () => Steps<Result> {
  let last: IteratorResult<number, Result> | undefined;
  return function* () {
    while (!last?.done) if (!(last = steps.next()).done) yield last.value;
    return last.value;
  };
}
