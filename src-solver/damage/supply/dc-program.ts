import type { Model } from 'highs';
import { DisjointSets } from '../../basics/disjoint-sets';
import { InputError } from '../../basics/errors';
import { highs, isHighsLoaded } from '../../basics/highs';
import type { Steps } from '../../basics/steps';
import { sumOf } from '../../basics/sum';
import { OptimalBasis } from './dc-basis';
import { isLinkOut, isNodeOut, type SupplySystem } from './system';

/** A slice's iterations times the number of rows: some tens of milliseconds. */
const WORK_PER_SLICE = 2_000_000;
const MIN_ITERATIONS_PER_SLICE = 50;
/** Per row. A solve that takes more is going round in circles. */
const MAX_ITERATIONS_PER_ROW = 20;
/** Devex. The steepest edge would begin with one solve per row. */
const EDGE_WEIGHTS = 1;

/** The garbage collector does not see HiGHS's memory. */
const abandoned = new FinalizationRegistry<Model>((model) => model.dispose());

export interface Dispatch {
  /** By link, from its first end to its second. */
  readonly flows: Float64Array;
  /** By node. */
  readonly served: Float64Array;
  /** By node: what one more unit of supply there would add to the demand served. */
  readonly prices: Float64Array;
}

/**
 * The DC power flow that serves most, as a linear program that stays warm. Its columns are each link's flow, then each
 * node's angle, supply and served demand. Its rows are each node's balance, then each link's law: flow × reactance = the
 * difference of the angles. A failure changes limits alone, so the last basis is always a start. It needs `loadHighs`.
 */
export class DcProgram {
  /** Simplex iterations and set-ups so far, times the number of rows. */
  work = 0;
  private readonly model: Model;
  private readonly nodeCount: number;
  private readonly linkCount: number;
  /** Amounts are counted in this, so that HiGHS's tolerances suit any unit. */
  private readonly unit: number;
  private readonly isLinkOut: Uint8Array;
  private readonly isNodeOut: Uint8Array;

  constructor(private readonly system: SupplySystem) {
    if (!isHighsLoaded()) throw new InputError('DC flow needs its solver, which problemFor, solve and explain load');
    this.model = highs().createModel();
    this.nodeCount = system.demand.length;
    this.linkCount = system.capacity.length;
    this.unit = 2 ** Math.round(Math.log2(sumOf(system.demand) / this.nodeCount || 1));
    this.isLinkOut = new Uint8Array(this.linkCount);
    this.isNodeOut = new Uint8Array(this.nodeCount);
    abandoned.register(this, this.model, this);
    this.model.options.set({
      output_flag: false,
      presolve: 'off',
      solver: 'simplex',
      simplex_dual_edge_weight_strategy: EDGE_WEIGHTS,
    });
    this.addColumns();
    this.addRows();
    this.setPowerFlowBasis();
  }

  /** The demand that is served without the marked elements. */
  *serving(isRemoved: Uint8Array): Steps<number> {
    const { model } = this;
    const { optimal, iterationLimit } = highs().constants.modelStatus;
    const rowCount = this.nodeCount + this.linkCount;
    const slice = Math.max(MIN_ITERATIONS_PER_SLICE, Math.ceil(WORK_PER_SLICE / rowCount));
    this.setFailures(isRemoved);
    model.options.set('simplex_iteration_limit', slice);
    for (const isFresh of [false, true]) {
      if (isFresh) model.clearSolver();
      for (let left = MAX_ITERATIONS_PER_ROW * rowCount; left > 0; left -= slice) {
        // The raw call reports numerical trouble without throwing.
        model.raw.run();
        this.work += rowCount * (10 + Math.max(0, Number(model.info.get('simplex_iteration_count'))));
        if (model.getModelStatus() === optimal) return Math.max(0, -model.getObjectiveValue() * this.unit);
        if (model.getModelStatus() !== iterationLimit) break;
        yield 0;
      }
    }
    throw new InputError(
      'the DC power flow cannot be solved; check for reactances or ratings of wildly different sizes',
    );
  }

  /** Of the last failure that was solved. */
  dispatch(): Dispatch {
    const { nodeCount, linkCount, unit } = this;
    const { colValue, rowDual } = this.model.getSolution();
    return {
      flows: colValue.subarray(0, linkCount).map((flow) => flow * unit),
      served: colValue.subarray(linkCount + 2 * nodeCount).map((amount) => amount * unit),
      prices: rowDual.slice(0, nodeCount),
    };
  }

  /**
   * For the last failure that was solved, and until the next: what one more element's failure adds to the demand served.
   * Undefined where that takes a solve.
   */
  shortcuts(): (element: number) => number | undefined {
    const { system, nodeCount, linkCount, unit } = this;
    const supplies = Array.from(system.supply, (_, node) => ({
      column: linkCount + nodeCount + node,
      row: node,
      entry: 1,
    }));
    const basis = new OptimalBasis(this.model, supplies);
    const linksOf = Array.from({ length: system.elementCount }, (): number[] => []);
    for (let link = 0; link < linkCount; link++) {
      const elements = system.elementOfLink?.subarray(link, link + 1) ?? system.ends.subarray(2 * link, 2 * link + 2);
      if (!this.isLinkOut[link]) for (const element of elements) linksOf[element].push(link);
    }
    return (element) => {
      const links = linksOf[element].map((link) => ({ column: link, row: nodeCount + link }));
      const demand = { column: linkCount + 2 * nodeCount + element, row: element, entry: -1 };
      const change = basis.changeAfter({ links, injections: system.elementOfLink ? [] : [supplies[element], demand] });
      return change === undefined ? undefined : -change * unit;
    };
  }

