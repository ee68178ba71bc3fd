import { Random } from '../../src-solver/basics/random';
import { PreparedProblem } from '../../src-solver/engine/prepare/prepare';
import { Bandit } from '../../src-solver/search/pairs/bandit';
import { BranchAnnealer } from '../../src-solver/search/pairs/branch-annealer';
import { FlowAnnealer } from '../../src-solver/search/pairs/flow-annealer';
import { LabelAnnealer } from '../../src-solver/search/pairs/label-annealer';
import { Operators } from '../../src-solver/search/pairs/operators';
import { PairsSearch } from '../../src-solver/search/pairs/pairs-search';
import { Population } from '../../src-solver/search/pairs/population';
import type { Candidate, PairsProblem } from '../../src-solver/search/search';
import { gapOf, measured, percent, table } from './report';
import { realNetwork, SEED, standardInstance } from './tables';

const SECONDS = 13;
const PROBLEMS = {
  ER2344: () => standardInstance('ER2344'),
  hepph: () => standardInstance('hepph'),
  condmat: () => standardInstance('condmat'),
  'roads-sanfrancisco, 38': async () => ({
    ...(await realNetwork('roads-sanfrancisco')),
    goal: { kind: 'pairs', budget: 38 } as const,
  }),
};

/** Replaces a member, and returns what undoes that. So the product needs no switches. */
function patch(target: object, name: string, value: unknown) {
  const original = Object.getOwnPropertyDescriptor(target, name)!;
  Object.defineProperty(target, name, { get: () => value, set: () => undefined, configurable: true });
  return () => Object.defineProperty(target, name, original);
}

const { draw, reward } = Bandit.prototype;

const withoutStarts = (...starts: string[]) =>
  patch(Bandit.prototype, 'draw', function (this: Bandit<{ start: string }>, greed: number, random: Random) {
    for (;;) {
      const drawn = draw.call(this, greed, random);
      if (!starts.includes(drawn.parameters.start)) return drawn;
      reward.call(this, drawn.places.slice(0, 1), 0);
    }
  });

const WITHOUT: Record<string, (search: PairsSearch) => (() => unknown) | undefined> = {
  Nothing: () => undefined,
  'Label annealer': () => patch(LabelAnnealer.prototype, 'anneal', () => undefined),
  'Branch annealer': () => patch(BranchAnnealer.prototype, 'anneal', () => undefined),
  'Flow annealer': () => patch(FlowAnnealer.prototype, 'anneal', () => undefined),
  Multilevel: () => withoutStarts('multilevel', 'combine'),
  Recutting: () => withoutStarts('flows'),
  Crossover: () =>
    patch(Operators.prototype, 'improve', function (this: Operators, solution: Candidate, other: Int32Array) {
      const repaired = this.repair(other);
      return repaired.objective < solution.objective ? repaired : solution;
    }),
  Tiers: () => patch(Population.prototype, 'nextTier', () => ({ tier: 0, members: [] })),
  Intensification: (search) => patch(search, 'intensificationCredit', -1),
};

export async function ablation() {
  const results: number[][] = [];
  for (const [part, takeOut] of Object.entries(WITHOUT)) {
    const objectives = [];
    for (const [name, make] of Object.entries(PROBLEMS)) {
      const objective = await measured(`ablation ${part} ${name}`, async () => {
        const search = new PairsSearch(new PreparedProblem(await make()).forSearch as PairsProblem, new Random(SEED));
        const undo = takeOut(search);
        for (const end = performance.now() + 1000 * SECONDS; performance.now() < end;) search.step();
        undo?.();
        return search.best().objective;
      });
      objectives.push(objective);
    }
    results.push(objectives);
  }
  const rows = Object.keys(WITHOUT).map((part, row) => [
    part,
    ...results[row].map((value, column) => percent(gapOf(value, results[0][column]))),
  ]);
  return table(['Taken out', ...Object.keys(PROBLEMS)], rows.slice(1));
}
