import type { Random } from '../../basics/random';
import type { Steps } from '../../basics/steps';
import { withoutEdgesAt } from '../../damage/elements';
import { costOf } from '../../damage/problem';
import { findComponents } from '../../graph/components';
import type { Adjacency } from '../../graph/graph';
import { CoolingCycles } from '../annealing/cooling-cycles';
import { kernelOf } from '../reduce/kernel';
import type { Reduction } from '../reduce/reduction';
import { WORK_PER_STEP, type Candidate, type CapProblem } from '../search';
import { hubStart } from '../starts/hubs';
import { cappedCycle } from './cap-multilevel';
import { CappedGraph } from './capped-graph';
import { Decycling } from './decycling';
import { cheapestInForest } from './forest';

/** Temperatures, as shares of the cost of a typical removed node. */
const START_HEATS = [0.3, 0.45, 0.22];
const END_HEAT = 0.1;
/** In relabellings. Only those notice that a label has fallen apart, so they are worth much of the time. */
const STAGE_LENGTH = 2.5;
/** A multilevel cycle anneals for this many passes over the graph, and each lasts a little longer than the one before. */
const MULTILEVEL_PASSES = 40;
const MULTILEVEL_GROWTH = 1.02;
/** A line of cycles starts afresh after this many without a gain. */
const MULTILEVEL_PATIENCE = 6;
/** Decycling is tried with these shares of the core per sweep, and mended for this many stages over the share. */
const DECIMATED_SHARES = [0.05, 0.004, 0.001];
const MENDING = 0.6;
/** It is given up when its nodes cost this many times the incumbent's, or after the repair, this many times. */
const DEAREST_DECYCLING = 1.15;
const CLOSE = 1.01;
/** Of the coolings and the multilevel cycles, the one that last improved the incumbent gets this share of the work. */
const LEADER_SHARE = 0.85;

/**
 * The cheapest nodes whose removal leaves no component over a cap. Coolings of single nodes take turns with multilevel
 * cycles, and both always keep to the cap.
 */
export class CapSearch extends CoolingCycles {
  isOptimal = false;
  private readonly kernel: Reduction;
  private readonly capped: CappedGraph;
  private readonly cap: number;
  private readonly typicalCost: number;
  private readonly multilevelSteps = this.cyclingLevels();
  /** The cooling's nodes of the kernel. */
  private nodes: Int32Array;
  private multilevelShare = LEADER_SHARE;
  private multilevelCredit = 0;

  constructor(problem: CapProblem, random: Random) {
    const { graph, goal } = problem;
    super(random, {
      firstCycleWork: 300 * (graph.nodeCount + graph.edgeCount),
      cycleGrowth: 1.6,
      startHeats: START_HEATS,
      endHeat: END_HEAT,
    });
    this.cap = goal.maxComponent;
    this.kernel = kernelOf(problem);
    this.capped = new CappedGraph(this.kernel.reduced, this.cap, random);
    this.nodes = this.capped.repair(hubStart(this.kernel.reduced, Infinity, random));
    this.keepIfBest(this.nodes);
    this.typicalCost = this.incumbent.objective / this.nodes.length || 1;
  }

  protected override advance(): number {
    if (this.isOptimal) return Infinity;
    const { labelled } = this.capped;
    const [workBefore, costBefore] = [labelled.work, this.incumbent.objective];
    const isMultilevel = this.multilevelCredit >= 0;
    if (isMultilevel) this.multilevelSteps.next();
    else super.advance();
    const done = labelled.work - workBefore;
    this.multilevelCredit += done * (this.multilevelShare - Number(isMultilevel));
    if (this.incumbent.objective < costBefore) this.multilevelShare = isMultilevel ? LEADER_SHARE : 1 - LEADER_SHARE;
    return done;
  }

  protected current(): Int32Array {
    return this.kernel.up(this.nodes);
  }

  protected moveTo(removed: Int32Array): void {
    this.nodes = this.capped.repair(this.kernel.down(removed));
    this.crossWithIncumbent(this.nodes);
  }

  protected endCycle(): Candidate {
    this.moveTo(this.current());
    return { objective: costOf(this.kernel.reduced.costs, this.nodes), removed: this.current() };
  }

  protected anneal(heat: number): number {
    const before = this.capped.labelled.work;
    this.nodes = this.annealNodes(this.nodes, heat);
    return this.capped.labelled.work - before;
  }

  private annealNodes(nodes: Int32Array, heat: number, leastWork = 0): Int32Array {
    const { labelled } = this.capped;
    const before = labelled.work;
    labelled.relabel(nodes);
    for (const end = before + Math.max(leastWork, STAGE_LENGTH * (labelled.work - before)); labelled.work < end;) {
      this.capped.sweep(heat * this.typicalCost);
      if (labelled.spent < this.incumbent.objective) this.keepIfBest(labelled.removed.copy());
    }
    return labelled.removed.copy();
  }

