import { beforeAll, describe, expect, it } from 'vitest';
import { loadHighs } from '../../src-solver/basics/highs';
import { Random } from '../../src-solver/basics/random';
import { finish } from '../../src-solver/basics/steps';
import { failuresOf } from '../../src-solver/damage/supply/failures';
import { findingShortage } from '../../src-solver/damage/supply/shortage';
import { FLOWS, systemWithout } from '../../src-solver/damage/supply/system';
import { seeds } from '../bounds/support';
import { drawProblem, indices, servedByDefinition, total } from './systems';

beforeAll(loadHighs);

describe.each(FLOWS)('under %s', (flow) => {
  const cases = seeds(flow === 'dc' ? 25 : 300).map((seed) => {
    const { system } = drawProblem(flow, seed);
    const random = new Random(seed, 1);
    const drawRemoved = () => indices(system.elementCount).filter(() => random.below(5) === 0);
    const noise = total(system.demand) * (flow === 'dc' ? 1e-7 : 1e-12);
    const expectNear = (value: number, right: number) =>
      expect(Math.abs(value - right), `seed ${seed}`).toBeLessThanOrEqual(noise);
    return { system, drawRemoved, expectNear };
  });

  it('serves what the definition says, and accounts for all that is lost', () => {
    for (const { system, drawRemoved, expectNear } of cases) {
      const removed = drawRemoved();
      const { served, lost, cutOff, regions } = finish(findingShortage(system, removed));
      expectNear(served, servedByDefinition(system, removed));
      expectNear(served + lost, total(system.demand));
      expectNear(total([...cutOff.map((node) => system.demand[node]), ...regions.map((region) => region.lost)]), lost);
      expectNear(finish(findingShortage(systemWithout(system, removed), [])).served, served);
    }
  });

  it('names regions whose loss no other node can take on', () => {
    for (const { system, drawRemoved, expectNear } of cases) {
      const removed = drawRemoved();
      for (const { nodes, demand, lost } of finish(findingShortage(system, removed)).regions) {
        expect(lost).toBeGreaterThanOrEqual(0);
        // Under DC flow a demand elsewhere can make room on a line.
        if (flow === 'dc') continue;
        const alone = system.demand.map((amount, node) => (nodes.includes(node) ? amount : 0));
        expectNear(servedByDefinition({ ...system, demand: alone }, removed), demand - lost);
      }
    }
  });

  it('gives every single failure and every worth, call after call', () => {
    for (const { system, drawRemoved, expectNear } of cases) {
      const failures = failuresOf(system);
      for (const removed of [drawRemoved(), [], drawRemoved()].slice(flow === 'dc' ? 1 : 0)) {
        const served = servedByDefinition(system, removed);
        expectNear(finish(failures.serving(removed)), served);
        finish(failures.singles(removed)).forEach((value, element) => {
          if (removed.includes(element)) expect(value).toBeNaN();
          else expectNear(value, servedByDefinition(system, [...removed, element]));
        });
        finish(failures.worths(removed)).forEach((worth, place) => {
          const others = removed.filter((_, other) => other !== place);
          expectNear(worth, servedByDefinition(system, others) - served);
        });
      }
    }
  });
});