  dispose(): void {
    abandoned.unregister(this);
    this.model.dispose();
  }

  private setFailures(isRemoved: Uint8Array): void {
    const { system, model, nodeCount, linkCount } = this;
    for (let link = 0; link < linkCount; link++) {
      const isOut = Number(isLinkOut(system, isRemoved, link) || system.capacity[link] === 0);
      if (isOut === this.isLinkOut[link]) continue;
      this.isLinkOut[link] = isOut;
      model.changeColBounds(link, isOut ? 0 : this.leastFlow(link), isOut ? 0 : system.capacity[link] / this.unit);
      const slack = isOut || this.isSteered(link) ? Infinity : 0;
      model.changeRowBounds(nodeCount + link, -slack, slack);
    }
    for (let node = 0; node < nodeCount; node++) {
      const isOut = Number(isNodeOut(system, isRemoved, node));
      if (isOut === this.isNodeOut[node]) continue;
      this.isNodeOut[node] = isOut;
      model.changeColBounds(linkCount + 2 * nodeCount + node, 0, isOut ? 0 : system.demand[node] / this.unit);
    }
  }

  private leastFlow(link: number): number {
    return this.system.isOneWay[link] ? 0 : -this.system.capacity[link] / this.unit;
  }

  private isSteered(link: number): boolean {
    return Number.isNaN(this.system.reactance?.[link] ?? NaN);
  }

  private addColumns(): void {
    const { system, model, nodeCount, linkCount, unit } = this;
    const inUnits = (amounts: Float64Array): Float64Array => amounts.map((amount) => amount / unit);
    const zeros = new Float64Array(nodeCount);
    model.addVars(
      system.capacity.map((_, link) => this.leastFlow(link)),
      inUnits(system.capacity),
    );
    model.addVars(
      zeros.map(() => -Infinity),
      zeros.map(() => Infinity),
    );
    model.addVars(zeros, inUnits(system.supply));
    model.addVars(zeros, inUnits(system.demand));
    const from = linkCount + 2 * nodeCount;
    model.changeColsCost(
      { kind: 'range', from, to: from + nodeCount - 1 },
      zeros.map(() => -1),
    );
  }

  private addRows(): void {
    const { nodeCount, linkCount } = this;
    const { ends, reactance = new Float64Array(linkCount) } = this.system;
    const sizes = reactance.map(Math.abs).filter((size) => size > 0);
    const typicalReactance = sizes.sort()[sizes.length >> 1] ?? 1;
    const rows: [number, number][][] = Array.from({ length: nodeCount }, (_, node) => [
      [linkCount + nodeCount + node, 1],
      [linkCount + 2 * nodeCount + node, -1],
    ]);
    const slack = new Float64Array(nodeCount + linkCount);
    for (let link = 0; link < linkCount; link++) {
      const [from, to] = [ends[2 * link], ends[2 * link + 1]];
      rows[from].push([link, -1]);
      rows[to].push([link, 1]);
      if (this.isSteered(link)) slack[nodeCount + link] = Infinity;
      const law: [number, number][] = [
        [link, reactance[link] / typicalReactance],
        [linkCount + from, -1],
        [linkCount + to, 1],
      ];
      rows.push(this.isSteered(link) ? [] : law.filter(([, value]) => value !== 0));
    }
    const starts = new Int32Array(rows.length + 1);
    rows.forEach((row, place) => (starts[place + 1] = starts[place] + row.length));
    const entries = rows.flat();
    this.model.addRows({
      lower: slack.map((amount) => -amount),
      upper: slack,
      matrix: {
        format: 'csr',
        numRows: rows.length,
        numCols: linkCount + 3 * nodeCount,
        starts,
        indices: Int32Array.from(entries, ([column]) => column),
        values: Float64Array.from(entries, ([, value]) => value),
      },
    });
  }

  /** Flows and angles follow from the injections, and one node of each island takes up the rest. That saves a pivot per row. */
  private setPowerFlowBasis(): void {
    const { nodeCount, linkCount } = this;
    const { basic, lower, upper, zero } = highs().constants.basisStatus;
    const colStatus = new Int32Array(linkCount + 3 * nodeCount).fill(lower).fill(upper, linkCount + 2 * nodeCount);
    const rowStatus = new Int32Array(nodeCount + linkCount).fill(lower);
    const islands = new DisjointSets(new Float64Array(nodeCount).fill(1));
    for (let link = 0; link < linkCount; link++) {
      if (this.isSteered(link)) rowStatus[nodeCount + link] = basic;
      else {
        colStatus[link] = basic;
        islands.join(this.system.ends[2 * link], this.system.ends[2 * link + 1]);
      }
    }
    for (let node = 0; node < nodeCount; node++) {
      const isReference = islands.rootOf(node) === node;
      colStatus[linkCount + node] = isReference ? zero : basic;
      if (isReference) rowStatus[node] = basic;
    }
    // If the solver refuses it, it finds one of its own.
    this.model.raw.setBasis({ rowStatus, colStatus });
  }
}
