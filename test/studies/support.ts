import { Random } from '../../src-solver/basics/random';
import { elementsOf } from '../../src-solver/damage/elements';
import { rulesOf } from '../../src-solver/damage/list';
import { evaluate, parseGraph, problemFor, type Problem, type ProblemQuestion } from '../../src-solver/index';

export const GOALS: Record<string, (random: Random) => ProblemQuestion> = {
  pairs: (random) => (random.below(2) ? { weightAttribute: 'demand' } : {}),
  // With any other chance the objective is an estimate, which brute force cannot pin down.
  outbreak: (random) => ({
    goal: 'outbreak',
    chance: 1,
    directed: random.below(2) === 1,
    ...(random.below(2) ? { cases: '["n3"]' } : {}),
  }),
  supply: (random) => ({
    ...{ goal: 'supply', demandAttribute: 'demand', supplyAttribute: 'supply', directed: random.below(3) === 0 },
    ...(random.below(2) ? { flow: 'connection' } : { capacityAttribute: 'capacity' }),
  }),
  hops: (random) => ({ hops: 1 + random.below(3), ...(random.below(2) ? { weightAttribute: 'demand' } : {}) }),
};

/** A sparse network with parallel links and nodes that weigh nothing, so that members stand in for each other. */
export async function smallProblem(goal: string, seed: number): Promise<Problem> {
  const random = new Random(seed, 26);
  const nodeCount = 6 + random.below(3);
  const nodes = Array.from({ length: nodeCount }, (_, node) => ({
    id: `n${node}`,
    demand: random.below(3) ? 1 + random.below(9) / 2 : 0,
    supply: node < 2 ? 5 + random.below(20) : 0,
    price: 1 + random.below(3),
  }));
  const links = Array.from({ length: nodeCount + random.below(3) }, (_, link) => {
    const source = link + 1 < nodeCount ? link + 1 : 1 + random.below(nodeCount - 1);
    const numbers = { price: 1 + random.below(3), capacity: 1 + random.below(12), reactance: 1 + random.below(4) };
    return { source: `n${source}`, target: `n${random.below(source)}`, ...numbers };
  });
  const { graph } = await parseGraph(JSON.stringify({ multigraph: true, nodes, links }), 'small.json');
  const remove = seed % 2 ? 'edges' : 'nodes';
  const costs =
    seed % 3 === 0 ? { costAttribute: 'price', budget: 3 + random.below(3) } : { budget: 2 + random.below(2) };
  const problem = await problemFor(graph, { remove, separateLinks: seed % 4 === 1, ...costs, ...GOALS[goal](random) });
  const last = elementsOf(problem).count - 1;
  const [kept, forced] = [seed % 5 < 2 ? [last] : [], seed % 7 === 0 && !problem.costs ? [last - 1] : []];
  return {
    ...problem,
    ...(remove === 'edges'
      ? { protectedEdges: kept, forcedEdges: forced }
      : { protectedNodes: kept, forcedNodes: forced }),
  };
}

export function subsetsOf(items: number[]): number[][] {
  return items.reduce<number[][]>((subsets, item) => subsets.flatMap((subset) => [subset, [...subset, item]]), [[]]);
}

export const isSame = (one: number, other: number) => Math.abs(one - other) <= 1e-7;

/** Every feasible failure by its members, which are those other than the forced ones. */
export function allFailures(problem: Problem) {
  const elements = elementsOf(problem);
  const forced = Array.from(elements.forced);
  const unremovable = Array.from(rulesOf(problem.goal).unremovable?.(problem).elements ?? []);
  const free = Array.from({ length: elements.count }, (_, element) => element).filter(
    (each) => !forced.includes(each) && !unremovable.includes(each),
  );
  const objectiveOf = (members: number[]) => evaluate(problem, [...forced, ...members]).objective;
  const budget = rulesOf(problem.goal).budget!;
  const failures = subsetsOf(free)
    .filter(({ length }) => length <= budget)
    .flatMap((members) => {
      const { feasible, objective } = evaluate(problem, [...forced, ...members]);
      return feasible ? [{ members, objective }] : [];
    })
    .sort((first, second) => first.objective - second.objective);
  return { forced, free, failures, objectiveOf };
}
