import { InputError } from '../basics/errors';
import { switchValueOf } from '../basics/options';

export type Algorithm = 'auto' | 'fastcnp';

/** Stop rules that are absent do not apply; with none at all a solve runs for `DEFAULT_SECONDS`. */
export interface Settings {
  readonly algorithm: Algorithm;
  readonly seconds?: number;
  readonly iterations?: number;
  readonly target?: number;
  /** Work out a lower bound beside the search, and stop once the answer is proven optimal. */
  readonly prove?: boolean;
  /** Stop once the answer is proven to be at most this share above the optimum: 0.01 is 1%. It implies `prove`. */
  readonly gap?: number;
  readonly seed: number;
  /** When absent, one for each core, as far as the memory goes. */
  readonly threads?: number;
  readonly largeShare: number;
  readonly patience: number;
  readonly perturbation: number;
}

export interface SettingSpec {
  /** The command line's flag, without the dashes. */
  readonly flag: string;
  readonly label: string;
  readonly help: string;
  readonly type: 'choice' | 'integer' | 'number' | 'duration' | 'share' | 'switch';
  readonly choices?: readonly string[];
  readonly min?: number;
  readonly max?: number;
  readonly default?: number | string;
  /** The one algorithm that reads it. */
  readonly only?: Algorithm;
}

export const DEFAULT_SECONDS = 60;

/** The settings of the lower bound, which not every goal has. */
export const BOUND_SETTINGS: readonly (keyof Settings)[] = ['prove', 'gap'];

/** The form, the flags and the validation all derive from this table. */
export const SETTINGS: Readonly<Record<keyof Settings, SettingSpec>> = {
  algorithm: {
    flag: 'algorithm',
    label: 'Algorithm',
    help: 'auto gives the best answers; fastcnp is the method of Zhou and Hao (2017)',
    type: 'choice',
    choices: ['auto', 'fastcnp'],
    default: 'auto',
  },
  seconds: {
    flag: 'time',
    label: 'Time',
    help: `stop after this long: seconds, or 90s, 15m, 2h (${DEFAULT_SECONDS} s unless iterations are limited)`,
    type: 'duration',
    min: 0,
    max: 365 * 86_400,
  },
  iterations: {
    flag: 'iterations',
    label: 'Iterations',
    help: 'stop after this many iterations; with one thread and one seed the answer is then repeatable',
    type: 'integer',
    min: 1,
  },
  target: { flag: 'target', label: 'Target', help: 'stop at an objective this low', type: 'number', min: 0 },
  prove: {
    flag: 'prove',
    label: 'Prove',
    help: 'work out a lower bound beside the search, and stop once the answer is proven optimal',
    type: 'switch',
  },
  gap: {
    flag: 'gap',
    label: 'Gap',
    help: 'prove, and stop once the answer is at most this far above the optimum, such as 1%',
    type: 'share',
  },
  seed: { flag: 'seed', label: 'Seed', help: 'seed of the random choices', type: 'integer', min: 0, default: 1 },
  threads: { flag: 'threads', label: 'Threads', help: 'how many threads work', type: 'integer', min: 1, max: 512 },
  largeShare: {
    flag: 'large-share',
    label: 'Large component',
    help: 'a component is large from this share of the largest one',
    type: 'number',
    min: 0,
    max: 1,
    default: 0.5,
    only: 'fastcnp',
  },
  patience: {
    flag: 'patience',
    label: 'Patience',
    help: 'exchanges without improvement that end a neighbourhood search',
    type: 'integer',
    min: 1,
    default: 10_000,
    only: 'fastcnp',
  },
  perturbation: {
    flag: 'perturbation',
    label: 'Perturbation',
    help: 'share of the removed nodes that a perturbation replaces',
    type: 'number',
    min: 0,
    max: 1,
    default: 0.03,
    only: 'fastcnp',
  },
};

type SettingValue = number | string | boolean;

const SECONDS_PER_UNIT: Record<string, number> = { '': 1, s: 1, m: 60, min: 60, h: 3600, d: 86_400 };
const NUMBER_AND_UNIT = /^(-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(s|min|m|h|d|%|)$/;

/** Reads a setting as typed in a flag, a form or a table. */
export function parseSetting(name: keyof Settings, text: string): SettingValue {
  const spec = SETTINGS[name];
  return checkSetting(spec, valueOf(spec, text.trim()) ?? text, text);
}

function valueOf({ type }: SettingSpec, text: string): SettingValue | undefined {
  if (type === 'choice') return text;
  if (type === 'switch') return switchValueOf(text);
  const [, digits, unit] = NUMBER_AND_UNIT.exec(text.toLowerCase()) ?? [];
  if (digits === undefined) return undefined;
  if (type === 'duration') return Number(digits) * SECONDS_PER_UNIT[unit];
  if (type === 'share' && unit === '%') return Number((Number(digits) / 100).toPrecision(15));
  // A bare 1 more likely means 1% than 100%.
  return unit || (type === 'share' && Number(digits) >= 1) ? undefined : Number(digits);
}

/** Checks the settings among `given` and fills in the defaults. */
export function resolveSettings(given: Partial<Settings>): Settings {
  const resolved: Record<string, SettingValue> = {};
  for (const [name, spec] of Object.entries(SETTINGS)) {
    const value = given[name as keyof Settings] ?? spec.default;
    if (value !== undefined) resolved[name] = checkSetting(spec, value);
  }
  if (resolved.iterations === undefined) resolved.seconds ??= DEFAULT_SECONDS;
  if (resolved.gap !== undefined && !(resolved.prove ??= true)) throw new InputError('a gap needs prove to be on');
  return resolved as unknown as Settings;
}

function checkSetting(spec: SettingSpec, value: SettingValue, typed: SettingValue = value): SettingValue {
  const { min = 0, max = Number.MAX_SAFE_INTEGER } = spec;
  const inRange = typeof value === 'number' && value >= min && value <= max;
  const isNumber = inRange && (spec.type !== 'integer' || value % 1 === 0);
  if (spec.type === 'switch' ? typeof value === 'boolean' : (spec.choices?.includes(String(value)) ?? isNumber))
    return value;
  const range = spec.max === undefined ? `of ${min} or more` : `from ${min} to ${max}`;
  const expected = {
    choice: spec.choices?.join(' or '),
    integer: `a whole number ${range}`,
    number: `a number ${range}`,
    duration: 'a duration such as 30, 90s, 15m or 2h, up to a year',
    share: 'a share such as 1% or 0.01',
    switch: 'true or false',
  }[spec.type];
  throw new InputError(`${spec.flag} must be ${expected}, not "${typed}"`);
}
