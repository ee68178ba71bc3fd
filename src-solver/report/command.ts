import type { Graph } from '../graph/graph';
import { limitsOfOlderRun, PLACEHOLDERS, sourcesOfOlderRun } from '../question/older';
import { wordsOfQuestion, wordsOfSettings } from '../question/words';
import type { RunRecord } from '../runs/schema';

export interface Command {
  readonly words: string[];
  /** The words that stand for files which the reader must supply. */
  readonly placeholders: string[];
}

/** The command that repeats a run. */
export function commandOf({ info, terms }: RunRecord, graph: Graph): Command {
  const { origin, settings, question = limitsOfOlderRun(info) } = info;
  const ofOlderRun = (): string[] => [
    ...(origin?.readFlags ?? []),
    ...wordsOfQuestion(question),
    ...(origin?.problemFlags ?? wordsOfQuestion(sourcesOfOlderRun({ ...info, terms }, graph))),
  ];
  const flags = info.question ? wordsOfQuestion(question) : ofOlderRun();
  const file = info.graph.name.replace(/^-./, './$&');
  return {
    words: ['linchpin', question.study ?? 'solve', file, ...flags, ...wordsOfSettings(settings)],
    placeholders: Object.values(PLACEHOLDERS).filter((word) => flags.includes(word)),
  };
}
