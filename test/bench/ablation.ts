import { PreparedProblem } from '../../src-solver/engine/prepare';
import { AutoSearch } from '../../src-solver/search/auto/auto-search';
import { Chooser } from '../../src-solver/search/auto/chooser';
import { Coach } from '../../src-solver/search/auto/coach';
import { ExactAnnealer } from '../../src-solver/search/auto/exact-annealer';
import { LabelAnnealer } from '../../src-solver/search/auto/label-annealer';
import { Ladder } from '../../src-solver/search/auto/ladder';
import { Workshop } from '../../src-solver/search/auto/workshop';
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

const { recipe } = Coach.prototype;
const { reward } = Chooser.prototype;

const WITHOUT: Record<string, (search: AutoSearch) => (() => unknown) | undefined> = {
  Nothing: () => undefined,
  'Label annealer': () => patch(LabelAnnealer.prototype, 'anneal', () => undefined),
  'Exact annealer': () => patch(ExactAnnealer.prototype, 'smallShare', () => 0),
  Crossover: () =>
    patch(Workshop.prototype, 'improve', function (this: Workshop, solution: Candidate, other: Int32Array) {
      const fitted = this.fit(other);
      return fitted.objective < solution.objective ? fitted : solution;
    }),
  Ladder: () => patch(Ladder.prototype, 'promote', () => ({ rung: 0, entrants: [] })),
  Polishing: (search) => patch(search, 'polishCredit', -1),
  'Merged twins': (search) => patch(search['scales'], 'coarse', undefined),
  'Region starts': () =>
    patch(Coach.prototype, 'recipe', function (this: Coach, hasParent: boolean, drawn: number[]) {
      return { ...recipe.call(this, hasParent, drawn), ...(hasParent ? {} : { start: 'hubs' }) };
    }),
  Learning: () =>
    patch(Chooser.prototype, 'reward', function (this: Chooser<object>, drawn: number[]) {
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
        const search = new AutoSearch(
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
