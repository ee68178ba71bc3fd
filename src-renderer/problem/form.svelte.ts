import type { RunRequest } from '../../src-main/ipc/shapes';
import { elementsOf, rolesFor } from '../../src-solver/damage/elements';
import { rulesOf } from '../../src-solver/damage/list';
import { costOf, type ElementKind, type Goal } from '../../src-solver/damage/problem';
import { DEFAULT_SECONDS, parseSetting, SETTINGS, type Settings } from '../../src-solver/engine/settings';
import type { Graph } from '../../src-solver/graph/graph';
import { describeEdge } from '../../src-solver/network/edges';
import { parseBudget, parseCap, parseOrderGoal, USUAL_ORDER_CAP } from '../../src-solver/question/typed-limits';
import type { RunRecord } from '../../src-solver/runs/schema';
import { sweepBudgets } from '../../src-solver/studies/sweep-budgets';

const SWEEP_STEPS = 10;
const FIRST_SECONDS = '10s';
const FIRST_BUDGET_SHARE = 0.05;
/** From this time on, and with a thread to spare, a bound is worth what it takes from the search. */
const PROVING_SECONDS = 60;

export type Role = 'protected' | 'forced';

/** Costs or weights, with where they came from. */
export interface Numbers {
  readonly name: string;
  readonly values: number[];
  /** The edges that have no cost, and so are never removed. */
  readonly unpriced?: number[];
}

/** The problem and the settings as the user types them. */
export class Form {
  kind = $state<'budget' | 'cap' | 'order'>('budget');
  budget = $state('');
  cap = $state('5%');
  orderCap = $state(USUAL_ORDER_CAP);
  hops = $state('');
  settings = $state<Partial<Record<keyof Settings, string>>>({ seconds: FIRST_SECONDS, algorithm: 'auto' });
  /** Absent until the user sets the switch, which till then follows the time and the threads. */
  proveChoice = $state<boolean>();
  readonly proves = $derived(this.kind !== 'order' && (this.proveChoice ?? this.provesByDefault()));
  weights = $state.raw<Numbers>();
  /** Changed through `chooseKind`, since the three below are of nodes or of edges accordingly. */
  remove = $state<ElementKind>('nodes');
  costs = $state.raw<Numbers>();
  protected = $state.raw<number[]>([]);
  forced = $state.raw<number[]>([]);
  /** As a run has it. */
  readonly storedKind = $derived(this.remove === 'edges' ? this.remove : undefined);
  /** What was set for the other kind, until the user goes back to it. */
  private setAside: Partial<Record<ElementKind, Pick<Form, 'costs' | Role>>> = {};

  constructor(
    private readonly graph: Graph,
    readonly usualThreads: number,
  ) {
    this.budget = String(Math.max(1, Math.round(FIRST_BUDGET_SHARE * graph.nodeCount)));
  }

