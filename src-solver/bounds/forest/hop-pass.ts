import type { RootedForest } from '../../graph/forest';
import type { Effort } from '../effort';
import { MAX_BYTES, type BudgetBoundProblem, type Work } from '../problem';
import type { PassResult } from './price-search';
import { mostExtraPairs, pairsWithBranch, profileOfNode, withBranch, type Profile } from './profiles';
import { NO_NODES, RemovedSets } from './removed-sets';

/** All passes together are given up after some ten seconds, since the path model may do better. */
const MAX_WORK = 1e9;
/** In one join, so that it fits the memory and takes a fraction of a second. */
const MAX_STATES = 500_000;
const MAX_GROUPS = 50_000;
/** Generous, for a state or for a group. */
const OBJECT_BYTES = 128;
/** What it takes to make a group or a state, counted in numbers looked at. */
const GROUP_WORK = 100;
const STATE_WORK = 10;

export interface HopForest extends RootedForest {
  readonly problem: BudgetBoundProblem;
  readonly hops: number;
  /** From `profilesOutside`. */
  readonly outside: readonly Profile[];
  readonly effort: Effort;
}

interface State {
  readonly cost: number;
  readonly pairs: number;
  removed: number;
  readonly alsoRemoved: number;
}

/** The ways to solve a part of a tree that leave one profile at its root. */
interface Group {
  readonly profile: Profile;
  readonly isRootRemoved: boolean;
  /** The least value with no budget, and its cost. */
  value: number;
  cost: number;
  /** By rising cost and falling pairs. Only an exact pass has them. */
  states: State[];
}

interface Joined extends Group {
  readonly sources: { part: Group; branch: Group; pairs: number }[];
}

/**
 * One pass from the leaves under a hop limit. A state's regret is how far its value is above that of another, whatever is
 * joined to them later. Without a slack it keeps what has no regret, and with one, every state within that.
 */
export class HopPass {
  private readonly sets: RemovedSets;
  private readonly nothing: Profile;
  private leastPrunedRegret = Infinity;

  constructor(
    private readonly forest: HopForest,
    private readonly price: number,
    private readonly slack?: number,
  ) {
    this.sets = new RemovedSets(forest.order.length);
    this.nothing = profileOfNode(0, forest.hops);
  }

  *findBest(leastValue: number): Work<PassResult | undefined> {
    const whole = yield* this.run();
    const best = whole?.states.at(-1);
    return (
      whole && {
        leastPrunedValue: leastValue + this.leastPrunedRegret,
        best: best && { pairs: best.pairs, removed: this.sets.nodesOf(best.removed) },
      }
    );
  }

  /** The one group of the whole forest, or nothing if there are too many states. */
  *run(): Work<Group | undefined> {
    const { order, parentOf, outside, problem, hops } = this.forest;
    // The roots hang from node -1, which is removed for free.
    const parts = new Map([[-1, [this.groupOf(this.nothing, true, 0, NO_NODES)]]]);
    const bytesOf = (groups: Group[] = []): number =>
      groups.reduce((sum, { states }) => sum + (1 + states.length) * OBJECT_BYTES + 8 * hops, 0);
    let heldBytes = 0;
    const take = (node: number): Group[] => {
      const part = parts.get(node);
      heldBytes -= bytesOf(part);
      if (part && parts.delete(node)) return part;
      const staying = this.groupOf(profileOfNode(problem.weights[node], hops), false, 0, NO_NODES);
      const cost = problem.costs[node];
      return cost < Infinity ? [staying, this.groupOf(this.nothing, true, cost, node)] : [staying];
    };
    for (let place = order.length - 1; place >= 0; place--) {
      const node = order[place];
      const joined = this.joined(take(parentOf[node]), take(node));
      const kept = joined && (yield* this.pruning(joined, outside[node]));
      heldBytes += bytesOf(kept);
      if (!kept || heldBytes + this.sets.bytes > MAX_BYTES / 2) return undefined;
      parts.set(parentOf[node], kept);
    }
    return take(-1)[0] ?? { profile: this.nothing, isRootRemoved: true, value: Infinity, cost: 0, states: [] };
  }

  private groupOf(profile: Profile, isRootRemoved: boolean, cost: number, removed: number): Group {
    const states = this.slack === undefined ? [] : [{ cost, pairs: 0, removed, alsoRemoved: NO_NODES }];
    return { profile, isRootRemoved, value: this.price * cost, cost, states };
  }

