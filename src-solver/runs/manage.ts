import { existsSync, mkdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../basics/errors';
import { renamePatiently } from '../formats/write/patience';
import { runFolder } from './home';
import { namesIn, readJson, writeJson } from './json-files';
import { BusyError, isLocked, lockRun } from './lock';
import { aboutRun, listRuns, summaryOf } from './run-reader';
import { storedInfoSchema, type RunInfo } from './schema';

/** How long a deleted run can be brought back. */
const TRASH_MS = 7 * 86_400_000;
const WHOLE_FOLDER = { recursive: true, force: true, maxRetries: 5 };

export function updateRun(
  home: string,
  runId: string,
  change: Partial<Pick<RunInfo, 'name' | 'status' | 'error'>>,
): void {
  const file = join(runFolder(home, runId), 'run.json');
  const read = (): RunInfo => aboutRun(runId, () => readJson(file, storedInfoSchema));
  // A run of a newer format is refused before even a lock is left in it.
  read();
  const lock = lockRun(runFolder(home, runId));
  try {
    writeJson(file, { ...read(), ...change });
  } finally {
    lock.release();
  }
}

export function deleteRun(home: string, runId: string): void {
  deleteRuns(home, [runId]);
}

export function deleteRuns(home: string, runIds: string[]): void {
  for (const runId of runIds) moveToTrash(home, runId);
  emptyOldTrash(home);
}

function moveToTrash(home: string, runId: string): void {
  const { status, error } = summaryOf(home, runId);
  if (status === 'newer') throw new InputError(`run ${runId} is from a newer version: ${error}`);
  if (isLocked(runFolder(home, runId))) throw new BusyError(`run ${runId} is in use; stop it first`);
  const trashed = join(home, 'trash', runId);
  mkdirSync(join(home, 'trash'), { recursive: true });
  rmSync(trashed, WHOLE_FOLDER);
  renamePatiently(runFolder(home, runId), trashed);
  utimesSync(trashed, new Date(), new Date());
}

export function undeleteRun(home: string, runId: string): void {
  const trashed = join(home, 'trash', runId);
  if (!namesIn(join(home, 'trash')).includes(runId)) throw new InputError(`there is no deleted run "${runId}"`);
  if (existsSync(runFolder(home, runId))) throw new InputError(`there is already a run "${runId}"`);
  renamePatiently(trashed, runFolder(home, runId));
}

/** A graph goes with its last run, unless a run that cannot be read might need it. */
function emptyOldTrash(home: string): void {
  const isOld = (path: string): boolean => Date.now() - statSync(path).mtimeMs > TRASH_MS;
  const old = namesIn(join(home, 'trash')).filter((runId) => isOld(join(home, 'trash', runId)));
  for (const runId of old) rmSync(join(home, 'trash', runId), WHOLE_FOLDER);
  if (old.length === 0) return;
  const trashed = namesIn(join(home, 'trash')).map((runId) => summaryOf(home, join('..', 'trash', runId)));
  const needed = new Set([...listRuns(home), ...trashed].map(({ graph }) => graph && `${graph.key}.graph`));
  if (needed.has(undefined)) return;
  for (const name of namesIn(join(home, 'graphs'))) {
    if (!needed.has(name) && isOld(join(home, 'graphs', name))) rmSync(join(home, 'graphs', name));
  }
}
