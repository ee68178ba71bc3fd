import { basename, resolve } from 'node:path';
import { STANDARD_STREAM } from '../formats/bytes/inputs';
import type { ImportReport } from '../formats/types';
import {
  OPTION_NAMES,
  partOf,
  READ_OPTION_NAMES,
  withFiles,
  type OptionName,
  type Question,
} from '../question/question';
import { wordsOfQuestion } from '../question/words';
import type { Origin } from './schema';

/** The options that a released `problemFlags` does not hold. */
const NOT_SOURCES: OptionName[] = [...READ_OPTION_NAMES, 'budget', 'maxComponent', 'hops', 'budgets', 'steps'];

/** Files lose their folders, which are nobody else's business. */
export function withoutFolders(question: Question): Question {
  return withFiles(question, (file) => (file === STANDARD_STREAM ? file : basename(resolve(file))));
}

/** What a run keeps of how its file was read. */
export function originOf({ format, reading, warnings }: ImportReport, given: Question): Origin {
  const question = withoutFolders(given);
  const sources = OPTION_NAMES.filter((name) => !NOT_SOURCES.includes(name));
  return {
    format,
    reading,
    warnings,
    readFlags: wordsOfQuestion(partOf(question, READ_OPTION_NAMES)),
    problemFlags: wordsOfQuestion(partOf(question, sources)),
  };
}
