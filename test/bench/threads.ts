import { Random } from '../../src-solver/basics/random';
import { PreparedProblem } from '../../src-solver/engine/prepare/prepare';
import { PairsSearch } from '../../src-solver/search/pairs/pairs-search';
import type { PairsProblem } from '../../src-solver/search/search';
import { grouped, measured, table } from './report';
import { benchmarkTable, problemOfRow, SEED } from './tables';

const THREADS = 16;
/** About a minute of one thread. */
const ROUNDS_ALONE = 900;

/** In a round each search takes one step, and passes its best new find to the others, as threads do. */
function simulate(problem: PairsProblem, count: number, mostRounds: number, target = -1) {
  const searches = Array.from({ length: count }, (_, stream) => new PairsSearch(problem, new Random(SEED, stream)));
  const best = { objective: Infinity, round: 0 };
  for (let round = 1; round <= mostRounds && best.objective > target; round++) {
    for (const search of searches) search.step();
    for (const search of searches) {
      const [find] = search.takeFinds().sort((first, second) => first.objective - second.objective);
      for (const other of searches) if (find && other !== search) other.adopt(find.removed);
    }
    const objective = Math.min(...searches.map((search) => search.best().objective));
    if (objective < best.objective) Object.assign(best, { objective, round });
  }
  return best;
}

export async function threads() {
  const rows = [];
  for (const row of benchmarkTable('large').slice(-2)) {
    const { alone, together } = await measured(`threads ${row.name}`, async () => {
      const problem = new PreparedProblem(await problemOfRow(row)).forSearch as PairsProblem;
      const alone = simulate(problem, 1, ROUNDS_ALONE);
      return { alone, together: simulate(problem, THREADS, alone.round / 3, alone.objective) };
    });
    const isReached = together.objective <= alone.objective;
    const cells = isReached
      ? [together.round, (alone.round / together.round).toFixed(1)]
      : ['not within a third', 'below 3'];
    rows.push([row.name, grouped(alone.objective), alone.round, ...cells]);
  }
  return table(['Network', 'Answer', 'Rounds of one thread', `Rounds of ${THREADS}`, 'Ratio'], rows);
}
