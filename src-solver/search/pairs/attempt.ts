import type { Reduction } from '../reduce/reduction';
import type { Candidate, SearchMemory } from '../search';
import { Annealing } from './annealing';
import type { Operators } from './operators';

/** One annealing under way, and what its result will be used for. */
export interface Attempt {
  readonly annealing: Annealing;
  readonly tier: number;
  /** The parameters, as the bandit drew them. None after a resume, since the bandit's options may have changed. */
  readonly drawn: number[];
  readonly parent?: Candidate;
  /** It refines the incumbent, and its result does not enter the population. */
  readonly isIntensifying: boolean;
}

/** The top tiers take minutes, so an annealing is saved in mid-course. */
export function saveAttempt(kernel: Reduction, { annealing, tier, parent, isIntensifying }: Attempt): SearchMemory {
  const { work, startHeat, startTarget, stiffness, removals, price, progress } = annealing.schedule;
  const nodeSets = [annealing.nodes, ...(parent ? [parent.removed] : [])];
  return {
    numbers: {
      schedule: [work, startHeat, startTarget, stiffness, removals, price, progress],
      attempt: [tier, Number(isIntensifying)],
    },
    nodeSets: { attempt: nodeSets.map((nodes) => Array.from(kernel.up(nodes))) },
  };
}

export function loadAttempt(
  kernel: Reduction,
  operators: Operators,
  { numbers, nodeSets }: SearchMemory,
): Attempt | undefined {
  const [nodes, parentNodes] = (nodeSets.attempt ?? []).map((saved) => kernel.down(Int32Array.from(saved)));
  if (!nodes || !numbers.attempt || numbers.schedule?.length !== 7) return undefined;
  const [work, startHeat, startTarget, stiffness, removals, price, progress] = numbers.schedule;
  const [tier, isIntensifying] = numbers.attempt;
  const parent = parentNodes && operators.repair(parentNodes);
  const annealing = new Annealing(
    operators,
    { work, startHeat, startTarget, stiffness, removals, price, progress },
    nodes,
  );
  return { annealing, tier, drawn: [], parent, isIntensifying: isIntensifying === 1 };
}
