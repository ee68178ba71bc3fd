import type { Steps } from '../../basics/steps';
import { withoutEdgesAt } from '../../damage/elements';
import { WORK_PER_STEP, type Candidate, type CapProblem, type OrderProblem, type Search } from '../search';
import type { Restoration } from './restoration';

export type CapSearchFactory = (problem: CapProblem) => Search;

/** A stage of an order is a size cap of its own: what to remove, after the earlier stages, to come down to some weight. */
export class Stages {
  constructor(
    private readonly problem: OrderProblem,
    private readonly restoration: Restoration,
    private readonly createCapSearch: CapSearchFactory,
  ) {}

  /** The stage's nodes. Those of `start` that it keeps stay in their order, after the new ones. */
  *solving(earlier: Int32Array, cap: number, start: Int32Array | undefined, work: number): Steps<Int32Array> {
    const { graph, weights } = this.problem;
    const costs = this.problem.costs.slice();
    for (const node of earlier) costs[node] = Infinity;
    const tooHeavy: number[] = [];
    weights.forEach((weight, node) => weight > cap && costs[node] < Infinity && tooHeavy.push(node));
    for (const node of tooHeavy) costs[node] = Infinity;
    const rest = withoutEdgesAt(graph, concatenated(earlier, Int32Array.from(tooHeavy)));
    const search = this.createCapSearch({ graph: rest, costs, weights, goal: { kind: 'cap', maxComponent: cap } });
    this.restoration.work += 1000 + 30 * (graph.nodeCount + graph.edgeCount);
    if (start) search.adopt(start.filter((node) => costs[node] < Infinity));
    for (let done = 0; done < work && !search.isOptimal; done += WORK_PER_STEP) {
      search.step();
      search.takeFinds();
      this.restoration.work += WORK_PER_STEP;
      yield done / work;
    }
    const found = concatenated(Int32Array.from(tooHeavy), (search.best() as Candidate).removed);
    if (!start) return found;
    const isFound = new Set(found);
    return concatenated(
      without(found, start),
      start.filter((node) => isFound.has(node)),
    );
  }
}

export function concatenated(...lists: Int32Array[]): Int32Array {
  const all = new Int32Array(lists.reduce((length, list) => length + list.length, 0));
  let place = 0;
  for (const list of lists) {
    all.set(list, place);
    place += list.length;
  }
  return all;
}

export function without(list: Int32Array, others: Int32Array): Int32Array {
  const isOther = new Set(others);
  return list.filter((node) => !isOther.has(node));
}
