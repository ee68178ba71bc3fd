import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, extname, resolve, sep } from 'node:path';
import { shareDone } from '../engine/progress';
import type { Settings } from '../engine/settings';
import type { Progress } from '../engine/types';
import { inFile } from '../formats/errors';
import { EXPORT_FORMATS, type ExportFormat } from '../formats/write/export-formats';
import { InputError } from '../graph/errors';
import { formatDuration, formatNumber } from '../graph/wording';
import { executeRun } from '../runs/execute';
import { exportRun, writeExport } from '../runs/export-run';
import { defaultHome } from '../runs/home';
import type { Run } from '../runs/run-reader';
import type { Flags } from './options';
import { clearProgress, printRun, showProgress, warn } from './output';

/** Ctrl-C, or a scheduler's signal, stops the work in good order. */
export async function untilInterrupted<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const interrupt = new AbortController();
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  const stop = (): void => interrupt.abort();
  for (const name of signals) process.on(name, stop);
  try {
    return await work(interrupt.signal);
  } finally {
    for (const name of signals) process.off(name, stop);
    clearProgress();
  }
}

export function showSolving(
  { seconds, iterations, objective }: Progress,
  limits: Partial<Settings>,
  prefix = '',
): void {
  const share = shareDone({ seconds, iterations }, limits);
  showProgress(share, `${prefix}${formatDuration(seconds)}, best ${formatNumber(objective)}`);
}

export function formatOfFile(file: string): ExportFormat {
  const formats = Object.keys(EXPORT_FORMATS) as ExportFormat[];
  return formats.find((format) => `.${EXPORT_FORMATS[format].extension}` === extname(file).toLowerCase()) ?? 'json';
}

/** Solves a run in the foreground, prints it, and writes `--out`. */
export async function attend(given: Run, { out, json }: Flags, moreSeconds?: number): Promise<void> {
  try {
    // Better to hear of a wrong path now than after hours.
    if (out && statSync(out, { throwIfNoEntry: false })?.isDirectory())
      throw new InputError('it is a folder, not a file');
    if (out) accessSync(existsSync(out) ? out : `${dirname(resolve(out))}${sep}.`, constants.W_OK);
  } catch (error) {
    throw inFile(out ?? '', error);
  }
  let { info } = given.record;
  const onProgress = (progress: Progress): void =>
    showSolving(progress, info.budgets ? { iterations: info.budgets.length } : info.settings);
  const { run } = await untilInterrupted((signal) =>
    executeRun(given, {
      home: defaultHome(),
      moreSeconds,
      signal,
      onProgress,
      onWarning: warn,
      onChange: (record) => (info = record.info),
    }),
  );
  printRun(run.record, run.packed.graph, json);
  if (out) writeExport(out, exportRun(run.record, run.packed.graph, formatOfFile(out)));
}
