import { shared, type Steps } from '../../basics/steps';
import type { Graph } from '../../graph/graph';
import type { Problem } from '../problem';
import { deriveContacts, type DerivedContacts } from './derive-contacts';
import { estimating, type Estimate } from './estimate';
import { outbreakGoalOf } from './goal';
import { Worths } from './worths/worths';

/** What every answer to a problem is judged with, whatever its budget, costs and protection. */
export class Model {
  readonly contacts: DerivedContacts;
  /** The outbreak if nothing is removed. */
  readonly unchecked: () => Steps<Estimate>;
  private ownWorths: Worths | undefined;

  constructor(problem: Problem) {
    this.contacts = deriveContacts(problem);
    this.unchecked = shared(estimating(this.contacts, []));
  }

  get worths(): Worths {
    return (this.ownWorths ??= new Worths(this.contacts));
  }
}

/** Holds the last value that was made, and a copy of what it was made from, since a caller may change its own lists. */
export class LastMade<Value> {
  private last: { readonly from: Float64Array[]; readonly value: Value } | undefined;

  for(from: ArrayLike<number>[], make: () => Value): Value {
    if (!this.last?.from.every((list, place) => areEqual(list, from[place])))
      this.last = { value: make(), from: from.map((list) => Float64Array.from(list)) };
    return this.last.value;
  }
}

function areEqual(one: ArrayLike<number>, other: ArrayLike<number>): boolean {
  if (one.length !== other.length) return false;
  for (let place = 0; place < one.length; place++) if (one[place] !== other[place]) return false;
  return true;
}

const models = new WeakMap<Graph, LastMade<Model>>();

export function modelOf(problem: Problem): Model {
  const { graph, remove, separateLinks, weights = [], cases = [], chances = [] } = problem;
  const { chance = -1, directed } = outbreakGoalOf(problem);
  const switches = [remove === 'edges', separateLinks, directed].map((isOn) => (isOn ? 1 : 0));
  const last = models.get(graph) ?? new LastMade();
  models.set(graph, last);
  return last.for([[chance, ...switches], weights, cases, chances], () => new Model(problem));
}
