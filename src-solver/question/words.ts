import { flagOf, type OptionValue } from '../basics/options';
import { SETTINGS, type Settings, type SettingSpec } from '../engine/settings';
import { entriesOf, OPTIONS, type OptionName, type Question } from './question';

/** A question's options as the words of a command. */
export function wordsOfQuestion(question: Question): string[] {
  return entriesOf(question).flatMap(([name, value]) => wordsOfOption(name, value));
}

function wordsOfOption(name: OptionName, value: OptionValue): string[] {
  const flag = flagOf(name, OPTIONS[name]);
  if (typeof value === 'boolean') return [value ? `--${flag}` : `--no-${flag}`];
  return (typeof value === 'object' ? value : [value]).flatMap((each) => [`--${flag}`, String(each)]);
}

/** Those that are not the default, and the seed. */
export function wordsOfSettings(settings: Settings): string[] {
  return Object.entries(SETTINGS).flatMap(([name, spec]) => {
    const value = settings[name as keyof Settings];
    return value === undefined || (value === spec.default && name !== 'seed') ? [] : wordsOfSetting(spec, value);
  });
}

function wordsOfSetting({ flag, type }: SettingSpec, value: string | number | boolean): string[] {
  if (type === 'switch') return value ? [`--${flag}`] : [];
  return [`--${flag}`, type === 'share' ? `${Number((100 * Number(value)).toPrecision(15))}%` : String(value)];
}

/** As a POSIX shell, and PowerShell but for an apostrophe, reads it. */
export function quotedWord(word: string): string {
  return /^[\w./:+-][\w./:+,%-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
