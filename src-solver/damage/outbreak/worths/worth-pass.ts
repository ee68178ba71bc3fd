import type { Sample } from '../sample';

/**
 * Finds on one sample what every element is worth: how many more people are infected with it than without it, while all
 * other elements stay as they are. For a removed element that is the harm of restoring it, and for any other the gain of
 * removing it.
 */
export interface WorthPass {
  /** Nodes and links looked at so far. */
  readonly work: number;
  /** So many samples in a row try each index case once. Their mean is exact where every chance is 0 or 1. */
  readonly period: number;
  /** By element: the part of its worth that is the same on every sample, and which `add` leaves out. */
  readonly constantWorths?: Float64Array;
  /** Adds the worths on the sample of this number. */
  add(sample: Sample, index: number, isRemoved: Uint8Array, worths: Float64Array): void;
}
