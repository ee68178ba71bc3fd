import type { Graph } from '../graph/graph';
import { limitsOfOlderRun, PLACEHOLDERS, sourcesOfOlderRun } from '../question/older';
import { studyKindOf } from '../question/question';
import { wordsOfQuestion, wordsOfSettings } from '../question/words';
import type { RunRecord } from '../runs/schema';
import { STUDIES } from '../studies/list';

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
  const { study = 'solve' } = question;
  const command = STUDIES[study].isOptionOfSolve ? 'solve' : study;
  const file = info.graph.name.replace(/^-./, './$&');
  const unproven = STUDIES[studyKindOf(question)].provesByDefault && !settings.prove ? ['--no-prove'] : [];
  const searching = STUDIES[study].needsNoSearch ? [] : [...wordsOfSettings(settings), ...unproven];
  return {
    words: ['linchpin', command, file, ...flags, ...searching],
    placeholders: Object.values(PLACEHOLDERS).filter((word) => flags.includes(word)),
  };
}
