import type { Random } from '../../basics/random';
import type { Steps } from '../../basics/steps';
import { costOf } from '../../damage/problem';
import { WORK_PER_STEP, type Candidate, type Search, type SearchMemory } from '../search';
import { CutTree, type Incumbent } from './cut-tree';
import { Interdiction } from './interdiction';
import { Neighbourhoods } from './neighbourhoods';
import type { SupplyProblem } from './problem';
import type { PricedCut } from './relaxation';
import { asRoot, elementsOfEdge, type Subproblem } from './subproblem';

/** A neighbourhood's tree is left after this many branches. */
const BRANCHES_PER_NEIGHBOURHOOD = 40;
/** The whole tree has this many times the neighbourhoods' work while that is young, since it mostly ends soon. */
const TREE_LEAD = 3;
const YOUNG_BRANCHES = 100;
/** A cut that costs more than this many budgets says little of the answer. */
const DEAREST_CUT = 8;

/**
 * The worst failure under `connection` or `capacity`. A cut tree over the whole problem finds the great cuts and, on most
 * networks, soon ends with the optimum. Beside it, trees over small neighbourhoods combine those cuts and move their borders.
 */
export class CutSearch implements Search {
  iterations = 0;
  isOptimal = false;
  private readonly interdiction: Interdiction;
  private readonly neighbourhoods: Neighbourhoods;
  private readonly tree: CutTree;
  private readonly steps: Steps<void>;
  /** The edge of the root that each element is a part of; -1 if the reductions ruled it out. */
  private readonly edgeOf: Int32Array;
  private readonly adopted: Int32Array[] = [];
  private readonly finds: Candidate[] = [];
  private incumbent: Candidate | undefined;
  private neighbourhoodWork = 0;

  constructor(
    private readonly problem: SupplyProblem,
    private readonly random: Random,
  ) {
    const interdiction = (this.interdiction = new Interdiction(problem));
    const { root } = interdiction;
    this.neighbourhoods = new Neighbourhoods(root, random);
    this.tree = new CutTree(root, interdiction, { random, onCut: (part, cut) => this.remember(part, cut) });
    this.edgeOf = new Int32Array(problem.costs.length).fill(-1);
    root.costs.forEach((_, edge) => interdiction.elementsOf(edge).forEach((element) => (this.edgeOf[element] = edge)));
    this.steps = this.searching();
  }

  step(): void {
    this.iterations++;
    const { incumbent } = this;
    const end = this.work + WORK_PER_STEP;
    // Judging a find is not counted as work, so the number of pauses is limited too.
    for (let pauses = 0; pauses < 100 && this.work < end; pauses++) {
      if (this.steps.next().done || (!incumbent && this.incumbent)) return;
    }
  }

  best(): Candidate | undefined {
    return this.incumbent;
  }

  adopt(removed: Int32Array): void {
    for (const edge of this.edgesOf(removed)) this.neighbourhoods.remember(edge);
    if (costOf(this.problem.costs, removed) <= this.problem.goal.budget) this.adopted.push(removed);
  }

  takeFinds(): Candidate[] {
    return this.finds.splice(0);
  }

  /** The tree begins anew, but with the best answer and the cuts that it had found. */
  save(): SearchMemory {
    const known = this.neighbourhoods.pool.flatMap((edge) => Array.from(this.interdiction.elementsOf(edge)));
    return {
      numbers: {},
      nodeSets: { cuts: [known], worst: this.incumbent ? [Array.from(this.incumbent.removed)] : [] },
    };
  }

  load({ nodeSets: { cuts = [], worst = [] } }: SearchMemory): void {
    for (const elements of [...cuts, ...worst]) this.adopt(Int32Array.from(elements));
  }

  private get work(): number {
    return this.tree.work + this.neighbourhoodWork;
  }

