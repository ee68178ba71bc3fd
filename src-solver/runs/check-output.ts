import { accessSync, constants, fstatSync, realpathSync, statSync, type BigIntStats } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { InputError } from '../basics/errors';
import { STANDARD_STREAM } from '../formats/bytes/inputs';
import { inFile } from '../formats/errors';
import { HISTORY_ENTRIES } from './home';

/** What a stored run, or an instance of an experiment, says of its inputs. */
export interface Provenance {
  readonly inputs?: readonly string[];
  readonly graph: { readonly name: string };
}

/** Refuses a file that cannot be written, or that is an input or a part of a history, under whatever name. */
export function checkOutput(file: string, homes: string[], inputs: Iterable<string>, origins: Provenance[]): void {
  if (file === '') throw new InputError('the name of the output is empty');
  try {
    const existing = statSync(file, { bigint: true, throwIfNoEntry: false });
    if (existing?.isDirectory() || [sep, '/'].some((end) => file.endsWith(end)))
      throw new InputError('it is a folder, not a file');
    if (existing?.isFile())
      refuseInput(file, existing, [...inputs, ...origins.flatMap((origin) => origin.inputs ?? [])]);
    const path = existing?.isFile() ? realPath(file) : join(realPath(dirname(file)), basename(file));
    // A run of the first release knows only the name of its graph's file.
    const names = [basename(file), basename(path)];
    if (existing && origins.some((origin) => !origin.inputs && names.includes(origin.graph.name)))
      throw new InputError("it has the name of the graph's file and may be that file; choose another name");
    if (homes.some((home) => isInHistory(path, home)))
      throw new InputError('it is a part of the history of runs; choose another place');
    if (existing) accessSync(file, constants.W_OK);
    // A file is replaced by way of a new one beside it.
    if (existing?.isFile() ?? true) accessSync(`${dirname(path)}${sep}.`, constants.W_OK);
  } catch (error) {
    throw inFile(file, error);
  }
}

function refuseInput(file: string, { dev, ino }: BigIntStats, inputs: string[]): void {
  const isSame = (input: string): boolean => {
    try {
      const other = input === STANDARD_STREAM ? fstatSync(0, { bigint: true }) : statSync(input, { bigint: true });
      // Some network drives give every file the number 0.
      return ino === 0n ? realPath(input) === realPath(file) : other.dev === dev && other.ino === ino;
    } catch {
      return false;
    }
  };
  const input = Array.from(new Set(inputs)).find(isSame);
  if (input === undefined) return;
  const alias = input === resolve(file) || input === STANDARD_STREAM ? '' : ` (${input})`;
  throw new InputError(`it is one of the inputs${alias}, and writing would destroy it; choose another name`);
}

function isInHistory(path: string, home: string): boolean {
  return HISTORY_ENTRIES.some((entry) => `${path}${sep}`.startsWith(`${realPath(join(realPath(home), entry))}${sep}`));
}

/** With links followed and letter case as on the disk, as far as the path exists. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}
