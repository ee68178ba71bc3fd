import { InputError } from '../basics/errors';
import { elementsOf } from '../damage/elements';
import { rulesOf } from '../damage/list';
import { SETTINGS, type Settings, type SettingSpec } from '../engine/settings';
import type { Graph } from '../graph/graph';
import { edgeAttributeNames } from '../network/edges';
import { readConstraints, type ConstraintSources } from '../question/read-constraints';
import { flagsOf } from '../runs/origin';
import type { Terms, RunRecord } from '../runs/schema';

/** For what a run holds without knowing where it came from. */
const PLACEHOLDERS = { costs: 'COSTS', weights: 'WEIGHTS', protect: 'PROTECTED', force: 'FORCED', start: 'START' };

export interface Command {
  readonly words: string[];
  /** The words that stand for files which the reader must supply. */
  readonly placeholders: string[];
}

/** The command that repeats a run. */
export function commandOf({ info, terms }: RunRecord, graph: Graph): Command {
  const { origin, budgets, settings } = info;
  const { budget, cap, hops, isOrdered } = rulesOf(info.goal);
  const sources = origin?.problemFlags ? {} : sourcesOf(terms, graph);
  const settingFlags = Object.entries(SETTINGS).flatMap(([name, spec]) => {
    const value = settings[name as keyof Settings];
    return value === undefined || (value === spec.default && name !== 'seed') ? [] : wordsOf(spec, value);
  });
  const words = [
    ...['linchpin', budgets ? 'sweep' : isOrdered ? 'order' : 'solve', info.graph.name.replace(/^-./, './$&')],
    ...(origin?.readFlags ?? []),
    ...flagsOf({ budgets: budgets?.join(), budget: budgets ? undefined : budget, maxComponent: cap, hops }),
    ...(origin?.problemFlags ?? flagsOf({ ...sources, start: budgets ? undefined : sources.start })),
    ...settingFlags,
  ];
  const placeholders = Object.entries(PLACEHOLDERS).flatMap(([name, word]) => (name in sources ? [word] : []));
  return { words, placeholders: placeholders.filter((word) => words.includes(word)) };
}

function wordsOf({ flag, type }: SettingSpec, value: string | number | boolean): string[] {
  if (type === 'switch') return value ? [`--${flag}`] : [];
  return [`--${flag}`, type === 'share' ? `${Number((100 * Number(value)).toPrecision(15))}%` : String(value)];
}

/** As a POSIX shell, and PowerShell but for an apostrophe, reads it. */
export function quotedWord(word: string): string {
  return /^[\w./:+-][\w./:+,%-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Costs and weights that an attribute gives exactly are named by it. */
function sourcesOf(terms: Terms, graph: Graph): ConstraintSources {
  const { remove, costs, weights, start } = terms;
  const read = (sources: ConstraintSources): Terms => {
    try {
      return readConstraints({ remove, ...sources }, graph, () => undefined);
    } catch (error) {
      if (error instanceof InputError) return {};
      throw error;
    }
  };
  const giving = (field: 'costs' | 'weights', candidates: ConstraintSources[]): ConstraintSources =>
    candidates.find((each) => read(each)[field]?.every((value, index) => value === terms[field]?.[index])) ?? {
      [field]: PLACEHOLDERS[field],
    };
  const ofNodes = graph.attributes.map(({ name }) => name);
  const costSources = (remove === 'edges' ? edgeAttributeNames(graph) : ofNodes).map((name) => ({
    costAttribute: name,
  }));
  const weightSources = ofNodes.flatMap((name) => [
    { weightAttribute: name },
    { weightAttribute: name, missingAsZero: true },
  ]);
  const ofCosts = costs && giving('costs', costSources);
  const unpriced = new Set(ofCosts?.costAttribute === undefined ? [] : read(ofCosts).protectedEdges);
  const elements = elementsOf({ ...terms, graph });
  return {
    remove,
    ...ofCosts,
    ...(weights && giving('weights', weightSources)),
    ...(Array.from(elements.protected).some((each) => !unpriced.has(each)) && { protect: PLACEHOLDERS.protect }),
    ...(elements.forced.length > 0 && { force: PLACEHOLDERS.force }),
    ...(start && { start: PLACEHOLDERS.start }),
  };
}
