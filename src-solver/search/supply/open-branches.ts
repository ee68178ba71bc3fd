import { NodeHeap } from '../../basics/node-heap';
import { Narrowing } from './narrowing';
import { SHORT, SUPPLIED, type Subproblem } from './subproblem';

/** The branches keep their parents' subproblems up to this many arcs in all: about 150 MB. */
const MAX_KEPT_ARCS = 3_000_000;
/** Beyond this many, new branches are taken first, which adds no more than the tree's depth. */
const MAX_BRANCHES = 200_000;

/** The first two are about a vertex, and the others about an edge. */
export type Choice = 'supplied' | 'short' | 'removed' | 'kept';

export interface Decision {
  readonly choice: Choice;
  /** The vertex or edge in the parent's subproblem, and those that it stands for in the root. */
  readonly item: number;
  readonly rootItems: readonly number[];
  readonly earlier: Decision | undefined;
}

export interface Branch {
  readonly decision?: Decision;
  /** No answer in it loses more. */
  readonly bound: number;
  readonly price: number;
  /** What its parent's bound settled. */
  readonly inherited?: Narrowing;
}

/** The branches that wait, the highest bound first. */
export class OpenBranches {
  private readonly heap = new NodeHeap(0);
  private readonly branches: (Branch | undefined)[] = [];
  private readonly freePlaces: number[] = [];
  private readonly overflow: Branch[] = [];
  private keptArcs = 0;

  constructor(
    private readonly root: Subproblem,
    private readonly limits = { arcs: MAX_KEPT_ARCS, branches: MAX_BRANCHES },
  ) {}

  /** -Infinity if there is none. */
  get highestBound(): number {
    return this.overflow.reduce((highest, { bound }) => Math.max(highest, bound), -this.heap.lowestKey());
  }

  add(given: Branch): void {
    const branch = this.keptArcs + arcsHeldBy(given) > this.limits.arcs ? { ...given, inherited: undefined } : given;
    this.keptArcs += arcsHeldBy(branch);
    if (this.heap.size >= this.limits.branches || this.overflow.length > 0) return void this.overflow.push(branch);
    const place = this.freePlaces.pop() ?? this.branches.length;
    this.branches[place] = branch;
    this.heap.reserve(1);
    this.heap.push(place, -branch.bound);
  }

  take(): Branch | undefined {
    let branch = this.overflow.pop();
    if (!branch && this.heap.size > 0) {
      const place = this.heap.pop();
      [branch, this.branches[place]] = [this.branches[place], undefined];
      this.freePlaces.push(place);
    }
    if (branch) this.keptArcs -= arcsHeldBy(branch);
    return branch;
  }

  /** From its parent's, or else from the root by all its decisions, which leaves more answers in it and loses none. */
  subproblemOf({ decision, inherited }: Branch): Subproblem | undefined {
    const narrowing = new Narrowing(inherited?.problem ?? this.root, inherited);
    if (inherited && decision) choose(narrowing, decision.choice, decision.item);
    else {
      for (let each = decision; each; each = each.earlier)
        for (const item of each.rootItems) choose(narrowing, each.choice, item);
    }
    return narrowing.result();
  }
}

function choose(narrowing: Narrowing, choice: Choice, item: number): void {
  if (choice === 'removed') narrowing.remove(item);
  else if (choice === 'kept') narrowing.costs[item] = Infinity;
  else narrowing.join(item, choice === 'short' ? SHORT : SUPPLIED);
}

/** Even the smallest subproblem has a dozen arrays. */
function arcsHeldBy({ inherited }: Branch): number {
  return inherited ? 50 + inherited.problem.ends.length : 0;
}
