import type { ShownRun } from '../../src-main/ipc/contract';
import type { OpenedGraph } from '../../src-main/ipc/shapes';
import { findComponents, pairsIfRestored } from '../../src-solver/graph/components';
import { evaluate } from '../../src-solver/graph/evaluate';
import type { Graph } from '../../src-solver/graph/graph';
import { graphFromBytes } from '../../src-solver/graph/packing';
import type { Goal } from '../../src-solver/graph/problem';
import { Form } from '../problem/form.svelte';

const NO_NODES: number[] = [];

/** An open graph and the answer on show: the run's best, a point of its sweep, or the user's changes to either. */
export class Workbench {
  readonly graph: Graph;
  readonly form: Form;
  run = $state.raw<ShownRun>();
  /** The chosen point of a sweep; its last when absent. */
  pointIndex = $state<number>();
  selected = $state<number>();
  /** The removed nodes after each change by hand. */
  edits = $state.raw<number[][]>([]);
  /** Kept while the answer stays the same, so that a new record redraws nothing. */
  private bestNodes = $state.raw(NO_NODES);
  /** The layout, for exports. */
  positions: Float32Array | undefined;

  readonly record = $derived(this.run?.record);
  readonly point = $derived(this.pointIndex === undefined ? undefined : this.record?.points[this.pointIndex]);
  readonly solvedNodes = $derived(this.point?.removed ?? this.bestNodes);
  readonly nodes = $derived(this.edits.at(-1) ?? this.solvedNodes);
  readonly hasAnswer = $derived(this.record?.best !== undefined || this.edits.length > 0);
  readonly components = $derived.by(() => findComponents(this.graph, this.nodes));
  /** By node: the pairs that would reconnect if it alone were restored. */
  readonly worths = $derived.by(() => {
    const worths = new Float64Array(this.graph.nodeCount);
    pairsIfRestored(this.graph, this.nodes).forEach((pairs, place) => (worths[this.nodes[place]] = pairs));
    return worths;
  });
  readonly constraints = $derived(this.record?.constraints ?? {});

  readonly goal = $derived.by((): Goal => {
    const goal = this.record?.info.goal ?? { kind: 'pairs', budget: this.graph.nodeCount };
    const point = this.point ?? this.record?.points.at(-1);
    return point && goal.kind !== 'cap' ? { ...goal, budget: point.budget } : goal;
  });

  readonly outcome = $derived.by(() => {
    const best = this.nodes === this.bestNodes ? this.record?.best : undefined;
    const judged = best
      ? { ...best, violations: [] }
      : evaluate({ ...this.constraints, graph: this.graph, goal: this.goal }, this.nodes);
    return { ...judged, removedCount: this.nodes.length };
  });

  constructor(readonly opened: OpenedGraph) {
    this.graph = graphFromBytes(opened.bytes);
    this.form = new Form(this.graph, opened.published[0]);
  }

  take(run: ShownRun | undefined, isChosen = false): void {
    const isOtherRun = run?.record.runId !== this.record?.runId;
    if (isOtherRun) {
      this.edits = [];
      this.pointIndex = undefined;
    }
    const best = run?.record.best;
    if (isOtherRun || best?.secondsToBest !== this.record?.best?.secondsToBest)
      this.bestNodes = best?.elements ?? NO_NODES;
    this.run = run;
    if (run && isChosen) this.form.fill(run.record);
  }

  choosePoint(index: number): void {
    this.edits = [];
    this.pointIndex = index;
  }

  /** Removes a remaining node, or restores a removed one. */
  toggle(node: number): void {
    const { nodes } = this;
    this.edits = [...this.edits, nodes.includes(node) ? nodes.filter((other) => other !== node) : [...nodes, node]];
  }

  undo(): void {
    this.edits = this.edits.slice(0, -1);
  }
}
