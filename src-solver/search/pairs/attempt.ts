import { loadedNodeSets, storedNodeSets, type Reduction } from '../reduce/reduction';
import type { Candidate, SearchMemory } from '../search';
import { Annealing } from './annealing';
import type { Operators } from './operators';
import type { Draw } from './parameter-bandit';

/** One annealing under way, and what its result will be used for. */
export interface Attempt extends Draw {
  readonly annealing: Annealing;
  readonly parent?: Candidate;
}

/** The top tiers take minutes, so an annealing is saved in mid-course. */
export function saveAttempt(kernel: Reduction, { annealing, tier, parent, purpose }: Attempt): SearchMemory {
  const { work, startHeat, startTarget, stiffness, removals, price, progress } = annealing.schedule;
  const [first, ...others] = annealing.replicas.members.map(({ nodes }) => nodes);
  return {
    numbers: {
      schedule: [work, startHeat, startTarget, stiffness, removals, price, progress],
      attempt: [tier, Number(purpose === 'intensifying')],
      branchShare: [annealing.schedule.branchShare],
      flowShare: [annealing.schedule.flowShare],
    },
    nodeSets: {
      attempt: storedNodeSets(kernel, parent ? [first, parent.removed] : [first]),
      replicas: storedNodeSets(kernel, others),
    },
  };
}

export function loadAttempt(
  kernel: Reduction,
  operators: Operators,
  { numbers, nodeSets }: SearchMemory,
): Attempt | undefined {
  const [nodes, parentNodes] = loadedNodeSets(kernel, nodeSets.attempt);
  if (!nodes || !numbers.attempt || numbers.schedule?.length !== 7) return undefined;
  const [work, startHeat, startTarget, stiffness, removals, price, progress] = numbers.schedule;
  const [tier, isIntensifying] = numbers.attempt;
  const parent = parentNodes && operators.repair(parentNodes);
  const [branchShare = 0] = numbers.branchShare ?? [];
  const [flowShare = 0] = numbers.flowShare ?? [];
  const annealing = new Annealing(
    operators,
    { work, startHeat, startTarget, stiffness, removals, price, progress, branchShare, flowShare },
    [nodes, ...loadedNodeSets(kernel, nodeSets.replicas)],
  );
  // The bandit's options may have changed since, so it learns nothing from this one.
  return {
    annealing,
    tier,
    places: [],
    parent,
    purpose: isIntensifying ? 'intensifying' : parent ? 'promoting' : 'fresh',
  };
}
