import type { Steps } from '../../../basics/steps';
import type { Sample } from '../sample';

/** The outbreak under one removal, a sample at a time. */
export interface Simulation {
  /** Nodes and links looked at so far. */
  readonly work: number;
  /** The people infected on this sample. Adds each node's chance of being infected on it to `risks`. */
  run(sample: Sample, risks?: Float64Array): number | Steps<number>;
}
