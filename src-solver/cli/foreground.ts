import { InputError } from '../basics/errors';
import { formatDuration, formatNumber } from '../basics/format';
import { describeBound } from '../damage/bound-wording';
import { rulesOf } from '../damage/list';
import { shareDone } from '../engine/progress';
import type { Settings } from '../engine/settings';
import { inSlices } from '../engine/slices';
import type { Progress } from '../engine/types';
import { placesOf } from '../formats/write/geojson';
import { exportRun } from '../report/export-run';
import { executeRun } from '../runs/execute';
import { defaultHome } from '../runs/home';
import { problemOf } from '../runs/record';
import type { ResumeChanges } from '../runs/resume-settings';
import type { Run } from '../runs/run-reader';
import { crsGiven, Destination } from './destination';
import { untilInterrupted } from './interrupt';
import type { Flags } from './options';
import { showProgress, warn } from './output';
import { assessmentOf, printRun } from './print-run';

export function showSolving(
  { seconds, iterations, objective, lowerBound }: Progress,
  limits: Partial<Settings>,
  prefix = '',
): void {
  const share = shareDone({ seconds, iterations }, limits);
  const verdict = lowerBound === undefined ? '' : `. ${describeBound(objective, lowerBound).verdict}`;
  showProgress(share, `${prefix}${formatDuration(seconds)}, best ${formatNumber(objective)}${verdict}`);
}

export function showJudging(share: number): void {
  showProgress(share, 'judging an answer');
}

/** Solves a run in the foreground, prints it, and writes `--out`. */
export async function solveInForeground(
  given: Run,
  { out, outFormat, crs: typedCrs, json }: Flags,
  changes: ResumeChanges = {},
): Promise<void> {
  let { info } = given.record;
  const destination = out || outFormat ? new Destination(out, [info]) : undefined;
  const format = destination?.exportFormat(outFormat) ?? 'json';
  const crs = crsGiven(typedCrs, format);
  // Refused before the search, not after it.
  if (format === 'geojson') placesOf(given.packed.graph, crs);
  if (json && destination?.isStandardOutput && format !== 'json')
    throw new InputError(`standard output cannot hold both --json and the format ${format}; name a file with --out`);
  const onProgress = (progress: Progress): void => showSolving(progress, info.settings);
  const { graph } = given.packed;
  const preparing = new AbortController();
  const preparation = info.study ? undefined : rulesOf(info.goal).prepareExplanation?.(problemOf(given.record, graph));
  if (preparation) void inSlices(preparation, preparing);
  const { run, isSaved } = await untilInterrupted((signal) =>
    executeRun(given, {
      ...changes,
      home: defaultHome(),
      signal,
      onProgress,
      onJudging: showJudging,
      onWarning: warn,
      onChange: (record) => (info = record.info),
    }),
  ).finally(() => preparing.abort());
  const assessment = await assessmentOf(run.record, graph, info.stoppedBy === 'user');
  const print = destination?.isStandardOutput ? console.error : console.log;
  printRun(run.record, graph, { asJson: json, isSaved, assessment, print });
  if (json && destination?.isStandardOutput) return;
  destination?.write(await exportRun(run.record, graph, format, { warn, assessment, crs }));
}
