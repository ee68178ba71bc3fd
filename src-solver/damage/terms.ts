import type { InputKind } from './damage';
import { DAMAGES, type DamageInputs } from './list';
import type { Problem } from './problem';

/** A problem's fields other than its graph and its goal, and the answer that a run starts from. */
export type TermName = Exclude<keyof Problem, 'graph' | 'goal'> | 'start';
export type TermKind = InputKind | 'edges' | 'switch' | 'element kind';

const SHARED_TERMS: Record<Exclude<TermName, keyof DamageInputs>, TermKind> = {
  remove: 'element kind',
  separateLinks: 'switch',
  weights: 'amounts',
  costs: 'amounts',
  hardenCosts: 'amounts',
  protectedNodes: 'nodes',
  forcedNodes: 'nodes',
  protectedEdges: 'edges',
  forcedEdges: 'edges',
  start: 'elements',
};

/** The stored schema, the digests, the library's checks, the JSON export and `verify` all go through this table. */
export const TERMS = Object.assign(
  { ...SHARED_TERMS },
  ...Object.values(DAMAGES).map(({ inputs }) => inputs),
) as Readonly<Record<TermName, TermKind>>;

/** As they are stored, and cross between processes. */
export type Terms = {
  -readonly [Name in Exclude<TermName, 'start'>]?: NonNullable<Problem[Name]> extends ArrayLike<number>
    ? number[]
    : Problem[Name];
} & { start?: number[] };

type TermValue = ArrayLike<number> | boolean | string;

/** The terms that are given, without those named. */
export function termsBeside(terms: object, known: readonly TermName[]): [TermName, TermValue][] {
  const given = terms as Partial<Record<TermName, TermValue>>;
  return (Object.keys(TERMS) as TermName[]).flatMap((name) => {
    const value = given[name];
    return value === undefined || value === false || known.includes(name) ? [] : [[name, value]];
  });
}
