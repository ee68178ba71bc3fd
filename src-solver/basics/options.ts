import { InputError } from './errors';

interface Described {
  /** In the window. */
  readonly label: string;
  readonly help: string;
  /** Without the dashes, where it is not the option's name with hyphens. */
  readonly flag?: string;
  readonly letter?: string;
  /** In a table of instances, where the flag's name is a usual one for something else. */
  readonly column?: string;
  /** What the value is called in `--help`. */
  readonly value?: string;
}

/** Nodes, edges, or whichever of the two the problem removes. */
export type OptionTarget = 'nodes' | 'edges' | 'elements';

/** One field of a question. Its flag, its control, its column and its check all derive from this. */
export type OptionSpec = Described &
  (
    | { readonly type: 'switch' | 'text' }
    | { readonly type: 'choice'; readonly choices: readonly string[] }
    | { readonly type: 'count' | 'number'; readonly least?: number; readonly most?: number }
    /** A number, or a share such as 5%, which only the graph can turn into one. */
    | { readonly type: 'limit' }
    | { readonly type: 'file' }
    /** A file that lists nodes or edges, or that list itself as JSON. */
    | { readonly type: 'list'; readonly of: OptionTarget }
    | { readonly type: 'attribute' | 'conditions'; readonly of: OptionTarget }
  );

export type OptionTable = Readonly<Record<string, OptionSpec>>;
export type OptionValue = string | number | boolean | readonly string[];

interface ValueOfType {
  switch: boolean;
  count: number;
  number: number;
  limit: number | string;
  conditions: readonly string[];
}

type ValueOf<Spec extends OptionSpec> = Spec extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Spec['type'] extends keyof ValueOfType
    ? ValueOfType[Spec['type']]
    : string;

/** The values that a table's options may be given. */
export type Given<Table extends OptionTable> = { readonly [Name in keyof Table]?: ValueOf<Table[Name]> };

const DECIMAL = /^(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const SWITCH_WORDS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);

export function flagOf(name: string, { flag }: OptionSpec): string {
  return flag ?? name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

export function switchValueOf(text: string): boolean | undefined {
  return SWITCH_WORDS.get(text.trim().toLowerCase());
}

/** The value of a list is the list itself, and no file's name. */
export function isInlineList(value: string): boolean {
  return /^\[\s*(["[\d-].*)?\]$/s.test(value.trim());
}

/** Reads a value as typed in a flag, a form or a table. `title` is what the user knows the option as. */
export function parseOption(spec: OptionSpec, text: string, title: string): OptionValue {
  if (spec.type === 'conditions') return [text];
  if (spec.type === 'switch') return checkOption(spec, switchValueOf(text) ?? text, title);
  const isNumeric = (spec.type === 'count' || spec.type === 'number') && DECIMAL.test(text.trim());
  return checkOption(spec, isNumeric ? Number(text) : text, title, text);
}

export function checkOption(spec: OptionSpec, value: unknown, title: string, typed = value): OptionValue {
  const expected = expectationOf(spec, value);
  if (expected === undefined) return value as OptionValue;
  throw new InputError(`${title} must be ${expected}, not ${JSON.stringify(typed) ?? String(typed)}`);
}

/** What the value should have been; nothing if it is that. */
export function expectationOf(spec: OptionSpec, value: unknown): string | undefined {
  const unless = (isRight: boolean, expected: string): string | undefined => (isRight ? undefined : expected);
  switch (spec.type) {
    case 'switch':
      return unless(typeof value === 'boolean', 'true or false');
    case 'choice':
      return unless(spec.choices.includes(value as string), spec.choices.join(' or '));
    case 'count':
    case 'number': {
      const { type, least = 0, most } = spec;
      const isNumber = typeof value === 'number' && (type === 'count' ? Number.isInteger : Number.isFinite)(value);
      const range = most === undefined ? `of ${least} or more` : `from ${least} to ${most}`;
      return unless(
        isNumber && value >= least && value <= (most ?? Infinity),
        `a ${type === 'count' ? 'whole ' : ''}number ${range}`,
      );
    }
    case 'limit':
      return unless(typeof value === 'string' || Number.isFinite(value), 'a number, or a share such as 5%');
    case 'conditions':
      return unless(Array.isArray(value) && value.every((each) => typeof each === 'string'), 'a list of conditions');
    default:
      return unless(typeof value === 'string', 'a text');
  }
}
