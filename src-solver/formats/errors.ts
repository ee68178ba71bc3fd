import { InputError } from '../basics/errors';

/** A fault at a known line of a file whose name the reader does not know. */
export class LineError extends InputError {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

const SYSTEM_REASONS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  ENAMETOOLONG: 'the name is too long',
};

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The disk is full or failing, which is no fault of what the user typed. */
export function isDiskFault(error: unknown): boolean {
  return ['ENOSPC', 'EDQUOT', 'EIO'].includes(codeOf(error) ?? '');
}

/** An error in plain words. */
export function reasonOf(error: unknown): string {
  return SYSTEM_REASONS[codeOf(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}

/** Puts the file's name, and the line if known, before what the user can put right. Other errors pass unchanged. */
export function inFile(file: string, error: unknown): unknown {
  if (error instanceof LineError) return new InputError(`${file}, line ${error.line}: ${error.message}`);
  if (error instanceof InputError || (codeOf(error) ?? '') in SYSTEM_REASONS) {
    return new InputError(`${file}: ${reasonOf(error)}`);
  }
  return error;
}

export function aboutFile<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw inFile(file, error);
  }
}

/** A value from a file, short and on one line. */
export function quoted(value: string | undefined = ''): string {
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
}

export function counted(count: number, thing: string, things = `${thing}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? thing : things}`;
}

export function listOf(items: string[], most = 12): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ', …' : '');
}
