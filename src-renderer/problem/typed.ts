import { parseOption } from '../../src-solver/basics/options';
import { entriesOf, OPTIONS, type OptionName, type Question } from '../../src-solver/question/question';

/** Options as they stand in their controls. Conditions take a line each. */
export type Typed = Partial<Record<OptionName, string>>;

export function typedOf(question: Question): Typed {
  return Object.fromEntries(
    entriesOf(question).map(([name, value]) => [name, typeof value === 'object' ? value.join('\n') : String(value)]),
  );
}

/** Throws an error that names a wrong entry. */
export function questionOf(typed: Typed, names: readonly OptionName[]): Question {
  const given = names.flatMap((name) => {
    const [spec, text] = [OPTIONS[name], typed[name]?.trim()];
    if (!text || spec.type === 'list' || spec.type === 'file') return [];
    if (spec.type === 'conditions') return [[name, conditionsOf(text)]];
    return [[name, parseOption(spec, text, `the ${spec.label.toLowerCase()}`)]];
  });
  return Object.fromEntries(given);
}

export function conditionsOf(text = ''): string[] {
  return text.split('\n').filter((condition) => condition.trim());
}
