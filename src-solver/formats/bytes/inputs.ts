import { AsyncLocalStorage } from 'node:async_hooks';
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../../basics/errors';

/** In place of a file's name: standard input, or standard output. */
export const STANDARD_STREAM = '-';

/** The collections under way, outermost first. */
const collections = new AsyncLocalStorage<Set<string>[]>();

/** Runs `work` with a set that gains the full path of every file that it reads, so that no output replaces one. */
export function collectingInputs<Result>(work: (inputs: ReadonlySet<string>) => Result): Result {
  const inputs = new Set<string>();
  return collections.run([...(collections.getStore() ?? []), inputs], () => work(inputs));
}

/** What the outermost collection holds by now. */
export function inputsSoFar(): string[] {
  return Array.from(collections.getStore()?.[0] ?? []);
}

/** Whatever opens a user's file for reading calls this first. */
export function noteInput(file: string): void {
  const open = collections.getStore() ?? [];
  const isStream = file === STANDARD_STREAM;
  if (isStream && open[0]?.has(file)) throw new InputError('standard input can stand for only one of the files');
  for (const inputs of open) {
    if (isStream) inputs.add(file);
    try {
      // Where the system tells, this is the file that standard input was redirected from.
      inputs.add(realpathSync(isStream ? '/dev/stdin' : file));
    } catch {
      if (!isStream) inputs.add(resolve(file));
    }
  }
}
