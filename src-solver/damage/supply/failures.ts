import type { Steps } from '../../basics/steps';
import { CapacityFailures } from './capacity-failures';
import { ConnectionFailures } from './connection-failures';
import { DcFailures } from './dc-failures';
import type { SupplySystem } from './system';

/** Quick answers about one system, which is set up once. Each call must end or be dropped before the next begins. */
export interface Failures {
  /** The demand that is served without these elements. */
  serving(removed: ArrayLike<number>): Steps<number>;
  /** By element: the demand that is served if it fails as well. See `Singles`. */
  singles(removed: ArrayLike<number>, known?: Float64Array): Steps<Float64Array>;
  /** For each removed element in turn: how much more is served if it alone is restored. */
  worths(removed: ArrayLike<number>): Steps<Float64Array>;
}

export function failuresOf(system: SupplySystem): Failures {
  const Model = { connection: ConnectionFailures, capacity: CapacityFailures, dc: DcFailures }[system.flow];
  return new Model(system);
}
