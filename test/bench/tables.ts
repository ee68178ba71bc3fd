import { readFileSync } from 'node:fs';
import type { Problem } from '../../src-solver/damage/problem';
import { readGraph } from '../../src-solver/formats/read-graph';
import { readCosts } from '../../src-solver/library/reading';
import { shuffled } from '../support/graphs';
import { sharedPath } from '../support/shared';

export type TableRow = Record<string, string>;

export function readTsv(file: string): TableRow[] {
  const [header, ...rows] = readFileSync(file, 'utf8')
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(header.map((name, column) => [name, cells[column] ?? ''])));
}

export const benchmarkTable = (name: string) => readTsv(sharedPath('benchmarks', `${name}.tsv`));

/** No tuning has seen the seeds from this one on. */
export const SEED = 7001;

function goalOf(row: TableRow): Problem['goal'] {
  const budget = Number(row.budget);
  if (row.cap) return { kind: 'cap', maxComponent: Number(row.cap) };
  return row.hops ? { kind: 'hops', budget, hops: Number(row.hops) } : { kind: 'pairs', budget };
}

/** The nodes come in an order of the seed's, and keep their ids. */
export async function problemOfRow(row: TableRow, seed = SEED): Promise<Problem> {
  const { graph: given } = await readGraph(sharedPath('benchmarks', row.file));
  const { graph, placeOf } = shuffled(given, seed);
  const inNewOrder = <Value>(values: ArrayLike<Value>) => {
    const moved = new Array<Value>(values.length);
    placeOf.forEach((place, node) => (moved[place] = values[node]));
    return moved;
  };
  return {
    graph: { ...graph, ids: inNewOrder(given.ids) },
    goal: goalOf(row),
    costs: row.costs ? inNewOrder(readCosts(sharedPath('benchmarks', row.costs), given)) : undefined,
  };
}

export const standardRow = (name: string) => benchmarkTable('cnp').find((row) => row.name === name)!;
export const standardInstance = (name: string) => problemOfRow(standardRow(name));
export const realNetwork = (name: string) => problemOfRow({ file: `real/${name}.mtx.gz`, budget: '0' });
