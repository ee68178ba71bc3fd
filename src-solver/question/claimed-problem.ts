import { InputError } from '../basics/errors';
import { withBudget } from '../damage/budget';
import { checkProblem } from '../damage/check-problem';
import { elementsOf, rolesFor, type Scope } from '../damage/elements';
import { orderGoal } from '../damage/largest/order';
import { curveOf } from '../damage/largest/order-curve';
import { rulesOf, type Goal, type GoalKind } from '../damage/list';
import type { Problem } from '../damage/problem';
import { parseBudget } from '../damage/typed-limits';
import type { ElementList } from '../formats/columns/lists';
import type { Graph } from '../graph/graph';
import { claimedTerms, type Claims } from './claims';
import { entriesOf, goalKindOf, goalsTaking, OPTION_NAMES, partOf, type Question } from './question';
import { checkOptionsFit, poseGoal, resolveTerms, scopeOf, withDefaults, type Sources } from './resolve';

/** The problem that a solution is judged under. The flags decide; what they leave open comes from the solution's file. */
export class ClaimedProblem {
  /** Where the flags change a part of the export's goal, its other options stay. */
  private readonly question: Question;
  private readonly stored: Goal | undefined;

  constructor(
    private readonly given: Question,
    private readonly claims: Claims,
    private readonly graph: Graph,
    private readonly files: Sources,
  ) {
    const stored = (this.stored = claims.problem?.goal);
    const fits = (kinds: GoalKind[]): boolean => kinds.length === 0 || kinds.some((kind) => kind === stored?.kind);
    const keepsKind = stored && 'budget' in stored && entriesOf(given).every(([name]) => fits(goalsTaking(name)));
    const goal = given.goal ?? (keepsKind ? stored.kind : goalKindOf(given));
    const ofGoal = OPTION_NAMES.filter((name) => goalsTaking(name).includes(goal));
    const separateLinks = stored && claims.problem?.separateLinks === true;
    this.question = { ...partOf({ ...stored, ...claims.question }, ofGoal), separateLinks, ...given, goal };
  }

  /** How a list of edges is to be read. */
  get edgeScope(): Scope {
    return scopeOf(withDefaults({ ...this.question, remove: 'edges' }, this.graph), this.graph);
  }

  problemFor(list: ElementList, isOrder: boolean): Problem {
    const { given, graph } = this;
    const question = withDefaults({ ...this.question, remove: list.kind }, graph);
    const bare = scopeOf(question, graph);
    const claimed = claimedTerms(this.claims, bare);
    const own = resolveTerms(question, graph, this.files);
    const [ownRoles, claimedRoles] = [own, claimed].map((terms) => elementsOf({ ...terms, ...bare } as Scope));
    // Costs may protect edges too, and those come on top of the stored ones.
    const kept = [ownRoles, ...((given.protect ?? given.protectWhere) ? [] : [claimedRoles])];
    const { forced } = (given.force ?? given.forceWhere) ? ownRoles : claimedRoles;
    const numbers = { costs: own.costs ?? claimed.costs, weights: own.weights ?? claimed.weights };
    const free = { ...claimed, ...bare, ...numbers, ...rolesFor(list.kind, [], []) } as Scope;
    const posed = { ...free, ...this.goalFor(question, free, list, isOrder), remove: list.kind };
    checkProblem(posed);
    const protectedOnes = Array.from(new Set(kept.flatMap((roles) => Array.from(roles.protected))));
    return { ...posed, ...rolesFor(list.kind, protectedOnes, Array.from(forced)) };
  }

  /** Without a word from the flags or the file, any budget will do, and an order counts as far as it goes. */
  private goalFor(question: Question, scope: Scope, list: ElementList, isOrder: boolean): { goal: Goal } {
    const { given, stored, files } = this;
    const storedRules = stored && rulesOf(stored);
    const hasBudget = (given.budget ?? given.hops ?? given.goal) !== undefined;
    if (isOrder && hasBudget) throw new InputError('--order goes with neither -k nor --hops nor --goal');
    if (!hasBudget && (isOrder || list.isRanking || storedRules?.isOrdered)) {
      if (given.maxComponent !== undefined) return { goal: orderGoal(given.maxComponent, scope, '--max-component') };
      const reached = curveOf(scope, list.elements).largest[list.elements.length];
      const maxComponent = storedRules?.cap ?? (reached || (scope.weights ? Number.MIN_VALUE : 1));
      return { goal: { kind: 'order', maxComponent } };
    }
    const changesGoal = entriesOf(given).some(([name]) => name === 'goal' || goalsTaking(name).length > 0);
    if (stored && !changesGoal && given.budget === undefined) return { goal: stored };
    if (stored && !changesGoal && storedRules?.budget !== undefined)
      return withBudget({ goal: stored }, parseBudget(given.budget ?? 0, scope));

    checkOptionsFit(question, files);
    // A list that only the export names is in the export too.
    const held = scope as unknown as Record<string, number[] | undefined>;
    const listed: Sources['list'] = (option, ...rest) =>
      (!given[option] && held[option]) || files.list(option, ...rest);
    return poseGoal(question, scope, { ...files, list: listed }, storedRules?.budget ?? Number.MAX_SAFE_INTEGER);
  }
}
