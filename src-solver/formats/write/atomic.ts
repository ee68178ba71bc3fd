import { randomBytes } from 'node:crypto';
import { closeSync, existsSync, fsyncSync, openSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { patiently, renamePatiently } from './patience';

const BATCH_CHARACTERS = 1 << 20;

export const TEMPORARY_SUFFIX = '.partial';

/**
 * Writes and flushes a new file, and only then puts it in place, so that `file` is always whole.
 * The file that it replaces is kept as `previous`, if that is given.
 */
export function writeAtomically(file: string, parts: Iterable<string | Uint8Array>, previous?: string): void {
  const existing = statSync(file, { throwIfNoEntry: false });
  // A device or a pipe must not be replaced by a file.
  if (existing && !existing.isFile()) return writeParts(openSync(file, 'w'), parts, false);
  const target = existing ? realpathSync(file) : file;
  const temporary = join(
    dirname(target),
    `.${basename(target).slice(0, 100)}.${randomBytes(4).toString('hex')}${TEMPORARY_SUFFIX}`,
  );
  const descriptor = openSync(temporary, 'wx', existing?.mode);
  try {
    writeParts(descriptor, parts, true);
    if (previous && existsSync(target)) renamePatiently(target, previous);
    renamePatiently(temporary, target);
  } catch (error) {
    patiently(temporary, () => rmSync(temporary, { force: true }));
    throw error;
  }
  flushFolder(dirname(target));
}

/** Joins many short strings into few long ones. */
export function* batched(parts: Iterable<string | Uint8Array>): Generator<string | Uint8Array> {
  let batch = '';
  for (const part of parts) {
    if (typeof part === 'string' && (batch += part).length < BATCH_CHARACTERS) continue;
    yield batch;
    batch = '';
    if (typeof part !== 'string') yield part;
  }
  yield batch;
}

function writeParts(descriptor: number, parts: Iterable<string | Uint8Array>, flush: boolean): void {
  try {
    for (const part of batched(parts)) if (part.length > 0) writeFileSync(descriptor, part);
    if (flush) fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function flushFolder(folder: string): void {
  try {
    writeParts(openSync(folder, 'r'), [], true);
  } catch {
    // Windows and some network drives cannot flush a folder; the file itself is flushed.
  }
}
