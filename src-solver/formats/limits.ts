import { InputError } from '../graph/errors';

/** A JavaScript map holds 2^24 keys, and a string 2^29 characters. */
export const LIMITS = {
  nodes: 16_000_000,
  edges: 100_000_000,
  bytes: 500_000_000,
  'attribute values': 100_000_000,
  'levels of nesting': 200,
} as const;

export function checkLimit(what: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[what]) return;
  const [found, limit] = [count, LIMITS[what]].map((number) => number.toLocaleString('en'));
  throw new InputError(`${found} ${what} are over the limit of ${limit}`);
}