  /** By rising value, and without their states as yet. */
  private joined(parts: Group[], branches: Group[]): Joined[] | undefined {
    if (parts.length * branches.length > MAX_GROUPS) return undefined;
    this.forest.effort.spent += parts.length * branches.length * (GROUP_WORK + 10 * this.forest.hops);
    const groups = new Map<string, Joined>();
    for (const part of parts) {
      const { isRootRemoved } = part;
      for (const branch of branches) {
        const profile = isRootRemoved ? part.profile : withBranch(part.profile, branch.profile);
        const pairs = isRootRemoved ? 0 : pairsWithBranch(part.profile, branch.profile);
        // What lies at the limit itself can reach nothing more.
        const key = isRootRemoved ? 'removed' : profile.slice(1, -1).join();
        const group = groups.get(key) ?? { profile, isRootRemoved, value: Infinity, cost: 0, states: [], sources: [] };
        const value = part.value + branch.value + pairs;
        if (value < group.value) [group.value, group.cost] = [value, part.cost + branch.cost];
        group.sources.push({ part, branch, pairs });
        groups.set(key, group);
      }
    }
    return Array.from(groups.values()).sort((first, second) => first.value - second.value);
  }

  private *pruning(groups: Joined[], outside: Profile): Work<Group[] | undefined> {
    const { effort, hops } = this.forest;
    const kept: Group[] = [];
    for (const group of groups) {
      const { profile, isRootRemoved, value, cost } = group;
      // A root that stays also joins its later branches to one another, so it is no rival to one that goes.
      const rivals = isRootRemoved ? [] : kept;
      const handicaps = rivals.map((rival) => mostExtraPairs(rival.profile, profile, outside));
      const floor = rivals.reduce((least, rival, place) => Math.min(least, rival.value + handicaps[place]), Infinity);
      if (effort.isDueAfter(rivals.length * (hops + STATE_WORK))) yield;
      if (effort.spent > MAX_WORK) return undefined;
      let states = this.slack === undefined ? [] : this.statesOf(group, Math.min(floor, value), this.slack);
      if (!states) return undefined;
      for (let place = 0; place < rivals.length && states.length > 0; place++) {
        effort.spent += states.length + rivals[place].states.length;
        states = unbeaten(states, rivals[place].states, handicaps[place]);
      }
      for (const state of states) state.removed = this.sets.union(state.removed, state.alsoRemoved);
      const isKept = this.slack === undefined ? value < floor : states.length > 0;
      if (isKept) kept.push({ profile, isRootRemoved, value, cost, states });
    }
    return kept;
  }

  private statesOf({ sources }: Joined, floor: number, slack: number): State[] | undefined {
    const { problem, order, effort } = this.forest;
    const costLimit = problem.goal.budget * (1 + order.length * Number.EPSILON);
    const byCost = new Map<number, State>();
    for (const { part, branch, pairs: between } of sources) {
      effort.spent += STATE_WORK * part.states.length * branch.states.length;
      if (effort.spent > MAX_WORK) return undefined;
      for (const first of part.states) {
        for (const second of branch.states) {
          const cost = first.cost + second.cost;
          if (cost > costLimit) break;
          const pairs = first.pairs + second.pairs + between;
          const regret = pairs + this.price * cost - floor;
          if (regret > slack) this.leastPrunedRegret = Math.min(this.leastPrunedRegret, regret);
          else if (pairs < (byCost.get(cost)?.pairs ?? Infinity))
            byCost.set(cost, { cost, pairs, removed: first.removed, alsoRemoved: second.removed });
        }
        if (byCost.size > MAX_STATES) return undefined;
      }
    }
    let fewest = Infinity;
    return Array.from(byCost.values())
      .sort((first, second) => first.cost - second.cost)
      .filter(({ pairs }) => pairs < fewest && (fewest = pairs) >= 0);
  }
}

/** The states that no rival beats at the same cost or less, even with this many more pairs. */
function unbeaten(states: State[], rivals: State[], handicap: number): State[] {
  let affordable = 0;
  return states.filter(({ cost, pairs }) => {
    while (affordable < rivals.length && rivals[affordable].cost <= cost) affordable++;
    return affordable === 0 || rivals[affordable - 1].pairs + handicap > pairs;
  });
}
