import { basename } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../basics/errors';
import { elementsOf } from '../damage/elements';
import { rulesOf } from '../damage/list';
import { costOf } from '../damage/problem';
import { parseBudget } from '../question/typed-limits';
import { packGraph } from '../runs/graph-store';
import { newRecord } from '../runs/record';
import { sweepBudgets } from '../studies/sweep-budgets';
import { addOutOptions } from './destination';
import { solveInForeground } from './foreground';
import { addProblemOptions, addReadOptions, addSettingOptions, constraintsOf, countOf, goalOf } from './options';
import { importOf, originFrom, settingsOf, type Flags } from './options';

const SECONDS_PER_BUDGET = 5;
const MAX_STEPS = 1000;

export function addSweep(program: Command): void {
  const command = program
    .command('sweep')
    .description(
      `solve for rising budgets up to -k, beside four rules of thumb; --time is per budget (default: ${SECONDS_PER_BUDGET} s)`,
    )
    .argument('<file>')
    .option('--json', 'print JSON')
    .option('--name <text>', 'the name of the run in the history')
    .option('--steps <count>', 'even steps from 0 to the budget', '10')
    .option('--budgets <list>', 'these budgets instead, such as 5,10,20');
  addReadOptions(addSettingOptions(addProblemOptions(addOutOptions(command)))).action(
    async (file: string, flags: Flags) => {
      const given = settingsOf(flags);
      const settings = given.iterations === undefined ? { seconds: SECONDS_PER_BUDGET, ...given } : given;
      const steps = Math.min(MAX_STEPS, countOf(flags.steps ?? '', '--steps'));
      const { graph, report } = await importOf(file, flags);
      const terms = constraintsOf(flags, graph);
      const scope = { ...terms, graph };
      const listed = flags.budgets?.split(',').map((text) => parseBudget(text, scope));
      const goal = listed
        ? goalOf({ hops: flags.hops, maxComponent: flags.maxComponent }, scope, Math.max(...listed))
        : goalOf(flags, scope);
      const { budget } = rulesOf(goal);
      if (budget === undefined)
        throw new InputError('a sweep varies the budget, so it takes -k and not --max-component');
      const least = Math.min(budget, costOf(terms.costs, elementsOf(scope).forced));
      const budgets = listed ?? sweepBudgets(least, budget, steps, !terms.costs);
      const packed = packGraph(graph, basename(file));
      const origin = originFrom(flags, report);
      await solveInForeground(
        { packed, record: newRecord(packed, { goal, terms, settings, budgets, name: flags.name, origin }) },
        flags,
      );
    },
  );
}
