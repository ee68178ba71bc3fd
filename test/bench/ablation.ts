import { PreparedProblem } from '../../src-solver/engine/prepare';
import { PairsSearch } from '../../src-solver/search/pairs/pairs-search';
import { Bandit } from '../../src-solver/search/pairs/bandit';
import { ParameterBandit } from '../../src-solver/search/pairs/parameter-bandit';
import { ExactAnnealer } from '../../src-solver/search/pairs/exact-annealer';
import { LabelAnnealer } from '../../src-solver/search/pairs/label-annealer';
import { Population } from '../../src-solver/search/pairs/population';
import { Operators } from '../../src-solver/search/pairs/operators';
import { Random } from '../../src-solver/search/random';
import type { Candidate, PairsProblem } from '../../src-solver/search/search';
import { gapOf, measured, percent, table } from './report';
import { benchmarkTable, problemOfRow } from './tables';

const SECONDS = 13;
const INSTANCES = ['WS1500', 'ER2344', 'hepth', 'hepph'];

/** Replaces a member, and returns what undoes that. So the product needs no switches. */
function patch(target: object, name: string, value: unknown) {
  const original = Object.getOwnPropertyDescriptor(target, name)!;
  Object.defineProperty(target, name, { get: () => value, set: () => undefined, configurable: true });
  return () => Object.defineProperty(target, name, original);
}

const { parameters } = ParameterBandit.prototype;
const { reward } = Bandit.prototype;

const WITHOUT: Record<string, (search: PairsSearch) => (() => unknown) | undefined> = {
  Nothing: () => undefined,
  'Label annealer': () => patch(LabelAnnealer.prototype, 'anneal', () => undefined),
  'Exact annealer': () => patch(ExactAnnealer.prototype, 'smallShare', () => 0),
  Crossover: () =>
    patch(Operators.prototype, 'improve', function (this: Operators, solution: Candidate, other: Int32Array) {
      const fitted = this.repair(other);
      return fitted.objective < solution.objective ? fitted : solution;
    }),
  Population: () => patch(Population.prototype, 'promote', () => ({ tier: 0, members: [] })),
  Polishing: (search) => patch(search, 'intensificationCredit', -1),
  'Merged twins': (search) => patch(search['levels'], 'coarse', undefined),
  'Region starts': () =>
    patch(
      ParameterBandit.prototype,
      'parameters',
      function (this: ParameterBandit, hasParent: boolean, drawn: number[]) {
        return { ...parameters.call(this, hasParent, drawn), ...(hasParent ? {} : { start: 'hubs' }) };
      },
    ),
  Learning: () =>
    patch(Bandit.prototype, 'reward', function (this: Bandit<object>, drawn: number[]) {
      reward.call(this, drawn, 0.5);
    }),
};

export async function ablation() {
  const rows = [];
  for (const [part, takeOut] of Object.entries(WITHOUT)) {
    const gaps = [];
    for (const name of INSTANCES) {
      const row = benchmarkTable('cnp').find((each) => each.name === name)!;
      const objective = await measured(`ablation ${part} ${name}`, async () => {
        const search = new PairsSearch(
          new PreparedProblem(await problemOfRow(row)).forSearch as PairsProblem,
          new Random(1),
        );
        const undo = takeOut(search);
        for (const end = performance.now() + 1000 * SECONDS; performance.now() < end;) search.step();
        undo?.();
        return search.best().objective;
      });
      gaps.push(gapOf(objective, row.record));
    }
    rows.push([part, ...[...gaps, gaps.reduce((sum, gap) => sum + gap) / gaps.length].map(percent)]);
  }
  return table(['Taken out', ...INSTANCES, 'Mean'], rows);
}
