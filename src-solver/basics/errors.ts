/** Something the user can put right. The message is one line that names the value; the command line exits with 2. */
export class InputError extends Error {
  override name = 'InputError';
}

/** Hears what was changed, dropped or assumed, a sentence each. */
export type Warn = (warning: string) => void;
