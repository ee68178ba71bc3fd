import { z } from 'zod';
import { STOP_REASONS } from '../engine/types';

const elementList = z.array(z.int().nonnegative());

/** One answer of a study that has several. */
export const pointSchema = z.object({
  /** Where the study varies one: that for removing, or that for hardening. */
  budget: z.number().optional(),
  objective: z.number(),
  /** Those that the damage has beside the objective. */
  figures: z.record(z.string(), z.number()).optional(),
  /** The answer in the damage's own words. */
  outcome: z.string().optional(),
  lowerBound: z.number().optional(),
  removed: elementList,
  /** For each removed element in turn, the others that can take its place. */
  choices: z.array(elementList).optional(),
  hardened: elementList.optional(),
  seconds: z.number(),
  stoppedBy: z.enum(STOP_REASONS).optional(),
  /** The objectives of the rules of thumb. */
  baselines: z
    .object({ degree: z.number(), adaptiveDegree: z.number(), betweenness: z.number(), pageRank: z.number() })
    .optional(),
});
export const sweepPointSchema = pointSchema.required({ budget: true, baselines: true });

/** All that a study has found, which is what it goes on from. */
export const resultsSchema = z.object({
  points: z.array(pointSchema),
  /** The objective with only the forced elements removed. */
  intact: z.number().optional(),
  /** By element: the objective if it fails alone. Null where it cannot, or where that is not known yet. */
  singles: z
    .custom<(number | null)[]>(
      (list) => Array.isArray(list) && list.every((each) => each === null || typeof each === 'number'),
    )
    .optional(),
  /** Nothing is missing from the list, and that is proven. */
  isComplete: z.boolean().optional(),
  /** The failures that are known, and the choices of what to harden that have been tried against them. */
  failures: z.array(z.object({ members: elementList, objective: z.number() })).optional(),
  tried: z.array(z.object({ hardened: elementList, isProven: z.boolean() })).optional(),
});

export type Point = z.infer<typeof pointSchema>;
export type SweepPoint = z.infer<typeof sweepPointSchema>;
export type Results = z.infer<typeof resultsSchema>;
