import { z } from 'zod';
import { STOP_REASONS } from '../engine/types';

const elementList = z.array(z.int().nonnegative());

/** One answer of a study that has several. */
export const pointSchema = z.object({
  /** Where the study varies one. */
  budget: z.number().optional(),
  objective: z.number(),
  lowerBound: z.number().optional(),
  removed: elementList,
  seconds: z.number(),
  stoppedBy: z.enum(STOP_REASONS).optional(),
  /** The objectives of the rules of thumb. */
  baselines: z
    .object({ degree: z.number(), adaptiveDegree: z.number(), betweenness: z.number(), pageRank: z.number() })
    .optional(),
});
export const sweepPointSchema = pointSchema.required({ budget: true, baselines: true });

export type Point = z.infer<typeof pointSchema>;
export type SweepPoint = z.infer<typeof sweepPointSchema>;
