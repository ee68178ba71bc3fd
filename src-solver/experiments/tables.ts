import { formatCount, formatDuration, formatNumber } from '../basics/format';
import type { Settings } from '../engine/settings';
import { formatObjective, instanceCell, resultCells, type ResultRow, type TextTable } from './result-table';

/** The tables of an experiment, each with the name of its sheet. */
export const TABLE_KINDS = { summary: 'Results', algorithms: 'Side by side', seeds: 'Seeds' } as const;
export type TableKind = keyof typeof TABLE_KINDS;

/** What an experiment's caption tells. */
export interface Limits {
  readonly runs: number;
  readonly settings: Settings;
}

export function tableOf(kind: TableKind, rows: readonly ResultRow[], limits: Limits): TextTable {
  const caption = captionOf(rows, limits);
  if (kind === 'seeds') return { cells: seedCells(rows), textColumns: 2, caption };
  if (kind === 'algorithms') return sideBySide(rows, caption);
  // Those who include this one in a paper have their own caption around it.
  return { cells: resultCells(rows), textColumns: 2 };
}

export function captionOf(rows: readonly ResultRow[], { runs, settings }: Limits): string {
  const { seconds, iterations, target, gap, prove, seed } = settings;
  const used = Array.from(new Set(rows.flatMap(({ seeds }) => seeds.flatMap(({ threads }) => threads ?? []))));
  const threads = used.sort((first, second) => first - second).join(' or ');
  const limits = [
    seconds !== undefined && formatDuration(seconds),
    iterations !== undefined && formatCount(iterations, 'iteration'),
    target !== undefined && `an objective of ${formatNumber(target)}`,
    gap !== undefined ? `a gap of ${formatNumber(100 * gap)}%` : prove && 'a proof',
  ].filter(Boolean);
  const unfinished = rows.reduce((count, row) => count + row.plannedRuns - row.runs, 0);
  return [
    `${formatCount(runs, 'run')} each, with ${runs === 1 ? `the seed ${seed}` : `the seeds ${seed} to ${seed + runs - 1}`}.`,
    `A run ends at ${limits.join(' or ')}${threads && `, and has ${threads} thread${threads === '1' ? '' : 's'}`}.`,
    'Lower is better.',
    ...(unfinished > 0 ? [`Not finished, and so left out: ${formatCount(unfinished, 'run')}.`] : []),
  ].join(' ');
}

function seedCells(rows: readonly ResultRow[]): string[][] {
  const header = [
    'Instance',
    'Algorithm',
    'Budget',
    'Seed',
    'Objective',
    'Time to best (s)',
    'Time (s)',
    'CPU time (s)',
  ];
  const body = rows.flatMap((row) =>
    row.seeds.map(({ seed, objective, secondsToBest, seconds, cpuSeconds }) => [
      ...[instanceCell(row), row.algorithm, String(row.budget ?? ''), String(seed), String(objective)],
      ...[secondsToBest, seconds, cpuSeconds].map((time) => time?.toFixed(2) ?? ''),
    ]),
  );
  return [header, ...body];
}

/** A row for each instance. `rows` has those of an instance next to each other, in one order of the algorithms. */
function sideBySide(rows: readonly ResultRow[], caption: string): TextTable {
  const algorithms = Array.from(new Set(rows.map(({ algorithm }) => algorithm)));
  const hasPublished = rows.some(({ published }) => published !== null);
  const titles = ['best', 'average', 'SD', 'time (s)'];
  const lead = ['Instance', 'Budget', ...(hasPublished ? ['Published'] : [])];
  const cells = [[...lead, ...algorithms.flatMap((algorithm) => titles.map((title) => `${algorithm}: ${title}`))]];
  const bold: [number, number][] = [];
  for (let first = 0; first < rows.length; first += algorithms.length) {
    const rivals = rows.slice(first, first + algorithms.length);
    const own = rivals.map((row) => [
      formatObjective(row, row.best, true),
      formatObjective(row, row.average),
      formatObjective(row, row.standardDeviation),
      row.averageSecondsToBest?.toFixed(1) ?? '',
    ]);
    // By the figures as they are printed, so that two that read the same look the same.
    for (const column of own.every(([best]) => best) && own.length > 1 ? [0, 1] : []) {
      const least = Math.min(...own.map((texts) => Number(texts[column])));
      own.forEach((texts, rival) => {
        if (Number(texts[column]) === least) bold.push([cells.length, lead.length + rival * titles.length + column]);
      });
    }
    const [{ budget, published }] = rivals;
    const known = [budget, ...(hasPublished ? [published] : [])].map((value) => String(value ?? ''));
    cells.push([instanceCell(rivals[0]), ...known, ...own.flat()]);
  }
  const explained = `SD is the standard deviation, and time the average to a run's best.${bold.length > 0 ? ' The best are in bold.' : ''}`;
  return { cells, textColumns: 1, groups: algorithms, bold, caption: `${caption} ${explained}` };
}
