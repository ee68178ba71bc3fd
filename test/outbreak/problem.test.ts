import { describe, expect, test } from 'vitest';
import { finish } from '../../src-solver/basics/steps';
import { assessing } from '../../src-solver/damage/assess';
import { checkProblem } from '../../src-solver/damage/check-problem';
import { evaluate } from '../../src-solver/damage/evaluate';
import { rulesOf } from '../../src-solver/damage/list';
import { formatEstimate } from '../../src-solver/damage/outbreak/digits';
import type { OutbreakGoal } from '../../src-solver/damage/outbreak/goal';
import type { Problem } from '../../src-solver/damage/problem';
import { Judge } from '../../src-solver/engine/judge';
import { solve } from '../../src-solver/engine/solve';
import { parseGraph } from '../../src-solver/formats/read-graph';
import { graphFromEdges } from '../../src-solver/graph/graph';
import { pathGraph, randomGraph } from '../support/graphs';

const goal = (fields: Partial<OutbreakGoal>): OutbreakGoal => ({ kind: 'outbreak', budget: 1, ...fields });
const read = async (text: string, name = 'contacts.csv') => (await parseGraph(Buffer.from(text), name, {})).graph;

function expectOutbreak(problem: Problem, removed: number[], exact: number) {
  const { objective, standardError } = evaluate(problem, removed);
  expect(Math.abs(objective - exact)).toBeLessThanOrEqual(4 * standardError! + 1e-12);
  expect(standardError).toBeLessThan(0.002 * exact);
}

describe('the chance of a contact', () => {
  test('grows with its records, whichever end they name first', async () => {
    const graph = await read('from,to\na,b\na,b\nb,a\n');
    expectOutbreak({ graph, goal: goal({ chance: 0.2 }), cases: [0] }, [], 2 - 0.8 ** 3);
    expectOutbreak({ graph, goal: goal({ chance: 0.2, directed: true }), cases: [0] }, [], 2 - 0.8 ** 2);
    expectOutbreak({ graph, goal: goal({}), chances: [0.1, 0.5, 0], cases: [0] }, [], 2 - 0.9 * 0.5);
  });

  test('counts a contact once that the file lists from both ends', async () => {
    const graph = await read('from,to\na,b\nb,a\nb,c\nc,b\n');
    expectOutbreak({ graph, goal: goal({ chance: 0.5 }), cases: [0] }, [], 1.75);
  });

  test('goes by a column of records', async () => {
    const graph = await read('from,to,records\na,b,3\nb,c,0\n');
    expectOutbreak({ graph, goal: goal({ chance: 0.2 }), cases: [0] }, [], 2 - 0.8 ** 3);
  });

  test('keeps the other records when one separate link is cut', async () => {
    const graph = await read('from,to\na,b\na,b\n');
    const problem: Problem = { graph, goal: goal({ chance: 0.5 }), cases: [0], remove: 'edges' };
    expectOutbreak(problem, [0], 1);
    expectOutbreak({ ...problem, separateLinks: true }, [0], 1.5);
  });

  test('goes both ways under directions where the file says so', async () => {
    const graph = await read('*Vertices 3\n*Arcs\n1 2\n*Edges\n3 2\n', 'mixed.net');
    const reached = [0, 1, 2].map((node) =>
      evaluate({ graph, goal: goal({ chance: 1, directed: true }), cases: [node] }, []),
    );
    expect(reached.map(({ objective }) => objective)).toEqual([3, 2, 2]);
  });
});

test('a rare large outbreak is not missed where samples are cheap', () => {
  const problem: Problem = { graph: pathGraph(2), goal: goal({ chance: 0.00005 }), cases: [0], weights: [1, 20_000] };
  const { objective, standardError } = evaluate(problem, []);
  expect(Math.abs(objective - 2)).toBeLessThan(4 * standardError!);
});

test('a list that its owner changes is read anew', () => {
  const weights = [1, 1, 1];
  const problem: Problem = { graph: pathGraph(3), goal: goal({ chance: 1 }), weights };
  expect(evaluate(problem, [])).toMatchObject({ objective: 3, standardError: 0 });
  weights[0] = 5;
  expect(evaluate(problem, []).objective).toBe(7);
});

