import { expect, it } from 'vitest';
import { Proof } from '../../src-solver/bounds/proof';
import { racing } from '../../src-solver/bounds/race';

/** The steps that each of two methods gets out of 160, when the first raises the bound so far at once. */
function stepsAfter(bound: number) {
  const proof = new Proof(1, { objective: 100, removed: new Int32Array() });
  const steps = [0, 0];
  function* method(place: number) {
    for (;;) yield (steps[place]++, proof.raise(place === 0 ? bound : 0));
  }
  const race = racing([method(0), method(1)], proof, () => steps[0] + steps[1]);
  for (let step = 0; step < 160; step++) race.next();
  return steps;
}

it('shares the time evenly until one method closes a good part of the gap', () => {
  expect(stepsAfter(1)).toEqual([80, 80]);
  expect(stepsAfter(50)[1]).toBeLessThan(15);
  expect(stepsAfter(50)[1]).toBeGreaterThan(5);
});
