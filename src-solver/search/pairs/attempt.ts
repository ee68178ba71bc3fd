import type { Candidate, SearchMemory } from '../search';
import { Annealing } from './annealing';
import type { Levels } from './levels';

/** One annealing under way, and what its result will be used for. */
export interface Attempt {
  readonly annealing: Annealing;
  readonly tier: number;
  /** The parameters, as the bandit drew it. */
  readonly drawn: number[];
  readonly parent?: Candidate;
  /** It refines the incumbent, and its result does not enter the population. */
  readonly isIntensifying: boolean;
}

/** The top tiers take minutes, so an annealing is saved in mid-course. */
export function saveAttempt(levels: Levels, { annealing, tier, drawn, parent, isIntensifying }: Attempt): SearchMemory {
  const { work, startHeat, startTarget, stiffness, removals, price, progress } = annealing.schedule;
  const nodeSets = [levels.outOf(annealing.operators, annealing.nodes), ...(parent ? [parent.removed] : [])];
  return {
    numbers: {
      schedule: [work, startHeat, startTarget, stiffness, removals, price, progress],
      attempt: [tier, Number(isIntensifying), Number(annealing.operators === levels.coarse), ...drawn],
    },
    nodeSets: { attempt: nodeSets.map((nodes) => levels.toSaved(nodes)) },
  };
}

export function loadAttempt(levels: Levels, { numbers, nodeSets }: SearchMemory): Attempt | undefined {
  const [nodes, parentNodes] = (nodeSets.attempt ?? []).map((saved) => levels.fromProblem(saved));
  if (!nodes || !numbers.attempt || numbers.schedule?.length !== 7) return undefined;
  const [work, startHeat, startTarget, stiffness, removals, price, progress] = numbers.schedule;
  const [tier, isIntensifying, isCoarse, ...drawn] = numbers.attempt;
  const operators = (isCoarse && levels.coarse) || levels.fine;
  const schedule = { work, startHeat, startTarget, stiffness, removals, price, progress };
  const parent = parentNodes && levels.fine.repair(parentNodes);
  const annealing = new Annealing(operators, schedule, levels.into(operators, nodes));
  return { annealing, tier, drawn, parent, isIntensifying: isIntensifying === 1 };
}
