import { LastMade } from '../../basics/last-made';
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

const models = new WeakMap<Graph, LastMade<Model>>();

export function modelOf(problem: Problem): Model {
  const { graph, remove, separateLinks, weights = [], cases = [], chances = [] } = problem;
  const { chance = -1, directed } = outbreakGoalOf(problem);
  const switches = [remove === 'edges', separateLinks, directed].map((isOn) => (isOn ? 1 : 0));
  const last = models.get(graph) ?? new LastMade();
  models.set(graph, last);
  return last.for([[chance, ...switches], weights, cases, chances], () => new Model(problem));
}
