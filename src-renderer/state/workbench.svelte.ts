import { untrack } from 'svelte';
import type { ShownRun } from '../../src-main/ipc/contract';
import { hasFilters } from '../../src-main/ipc/filters';
import type { OpenedGraph } from '../../src-main/ipc/shapes';
import type { Assessment } from '../../src-solver/damage/assess';
import { withBudget } from '../../src-solver/damage/budget';
import { componentsWithout, edgeSetFor, elementsOf, type Scope } from '../../src-solver/damage/elements';
import { curveOf } from '../../src-solver/damage/largest/order-curve';
import { offerOf, rulesOf } from '../../src-solver/damage/list';
import type { ElementKind, Goal, Problem } from '../../src-solver/damage/problem';
import { termsBeside, type Terms } from '../../src-solver/damage/terms';
import type { Graph } from '../../src-solver/graph/graph';
import { graphFromBytes } from '../../src-solver/network/packing';
import type { Posed } from '../../src-solver/question/resolve';
import { answerPointOf, studyOf } from '../../src-solver/studies/list';
import type { Point } from '../../src-solver/studies/point';
import { Appearance } from '../picture/appearance.svelte';
import type { View } from '../picture/look';
import { Form } from '../problem/form.svelte';

const NOTHING: number[] = [];
const NO_LIMIT = Number.MAX_SAFE_INTEGER;
const NO_GOAL: Goal = { kind: 'pairs', budget: NO_LIMIT };

/** An open graph and the answer on show: the run's best, a point of its study, or the user's changes to either. */
export class Workbench {
  readonly graph: Graph;
  /** Its attributes and their values are what a filter can choose from. */
  readonly unfiltered: Graph;
  readonly form: Form;
  readonly appearance: Appearance;
  run = $state.raw<ShownRun>();
  /** A row of a study's table, with its answer. The run's own answer when absent. */
  chosen = $state.raw<{ row: number; point: Point }>();
  /** How many removals of an order are on show; all when absent. */
  step = $state<number>();
  /** What is removed after each change by hand. Under another numbering the indices would mean other things. */
  edits = $derived.by((): number[][] => (void this.numbering, []));
  /** The file of the user's own solution, and its list. */
  own = $state.raw<{ file: string; elements: number[] }>();
  private selection = $derived.by((): Partial<Record<ElementKind, number>> => (void this.edges, {}));
  /** Nodes that the picture is to zoom in on. */
  focus = $state.raw<readonly number[]>();
  chosenView = $state<View>();
  /** These two are kept while they stay the same, so that a new record redraws nothing and judges nothing again. */
  private best = $state.raw(NOTHING);
  private ofRun = $state.raw<Posed>();
  /** Of the answer on show, or until that is worked out, of the one before. */
  assessed = $state.raw<Assessment & { removed: number[] }>();
  /** Present while there is a picture. */
  savePicture = $state.raw<() => void>();
  /** The layout, for exports. */
  positions: Float32Array | undefined;
  /** Whether the picture takes the coordinates as longitude and latitude, where that is a choice. */
  isMap: boolean | undefined;

  readonly record = $derived(this.run?.record);
  readonly study = $derived(this.ofRun && studyOf(this.ofRun));
  readonly point = $derived(this.chosen?.point);
  /** The chosen point of a study, or the one that is its answer. */
  readonly shownPoint = $derived(this.point ?? (this.record && answerPointOf(this.record.info, this.record)));
  /** The solver's, whatever the changes by hand. */
  readonly found = $derived(this.point?.removed ?? this.best);
  /** Nodes or edges, as `remove` says. */
  readonly answer = $derived(this.edits.at(-1) ?? this.found);
  /** The answer, or an order as far as the chosen step. */
  readonly removed = $derived(this.step === undefined ? this.answer : this.answer.slice(0, this.step));
  readonly hasAnswer = $derived(this.record?.best !== undefined || this.edits.length > 0);

  readonly isEdited = $derived(this.edits.length > 0);
  readonly isStoredBest = $derived(!this.isEdited && !this.point);

