import type { RunRequest } from '../../src-main/ipc/shapes';
import { parseSetting, SETTINGS, type Settings } from '../../src-solver/engine/settings';
import { sweepBudgets } from '../../src-solver/engine/sweep-budgets';
import type { Graph } from '../../src-solver/graph/graph';
import { costOf, type Goal } from '../../src-solver/graph/problem';
import { parseBudget, parseCap } from '../../src-solver/graph/typed-limits';
import type { RunRecord } from '../../src-solver/runs/schema';

const SWEEP_STEPS = 10;
const FIRST_SECONDS = '10s';
const FIRST_BUDGET_SHARE = 0.05;

export type Role = 'protectedNodes' | 'forcedNodes';

/** The problem and the settings as the user types them. */
export class Form {
  kind = $state<'budget' | 'cap'>('budget');
  budget = $state('');
  cap = $state('5%');
  hops = $state('');
  settings = $state<Partial<Record<keyof Settings, string>>>({ seconds: FIRST_SECONDS, algorithm: 'auto' });
  costs = $state.raw<{ name: string; costs: number[] }>();
  protectedNodes = $state.raw<number[]>([]);
  forcedNodes = $state.raw<number[]>([]);

  constructor(
    private readonly graph: Graph,
    usual?: { budget: number; hops?: number },
  ) {
    this.budget = String(usual?.budget ?? Math.max(1, Math.round(FIRST_BUDGET_SHARE * graph.nodeCount)));
    this.hops = String(usual?.hops ?? '');
  }

  fill({ info: { goal, settings, budgets }, constraints }: RunRecord): void {
    this.kind = goal.kind === 'cap' ? 'cap' : 'budget';
    if (goal.kind === 'cap') this.cap = String(goal.maxComponent);
    else this.budget = String(goal.budget);
    this.hops = goal.kind === 'hops' ? String(goal.hops) : '';
    const seconds =
      settings.seconds === undefined ? '' : `${Number((settings.seconds * (budgets?.length ?? 1)).toFixed(1))}s`;
    this.settings = {
      ...Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, String(value ?? '')])),
      seconds,
    };
    this.costs = constraints.costs && { name: "The run's costs", costs: constraints.costs };
    this.protectedNodes = constraints.protectedNodes ?? [];
    this.forcedNodes = constraints.forcedNodes ?? [];
  }

  /** A node has one role at most, so taking this one gives up the other. */
  assign(role: Role, nodes: number[]): void {
    const isGiven = new Uint8Array(this.graph.nodeCount);
    for (const node of nodes) isGiven[node] = 1;
    this.protectedNodes = this.protectedNodes.filter((node) => !isGiven[node]);
    this.forcedNodes = this.forcedNodes.filter((node) => !isGiven[node]);
    this[role] = [...this[role], ...nodes];
  }

  release(role: Role, node: number): void {
    this[role] = this[role].filter((other) => other !== node);
  }

  /** Throws an error that says which entry is wrong. */
  request(start?: number[]): RunRequest {
    const typed = (Object.entries(this.settings) as [keyof Settings, string | undefined][]).flatMap(([name, text]) => {
      const applies = [undefined, this.settings.algorithm].includes(SETTINGS[name].only);
      return text?.trim() && applies ? [[name, parseSetting(name, text)]] : [];
    });
    const listed = (nodes: number[]): number[] | undefined => (nodes.length > 0 ? nodes : undefined);
    const constraints = {
      costs: this.costs?.costs,
      protectedNodes: listed(this.protectedNodes),
      forcedNodes: listed(this.forcedNodes),
      start,
    };
    return { goal: this.goal(), constraints, settings: Object.fromEntries(typed) };
  }

  /** The time is shared among the budgets. */
  sweepRequest(): RunRequest {
    const request = this.request();
    const { goal, settings } = request;
    if (goal.kind === 'cap') return request;
    const least = Math.min(goal.budget, costOf(this.costs?.costs, this.forcedNodes));
    const budgets = sweepBudgets(least, goal.budget, SWEEP_STEPS, !this.costs);
    return {
      ...request,
      budgets,
      settings: { ...settings, seconds: settings.seconds && settings.seconds / budgets.length },
    };
  }

  private goal(): Goal {
    const setting = { graph: this.graph, costs: this.costs?.costs };
    if (this.kind === 'cap') return { kind: 'cap', maxComponent: parseCap(this.cap, setting, 'the size cap') };
    const budget = parseBudget(this.budget, setting);
    if (this.hops.trim() === '') return { kind: 'pairs', budget };
    if (!/^\s*\d+\s*$/.test(this.hops)) throw new Error(`The hop limit must be a whole number, not "${this.hops}".`);
    return { kind: 'hops', budget, hops: Number(this.hops) };
  }
}
