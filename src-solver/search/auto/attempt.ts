import type { Candidate, SearchMemory } from '../search';
import { Annealing } from './annealing';
import type { Scales } from './scales';

/** One annealing under way, and what its result will be used for. */
export interface Attempt {
  readonly annealing: Annealing;
  readonly rung: number;
  /** The recipe, as the coach drew it. */
  readonly drawn: number[];
  readonly parent?: Candidate;
  /** It refines the champion, and its result does not enter the ladder. */
  readonly isPolish: boolean;
}

/** The top rungs take minutes, so an annealing is saved in mid-course. */
export function saveAttempt(scales: Scales, { annealing, rung, drawn, parent, isPolish }: Attempt): SearchMemory {
  const { work, startHeat, startTarget, stiffness, removals, price, progress } = annealing.schedule;
  const nodeSets = [scales.outOf(annealing.workshop, annealing.nodes), ...(parent ? [parent.removed] : [])];
  return {
    numbers: {
      schedule: [work, startHeat, startTarget, stiffness, removals, price, progress],
      attempt: [rung, Number(isPolish), Number(annealing.workshop === scales.coarse), ...drawn],
    },
    nodeSets: { attempt: nodeSets.map((nodes) => scales.toSaved(nodes)) },
  };
}

export function loadAttempt(scales: Scales, { numbers, nodeSets }: SearchMemory): Attempt | undefined {
  const [nodes, parentNodes] = (nodeSets.attempt ?? []).map((saved) => scales.fromProblem(saved));
  if (!nodes || !numbers.attempt || numbers.schedule?.length !== 7) return undefined;
  const [work, startHeat, startTarget, stiffness, removals, price, progress] = numbers.schedule;
  const [rung, isPolish, isCoarse, ...drawn] = numbers.attempt;
  const workshop = (isCoarse && scales.coarse) || scales.fine;
  const schedule = { work, startHeat, startTarget, stiffness, removals, price, progress };
  const parent = parentNodes && scales.fine.fit(parentNodes);
  const annealing = new Annealing(workshop, schedule, scales.into(workshop, nodes));
  return { annealing, rung, drawn, parent, isPolish: isPolish === 1 };
}
