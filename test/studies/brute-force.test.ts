import { afterEach, describe, expect, it, vi } from 'vitest';
import { elementsOf } from '../../src-solver/damage/elements';
import { whyNoBound } from '../../src-solver/damage/list';
import { keepingThreads } from '../../src-solver/engine/threads/pool';
import { harden, screen, worstFew, type Problem } from '../../src-solver/index';
import { allFailures, GOALS, isSame, smallProblem, subsetsOf } from './support';

/** Graphs small enough for brute force are enumerated, unless that is switched off. */
const enumeration = vi.hoisted(() => ({ isOff: false }));
vi.mock('../../src-solver/studies/enumeration', async (original) => {
  const real = await original<typeof import('../../src-solver/studies/enumeration')>();
  const { done } = await import('../../src-solver/basics/steps');
  return {
    enumerating: (...given: Parameters<typeof real.enumerating>) =>
      enumeration.isOff ? done(false) : real.enumerating(...given),
  };
});
afterEach(() => void (enumeration.isOff = false));

const seeds = (count: number) => Array.from({ length: count }, (_, place) => place + 1);
/** Under a time limit an enumeration gives up by the clock, which a busy machine would decide. */
const patiently = () => ({ ...(enumeration.isOff ? { seconds: 600 } : { iterations: 1000 }), threads: 2 });

async function checkWorstFew(problem: Problem, count: number) {
  const { forced, failures, objectiveOf } = allFailures(problem);
  const counting = failures.filter(
    ({ members, objective }) =>
      members.length > 0 &&
      objective < objectiveOf([]) - 1e-7 &&
      members.every((member) => objectiveOf(members.filter((other) => other !== member)) > objective + 1e-7),
  );
  const { answers, complete } = await worstFew(problem, count, patiently());
  expect(complete).toBe(true);
  const rows = answers.map(({ removed, choices, objective }) => ({
    objective,
    members: removed.filter((each) => !forced.includes(each)),
    slots: removed.flatMap((each, place) => (forced.includes(each) ? [] : [[each, ...choices![place]]])),
  }));
  const spells = (row: (typeof rows)[number], { members, objective }: (typeof failures)[number]) =>
    isSame(row.objective, objective) &&
    members.length === row.slots.length &&
    row.slots.every((slot) => members.some((each) => slot.includes(each)));
  for (const [place, row] of rows.entries()) {
    expect(counting.find(({ members }) => String(members) === String(row.members))?.objective).toBeCloseTo(
      row.objective,
      7,
    );
    expect(row.objective).toBeGreaterThanOrEqual((rows[place - 1]?.objective ?? 0) - 1e-7);
    expect(rows.slice(0, place).filter((earlier) => spells(earlier, row))).toEqual([]);
    for (const [member, ...choices] of row.slots)
      for (const choice of choices)
        expect(objectiveOf(row.members.map((each) => (each === member ? choice : each)))).toBeCloseTo(row.objective, 7);
  }
  const last = rows.length < count ? Infinity : rows[count - 1].objective - 1e-7;
  expect(counting.filter((failure) => failure.objective < last && !rows.some((row) => spells(row, failure)))).toEqual(
    [],
  );
}

async function checkHardening(given: Problem, hasPrices: boolean) {
  const { free, failures } = allFailures(given);
  const prices = Array.from({ length: elementsOf(given).count }, (_, element) => (hasPrices ? 1 + (element % 3) : 1));
  const priceOf = (hardened: number[]) => hardened.reduce((sum, element) => sum + prices[element], 0);
  const worstBeside = (hardened: number[]) =>
    failures.find(({ members }) => !members.some((each) => hardened.includes(each)))!.objective;
  const { curve, stoppedBy } = await harden({ ...given, hardenCosts: hasPrices ? prices : undefined }, 3, patiently());
  expect([stoppedBy, curve.map(({ budget, optimal }) => [budget, optimal])]).toEqual([
    'optimal',
    [0, 1, 2, 3].map((budget) => [budget, true]),
  ]);
  for (const { budget, hardened, objective, removed } of curve) {
    const best = Math.max(
      ...subsetsOf(free)
        .filter((choice) => priceOf(choice) <= budget)
        .map(worstBeside),
    );
    expect(priceOf(hardened)).toBeLessThanOrEqual(budget);
    expect(removed.filter((each) => hardened.includes(each))).toEqual([]);
    for (const value of [objective, worstBeside(hardened)]) expect(value).toBeCloseTo(best, 7);
  }
}

describe.each(Object.keys(GOALS))('for %s', (goal) => {
  it('screen judges each element as evaluate does', async () => {
    for (const seed of seeds(30)) {
      const problem = await smallProblem(goal, seed);
      const { free, objectiveOf } = allFailures(problem);
      const { rows, complete } = await screen(problem);
      const kept = Array.from(elementsOf(problem).protected);
      expect([complete, rows.map(({ element }) => element).sort((a, b) => a - b)]).toEqual([
        true,
        free.filter((each) => !kept.includes(each)),
      ]);
      for (const [place, { element, objective }] of rows.entries()) {
        expect(objective).toBeCloseTo(objectiveOf([element]), 7);
        expect(objective).toBeGreaterThanOrEqual(rows[place - 1]?.objective ?? 0);
      }
    }
  });

  it('the worst few and the hardening by enumeration are those of brute force', async () => {
    for (const seed of seeds(20)) {
      await checkWorstFew(await smallProblem(goal, seed), seed % 2 ? 4 : 100);
      await checkHardening(await smallProblem(goal, seed), seed % 4 > 1);
    }
  });

  it('and so are those by solving, where there is a proof', async (context) => {
    if (whyNoBound((await smallProblem(goal, 1)).goal)) context.skip();
    enumeration.isOff = true;
    await keepingThreads(async () => {
      for (const seed of seeds(7)) {
        await checkWorstFew(await smallProblem(goal, seed), 4);
        await checkHardening(await smallProblem(goal, seed), seed % 4 > 1);
      }
    });
  });
});
