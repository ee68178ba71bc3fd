import { Random } from '../../basics/random';
import { sumOf } from '../../basics/sum';
import { findComponents } from '../../graph/components';
import { REMOVED } from '../branch-and-bound';
import type { Work } from '../problem';
import { LocalSearch } from './local-search';
import { Master, type MasterState } from './master';
import { type Column, type ComponentModel, type Cut } from './model';

const ITERATIONS_PER_ROUND = 10;
/** Walks start from each column in use, and from these shares of the other columns and of the nodes. */
const IDLE_COLUMN_STARTS = 1 / 8;
const NODE_STARTS = 0.2;
const WALKS_PER_YIELD = 256;
/** Idle columns stay, up to so many per node, while their reduced cost is below this share of the budget's dual. */
const POOL_PER_NODE = 6;
const POOL_COST = 0.7;
/** The program has settled when what is still moving is below this share of its distance from the cutoff. */
const SETTLED = 0.1;

/** Solves the linear program roughly, with columns from the local search. What it reaches is an estimate, and no bound. */
export class ColumnGeneration {
  private readonly random = new Random(1);

  /** `penalty` is about the size of a clique's dual. */
  constructor(
    private readonly model: ComponentModel,
    private readonly penalty: number,
  ) {}

  /** The components of an answer. */
  firstState(removed: Int32Array): MasterState {
    const { model } = this;
    const { componentOf, sizes } = findComponents(model.weighted.graph, removed);
    const components = Array.from(sizes, (): number[] => []);
    componentOf.forEach((component, node) => components[component]?.push(node));
    const columns = components.map((nodes) => model.columnOf(Int32Array.from(nodes)));
    const [ofCliques, ofCuts, ofKept] = [model.cliques.count, 0, model.nodeCount].map(
      (count) => new Float64Array(count),
    );
    return {
      columns,
      values: new Float64Array(columns.length),
      duals: { ofBudget: 0, ofCliques, cuts: [], ofCuts, ofKept },
    };
  }

  *settling(
    start: MasterState,
    decisions: Uint8Array,
    cutoff: number,
    maxRounds: number,
  ): Work<{ state: MasterState; estimate: number }> {
    const { model } = this;
    let state = withOnly(start, (column) => column.nodes.every((node) => decisions[node] !== REMOVED));
    for (let round = 1, previous = Infinity; ; round++) {
      const master = new Master(model, decisions, state, this.penalty);
      for (let iteration = 0; iteration < ITERATIONS_PER_ROUND; iteration++) {
        master.iterate(this.random);
        yield;
      }
      const solved = master.state();
      const { found, shortfall } = yield* this.searchingLocally(solved, decisions);
      const { reducedCosts } = master;
      const limit = Math.min(
        POOL_COST * solved.duals.ofBudget,
        reducedCosts.slice().sort()[POOL_PER_NODE * model.nodeCount] ?? Infinity,
      );
      state = withColumns(
        withOnly(solved, (_, place) => solved.values[place] > 0 || reducedCosts[place] < limit),
        found,
      );
      const { value } = model.dualObjective(state.duals);
      const isSettled = Math.max(shortfall, Math.abs(value - previous)) < SETTLED * Math.abs(cutoff - value);
      if (isSettled || round >= maxRounds) return { state, estimate: value - shortfall };
      previous = value;
    }
  }

  /** `shortfall` is about what the new columns will take off the objective. */
  private *searchingLocally(
    { columns, values, duals }: MasterState,
    decisions: Uint8Array,
  ): Work<{ found: Column[]; shortfall: number }> {
    const { model, random } = this;
    const search = new LocalSearch(model, duals, decisions, random);
    const starts = columns
      .filter((_, place) => values[place] > 0 || random.fraction() < IDLE_COLUMN_STARTS)
      .map(({ nodes }) => nodes);
    decisions.forEach(
      (decision, node) => decision !== REMOVED && random.fraction() < NODE_STARTS && starts.push(Int32Array.of(node)),
    );
    const found: Column[] = [];
    const profitPerNode = new Float64Array(model.nodeCount);
    for (const [walk, start] of starts.entries()) {
      if (walk % WALKS_PER_YIELD === 0) yield;
      const better = search.improve(start, 2e-4 * this.penalty);
      if (!better) continue;
      found.push(model.columnOf(better.nodes));
      for (const node of better.nodes)
        profitPerNode[node] = Math.max(profitPerNode[node], better.profit / better.nodes.length);
    }
    return { found, shortfall: sumOf(profitPerNode) };
  }
}

export function withColumns({ columns, values, duals }: MasterState, found: Column[]): MasterState {
  const known = new Set(columns.map(({ hash }) => hash));
  const all = [...columns, ...found.filter(({ hash }) => !known.has(hash) && known.add(hash))];
  const allValues = new Float64Array(all.length);
  allValues.set(values);
  return { columns: all, values: allValues, duals };
}

/** The cuts that do not bind make way. */
export function withCuts(state: MasterState, added: Cut[]): MasterState {
  const { duals } = state;
  const cuts = [...duals.cuts.filter((_, cut) => duals.ofCuts[cut] > 0), ...added];
  const ofCuts = new Float64Array(cuts.length);
  ofCuts.set(duals.ofCuts.filter((dual) => dual > 0));
  return { ...state, duals: { ...duals, cuts, ofCuts } };
}

function withOnly(
  { columns, values, duals }: MasterState,
  stays: (column: Column, place: number) => boolean,
): MasterState {
  const staying = columns.map(stays);
  return {
    columns: columns.filter((_, place) => staying[place]),
    values: values.filter((_, place) => staying[place]),
    duals,
  };
}
