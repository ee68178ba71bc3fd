import type { Basis, Model, Solution } from 'highs';
import { DisjointSets } from '../../basics/disjoint-sets';
import { highs } from '../../basics/highs';
import { sumOf } from '../../basics/sum';
import type { Injection, Outage } from './dc-basis';
import type { SupplySystem } from './system';

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

export interface Dispatch {
  /** By link, from its first end to its second. */
  readonly flows: Float64Array;
  /** By node. */
  readonly served: Float64Array;
  /** By node: what one more unit of supply there would add to the demand served. */
  readonly prices: Float64Array;
}

/**
 * A DC power flow as the columns and rows of a linear program. The columns are each link's flow, then each node's angle,
 * supply and served demand. The rows are each node's balance, then each link's law: flow × reactance = the difference of the
 * angles. A link that is out or steered has a law without limits.
 */
export class DcLayout {
  readonly rowCount: number;
  /** Amounts are counted in this, so that HiGHS's tolerances suit any unit. */
  readonly unit: number;
  readonly supplies: readonly Injection[];
  private readonly nodeCount: number;
  private readonly linkCount: number;
  private readonly first: { angle: number; supply: number; served: number; law: number };
  private linksOfElement: number[][] | undefined;

  constructor(private readonly system: SupplySystem) {
    const nodeCount = (this.nodeCount = system.demand.length);
    const linkCount = (this.linkCount = system.capacity.length);
    this.rowCount = nodeCount + linkCount;
    this.unit = 2 ** Math.round(Math.log2(sumOf(system.demand) / nodeCount || 1));
    this.first = { angle: linkCount, supply: linkCount + nodeCount, served: linkCount + 2 * nodeCount, law: nodeCount };
    this.supplies = Array.from(system.supply, (_, node) => ({ column: this.first.supply + node, row: node, entry: 1 }));
  }

  /** With nothing out, and no costs. */
  fill(model: Model): void {
    const { capacity, supply, demand } = this.system;
    const inUnits = (amounts: Float64Array): Float64Array => amounts.map((amount) => amount / this.unit);
    const forEachNode = (value: number): Float64Array => new Float64Array(this.nodeCount).fill(value);
    model.addVars(
      capacity.map((_, link) => this.leastFlow(link)),
      inUnits(capacity),
    );
    model.addVars(forEachNode(-Infinity), forEachNode(Infinity));
    model.addVars(forEachNode(0), inUnits(supply));
    model.addVars(forEachNode(0), inUnits(demand));
    const rows = this.rows();
    const starts = new Int32Array(rows.length + 1);
    rows.forEach((row, place) => (starts[place + 1] = starts[place] + row.length));
    const entries = rows.flat();
    const slack = Float64Array.from(rows, (row) => (row.length > 0 ? 0 : Infinity));
    model.addRows({
      lower: slack.map((amount) => -amount),
      upper: slack,
      matrix: {
        format: 'csr',
        numRows: rows.length,
        numCols: this.first.served + this.nodeCount,
        starts,
        indices: Int32Array.from(entries, ([column]) => column),
        values: Float64Array.from(entries, ([, value]) => value),
      },
    });
  }

  /** Each unit served counts -1. A tie break gives every supply and demand a small cost of its own. */
  setCosts(model: Model, tieBreak: number): void {
    const costs = new Float64Array(2 * this.nodeCount).map((_, place) => {
      const own = tieBreak * (1 + ((place * GOLDEN_RATIO) % 1));
      return place < this.nodeCount ? own : -1 - own;
    });
    model.changeColsCost({ kind: 'range', from: this.first.supply, to: this.first.supply + costs.length - 1 }, costs);
  }

  setLink(model: Model, link: number, isOut: boolean): void {
    model.changeColBounds(link, isOut ? 0 : this.leastFlow(link), isOut ? 0 : this.system.capacity[link] / this.unit);
    const slack = isOut || this.isSteered(link) ? Infinity : 0;
    model.changeRowBounds(this.first.law + link, -slack, slack);
  }

