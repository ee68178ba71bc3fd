import { describe, expect, test } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { finish } from '../../src-solver/basics/steps';
import type { Contacts } from '../../src-solver/damage/outbreak/contacts';
import { comparing, estimating } from '../../src-solver/damage/outbreak/estimate';
import { LinkTable } from '../../src-solver/damage/outbreak/link-table';
import { Sample } from '../../src-solver/damage/outbreak/sample';
import { Worths } from '../../src-solver/damage/outbreak/worths/worths';
import { exactOutbreak, exactRisks, KINDS, randomContacts, removableOf } from './support';

const CHANCES = [0, 0.03, 0.2, 0.2, 0.6, 0.9, 1];
const brief = (stream: number, work = 150_000) => ({ stream, work, precision: 0 });

function someRemoved(contacts: Contacts, seed: number) {
  const random = new Random(seed, 1);
  return removableOf(contacts).filter(() => random.below(5) === 0);
}

function exactWorth(contacts: Contacts, removed: number[], element: number) {
  const others = removed.filter((other) => other !== element);
  return exactOutbreak(contacts, others) - exactOutbreak(contacts, [...others, element]);
}

describe.each(KINDS)('%j', (kind) => {
  test('certain contacts give the exact outbreak, risks and worths, with an error of 0', () => {
    for (let seed = 0; seed < 25; seed++) {
      const contacts = randomContacts(kind, 16, 12 + seed, [0, 1, 1, 1, 1], seed);
      const removed = someRemoved(contacts, seed);
      const risks = new Float64Array(contacts.nodeCount);
      const estimate = finish(estimating(contacts, removed, undefined, risks));
      expect(estimate).toEqual({
        mean: expect.closeTo(exactOutbreak(contacts, removed), 9),
        standardError: 0,
        sampleCount: 1,
      });
      exactRisks(contacts, removed).forEach((risk, node) => expect(risks[node]).toBeCloseTo(risk, 9));
      const worths = new Worths(contacts);
      finish(worths.beside([]));
      const found = finish(worths.beside(removed));
      for (const element of removableOf(contacts))
        expect(found[element]).toBeCloseTo(exactWorth(contacts, removed, element), 9);
    }
  });

  test('the estimate, the risks, a comparison and the worths agree with the exact expectation', () => {
    for (let seed = 0; seed < 4; seed++) {
      const contacts = randomContacts(kind, 6, 9, CHANCES, seed);
      const removed = someRemoved(contacts, seed);
      const exact = exactOutbreak(contacts, removed);
      const risks = new Float64Array(contacts.nodeCount);
      const { mean, standardError } = finish(estimating(contacts, removed, brief(seed), risks));
      expect(Math.abs(mean - exact)).toBeLessThan(4 * standardError + 1e-9);
      expect(standardError).toBeLessThan(0.02 * exact + 1e-9);
      exactRisks(contacts, removed).forEach((risk, node) => expect(Math.abs(risks[node] - risk)).toBeLessThan(0.03));
      const race = finish(comparing(contacts, [], removed, brief(seed)));
      expect(Math.abs(race.gain - (exactOutbreak(contacts, []) - exact))).toBeLessThan(4 * race.standardError + 1e-9);
      const worths = finish(new Worths(contacts).beside(removed, brief(seed, 500_000)));
      for (const element of removableOf(contacts))
        expect(Math.abs(worths[element] - exactWorth(contacts, removed, element))).toBeLessThan(0.08);
    }
  });

  test('the standard error is as large as the true error', () => {
    const contacts = randomContacts(kind, 6, 10, [0.2, 0.5], 1);
    const exact = exactOutbreak(contacts, []);
    const errors = Array.from({ length: 200 }, (_, stream) => {
      const { mean, standardError } = finish(estimating(contacts, [], brief(stream, 5000)));
      return (mean - exact) / standardError;
    });
    expect(Math.abs(errors.reduce((sum, error) => sum + error) / errors.length)).toBeLessThan(0.3);
    expect(Math.hypot(...errors) / Math.sqrt(errors.length)).toSatisfy(
      (spread: number) => spread > 0.8 && spread < 1.2,
    );
  });
});

test('a figure repeats, and another stream gives another', () => {
  const contacts = randomContacts(KINDS[0], 30, 60, [0.3], 1);
  const [first, again, other] = [1, 1, 2].map((stream) => finish(estimating({ ...contacts }, [3], brief(stream))));
  expect(again).toEqual(first);
  expect(other.mean).not.toBe(first.mean);
});

test('each link is live as often as its chance says, however long the skips', () => {
  const contacts = randomContacts(
    { ...KINDS[0], removesLinks: true },
    20,
    200,
    [1e-30, 0.002, 0.011, 0.013, 0.1, 0.24, 0.5, 1],
    1,
  );
  const links = new LinkTable(contacts, 'whole');
  const [live, counts] = [new Int32Array(200), new Int32Array(200)];
  const sampleCount = 50_000;
  for (let index = 0; index < sampleCount; index++) {
    for (const slot of live.subarray(0, links.draw(0, new Sample().moveTo(5, index), live, 0)))
      counts[links.blockers[slot]]++;
  }
  contacts.chances.forEach((chance, link) => {
    const deviation = Math.sqrt(sampleCount * chance * (1 - chance));
    expect(Math.abs(counts[link] - sampleCount * chance)).toBeLessThanOrEqual(4.5 * deviation);
  });
});

test('following only some index cases of a long chain leaves the estimate unbiased', () => {
  const [nodeCount, chance] = [4096, 0.998];
  const chain: Contacts = {
    nodeCount,
    ends: Int32Array.from({ length: 2 * (nodeCount - 1) }, (_, end) => (end + 1) >> 1),
    chances: new Float64Array(nodeCount - 1).fill(chance),
    isDirected: true,
    weights: new Float64Array(nodeCount).fill(1),
    elementCount: nodeCount,
  };
  let exact = 0;
  for (let distance = 0; distance < nodeCount; distance++) exact += (1 - distance / nodeCount) * chance ** distance;
  const { mean, standardError, sampleCount } = finish(estimating(chain, [], brief(1, 8_000_000)));
  // Following all of them would pay for 12 samples.
  expect(sampleCount).toBeGreaterThan(50);
  expect(Math.abs(mean - exact)).toBeLessThan(4 * standardError);
});

test.each([500, 1400, 6000])('who reaches whom among 700 nodes is exact with %i links', (linkCount) => {
  const cyclic = randomContacts(KINDS[1], 700, linkCount, [1], 1);
  // All but a few links lead downwards, so that there are long ways and no giant component.
  const ends = cyclic.ends.map((node, end) =>
    end < 20 ? node : (end & 1 ? Math.min : Math.max)(node, cyclic.ends[end ^ 1]),
  );
  const contacts = { ...cyclic, ends };
  const population = contacts.weights.reduce((sum, weight) => sum + weight);
  const [risks, expected] = [new Float64Array(700), new Float64Array(700)];
  contacts.weights.forEach((weight, node) => {
    const isReached = new Float64Array(700);
    if (node !== 5) finish(estimating({ ...contacts, cases: Int32Array.of(node) }, [5], undefined, isReached));
    isReached.forEach((is, other) => (expected[other] += (is * weight) / population));
  });
  finish(estimating(contacts, [5], undefined, risks));
  expected.forEach((risk, node) => expect(risks[node]).toBeCloseTo(risk, 9));
});
