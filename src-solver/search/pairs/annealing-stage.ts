import type { Partition } from '../state/partition';
import type { Operators } from './operators';
import type { SoftBudget } from './soft-budget';

/** The branch annealer's share of a stage when all components are small. */
const MAX_BRANCH_SHARE = 0.85;
/** Among small components flows find little, and lose this much of their share. */
const SMALL_FLOW_CUTBACK = 0.7;
/** A component is small up to this many times the root of a node's price, which is about the size that pays to cut. */
const SMALL_SIZE = 4;

export interface Shares {
  /** The branch annealer gets at least this share of a stage. */
  readonly branchShare: number;
  /** The flow annealer gets at most this share. */
  readonly flowShare: number;
}

/** The three annealers take a turn each on the same nodes. Returns the partition that holds the result. */
export function annealStage(operators: Operators, start: Int32Array, work: number, shares: Shares): Partition {
  const { softBudget, labelled, residual, random, size, parts, strategy } = operators;
  labelled.relabel(start);
  softBudget.notice(labelled);
  softBudget.follow(labelled);
  const smallShare = (operators.smallShare = smallShareOf(labelled, softBudget));
  const flowWork = !parts.flowMoves ? 0 : work * shares.flowShare * (1 - SMALL_FLOW_CUTBACK * smallShare);
  const branchShare = parts.labelMoves ? Math.max(shares.branchShare, MAX_BRANCH_SHARE * smallShare) : 1;
  const branchWork = (work - flowWork) * branchShare;
  // Less would not pay for finding the branches.
  const hasBranchMoves = parts.branchMoves && branchWork > Math.min(strategy.leastBranchPasses * size, work / 4);
  operators.flowAnnealer.anneal(softBudget, random, flowWork);
  operators.labelAnnealer.anneal(softBudget, random, work - flowWork - (hasBranchMoves ? branchWork : 0));
  if (!hasBranchMoves) return labelled;
  residual.reset(labelled.removed.copy());
  softBudget.notice(residual);
  operators.branchAnnealer.anneal(softBudget, random, branchWork);
  return residual;
}

function smallShareOf(partition: Partition, softBudget: SoftBudget): number {
  const largestSmall = SMALL_SIZE * Math.sqrt(softBudget.price * softBudget.typicalCost);
  let small = 0;
  let all = Number.MIN_VALUE;
  for (let component = 0; component < partition.componentEnd; component++) {
    const size = partition.componentSize[component];
    all += size;
    if (size <= largestSmall) small += size;
  }
  return small / all;
}
