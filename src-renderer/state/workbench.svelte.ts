import type { ShownRun } from '../../src-main/ipc/contract';
import { hasFilters } from '../../src-main/ipc/filters';
import type { OpenedGraph } from '../../src-main/ipc/shapes';
import type { Assessment } from '../../src-solver/damage/assess';
import { withBudget } from '../../src-solver/damage/budget';
import { componentsWithout, edgeSetFor, elementsOf, type Scope } from '../../src-solver/damage/elements';
import { curveOf } from '../../src-solver/damage/largest/order-curve';
import { rulesOf } from '../../src-solver/damage/list';
import type { ElementKind, Goal } from '../../src-solver/damage/problem';
import type { Terms } from '../../src-solver/damage/terms';
import type { Graph } from '../../src-solver/graph/graph';
import { graphFromBytes } from '../../src-solver/network/packing';
import { Form } from '../problem/form.svelte';

const NOTHING: number[] = [];
const NO_GOAL: Goal = { kind: 'pairs', budget: 0 };

/** An open graph and the answer on show: the run's best, a point of its sweep, or the user's changes to either. */
export class Workbench {
  readonly graph: Graph;
  /** Its attributes and their values are what a filter can choose from. */
  readonly unfiltered: Graph;
  readonly form: Form;
  run = $state.raw<ShownRun>();
  /** The chosen point of a sweep; its last when absent. */
  pointIndex = $state<number>();
  /** How many removals of an order are on show; all when absent. */
  step = $state<number>();
  /** What is removed after each change by hand. */
  edits = $state.raw<number[][]>([]);
  private selection = $state.raw<Partial<Record<ElementKind, number>>>({});
  /** These two are kept while they stay the same, so that a new record redraws nothing and judges nothing again. */
  private best = $state.raw(NOTHING);
  private posed = $state.raw<{ goal: Goal; terms: Terms }>();
  /** Of the answer on show, once they are worked out. While a run goes on there are only the worths. */
  assessment = $state.raw<Assessment>();
  removedWorths = $state.raw<Float64Array>();
  /** The layout, for exports. */
  positions: Float32Array | undefined;
  /** Whether the picture takes the coordinates as longitude and latitude, where that is a choice. */
  isMap: boolean | undefined;

  readonly record = $derived(this.run?.record);
  readonly point = $derived(this.pointIndex === undefined ? undefined : this.record?.points[this.pointIndex]);
  /** Nodes or edges, as `remove` says. */
  readonly answer = $derived(this.edits.at(-1) ?? this.point?.removed ?? this.best);
  /** The answer, or an order as far as the chosen step. */
  readonly removed = $derived(this.step === undefined ? this.answer : this.answer.slice(0, this.step));
  readonly hasAnswer = $derived(this.record?.best !== undefined || this.edits.length > 0);

  /** The run's. Before any run, a change by hand goes by the two choices of the form. */
  readonly terms = $derived.by(
    (): Terms => this.posed?.terms ?? { remove: this.form.storedKind, weights: this.form.weights?.values },
  );
  readonly remove = $derived(this.terms.remove ?? 'nodes');
  readonly scope = $derived.by((): Scope => ({ ...this.terms, graph: this.graph, goal: this.posed?.goal ?? NO_GOAL }));
  /** What an edge's index stands for, in a selection too. */
  readonly edges = $derived(edgeSetFor(this.scope));
  readonly elements = $derived(elementsOf(this.scope));
  readonly removedNodes = $derived(this.remove === 'nodes' ? this.removed : NOTHING);
  readonly removedEdges = $derived(this.remove === 'edges' ? this.removed : NOTHING);
  readonly components = $derived(componentsWithout(this.scope, this.removed));
  /** By element: what the objective would gain if it alone were restored. */
  readonly worths = $derived.by(() => {
    const worths = new Float64Array(this.elements.count);
    this.removedWorths?.forEach((worth, place) => (worths[this.removed[place]] = worth));
    return worths;
  });

  private readonly pointBudget = $derived((this.point ?? this.record?.points.at(-1))?.budget);
  readonly goal = $derived.by((): Goal => {
    const goal = this.posed?.goal ?? { kind: 'pairs', budget: this.elements.count };
    return this.pointBudget === undefined ? goal : withBudget({ goal }, this.pointBudget).goal;
  });

  readonly problem = $derived({ ...this.scope, goal: this.goal });
  readonly isSolving = $derived(this.run?.status === 'running' && this.edits.length === 0);
  readonly isOrdered = $derived(rulesOf(this.goal).isOrdered ?? false);
  /** Of the whole order, whatever the step. */
  readonly curve = $derived(this.isOrdered ? curveOf(this.scope, this.answer) : undefined);

  readonly selectedNode = $derived(this.selection.nodes);
  readonly selectedEdge = $derived(this.selection.edges);
  readonly selectedElement = $derived(this.selection[this.remove]);
  readonly canSelectEdges = $derived.by(() => this.remove === 'edges' || this.form.remove === 'edges');

  /** `earlier` is the same file under other filters, or read in another way. */
  constructor(
    readonly opened: OpenedGraph,
    usualThreads: number,
    earlier?: Workbench,
  ) {
    this.graph = graphFromBytes(opened.bytes);
    this.unfiltered = (hasFilters(opened.reading) && earlier?.unfiltered) || this.graph;
    this.form = new Form(this.graph, usualThreads);
  }

  take(run: ShownRun | undefined, isChosen = false): void {
    const record = run?.record;
    const isOtherRun = record?.runId !== this.record?.runId;
    if (isOtherRun) {
      this.edits = [];
      this.pointIndex = this.step = undefined;
      this.posed = record && { goal: record.info.goal, terms: record.terms };
    }
    if (isOtherRun || record?.best?.secondsToBest !== this.record?.best?.secondsToBest)
      this.best = record?.best?.elements ?? NOTHING;
    this.run = run;
    if (record && isChosen) this.form.fill(record);
  }

  choosePoint(index: number): void {
    this.edits = [];
    this.pointIndex = index;
  }

  /** The last step stays the last when a better order comes. */
  chooseStep(step: number): void {
    this.step = step < this.answer.length ? step : undefined;
  }

  chooseKind(kind: ElementKind): void {
    if (!this.record) this.edits = [];
    this.form.remove = kind;
  }

  /** One node or one edge at a time; without an element, nothing. */
  select(kind: ElementKind, element?: number): void {
    this.selection = { [kind]: element };
  }

  /** Removes a remaining element, or restores a removed one. In an order it moves to the step on show, or leaves. */
  toggle(element: number): void {
    const { removed } = this;
    const changed = removed.includes(element) ? removed.filter((other) => other !== element) : [...removed, element];
    const later = this.answer.slice(removed.length).filter((other) => other !== element);
    this.edits = [...this.edits, [...changed, ...later]];
    this.chooseStep(changed.length);
  }

  undo(): void {
    this.edits = this.edits.slice(0, -1);
  }
}
