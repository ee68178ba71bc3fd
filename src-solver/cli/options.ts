import { Option, type Command } from 'commander';
import { flagOf, parseOption, type OptionSpec } from '../basics/options';
import { parseSetting, SETTINGS, type Settings } from '../engine/settings';
import { notesFor } from '../formats/direction-notes';
import { readGraph } from '../formats/read-graph';
import type { Import } from '../formats/types';
import { flagOfOption, OPTIONS, partOf, READ_OPTION_NAMES, type OptionName, type Question } from '../question/question';
import { withDefaults } from '../question/resolve';
import { clearProgress, printable, showProgress, warn } from './output';

/** As the user typed them; the functions below check them. */
export type TextFlags = Record<string, string | undefined>;
export type Flags = TextFlags & { json?: boolean; order?: boolean; prove?: boolean };

const VALUE_NAMES: Record<OptionSpec['type'], string> = {
  switch: '',
  text: 'text',
  choice: 'name',
  count: 'count',
  number: 'number',
  limit: 'amount',
  file: 'file',
  list: 'file',
  attribute: 'name',
  conditions: 'condition',
};

/** Gives a command a flag for each of these options. */
export function addOptions(command: Command, heading: string, names: readonly OptionName[]): Command {
  command.optionsGroup(heading);
  for (const name of names) {
    const spec = OPTIONS[name];
    const flag = flagOf(name, spec);
    const value = spec.type === 'switch' ? '' : ` <${spec.value ?? VALUE_NAMES[spec.type]}>`;
    const option = new Option(`${spec.letter ? `-${spec.letter}, ` : ''}--${flag}${value}`, spec.help);
    if (spec.type === 'choice') option.choices(spec.choices);
    if (spec.type === 'conditions') option.argParser((text, before: string[] = []) => [...before, text]);
    command.addOption(option);
    if (spec.type === 'switch') command.addOption(new Option(`--no-${flag}`).hideHelp());
  }
  return command;
}

export function addReadOptions(command: Command, names: readonly OptionName[] = READ_OPTION_NAMES): Command {
  return addOptions(command, 'Reading the graph (detected if not given):', names);
}

export function questionOf(flags: TextFlags, names: readonly OptionName[]): Question {
  const given = names.flatMap((name) => {
    const spec = OPTIONS[name];
    const value: unknown = flags[new Option(`--${flagOf(name, spec)}`).attributeName()];
    if (value === undefined) return [];
    return [[name, typeof value === 'string' ? parseOption(spec, value, flagOfOption(name)) : value]];
  });
  return Object.fromEntries(given);
}

export function addSettingOptions(command: Command, omitted: readonly string[] = []): Command {
  command.optionsGroup('The search:');
  for (const [name, { flag, type, help, only, default: fallback }] of Object.entries(SETTINGS)) {
    if (omitted.includes(name)) continue;
    const text = `${only ? `${only} only: ` : ''}${help}${fallback === undefined ? '' : ` (default: ${fallback})`}`;
    command.option(type === 'switch' ? `--${flag}` : `--${flag} <${type === 'choice' ? 'name' : type}>`, text);
    if (type === 'switch') command.addOption(new Option(`--no-${flag}`).hideHelp());
  }
  return command;
}

export function settingsOf(flags: TextFlags): Partial<Settings> {
  const given = Object.entries(SETTINGS).flatMap(([name, { flag }]) => {
    const text = flags[new Option(`--${flag}`).attributeName()];
    return text === undefined ? [] : [[name, parseSetting(name as keyof Settings, String(text))]];
  });
  return Object.fromEntries(given);
}

export async function importOf(file: string, question: Question, isQuiet = false): Promise<Import> {
  const onProgress = (share: number): void => showProgress(share, 'reading');
  const imported = await readGraph(file, { ...partOf(question, READ_OPTION_NAMES), onProgress }).finally(clearProgress);
  if (isQuiet) return imported;
  const { reading = '', endColumns, warnings } = notesFor(imported.report, withDefaults(question, imported.graph));
  if (reading && process.stderr.isTTY) console.error(printable(reading));
  // A script gets it last, so that an error stays one line.
  else if (endColumns) process.once('exit', (code) => code === 0 && console.error(printable(reading)));
  warnings.forEach(warn);
  return imported;
}