test.each<[Partial<Problem>, RegExp]>([
  [{ goal: goal({ chance: 1.5 }) }, /from 0 to 1, not 1.5/],
  [{ goal: goal({ chance: NaN }) }, /from 0 to 1, not NaN/],
  [{ goal: goal({}) }, /either a chance/],
  [{ chances: [0.1, 0.1] }, /either a chance/],
  [{ goal: goal({}), chances: [0.1] }, /1 chances for 2 links/],
  [{ goal: goal({}), chances: [0.1, -2] }, /link from "1" to "2" has the chance -2/],
  [{ cases: [] }, /cases is empty/],
  [{ cases: [3] }, /case 3 is not/],
  [{ cases: [1], forcedNodes: [1] }, /node "1" is both a case and forced/],
])('refuses %j', (fields, message) => {
  expect(() => checkProblem({ graph: pathGraph(3), goal: goal({ chance: 0.5 }), ...fields })).toThrow(message);
});

test('an answer that removes a case is not feasible, and single removals leave the cases out', () => {
  const problem: Problem = { graph: pathGraph(4), goal: goal({ chance: 1 }), cases: [0] };
  expect(evaluate(problem, [0]).violations).toEqual(['infected node "0" is removed']);
  expect(Array.from(finish(rulesOf(problem.goal).singles!(problem)([3])))).toEqual([NaN, 1, 2, NaN]);
});

test('single removals are judged on the samples of the figure', () => {
  const problem: Problem = { graph: pathGraph(30), goal: goal({ chance: 0.9 }), cases: [0] };
  expect(finish(rulesOf(problem.goal).singles!(problem)([]))[1]).toBeCloseTo(1, 9);
});

test('the worths of a directed answer are exact, whether its outbreaks are large or small', () => {
  for (const edgeCount of [20, 150]) {
    const problem: Problem = {
      graph: randomGraph(40, edgeCount, 1),
      goal: goal({ chance: 1, directed: true, budget: 3 }),
    };
    const removed = [3, 4, 5];
    const { worths } = finish(assessing(problem, removed));
    removed.forEach((node, place) => {
      const restored = evaluate(
        problem,
        removed.filter((other) => other !== node),
      ).objective;
      expect(worths[place]).toBeCloseTo(restored - evaluate(problem, removed).objective, 9);
    });
  }
});

test('an answer that is lower by luck does not replace the best, and a better one does', () => {
  // The case has 12 like contacts, and one more that leads on.
  const ends = [...Array.from({ length: 13 }, (_, leaf) => [0, leaf + 1]).flat(), 13, 14];
  const problem: Problem = { graph: graphFromEdges(15, ends), goal: goal({ chance: 0.5 }), cases: [0] };
  const leaves = [1, 2, 3, 4].sort(
    (one, other) => evaluate(problem, [other]).objective - evaluate(problem, [one]).objective,
  );
  const kept: number[] = [];
  const judge = new Judge(problem, ({ removed }) => kept.push(removed[0]));
  for (const node of [...leaves, 13]) judge.submit(Int32Array.of(node), 0);
  while (!judge.isIdle) judge.workForSlice();
  expect(kept).toEqual([leaves[0], 13]);
});

test('a ring around the cases that the budget pays for is optimal at once, past a protected node too', async () => {
  const problem: Problem = {
    graph: pathGraph(9),
    goal: goal({ chance: 0.5, budget: 2 }),
    cases: [4],
    protectedNodes: [5],
  };
  expect(await solve(problem, { seconds: 60 })).toMatchObject({ removedIds: ['3', '6'], stoppedBy: 'optimal' });
});

test.each([
  [6.7281, 0.1, '6.7'],
  [1.9801, 0.004, '1.980'],
  [1234.5, 40, '1,230'],
  [2.656849, 0, '2.6568'],
  [3, 0, '3'],
  [0, 0, '0'],
])('%d ± %d reads as %s', (mean, standardError, text) => expect(formatEstimate(mean, standardError)).toBe(text));
