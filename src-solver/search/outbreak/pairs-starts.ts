import type { Steps } from '../../basics/steps';
import { sumOf } from '../../basics/sum';
import { removalMask, type Contacts } from '../../damage/outbreak/contacts';
import { estimating } from '../../damage/outbreak/estimate';
import { withSettled } from '../../damage/outbreak/spending';
import { buildAdjacency } from '../../graph/graph';
import type { Candidate, PairsProblem, Search } from '../search';
import type { OutbreakProblem } from './problem';

/** A link counts as live from this share of the highest chance on. */
const LIKELY_SHARE = 0.05;
/** Weights become multiples of this, near 1 on average, so that their sums do not round. */
const WEIGHT_QUANTUM = 2 ** -16;
/** The known cases together weigh as much as this many times all people, so that little but the pairs with them counts. */
const CASES_WEIGHT = 16;

/** Pairs are no guide where certain contacts would give more than this many times the outbreak. */
const MOST_OVERSTATEMENT = 10;
const SHARES = { least: 0.05, most: 1 };
/** About what one step of that search takes, in the work of samples. */
const WORK_PER_PAIRS_STEP = 200_000;

/** Starts from the search for fewest connected pairs. Where chances are high it finds cuts that no worth hints at. */
export class PairsStarts {
  /** The share of the turns that come here. 0 until `judging` has found otherwise. */
  private share = 0;
  private credit = 0;
  /** The two goals are all but the same. */
  isDominant = false;
  private search: Search | undefined;

  constructor(
    private readonly problem: OutbreakProblem,
    private readonly createSearch: (problem: PairsProblem) => Search,
  ) {}

  /** The nearer that certain contacts come to a good answer's outbreak, the larger the share. */
  *judging({ objective, removed }: Candidate): Steps<void> {
    const { contacts, spending } = this.problem;
    const { mean } = yield* estimating(asCertain(contacts), withSettled(spending, removed));
    if (objective * MOST_OVERSTATEMENT <= mean || mean === 0) return;
    this.share = Math.min(SHARES.most, objective / mean);
    this.credit = 1;
    this.isDominant = objective > 0.99 * mean && !contacts.cases;
  }

  /** Asked once a turn. */
  isDue(): boolean {
    const isDue = this.isDominant || this.credit >= 1;
    this.credit += this.share - Number(isDue);
    return isDue;
  }

  /** Searches on from where it was. It yields after each step. */
  *searching(incumbent: Int32Array, work: number): Steps<Int32Array> {
    const { problem } = this;
    const search = (this.search ??= this.createSearch(asPairs(problem, asCertain(problem.contacts))));
    search.adopt(incumbent);
    for (let done = 0; ; done += WORK_PER_PAIRS_STEP) {
      search.step();
      search.takeFinds();
      yield 0;
      const best = done >= work ? search.best() : undefined;
      if (best) return best.removed;
    }
  }

  reward(hasPaid: boolean): void {
    this.share = Math.min(SHARES.most, Math.max(SHARES.least, this.share * (hasPaid ? 1.5 : 0.6)));
  }
}

/** The contacts as if all likely links were certain and went both ways, and no others were there. */
function asCertain(contacts: Contacts): Contacts {
  const least = LIKELY_SHARE * contacts.chances.reduce((highest, chance) => Math.max(highest, chance), 0);
  return { ...contacts, isDirected: false, chances: contacts.chances.map((chance) => Number(chance > least)) };
}

/**
 * Fewest connected pairs on certain contacts. An element keeps its number: a link becomes a weightless node between its
 * ends. The known cases hang on one further node, which is very heavy.
 */
function asPairs({ spending }: OutbreakProblem, certain: Contacts): PairsProblem {
  const { ends, chances, cases, elementOfLink, elementCount } = certain;
  const firstNode = elementOfLink ? elementCount : 0;
  const origin = firstNode + certain.nodeCount;
  const nodeCount = origin + Number(cases !== undefined);
  const isSettled = removalMask(certain, spending.settled);
  const edgeEnds: number[] = [];
  for (let link = 0; link < chances.length; link++) {
    const [tail, head] = [firstNode + ends[2 * link], firstNode + ends[2 * link + 1]];
    const element = elementOfLink?.[link];
    if (chances[link] === 0 || isSettled[element ?? tail] || isSettled[element ?? head]) continue;
    if (element === undefined) edgeEnds.push(tail, head);
    else edgeEnds.push(tail, element, element, head);
  }
  for (const node of cases ?? []) edgeEnds.push(origin, firstNode + node);

  const costs = new Float64Array(nodeCount).fill(Infinity);
  costs.set(spending.costs);
  const meanWeight = sumOf(certain.weights) / certain.nodeCount || 1;
  const weights = new Float64Array(nodeCount).fill(WEIGHT_QUANTUM).fill(CASES_WEIGHT * certain.nodeCount, origin);
  certain.weights.forEach((weight, node) => {
    weights[firstNode + node] = WEIGHT_QUANTUM * Math.max(1, Math.round(weight / meanWeight / WEIGHT_QUANTUM));
  });
  return {
    goal: { kind: 'pairs', budget: spending.budget },
    graph: buildAdjacency(nodeCount, edgeEnds),
    costs,
    weights,
  };
}
