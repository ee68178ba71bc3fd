const TURN_MS = 100;
const neverNotified = new Int32Array(new SharedArrayBuffer(4));

/**
 * Lets the search and the prover share one thread's worth of time. The turns go by the clock that all threads have in
 * common, so neither can hold the other up.
 */
export function waitForTurn(who: 'search' | 'prover'): void {
  const now = Number(process.hrtime.bigint() / 1_000_000n);
  const sinceTurnBegan = (now + (who === 'prover' ? TURN_MS : 0)) % (2 * TURN_MS);
  if (sinceTurnBegan >= TURN_MS) Atomics.wait(neverNotified, 0, 0, 2 * TURN_MS - sinceTurnBegan);
}
