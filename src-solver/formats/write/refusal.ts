import { InputError } from '../../basics/errors';
import { quoted } from '../errors';
import { exactJson } from './json';

export function unwritable(id: string, format: string): InputError {
  const shown = exactJson(JSON.parse(quoted(id)));
  return new InputError(`the id ${shown} would not read back from the format ${format}; json holds any id`);
}

export function refuseIds(ids: readonly string[], format: string, barred: RegExp): void {
  const id = ids.find((each) => each.search(barred) >= 0);
  if (id !== undefined) throw unwritable(id, format);
}