  fill({ info: { goal, settings, budgets }, terms }: RunRecord): void {
    const { budget = this.budget, cap, hops = '', isOrdered } = rulesOf(goal);
    this.kind = isOrdered ? 'order' : cap === undefined ? 'budget' : 'cap';
    [this.budget, this.hops] = [budget, hops].map(String);
    if (cap !== undefined) this[isOrdered ? 'orderCap' : 'cap'] = String(cap);
    const seconds =
      settings.seconds === undefined ? '' : `${Number((settings.seconds * (budgets?.length ?? 1)).toFixed(1))}s`;
    this.settings = {
      ...Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, String(value ?? '')])),
      seconds,
    };
    const { prove = false } = settings;
    this.proveChoice = isOrdered || prove === this.provesByDefault() ? undefined : prove;
    const { remove = 'nodes', costs, weights } = terms;
    const elements = elementsOf({ ...terms, graph: this.graph });
    // A run holds an edge without a cost as protected and free. Clearing the protected ones must not let it go for free.
    const isUnpriced = (element: number): boolean => remove === 'edges' && costs?.[element] === 0;
    const kept = Array.from(elements.protected);
    this.chooseKind(remove);
    this.weights = weights && { name: "The run's weights", values: weights };
    this.costs = costs && { name: "The run's costs", values: costs, unpriced: kept.filter(isUnpriced) };
    this.protected = kept.filter((element) => !isUnpriced(element));
    this.forced = Array.from(elements.forced);
  }

  chooseKind(kind: ElementKind): void {
    this.setAside[this.remove] = { costs: this.costs, protected: this.protected, forced: this.forced };
    Object.assign(this, this.setAside[kind] ?? { costs: undefined, protected: [], forced: [] });
    this.remove = kind;
  }

  /** An element has one role at most, so taking this one gives up the other. */
  assign(role: Role, elements: number[]): void {
    const isGiven = new Uint8Array(elementsOf({ graph: this.graph, remove: this.remove }).count);
    for (const element of elements) isGiven[element] = 1;
    this.protected = this.protected.filter((element) => !isGiven[element]);
    this.forced = this.forced.filter((element) => !isGiven[element]);
    this[role] = [...this[role], ...elements];
  }

  release(role: Role, element: number): void {
    this[role] = this[role].filter((other) => other !== element);
  }

  /** Whether a setting has a field to type in. */
  offers(name: keyof Settings): boolean {
    if (name === 'gap') return this.kind !== 'order' && this.proveChoice !== false;
    return name !== 'prove' && [undefined, this.settings.algorithm].includes(SETTINGS[name].only);
  }

  /** Throws an error that says which entry is wrong. */
  request(start?: number[]): RunRequest {
    const typed = (Object.entries(this.settings) as [keyof Settings, string | undefined][]).flatMap(([name, text]) => {
      return text?.trim() && this.offers(name) ? [[name, parseSetting(name, text)]] : [];
    });
    if (this.proves) typed.push(['prove', true]);
    const { values: costs, unpriced = [] } = this.costs ?? {};
    const unaffordable = this.forced.find((edge) => unpriced.includes(edge));
    if (unaffordable !== undefined)
      throw new Error(`The forced edge "${describeEdge(this.graph, unaffordable)}" has no cost.`);
    const terms = {
      remove: this.storedKind,
      costs,
      weights: this.weights?.values,
      ...rolesFor(this.remove, [...this.protected, ...unpriced], this.forced),
      start,
    };
    return { goal: this.goal(), terms, settings: Object.fromEntries(typed) };
  }

  /** The time is shared among the budgets. */
  sweepRequest(): RunRequest {
    const request = this.request();
    const { goal, settings } = request;
    const { budget } = rulesOf(goal);
    if (budget === undefined) return request;
    const least = Math.min(budget, costOf(this.costs?.values, this.forced));
    const budgets = sweepBudgets(least, budget, SWEEP_STEPS, !this.costs);
    return {
      ...request,
      budgets,
      settings: { ...settings, seconds: settings.seconds && settings.seconds / budgets.length },
    };
  }

  private provesByDefault(): boolean {
    const seconds = this.numberIn('seconds') ?? (this.numberIn('iterations') === undefined ? DEFAULT_SECONDS : 0);
    const threads = this.numberIn('threads') ?? this.usualThreads;
    return this.numberIn('gap') !== undefined || (seconds >= PROVING_SECONDS && threads >= 2);
  }

  /** Undefined for an empty field, and NaN for one that is wrong or half typed. */
  private numberIn(name: keyof Settings): number | undefined {
    const text = this.settings[name]?.trim();
    try {
      return text ? Number(parseSetting(name, text)) : undefined;
    } catch {
      return NaN;
    }
  }

  private goal(): Goal {
    const scope = {
      graph: this.graph,
      remove: this.remove,
      costs: this.costs?.values,
      weights: this.weights?.values,
    };
    if (this.kind === 'cap') return { kind: 'cap', maxComponent: parseCap(this.cap, scope, 'the size cap') };
    if (this.kind === 'order') return parseOrderGoal(this.orderCap, scope, 'the size cap');
    const budget = parseBudget(this.budget, scope);
    if (this.hops.trim() === '') return { kind: 'pairs', budget };
    if (!/^\s*\d+\s*$/.test(this.hops)) throw new Error(`The hop limit must be a whole number, not "${this.hops}".`);
    return { kind: 'hops', budget, hops: Number(this.hops) };
  }
}
