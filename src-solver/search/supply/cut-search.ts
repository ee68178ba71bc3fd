import type { Random } from '../../basics/random';
import type { Steps } from '../../basics/steps';
import { WORK_PER_STEP, type Candidate, type Search, type SearchMemory } from '../search';
import { CutTree, type Incumbent } from './cut-tree';
import { Interdiction } from './interdiction';
import { Neighbourhoods } from './neighbourhoods';
import { affordablePart, type SupplyProblem } from './problem';
import type { PricedCut } from './relaxation';
import { cuttingOffMost } from './single-cuts';
import { asRoot, elementsOfEdge, type Subproblem } from './subproblem';

/** The whole tree has this much work to itself at first, since on small networks that ends it. */
const TREE_HEAD_START = 2_000_000;
/** It then has as much as the neighbourhoods up to about this, and later this share of theirs. */
const EVEN_WORK = 30_000_000;
const LATE_TREE_SHARE = 0.25;
/** A cut that costs more than this many budgets says little of the answer. */
const DEAREST_CUT = 8;
/** The single failures that the first neighbourhood has cost this many budgets. */
const SINGLE_BUDGETS = 4;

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
  private readonly edgeOf: Int32Array;
  private readonly adopted: Int32Array[] = [];
  private readonly finds: Candidate[] = [];
  private incumbent: Candidate | undefined;
  private partWork = 0;

  constructor(
    private readonly problem: SupplyProblem,
    private readonly random: Random,
  ) {
    const interdiction = (this.interdiction = new Interdiction(problem));
    const { root } = interdiction;
    this.neighbourhoods = new Neighbourhoods(root, random);
    this.tree = new CutTree(root, interdiction, { random, onCut: (part, cut) => this.remember(part, cut) });
    this.edgeOf = interdiction.edgesOfElements();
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
    this.adopted.push(affordablePart(this.problem, removed));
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
    return this.tree.work + this.partWork + this.neighbourhoods.work;
  }

  private *searching(): Steps<void> {
    const { tree } = this;
    yield* this.rememberingSingles();
    const [whole, parts] = [tree.solving(), this.searchingNeighbourhoods()];
    for (let isDone = false; !isDone;) {
      const others = this.work - tree.work;
      const due = Math.min(others + TREE_HEAD_START, others * LATE_TREE_SHARE + EVEN_WORK);
      if (this.incumbent && tree.work < due) isDone = whole.next().done === true;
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
    const costs = this.problem.costs.map((cost, element) => (this.edgeOf[element] < 0 ? Infinity : cost));
    const singles = yield* cuttingOffMost({ ...this.problem, costs }, SINGLE_BUDGETS * this.problem.goal.budget);
    for (const edge of this.edgesOf(singles)) this.neighbourhoods.remember(edge);
  }

  private *searchingNeighbourhoods(): Steps<void> {
    const { interdiction, neighbourhoods, random } = this;
    for (;;) {
      const { part, work } = yield* neighbourhoods.drawing(
        this.edgesOf(this.incumbent?.removed ?? new Int32Array()),
        interdiction.loss,
      );
      const tree = new CutTree(asRoot(part), within(part, interdiction), { random });
      const before = this.partWork;
      for (const solving = tree.solving(); tree.work < work && !solving.next().done;) {
        this.partWork = before + tree.work;
        yield 0;
      }
      this.partWork = before + tree.work;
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