  /** Its links are set apart, and without them its supply has nowhere to go. */
  setNode(model: Model, node: number, isOut: boolean): void {
    model.changeColBounds(this.first.served + node, 0, isOut ? 0 : this.system.demand[node] / this.unit);
  }

  /** Flows and angles follow from the injections, and one node of each island takes up the rest. That saves a pivot per row. */
  powerFlowBasis(isLinkOut: Uint8Array): Pick<Basis, 'rowStatus' | 'colStatus'> {
    const { first, nodeCount, system } = this;
    const { basic, lower, upper, zero } = highs().constants.basisStatus;
    const colStatus = new Int32Array(first.served + nodeCount).fill(lower).fill(upper, first.served);
    const rowStatus = new Int32Array(this.rowCount).fill(lower);
    const islands = new DisjointSets(new Float64Array(nodeCount).fill(1));
    for (let link = 0; link < this.linkCount; link++) {
      if (isLinkOut[link] || this.isSteered(link)) rowStatus[first.law + link] = basic;
      else {
        colStatus[link] = basic;
        islands.join(system.ends[2 * link], system.ends[2 * link + 1]);
      }
    }
    for (let node = 0; node < nodeCount; node++) {
      const isReference = islands.rootOf(node) === node;
      colStatus[first.angle + node] = isReference ? zero : basic;
      if (isReference) rowStatus[node] = basic;
    }
    return { rowStatus, colStatus };
  }

  dispatchOf({ colValue, rowDual }: Solution): Dispatch {
    return {
      flows: colValue.subarray(0, this.linkCount).map((flow) => flow * this.unit),
      served: colValue.subarray(this.first.served).map((amount) => amount * this.unit),
      prices: rowDual.slice(0, this.nodeCount),
    };
  }

  outageOf(element: number, isLinkOut: Uint8Array): Outage {
    const { first } = this;
    const standing = (this.linksOfElement ??= this.linksOfEach())[element].filter((link) => !isLinkOut[link]);
    const served = { column: first.served + element, row: element, entry: -1 };
    return {
      links: standing.map((link) => ({ column: link, row: first.law + link })),
      injections: this.system.elementOfLink ? [] : [this.supplies[element], served],
    };
  }

  private linksOfEach(): number[][] {
    const { elementCount, elementOfLink, ends } = this.system;
    const links = Array.from({ length: elementCount }, (): number[] => []);
    if (elementOfLink) elementOfLink.forEach((element, link) => links[element].push(link));
    else ends.forEach((node, end) => links[node].push(end >> 1));
    return links;
  }

  /** Each entry is a column and its value. A steered link's law has none. */
  private rows(): [number, number][][] {
    const { first } = this;
    const { ends, reactance = new Float64Array(this.linkCount) } = this.system;
    const sizes = reactance.map(Math.abs).filter((size) => size > 0);
    const typicalReactance = sizes.sort()[sizes.length >> 1] ?? 1;
    const rows: [number, number][][] = Array.from({ length: this.nodeCount }, (_, node) => [
      [first.supply + node, 1],
      [first.served + node, -1],
    ]);
    for (let link = 0; link < this.linkCount; link++) {
      const [from, to] = [ends[2 * link], ends[2 * link + 1]];
      rows[from].push([link, -1]);
      rows[to].push([link, 1]);
      const law: [number, number][] = [
        [link, reactance[link] / typicalReactance],
        [first.angle + from, -1],
        [first.angle + to, 1],
      ];
      rows.push(this.isSteered(link) ? [] : law.filter(([, value]) => value !== 0));
    }
    return rows;
  }

  private leastFlow(link: number): number {
    return this.system.isOneWay[link] ? 0 : -this.system.capacity[link] / this.unit;
  }

  private isSteered(link: number): boolean {
    return Number.isNaN(this.system.reactance?.[link] ?? NaN);
  }
}
