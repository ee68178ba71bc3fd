import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import type { Command, Option } from 'commander';
import { DAMAGES } from '../damage/list';
import { BOUND_SETTINGS, SETTINGS } from '../engine/settings';
import { keepingThreads, warmThreads } from '../engine/threads/pool';
import { fromFiles } from '../question/files';
import { optionsOfStudy, READ_OPTION_NAMES } from '../question/question';
import { resolve } from '../question/resolve';
import { packGraph } from '../runs/graph-store';
import { originOf } from '../runs/origin';
import { newRecord } from '../runs/record';
import { STUDIES, STUDY_KINDS, type StudyKind } from '../studies/list';
import { addOutOptions } from './destination';
import { solveInForeground } from './foreground';
import { addOptions, addReadOptions, addSettingOptions, importOf, questionOf, settingsOf, type Flags } from './options';
import { warn } from './output';

/** A large graph may leave room for fewer threads than there are cores. */
const MAX_WARM_THREADS = 16;

/** A command for each study. */
export function addStudies(program: Command): void {
  for (const kind of STUDY_KINDS.filter((each) => !STUDIES[each].isOptionOfSolve)) {
    const command = program
      .command(kind)
      .description(STUDIES[kind].description)
      .argument('<file>')
      .option('--json', 'print JSON')
      .option('--name <text>', 'the name of the run in the history');
    addOptions(addOutOptions(command), 'The problem:', optionsOfStudy(kind));
    const { goal } = STUDIES[kind];
    addSettingOptions(command, goal && DAMAGES[goal].whyNoBound ? BOUND_SETTINGS : []);
    // A script may give every command the same settings.
    const isSetting = ({ long }: Option): boolean => Object.values(SETTINGS).some(({ flag }) => long === `--${flag}`);
    if (STUDIES[kind].needsNoSearch) for (const option of command.options.filter(isSetting)) option.hideHelp();
    addReadOptions(command).action((file: string, flags: Flags) => keepingThreads(() => runStudy(kind, file, flags)));
  }
}

async function runStudy(study: StudyKind, file: string, flags: Flags): Promise<void> {
  const given = settingsOf(flags);
  const settings = given.iterations === undefined ? { seconds: STUDIES[study].seconds, ...given } : given;
  const question = { study, ...questionOf(flags, [...optionsOfStudy(study), ...READ_OPTION_NAMES]) };
  // The threads start while the file is being read.
  const threads = settings.threads ?? availableParallelism();
  const proves = settings.prove === true || settings.gap !== undefined;
  if (!STUDIES[study].needsNoSearch)
    warmThreads('search-worker', Math.min(MAX_WARM_THREADS, Math.max(1, threads - Number(proves))));
  warmThreads('prover-worker', Number(proves));
  const { graph, report } = await importOf(file, question);
  const posed = resolve(question, graph, fromFiles(warn));
  const packed = packGraph(graph, basename(file));
  const origin = originOf(report, question);
  const record = newRecord(packed, { ...posed, question, settings, name: flags.name, origin });
  await solveInForeground({ packed, record }, flags);
}
