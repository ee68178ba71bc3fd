import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { projectPath } from '../support/cli';

const LOG = projectPath('.cache/bench.jsonl');
const PAGE = projectPath('docs/benchmarks.md');

/** Measures once and remembers, so that an interrupted suite goes on. `--fresh` forgets. */
export async function measured<Value>(key: string, measure: () => Value | Promise<Value>): Promise<Value> {
  const known =
    existsSync(LOG) && !process.argv.includes('--fresh') ? readFileSync(LOG, 'utf8').trim().split('\n') : [];
  const found = known
    .map((line) => JSON.parse(line))
    .filter((entry) => entry.key === key)
    .at(-1);
  if (found) return found.value;
  const value = await measure();
  mkdirSync(projectPath('.cache'), { recursive: true });
  appendFileSync(LOG, `${JSON.stringify({ key, value })}\n`);
  console.error(key, JSON.stringify(value));
  return value;
}

export const grouped = (value: number | string) => Number(value).toLocaleString('en');
export const gapOf = (value: number, reference: number | string) =>
  value === Number(reference) ? 0 : 100 * (value / Number(reference) - 1);
export const percent = (gap: number) => (gap === 0 ? '0' : `${gap > 0 ? '+' : '−'}${Math.abs(gap).toFixed(2)}%`);
export const geometricMean = (values: number[]) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const median = (values: number[]) => [...values].sort((a, b) => a - b)[values.length >> 1];

export function table(header: string[], rows: (string | number)[][]) {
  return [header, header.map((_, column) => (column === 0 ? '---' : '--:')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

/** The page holds one short table per claim, so a suite's rows per instance go into a file beside it. */
export function keepRows(suite: string, rows: Record<string, string | number>[]) {
  const lines = [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => `${cells.join('\t')}\n`);
  writeFileSync(projectPath('docs/benchmarks', `${suite}.tsv`), lines.join(''));
}

/** Puts a suite's results between its marks on the benchmark page. */
export function publish(suite: string, text: string) {
  console.log(text);
  const marks = new RegExp(`(<!-- ${suite} -->)[^]*?(<!-- end -->)`);
  if (existsSync(PAGE))
    writeFileSync(
      PAGE,
      readFileSync(PAGE, 'utf8').replace(marks, (_, start, end) => `${start}\n\n${text}\n\n${end}`),
    );
}
