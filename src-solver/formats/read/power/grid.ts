import type { GraphBuilder } from '../../build/graph-builder';
import { counted } from '../../errors';

/** The base of the reactances, where a format gives them in ohms or on each transformer's own rating. */
export const BASE_MVA = 100;

interface Contents {
  readonly hasGenerators: boolean;
  readonly hasLoads?: boolean;
  /** False if a branch that follows the angles has none, since it would pass for a controlled one. */
  readonly hasReactances?: boolean;
  readonly isInMegawatts?: boolean;
  /** Some buses are fed by a grid beyond the file, without a limit. */
  readonly hasSources?: boolean;
}

/** Every format of power grids gives its numbers the same names. */
export function describeGrid(builder: GraphBuilder, contents: Contents): void {
  const { hasGenerators, hasLoads = true, hasReactances = true, isInMegawatts = true, hasSources } = contents;
  builder.supplyModel = {
    kind: 'power',
    ...(isInMegawatts && { unit: 'MW' }),
    ...(hasLoads && { demand: 'load' }),
    ...(hasGenerators && { supply: 'capacity' }),
    ...(hasSources && { source: 'is_source' }),
    capacity: 'rating',
    ...(hasReactances && { reactance: 'reactance', tapRatio: 'tap_ratio' }),
  };
  if (!isInMegawatts) return;
  for (const name of ['load', 'generation', 'capacity']) builder.details.units.set(name, 'MW');
  builder.details.units.set('reactive_load', 'MVAr');
  builder.links.units.set('rating', 'MVA').set('resistance', 'p.u.').set('reactance', 'p.u.');
}

export interface Branch {
  readonly name: string;
  readonly kind: string;
  readonly isInService: boolean;
  /** A `rating` of 0 is no limit. Only a branch whose flow is controlled has no `reactance` at all. */
  readonly numbers: { resistance?: number; reactance?: number; rating?: number; tap_ratio?: number; length?: number };
}

/** Adds the buses of a grid, what is drawn and fed at them, and the branches that are in service. */
export class Grid {
  private readonly sums = { load: [] as number[], generation: [] as number[], capacity: [] as number[] };
  private readonly voltages: number[] = [];
  private readonly isolated = new Set<number>();
  private readonly sources = new Set<number>();
  private readonly counts = { outOfService: 0, unknownReactances: 0, strays: 0 };

  constructor(private readonly builder: GraphBuilder) {
    builder.declaresNodes = builder.listsLinks = true;
    builder.mayHaveSlips = false;
    builder.details.units.set('voltage', 'kV');
  }

  addBus(id: string, isInService: boolean, details: { voltage?: number } & Record<string, unknown>): number {
    const node = this.builder.declareNode(id);
    if (!isInService) this.isolated.add(node);
    this.voltages[node] = details.voltage ?? NaN;
    this.builder.details.setAll(node, details);
    return node;
  }

  /** In kV; NaN where it is not known. */
  voltageOf(id: string): number {
    return this.voltages[this.builder.find(id)] || NaN;
  }

  add(quantity: keyof Grid['sums'], bus: string, megawatts: number): void {
    const node = this.builder.find(bus);
    if (node < 0) this.counts.strays += Number(quantity !== 'generation');
    else this.sums[quantity][node] = (this.sums[quantity][node] ?? 0) + (megawatts || 0);
  }

  /** An output without a limit makes its bus a source. */
  addGenerator(bus: string, output: number, most: number): void {
    this.add('generation', bus, output);
    this.add('capacity', bus, most === Infinity ? 0 : Math.max(0, most));
    if (most === Infinity) this.sources.add(this.builder.find(bus));
  }

  /** Returns the number of its link, or -1 if it is left out. */
  addBranch(fromBus: string, toBus: string, { name, kind, isInService, numbers }: Branch): number {
    const { builder, counts, isolated } = this;
    const [from, to] = [builder.node(fromBus), builder.node(toBus)];
    if (!isInService || isolated.has(from) || isolated.has(to)) return (counts.outOfService++, -1);
    const link = builder.link(from, to);
    builder.links.identify(link, name, kind);
    for (const [column, value] of Object.entries(numbers))
      builder.links.set(link, column, column === 'rating' ? value || NaN : value);
    if ('reactance' in numbers && !Number.isFinite(numbers.reactance)) counts.unknownReactances++;
    return link;
  }

  /** Three windings meet at a node of their own, and each has half of what its two pairs have more than the third. */
  addStar(
    id: string,
    buses: string[],
    pairReactances: number[],
    windingOf: (winding: number, reactance: number) => Branch,
  ): void {
    let star = `star ${id}`;
    while (this.builder.find(star) >= 0) star += '+';
    this.addBus(star, true, { kind: 'star point' });
    const half = pairReactances.reduce((sum, reactance) => sum + reactance, 0) / 2;
    buses.forEach((bus, winding) =>
      this.addBranch(bus, star, windingOf(winding, half - pairReactances[(winding + 1) % 3])),
    );
  }

  finish(isInMegawatts = true): void {
    const { builder, sums, sources } = this;
    const { outOfService, unknownReactances, strays } = this.counts;
    const hasGenerators = sums.capacity.length > 0;
    builder.ids.forEach((_, node) => {
      for (const [name, values] of Object.entries(sums))
        if (values.length > 0) builder.details.set(node, name, values[node] ?? 0);
      if (sources.size > 0) builder.details.set(node, 'is_source', sources.has(node));
    });
    const hasReactances = unknownReactances === 0;
    describeGrid(builder, {
      hasGenerators,
      hasLoads: sums.load.length > 0,
      hasReactances,
      isInMegawatts,
      hasSources: sources.size > 0,
    });
    if (outOfService > 0) builder.warn(`Left out ${counted(outOfService, 'branch', 'branches')} out of service.`);
    if (strays > 0)
      builder.warn(`Left out ${counted(strays, 'load or generator', 'loads or generators')} at an unknown bus.`);
    if (hasGenerators) noteUnknownReactances(unknownReactances, builder);
  }
}

export function noteUnknownReactances(count: number, builder: GraphBuilder): void {
  if (count > 0)
    builder.warn(`The reactance of ${counted(count, 'branch', 'branches')} is not known, so no DC flow can be run.`);
}
