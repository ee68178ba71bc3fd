import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { InputError } from '../basics/errors';
import { evaluate } from '../damage/evaluate';
import { figuresOf, rulesOf } from '../damage/list';
import { readElementList } from '../formats/columns/lists';
import { comparisonOf } from '../report/comparison';
import { commonOf } from '../report/run-wording';
import { defaultHome } from '../runs/home';
import { DamagedError } from '../runs/json-files';
import { namesOf } from '../runs/names';
import { answeredProblemOf } from '../runs/record';
import { findRun, openRun, readRecord, runsLike, statusOf } from '../runs/run-reader';
import type { Flags } from './options';
import { printable, printJson, warn } from './output';
import { assessmentOf, printRun } from './print-run';

export const RUN_HELP = 'its id, a part of the id, its name, or "latest"';

export function addShow(program: Command): void {
  program
    .command('show')
    .description('print a run of the history')
    .argument('<run>', RUN_HELP)
    .option('--json', 'print JSON')
    .option('--compare <run or file>', 'set it beside another run, or a solution of your own: a list as for verify')
    .action(async (wanted: string, { json, compare }: Flags) => {
      const home = defaultHome();
      const runId = findRun(home, wanted);
      // A run is often named after a file, so the run comes first.
      if (compare !== undefined && runsLike(home, compare).length === 0 && existsSync(compare))
        return compareOwn(home, runId, compare, json);
      if (compare !== undefined) return printComparison(home, [runId, findRun(home, compare)], json);
      try {
        const { record, packed } = await openRun(home, runId);
        const assessment = await assessmentOf(record, packed.graph);
        printRun(record, packed.graph, { assessment, asJson: json, status: statusOf(home, runId, record.info) });
      } catch (error) {
        // A folder that was copied without its graph still holds its answer.
        const record = readRecord(home, runId);
        if (!(error instanceof DamagedError) || !record.best) throw error;
        warn(`${error.message}. The answer is shown as it was stored.`);
        printRun(record, undefined, { asJson: json, status: statusOf(home, runId, record.info) });
      }
    });
}

function printComparison(home: string, runIds: string[], asJson: boolean | undefined): void {
  const bests = runIds.map((runId) => readRecord(home, runId).best);
  const { nodes, edges } = commonOf(bests[0], bests[1]);
  const runs = runIds.map((runId, place) => ({
    runId,
    objective: bests[place]?.objective ?? null,
    removed: bests[place]?.removed ?? [],
    removedEdges: bests[place]?.removedEdges,
  }));
  const hasEdges = runs.some(({ removedEdges }) => removedEdges);
  if (asJson) return printJson({ runs, common: nodes, commonEdges: hasEdges ? edges : undefined });
  for (const { runId, objective, removed, removedEdges } of runs) {
    const count = removedEdges ? `${removedEdges.length} edges` : `${removed.length} nodes`;
    console.log(`${printable(runId)}: objective ${objective ?? 'none'}, ${count} removed`);
  }
  const common = hasEdges ? edges : nodes;
  console.log(`${common.length} in common: ${printable(JSON.stringify(common))}`);
}

/** The user's solution is judged under the run's problem, on the run's copy of the graph. */
async function compareOwn(home: string, runId: string, file: string, asJson: boolean | undefined): Promise<void> {
  const { record, packed } = await openRun(home, runId);
  const { best } = record;
  if (!best) throw new InputError(`run ${runId} has no answer yet`);
  const problem = answeredProblemOf(record, packed.graph);
  const { elements } = readElementList(file, problem, problem.remove ?? 'nodes', warn);
  await rulesOf(problem.goal).load?.();
  const own = evaluate(problem, elements);
  const { objective, cost, feasible, violations } = own;
  const isOwn = new Set(elements);
  const common = namesOf(
    problem,
    best.elements.filter((element) => isOwn.has(element)),
  );
  if (asJson) {
    const runs = [
      { runId, objective: best.objective, ...figuresOf(best), cost: best.cost, ...namesOf(problem, best.elements) },
      { file, objective, ...figuresOf(own), cost, ...namesOf(problem, elements), feasible, violations },
    ];
    return printJson({ runs, common: common.removed, commonEdges: common.removedEdges });
  }
  console.log(printable(comparisonOf(problem, { removed: elements, objective }, { ...best, removed: best.elements })));
  if (!feasible) console.log(printable(`Yours is not feasible: ${violations.slice(0, 3).join('; ')}.`));
  console.log(`In common: ${printable(JSON.stringify(common.removedEdges ?? common.removed))}`);
}
