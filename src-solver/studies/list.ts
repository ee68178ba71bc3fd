import type { AllOf } from '../basics/fields';
import { harden, type Harden } from './harden';
import type { Point, Results } from './point';
import { screen, type Screen } from './screen';
import type { Study, StudyRules, StudyTypes } from './study';
import { sweep, type Sweep } from './sweep';
import { worstFew, type WorstFew } from './worst-few';

interface SingleSolve extends StudyTypes {
  readonly plan: never;
}

interface Kinds {
  solve: SingleSolve;
  order: SingleSolve;
  sweep: Sweep;
  screen: Screen;
  top: WorstFew;
  harden: Harden;
}

const BY_KIND: { readonly [Kind in keyof Kinds]: Study<Kinds[Kind]> } = {
  solve: {
    description: 'find the nodes or edges to remove; Ctrl-C stops and prints the best so far',
    options: {},
    offer: {
      title: 'Worst case',
      detail: 'The one failure within the budget that does most harm.',
      remedy: { title: 'Best choice', detail: 'The one choice within the budget that helps most.' },
    },
  },
  order: {
    description: 'rank the nodes or edges: the order of removal that keeps the largest component smallest throughout',
    options: {},
    omits: ['budget'],
    goal: 'order',
  },
  screen,
  top: worstFew,
  harden,
  sweep,
};

export type StudyKind = keyof Kinds;
export type StudyPlan = Kinds[StudyKind]['plan'];
export type StudyQuestion = AllOf<Kinds[StudyKind]['question']>;

/** For code that knows no study by name. */
export const STUDIES = BY_KIND as unknown as Readonly<
  Record<StudyKind, Study<{ plan: StudyPlan; question: StudyQuestion }>>
>;
export const STUDY_KINDS = Object.keys(STUDIES) as StudyKind[];

/** Nothing for a run that is a single solve. */
export function studyOf({ study }: { readonly study?: StudyPlan }): StudyRules | undefined {
  return study && STUDIES[study.kind].planning?.rules(study);
}

/** The point of a study that is its run's answer. */
export function answerPointOf(info: { readonly study?: StudyPlan }, { points }: Results): Point | undefined {
  return studyOf(info)?.answerOf?.(points) ?? points.at(-1);
}
