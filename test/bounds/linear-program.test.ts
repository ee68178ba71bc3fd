import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { loadHighs } from '../../src-solver/basics/highs';
import { finish } from '../../src-solver/basics/steps';
import { dualBound } from '../../src-solver/bounds/lp/dual-bound';
import { LinearProgram } from '../../src-solver/bounds/lp/linear-program';

const columns = { costs: Float64Array.of(1, 1, 1), lower: new Float64Array(3), upper: Float64Array.of(1, 1, 1) };
const covering = (...ends: number[]) => ({ columns: Int32Array.from(ends), values: Float64Array.of(1, 1), lower: 1 });
const triangle = [covering(0, 1), covering(1, 2), covering(0, 2)];

function coverOfTriangle() {
  const program = new LinearProgram(columns);
  onTestFinished(() => program.dispose());
  program.addRows(triangle);
  return program;
}

beforeAll(loadHighs);

describe('a linear program', () => {
  it('gives a bound just below its optimum', () => {
    const { isOptimal, bound, values } = finish(coverOfTriangle().solving());
    expect([isOptimal, ...values]).toEqual([true, 0.5, 0.5, 0.5]);
    expect(bound).toBeLessThan(1.5);
    expect(bound).toBeCloseTo(1.5, 10);
  });

  it('follows changes of its limits and rows', () => {
    const program = coverOfTriangle();
    program.setLimits(0, 0, 0);
    expect(finish(program.solving()).bound).toBeCloseTo(2, 10);
    program.deleteRows((row) => row === triangle[0]);
    expect(finish(program.solving()).bound).toBeCloseTo(1, 10);
  });

  it('gives Infinity where there is no solution', () => {
    const program = coverOfTriangle();
    program.setLimits(0, 0, 0);
    program.setLimits(1, 0, 0);
    expect(finish(program.solving()).bound).toBe(Infinity);
  });

  it('gives a valid bound when it is cut short', () => {
    const { isOptimal, bound } = finish(coverOfTriangle().solving(Infinity, 1));
    expect(isOptimal).toBe(false);
    expect(bound).toBeLessThan(1.5);
  });

  it.each([[[9, 9, 9]], [[-5, 1, 1]], [[NaN, 0.5, 0.5]], [[Infinity, 0, 0]], [[]]])(
    'is bounded by the duals %j',
    (duals) => {
      expect(dualBound(columns, triangle, duals).bound).toBeLessThan(1.5);
    },
  );
});
