import { renameSync, statSync } from 'node:fs';
import { codeOf } from '../errors';

/** What Windows, or a share of it, answers while a virus scanner or an indexer holds a file. */
const HELD_CODES = ['EPERM', 'EBUSY', 'EACCES'];
const PATIENCE_MS = 10_000;
const LONGEST_PAUSE_MS = 200;

/** Paths that stayed refused. They get single tries until one works, so a lasting fault does not stall every save. */
const refusedPaths = new Set<string>();

/** Repeats an action on `path` for some seconds while the system says that another program holds the file. */
export function patiently<Result>(path: string, action: () => Result, codes = HELD_CODES): Result {
  for (let waited = 0, pause = 5; ; waited += pause, pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      const result = action();
      refusedPaths.delete(path);
      return result;
    } catch (error) {
      if (!codes.includes(codeOf(error) ?? '')) throw error;
      if (waited >= PATIENCE_MS) refusedPaths.add(path);
      if (refusedPaths.has(path)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

export function renamePatiently(from: string, to: string): void {
  // Windows also says EPERM when a folder is in the way, and waiting does not cure that.
  if (statSync(to, { throwIfNoEntry: false })?.isDirectory()) return renameSync(from, to);
  patiently(to, () => renameSync(from, to));
}
