import type { Random } from '../../basics/random';
import type { Candidate, PairsProblem, Search, SearchMemory } from '../search';
import { removableNodes } from '../state/removable';
import { CheapestRestore } from './cheapest-restore';
import { SizedResidualGraph } from './large-components';

/** The choices that the paper leaves open. */
export interface FastCnpSettings {
  readonly largeShare: number;
  readonly patience: number;
  readonly perturbation: number;
}

const WORK_PER_STEP = 1_000_000;

/** Algorithm 1 of Zhou and Hao (2017). One iteration is a neighbourhood search and a perturbation. */
export class FastCnp implements Search {
  iterations = 0;
  exchanges = 0;
  private readonly residual: SizedResidualGraph;
  private readonly cheapest: CheapestRestore;
  private readonly removable: Int32Array;
  private readonly budget: number;
  /** S in the paper: the best of the running neighbourhood search. */
  private readonly localBest: Int32Array;
  private localBestCount = 0;
  private localBestPairs = Infinity;
  private idleExchanges = 0;
  /** S* in the paper. */
  private overallBest: Candidate | undefined;
  private finds: Candidate[] = [];

  constructor(
    problem: PairsProblem,
    private readonly settings: FastCnpSettings,
    private readonly random: Random,
  ) {
    this.budget = problem.goal.budget;
    this.residual = new SizedResidualGraph(problem);
    this.cheapest = new CheapestRestore(this.residual, random);
    this.removable = removableNodes(problem);
    this.localBest = new Int32Array(this.removable.length);
    this.initialise();
  }

  step(): void {
    const { residual } = this;
    const stepEnd = residual.work + WORK_PER_STEP;
    // Line 6, the fast neighbourhood search.
    while (this.idleExchanges < this.settings.patience && residual.work < stepEnd) {
      this.exchange();
      if (residual.pairs < this.localBestPairs) this.keepAsLocalBest();
      else this.idleExchanges++;
    }
    this.updateOverallBest();
    if (this.idleExchanges < this.settings.patience) return;
    const removed = this.localBest.slice(0, this.localBestCount);
    this.finds.push({ objective: this.localBestPairs, removed });
    residual.reset(removed);
    this.perturb();
    this.iterations++;
  }

  best(): Candidate | undefined {
    return this.overallBest;
  }

  /** Goes on from the given solution if it beats all that this thread has found. */
  adopt(removed: Int32Array): void {
    const { residual } = this;
    const current = residual.removed.copy();
    residual.reset(removed);
    while (residual.spent > this.budget && residual.removed.size > 0) residual.restore(this.cheapest.find(-1));
    if (residual.pairs >= (this.overallBest?.objective ?? Infinity)) return residual.reset(current);
    this.fillBudget();
    this.keepAsLocalBest();
    this.updateOverallBest();
  }

  takeFinds(): Candidate[] {
    return this.finds.splice(0);
  }

  save(): SearchMemory {
    return { numbers: {}, nodeSets: { fastcnp: [Array.from(this.localBest.subarray(0, this.localBestCount))] } };
  }

  load(memory: SearchMemory): void {
    const saved = memory.nodeSets.fastcnp?.[0];
    if (saved) this.adopt(Int32Array.from(saved));
  }

  /** Line 3: a random solution. */
  private initialise(): void {
    let spent = 0;
    const { costs } = this.residual;
    this.residual.reset(
      this.random.shuffle(this.removable.slice()).filter((node) => (spent += costs[node]) <= this.budget),
    );
    this.keepAsLocalBest();
  }

  /** The two-phase node exchange. With unequal costs it restores as many nodes as the budget needs. */
  private exchange(): void {
    const { residual } = this;
    const added = this.drawFromLargeComponent();
    if (added >= 0) residual.remove(added);
    while (residual.spent > this.budget && residual.removed.size > 0) residual.restore(this.cheapest.find(added));
    this.exchanges++;
  }

  /** Line 10, the destructive-constructive procedure. */
  private perturb(): void {
    const { residual } = this;
    const { removed } = residual;
    const strength = Math.min(removed.size, Math.max(1, Math.round(this.settings.perturbation * removed.size)));
    for (let count = 0; count < strength; count++) residual.restore(removed.nodes[this.random.below(removed.size)]);
    this.fillBudget();
    this.keepAsLocalBest();
  }

  private fillBudget(): void {
    const { residual } = this;
    while (residual.pairs > 0) {
      const node = this.drawFromLargeComponent();
      if (node < 0 || residual.spent + residual.costs[node] > this.budget) return;
      residual.remove(node);
    }
  }

  private drawFromLargeComponent(): number {
    return this.residual.drawFromLargeComponent(this.removable, this.settings.largeShare, this.random);
  }

  private keepAsLocalBest(): void {
    const { removed, pairs } = this.residual;
    for (let index = 0; index < removed.size; index++) this.localBest[index] = removed.nodes[index];
    this.localBestCount = removed.size;
    this.localBestPairs = pairs;
    this.idleExchanges = 0;
  }

  /** Lines 7 to 9. */
  private updateOverallBest(): void {
    if (this.localBestPairs >= (this.overallBest?.objective ?? Infinity)) return;
    this.overallBest = { objective: this.localBestPairs, removed: this.localBest.slice(0, this.localBestCount) };
  }
}