  private *cyclingLevels(): Steps<void> {
    const { capped, kernel, cap, typicalCost, random } = this;
    const { graph, costs } = kernel.reduced;
    const optimum = yield* this.cuttingForest(graph);
    if (optimum) this.keepIfBest(optimum);
    this.isOptimal = optimum !== undefined;
    // Decycling waits for the first cycle, which is all that a short search such as an order's has time for.
    const shares = DECIMATED_SHARES.slice();
    for (let work = MULTILEVEL_PASSES * (graph.nodeCount + 2 * graph.edgeCount); !this.isOptimal;) {
      let parent: Int32Array | undefined;
      for (let idleCycles = 0; idleCycles < MULTILEVEL_PATIENCE; work *= MULTILEVEL_GROWTH) {
        const own = parent ? [parent] : [];
        // The last tries of a line combine it with the incumbent.
        const parents = 2 * idleCycles < MULTILEVEL_PATIENCE ? own : [kernel.down(this.incumbent.removed), ...own];
        const cycled = yield* cappedCycle(capped.labelled, parents, { cap, typicalCost, work }, random);
        const child = capped.repair(this.annealNodes(capped.repair(cycled), END_HEAT, work / 4));
        const gain = parents.length > 0 ? costOf(costs, parents[0]) - costOf(costs, child) : Infinity;
        idleCycles = gain > 0 ? 0 : idleCycles + 1;
        if (gain >= 0) parent = child;
        const before = this.incumbent;
        this.crossWithIncumbent(child);
        if (this.incumbent !== before || (gain > 0 && costOf(costs, child) <= before.objective))
          this.finds.push(this.incumbent);
        yield 0;
        for (const share of shares.splice(0)) if (!(yield* this.breakingCycles(share))) break;
      }
    }
  }

  private *cuttingForest(graph: Adjacency): Steps<Int32Array | undefined> {
    const steps = cheapestInForest({ ...this.kernel.reduced, graph }, this.cap);
    for (let next = steps.next(); ; next = steps.next()) {
      if (next.done) return next.value;
      this.capped.labelled.work += WORK_PER_STEP;
      yield 0;
    }
  }

  /** Breaks the cycles, cuts the forest exactly, and mends that in the cold. Returns whether a finer try may pay. */
  private *breakingCycles(share: number): Steps<boolean> {
    const { capped, random } = this;
    const { reduced } = this.kernel;
    const decycling = new Decycling(capped.labelled, this.typicalCost);
    const breaking = yield* decycling.decimating(share, DEAREST_DECYCLING * this.incumbent.objective, random);
    if (!breaking) return false;
    const cutting = yield* this.cuttingForest(withoutEdgesAt(reduced.graph, breaking));
    let nodes = capped.repair(Int32Array.from(new Set([...breaking, ...(cutting ?? [])])));
    for (let stagesLeft = Math.ceil(MENDING / share); stagesLeft > 0; stagesLeft--) {
      if (costOf(reduced.costs, nodes) > CLOSE * this.incumbent.objective) return false;
      nodes = this.annealNodes(nodes, END_HEAT);
      yield 0;
    }
    this.crossWithIncumbent(capped.repair(nodes));
    this.finds.push(this.incumbent);
    return true;
  }

  /** Without the nodes that both solutions remove the graph falls into regions, and the cheaper is taken in each. */
  private crossWithIncumbent(ours: Int32Array): void {
    const { graph, costs } = this.kernel.reduced;
    const theirs = this.kernel.down(this.incumbent.removed);
    const isOurNode = new Uint8Array(graph.nodeCount);
    for (const node of ours) isOurNode[node] = 1;
    const { componentOf: regionOf, sizes } = findComponents(
      graph,
      theirs.filter((node) => isOurNode[node]),
    );
    const saving = new Float64Array(sizes.length);
    for (const node of theirs) if (regionOf[node] >= 0) saving[regionOf[node]] += costs[node];
    for (const node of ours) if (regionOf[node] >= 0) saving[regionOf[node]] -= costs[node];
    const isOurs = (node: number): boolean => regionOf[node] < 0 || saving[regionOf[node]] >= 0;
    this.keepIfBest(Int32Array.from([...ours.filter(isOurs), ...theirs.filter((node) => !isOurs(node))]));
  }

  private keepIfBest(nodes: Int32Array): void {
    const objective = costOf(this.kernel.reduced.costs, nodes);
    if (objective < this.incumbent.objective) this.incumbent = { objective, removed: this.kernel.up(nodes) };
  }
}
