import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import type { Problem } from '../../src-solver/damage/problem';
import { solve } from '../../src-solver/engine/solve';
import type { SolveOptions, SolveResult } from '../../src-solver/engine/types';
import { projectPath } from '../support/cli';
import { problemOfRow, SEED, type TableRow } from './tables';

type Answer = Pick<SolveResult, 'objective' | 'secondsToBest' | 'removedIds'> & { settings: object };

/** Keeps an answer in docs/records if it beats both the row's published value and the answer that is there. */
export function keepIfBest(row: TableRow, { goal }: Problem, answer: Answer) {
  const variant = ['hops', 'costs', 'cap'].find((column) => row[column]);
  const file = projectPath('docs/records', `${row.name}${variant ? `-${variant}` : ''}.json`);
  const published = Number(row.record ?? row.published);
  const { objective, secondsToBest, settings, removedIds: removed } = answer;
  if (!(objective < (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).objective : published))) return;
  const about = { instance: row.name, objective, published, secondsToBest: Number(secondsToBest.toFixed(1)) };
  writeFileSync(file, `${JSON.stringify({ ...about, settings, problem: { goal }, removed })}\n`);
}

/** Solves a row of a benchmark table on shuffled ids, and keeps the answer if it is a record. */
export async function solveRow(row: TableRow, options: SolveOptions) {
  const problem = await problemOfRow(row, options.seed);
  const result = await solve(problem, { threads: 2, seed: SEED, ...options });
  keepIfBest(row, problem, result);
  return result;
}
