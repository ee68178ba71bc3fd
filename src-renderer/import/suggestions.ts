import { FILTER_NAMES } from '../../src-main/ipc/filters';
import type { Suggestion } from '../../src-main/ipc/shapes';
import { flagOfOption, OPTIONS, type Question } from '../../src-solver/question/question';
import { app } from '../state/app.svelte';
import { bridge } from '../state/bridge';

/** Its sentence, with the option as the window names it. */
export function wordingOf({ option, value, sentence }: Suggestion): string {
  const words = value === true ? '' : ` ${String(value)}`;
  return sentence.replace(`${flagOfOption(option)}${words}`, () => `“${OPTIONS[option].label}${words}”`);
}

export function isTaken({ option, value }: Suggestion, reading: Question): boolean {
  const given = reading[option];
  return Array.isArray(value) ? value.every((each) => Array.isArray(given) && given.includes(each)) : given === value;
}

/** Only an option that is no filter needs the file again. */
export function take({ option, value }: Suggestion, reading: Question): Promise<unknown> {
  const given = reading[option];
  const change = { [option]: Array.isArray(given) && Array.isArray(value) ? [...given, ...value] : value };
  const isFilter = FILTER_NAMES.some((name) => name === option);
  return isFilter
    ? bridge.filter({ ...reading, ...change })
    : bridge.reread({ ...app.state.lastImport?.choices, ...change });
}