  /** The run's problem, or before any run that of the form, as far as that is known without posing it. */
  readonly scope = $derived.by((): Scope => {
    const { ofRun, graph } = this;
    return ofRun ? { ...ofRun.terms, graph, goal: ofRun.goal } : this.form.scope;
  });
  readonly remove = $derived(this.scope.remove ?? 'nodes');
  /** What an edge's index stands for, in a selection too. */
  readonly edges = $derived(edgeSetFor(this.scope));
  private readonly numbering: string = $derived(this.remove === 'nodes' ? 'nodes' : this.edges.grouping);
  readonly elements = $derived(elementsOf(this.scope));
  readonly removedNodes = $derived(this.remove === 'nodes' ? this.removed : NOTHING);
  readonly removedEdges = $derived(this.remove === 'edges' ? this.removed : NOTHING);
  readonly components = $derived(componentsWithout(this.scope, this.removed));
  /** By element: what the objective would gain if it alone were restored. */
  readonly worths = $derived.by(() => {
    const worths = new Float64Array(this.elements.count);
    this.assessed?.removed.forEach((element, place) => (worths[element] = this.assessed?.worths[place] ?? 0));
    return worths;
  });

  /** Before any run, a change by hand is judged by the question of the form, whatever it costs. */
  private readonly ofForm = $derived.by((): Posed | Error | undefined => {
    if (this.ofRun || !this.isEdited) return undefined;
    try {
      const { goal, terms } = this.form.pose('solve');
      return { terms, goal: this.form.hasBudget ? withBudget({ goal }, NO_LIMIT).goal : NO_GOAL };
    } catch (error) {
      return error as Error;
    }
  });
  readonly posingError = $derived(this.ofForm instanceof Error ? this.ofForm : undefined);
  readonly posed = $derived(this.ofRun ?? (this.ofForm instanceof Error ? undefined : this.ofForm));
  /** A record brings new points, but mostly for the same problem. */
  private readonly pointKey = $derived(JSON.stringify([this.shownPoint?.budget, this.shownPoint?.hardened]));
  /** That of the answer on show. */
  readonly problem = $derived.by((): Problem => {
    const { posed, graph, study } = this;
    const problem = { ...(posed?.terms ?? { remove: this.scope.remove }), graph, goal: posed?.goal ?? NO_GOAL };
    const point = (void this.pointKey, untrack(() => this.shownPoint));
    return (point && study?.problemAt?.(problem, point)) ?? problem;
  });
  readonly goal = $derived(this.problem.goal);
  readonly terms = $derived(Object.fromEntries(termsBeside(this.problem, [])) as Terms);
  readonly hardened = $derived((void this.pointKey, untrack(() => this.shownPoint?.hardened) ?? NOTHING));
  /** That of the answer on show, or else of the form. */
  readonly kind = $derived.by(() => this.posed?.goal.kind ?? this.form.goal);
  readonly offer = $derived.by(() => offerOf(this.kind, this.graph, this.remove));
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
    this.appearance = earlier?.appearance ?? new Appearance();
    this.form = new Form(this.graph, usualThreads);
  }

  take(run: ShownRun | undefined, isChosen = false): void {
    const record = run?.record;
    const isOtherRun = record?.runId !== this.record?.runId;
    if (isOtherRun) {
      this.edits = [];
      this.chosen = this.step = this.chosenView = undefined;
      this.ofRun = record && { goal: record.info.goal, terms: record.terms, study: record.info.study };
    }
    const best = record?.best?.elements ?? NOTHING;
    if (best.length !== this.best.length || best.some((element, place) => element !== this.best[place]))
      this.best = best;
    this.run = run;
    if (record && isChosen) this.form.fill(record);
  }

  /** Shows the answer in a row of the study's table. */
  chooseRow(row: number): void {
    const { record, study, problem } = this;
    if (!record) return;
    this.edits = [];
    this.chosen = { row, point: study?.pointAt?.(problem, record, row) ?? record.points[row] };
  }

  /** The last step stays the last when a better order comes. */
  chooseStep(step: number): void {
    this.step = step < this.answer.length ? step : undefined;
  }

  /** Puts a solution of the user's own on show, as a change by hand. */
  compareWith(own: { file: string; elements: number[] }): void {
    this.own = own;
    this.edits = [...this.edits, own.elements];
    this.step = undefined;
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
