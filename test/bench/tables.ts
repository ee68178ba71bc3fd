import { readFileSync } from 'node:fs';
import { readCosts } from '../../src-solver/formats/costs';
import { readGraph } from '../../src-solver/formats/read-graph';
import type { Problem } from '../../src-solver/graph/problem';
import { sharedPath } from '../support/shared';

export type TableRow = Record<string, string>;

export function readTsv(file: string): TableRow[] {
  const [header, ...rows] = readFileSync(file, 'utf8')
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(header.map((name, column) => [name, cells[column] ?? ''])));
}

export const benchmarkTable = (name: 'cnp' | 'costs' | 'hops') => readTsv(sharedPath('benchmarks', `${name}.tsv`));

export async function problemOfRow(row: TableRow): Promise<Problem> {
  const { graph } = await readGraph(sharedPath('benchmarks', row.file));
  const budget = Number(row.budget);
  const goal = row.hops
    ? ({ kind: 'hops', budget, hops: Number(row.hops) } as const)
    : ({ kind: 'pairs', budget } as const);
  return { graph, goal, costs: row.costs ? readCosts(sharedPath('benchmarks', row.costs), graph) : undefined };
}
