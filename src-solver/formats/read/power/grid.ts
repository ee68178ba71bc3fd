import type { GraphBuilder } from '../../build/graph-builder';

/** The base of the reactances, where a format gives them in ohms or on each transformer's own rating. */
export const BASE_MVA = 100;

interface Grid {
  readonly hasGenerators: boolean;
  readonly hasLoads?: boolean;
  /** False if a branch that follows the angles has none, since it would pass for a controlled one. */
  readonly hasReactances?: boolean;
  readonly isInMegawatts?: boolean;
}

/** Every format of power grids gives its numbers the same names. */
export function describeGrid(builder: GraphBuilder, grid: Grid): void {
  const { hasGenerators, hasLoads = true, hasReactances = true, isInMegawatts = true } = grid;
  builder.supplyModel = {
    kind: 'power',
    ...(isInMegawatts && { unit: 'MW' }),
    ...(hasLoads && { demand: 'load' }),
    ...(hasGenerators && { supply: 'capacity' }),
    capacity: 'rating',
    ...(hasReactances && { reactance: 'reactance', tapRatio: 'tap_ratio' }),
  };
  if (!isInMegawatts) return;
  for (const name of ['load', 'generation', 'capacity']) builder.details.units.set(name, 'MW');
  builder.details.units.set('reactive_load', 'MVAr');
  builder.links.units.set('rating', 'MVA').set('resistance', 'p.u.').set('reactance', 'p.u.');
}
