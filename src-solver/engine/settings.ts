import { InputError } from '../graph/errors';

export type Algorithm = 'auto' | 'fastcnp';

/** Stop rules that are absent do not apply; with none at all a solve runs for `DEFAULT_SECONDS`. */
export interface Settings {
  readonly algorithm: Algorithm;
  readonly seconds?: number;
  readonly iterations?: number;
  readonly target?: number;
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
  readonly type: 'choice' | 'integer' | 'number' | 'duration';
  readonly choices?: readonly string[];
  readonly min?: number;
  readonly max?: number;
  readonly default?: number | string;
  /** The one algorithm that reads it. */
  readonly only?: Algorithm;
}

export const DEFAULT_SECONDS = 60;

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
  seed: { flag: 'seed', label: 'Seed', help: 'seed of the random choices', type: 'integer', min: 0, default: 1 },
  threads: { flag: 'threads', label: 'Threads', help: 'how many threads search', type: 'integer', min: 1, max: 512 },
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

const SECONDS_PER_UNIT: Record<string, number> = { '': 1, s: 1, m: 60, min: 60, h: 3600, d: 86_400 };
const NUMBER_AND_UNIT = /^(-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(s|min|m|h|d|)$/;

/** Reads a setting as typed in a flag or a form. */
export function parseSetting(name: keyof Settings, text: string): number | string {
  const spec = SETTINGS[name];
  if (spec.type === 'choice') return checkSetting(spec, text.trim());
  const [, digits, unit] = NUMBER_AND_UNIT.exec(text.trim().toLowerCase()) ?? [];
  if (digits === undefined || (unit && spec.type !== 'duration')) return checkSetting(spec, text);
  return checkSetting(spec, Number(digits) * SECONDS_PER_UNIT[unit], text);
}

/** Checks the settings among `given` and fills in the defaults. */
export function resolveSettings(given: Partial<Settings>): Settings {
  const resolved: Record<string, number | string> = {};
  for (const [name, spec] of Object.entries(SETTINGS)) {
    const value = given[name as keyof Settings] ?? spec.default;
    if (value !== undefined) resolved[name] = checkSetting(spec, value);
  }
  if (resolved.iterations === undefined) resolved.seconds ??= DEFAULT_SECONDS;
  return resolved as unknown as Settings;
}

function checkSetting(spec: SettingSpec, value: number | string, typed: number | string = value): number | string {
  const { min = 0, max = Number.MAX_SAFE_INTEGER } = spec;
  const inRange = typeof value === 'number' && value >= min && value <= max;
  const isValid = spec.choices?.includes(String(value)) ?? (inRange && (spec.type !== 'integer' || value % 1 === 0));
  if (isValid) return value;
  const range = spec.max === undefined ? `of ${min} or more` : `from ${min} to ${max}`;
  const expected = {
    choice: spec.choices?.join(' or '),
    integer: `a whole number ${range}`,
    number: `a number ${range}`,
    duration: 'a duration such as 30, 90s, 15m or 2h, up to a year',
  }[spec.type];
  throw new InputError(`${spec.flag} must be ${expected}, not "${typed}"`);
}
