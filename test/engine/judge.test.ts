import { expect, it } from 'vitest';
import { Judge } from '../../src-solver/engine/judge';
import { pathGraph } from '../support/graphs';

/** Removing node 1 or node 2 of this path leaves one pair. */
function judged(...answers: [node: number, origin: 'claim' | 'other'][]) {
  const improvements: number[] = [];
  const judge = new Judge({ graph: pathGraph(4), goal: { kind: 'pairs', budget: 1 } }, ({ removed }) =>
    improvements.push(removed[0]),
  );
  answers.forEach(([node, origin], seconds) => judge.submit(Int32Array.of(node), seconds, origin));
  while (!judge.isIdle) judge.workForSlice();
  return { node: judge.best!.removed[0], seconds: judge.best!.secondsToBest, improvements };
}

it('keeps the last of equal claims, whether or not it saw the first', () => {
  expect(judged([1, 'claim'], [2, 'claim'])).toEqual({ node: 2, seconds: 0, improvements: [1] });
  expect(judged([2, 'claim']).node).toBe(2);
});

it('keeps a start that the search only equals', () => {
  expect(judged([1, 'other'], [2, 'claim']).node).toBe(1);
});
