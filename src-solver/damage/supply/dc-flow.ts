import type { Steps } from '../../basics/steps';
import { sumOf } from '../../basics/sum';
import { DcProgram } from './dc-program';
import { groupsAmong } from './reach';
import type { Shortfalls } from './shortage';
import type { SupplySystem } from './system';

/** The solver's noise, as a share of the whole demand. */
export const DC_NOISE = 5e-9;
const PRICE_NOISE = 1e-6;

/**
 * Solves a program of its own. A node where a unit of supply is worth less than a unit of demand is served in full by every
 * best dispatch, so the others of an island are its short region.
 */
export function* shedding(system: SupplySystem, isRemoved: Uint8Array, isReached: Uint8Array): Steps<Shortfalls> {
  const { demand } = system;
  const program = new DcProgram(system);
  try {
    yield* program.serving(isRemoved);
    const { served, prices } = program.dispatch();
    const groups = groupsAmong(system, isRemoved, isReached);
    const shed = new Float64Array(demand.length);
    demand.forEach((amount, node) => (shed[groups.rootOf(node)] += amount - served[node]));
    const noise = DC_NOISE * sumOf(demand);
    const isShort = isReached.map((_, node) =>
      Number(prices[node] > 1 - PRICE_NOISE && shed[groups.rootOf(node)] > noise),
    );
    const received = new Float64Array(demand.length);
    isShort.forEach((isIn, node) => isIn && (received[groups.rootOf(node)] += Math.max(0, served[node])));
    return { isShort, groups, received };
  } finally {
    program.dispose();
  }
}
