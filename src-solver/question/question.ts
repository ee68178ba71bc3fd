import { InputError } from '../basics/errors';
import { checkOption, flagOf, isInlineList, type OptionSpec, type OptionValue } from '../basics/options';
import { DAMAGES, GOAL_KINDS, type DamageQuestion, type GoalKind } from '../damage/list';
import { PROBLEM_OPTIONS, type ProblemQuestion } from '../damage/problem-options';
import { READ_OPTIONS, type ReadQuestion } from '../formats/options';
import { STUDIES, STUDY_KINDS, type StudyKind, type StudyQuestion } from '../studies/list';

/**
 * All that is asked of a file, as the user said it: how it is read and filtered, what is removed, the damage, the limit,
 * where each number comes from, and the study. Each field is the flag of that name, and `study` the command.
 */
export interface Question extends ReadQuestion, ProblemQuestion, DamageQuestion, StudyQuestion {
  readonly goal?: GoalKind;
  readonly study?: StudyKind;
}

export type OptionName = Exclude<keyof Question, 'study'>;

/** The goals that can be asked for by name. Any other has a study of its own. */
export const NAMED_GOALS = GOAL_KINDS.filter((kind) => STUDY_KINDS.every((study) => STUDIES[study].goal !== kind));

const GOAL_OPTION: OptionSpec = {
  type: 'choice',
  choices: NAMED_GOALS,
  value: 'name',
  label: 'Goal',
  help: 'what a removal is judged by (default: pairs)',
};

/** The one table. The flags, the form, the schemas, an experiment's columns and the repeat command derive from it. */
export const OPTIONS = Object.assign(
  { goal: GOAL_OPTION, ...PROBLEM_OPTIONS },
  ...[...Object.values(DAMAGES), ...Object.values(STUDIES)].map(({ options }) => options),
  READ_OPTIONS,
) as Readonly<Record<OptionName, OptionSpec>>;
export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];
export const READ_OPTION_NAMES = Object.keys(READ_OPTIONS) as (keyof ReadQuestion)[];

/** The options of one command, other than those of reading. */
export function optionsOfStudy(kind: StudyKind): OptionName[] {
  const { goal, omits = [] } = STUDIES[kind];
  const studies = STUDY_KINDS.filter((each) => each === kind || (kind === 'solve' && STUDIES[each].isOptionOfSolve));
  const ofDamages = (goal ? [goal] : NAMED_GOALS).flatMap((each) => Object.keys(DAMAGES[each].options));
  const names = [
    ...(goal ? [] : ['goal']),
    ...Object.keys(PROBLEM_OPTIONS),
    ...ofDamages,
    ...studies.flatMap((each) => Object.keys(STUDIES[each].options)),
  ];
  return Array.from(new Set(names)).filter((name) => !(omits as string[]).includes(name)) as OptionName[];
}

/** The study that a question names, or that an option of `solve` asks for. */
export function studyKindOf(question: Question): StudyKind {
  const { study = 'solve' } = question;
  const isAsked = (kind: StudyKind): boolean =>
    STUDIES[kind].isOptionOfSolve === true &&
    question[Object.keys(STUDIES[kind].options)[0] as OptionName] !== undefined;
  return (study === 'solve' && STUDY_KINDS.find(isAsked)) || study;
}

/** The goal that a question names, or else the one that its study or its options stand for. */
export function goalKindOf(question: Question): GoalKind {
  const isImplied = (kind: GoalKind): boolean => {
    const { impliedBy } = DAMAGES[kind];
    return impliedBy !== undefined && question[impliedBy] !== undefined;
  };
  return STUDIES[question.study ?? 'solve'].goal ?? question.goal ?? GOAL_KINDS.find(isImplied) ?? 'pairs';
}

/** The goals that an option is for; none if it is for all. */
export function goalsTaking(name: OptionName): GoalKind[] {
  return GOAL_KINDS.filter((kind) => name in DAMAGES[kind].options || DAMAGES[kind].impliedBy === name);
}

export function flagOfOption(name: OptionName): string {
  const spec = OPTIONS[name];
  return spec.letter ? `-${spec.letter}` : `--${flagOf(name, spec)}`;
}

/** The options that a question gives, in the order of the table. */
export function entriesOf(question: Question): [OptionName, OptionValue][] {
  return OPTION_NAMES.flatMap((name) => {
    const value = question[name];
    return value === undefined || value === null || (Array.isArray(value) && value.length === 0) ? [] : [[name, value]];
  });
}

/** So that it can be laid over another. */
export function withoutBlanks(question: Question): Question {
  return { study: question.study, ...Object.fromEntries(entriesOf(question)) };
}

/** The question with only these options. */
export function partOf(question: Question, names: readonly OptionName[]): Question {
  return Object.fromEntries(entriesOf(question).filter(([name]) => names.includes(name)));
}

export function namesFile(name: OptionName, value: OptionValue): value is string {
  const { type } = OPTIONS[name];
  return typeof value === 'string' && (type === 'file' || (type === 'list' && !isInlineList(value)));
}

/** The question with each file's name changed. */
export function withFiles(question: Question, change: (file: string) => string): Question {
  const files = entriesOf(question).flatMap(([name, value]) => (namesFile(name, value) ? [[name, change(value)]] : []));
  return { ...question, ...Object.fromEntries(files) };
}

/** For a question that a program made. */
export function checkQuestion(question: Question): void {
  const stray = Object.keys(question).find((name) => name !== 'study' && !Object.hasOwn(OPTIONS, name));
  if (stray !== undefined) throw new InputError(`a question has no "${stray}"; it has ${OPTION_NAMES.join(', ')}`);
  if (question.study !== undefined)
    checkOption({ ...GOAL_OPTION, type: 'choice', choices: STUDY_KINDS }, question.study, 'study');
  for (const [name, value] of entriesOf(question)) checkOption(OPTIONS[name], value, name);
}