  private *searching(): Steps<void> {
    const { tree } = this;
    yield* this.rememberingSingles();
    const [whole, parts] = [tree.solving(), this.searchingNeighbourhoods()];
    for (let isDone = false; !isDone;) {
      const lead = tree.branchCount < YOUNG_BRANCHES ? TREE_LEAD : 1;
      if (tree.work < lead * this.neighbourhoodWork) isDone = whole.next().done === true;
      else parts.next();
      yield* this.takingAnswers();
      yield 0;
    }
    this.isOptimal = this.interdiction.isOptimumTrue;
  }

  private *takingAnswers(): Steps<void> {
    const { interdiction } = this;
    const find = yield* interdiction.takingFind();
    if (find && this.keepIfBest(find)) this.finds.push(find);
    for (let removed; (removed = this.adopted.pop());) {
      const objective = yield* interdiction.failures.serving(removed);
      interdiction.beat(objective);
      this.keepIfBest({ objective, removed });
    }
  }

  private keepIfBest(answer: Candidate): boolean {
    const isBest = answer.objective < (this.incumbent?.objective ?? Infinity);
    if (isBest) this.incumbent = answer;
    return isBest;
  }

  /** The relaxation overlooks them where a great cut pays better, and they fill what a cut leaves of the budget. */
  private *rememberingSingles(): Steps<void> {
    const { costs, goal, system } = this.problem;
    if (system.flow !== 'connection') return;
    const served = yield* this.interdiction.failures.singles([]);
    const intact = served.reduce((most, each) => Math.max(most, each), 0);
    const harmPerCost = served.map((each, element) => (intact - each) / costs[element]);
    const harmful = this.edgeOf
      .map((_, element) => element)
      .filter((element) => harmPerCost[element] > 0 && this.edgeOf[element] >= 0);
    let left = 4 * goal.budget;
    for (const element of harmful.sort((one, other) => harmPerCost[other] - harmPerCost[one])) {
      this.neighbourhoods.remember(this.edgeOf[element]);
      if ((left -= costs[element]) < 0) return;
    }
  }

  private *searchingNeighbourhoods(): Steps<void> {
    const { interdiction, neighbourhoods, random } = this;
    for (let combinedAt = -1; ;) {
      const isPoolOnly = neighbourhoods.pool.length > combinedAt && random.below(2) + Number(combinedAt < 0) > 0;
      if (isPoolOnly) combinedAt = neighbourhoods.pool.length;
      const part = neighbourhoods.draw(this.edgesOf(this.incumbent?.removed ?? new Int32Array()), isPoolOnly);
      const tree = new CutTree(asRoot(part), within(part, interdiction), { random });
      const before = this.neighbourhoodWork + 4 * (100 + interdiction.root.ends.length);
      for (const solving = tree.solving(); tree.branchCount < BRANCHES_PER_NEIGHBOURHOOD && !solving.next().done;) {
        this.neighbourhoodWork = before + tree.work;
        yield 0;
      }
      this.neighbourhoodWork = before + tree.work;
      yield 0;
    }
  }

  private remember(part: Subproblem, { edges, cost }: PricedCut): void {
    if (cost > DEAREST_CUT * this.problem.goal.budget) return;
    for (const edge of part.removed) this.neighbourhoods.remember(edge);
    for (const edge of edges) elementsOfEdge(part, edge).forEach((each) => this.neighbourhoods.remember(each));
  }

  private edgesOf(elements: Int32Array): number[] {
    return Array.from(elements, (element) => this.edgeOf[element]).filter((edge) => edge >= 0);
  }
}

/** The incumbent for a tree whose root is a part of the whole problem. */
function within(part: Subproblem, whole: Incumbent): Incumbent {
  return {
    get loss() {
      return whole.loss;
    },
    step: whole.step,
    offer: (loss, edges) =>
      whole.offer(
        loss,
        edges.flatMap((edge) => Array.from(elementsOfEdge(part, edge))),
      ),
  };
}
