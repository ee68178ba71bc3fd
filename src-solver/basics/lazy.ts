/** Computes once, and then lets go of the input. */
export function lazily<Input, Result>(compute: (input: Input) => Result, input: Input | undefined): () => Result {
  let result: Result;
  return () => {
    if (input !== undefined) [result, input] = [compute(input), undefined];
    return result;
  };
}

/** The object with one more field, which is computed when it is first read. */
export function withLazy<Base extends object, Key extends string, Value>(
  base: Base,
  key: Key,
  get: () => Value,
): Base & Readonly<Record<Key, Value>> {
  return Object.defineProperty(base, key, { get, enumerable: true }) as Base & Record<Key, Value>;
}
