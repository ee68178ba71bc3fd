import { z } from 'zod';

export const sweepPointSchema = z.object({
  budget: z.number(),
  objective: z.number(),
  lowerBound: z.number().optional(),
  removed: z.array(z.int().nonnegative()),
  seconds: z.number(),
  baselines: z.object({
    degree: z.number(),
    adaptiveDegree: z.number(),
    betweenness: z.number(),
    pageRank: z.number(),
  }),
});

export type SweepPoint = z.infer<typeof sweepPointSchema>;
