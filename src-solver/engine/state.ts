import { z } from 'zod';

const nodeList = z.array(z.int().nonnegative());

/** All that a solve needs to go on later, as plain JSON data. Its lists are indices of the problem's elements. */
export const solveStateSchema = z.object({
  seconds: z.number().nonnegative(),
  iterations: z.int().nonnegative(),
  secondsToBest: z.number().nonnegative(),
  best: nodeList,
  lowerBound: z.number().nonnegative().optional(),
  /** The digest of the problem that the bound is for. An answer can be judged again, but a bound cannot. */
  boundFor: z.string().optional(),
  /** Likely better than `best`, but the solve was stopped while it was being judged. */
  unjudged: nodeList.optional(),
  alternatives: z.array(nodeList),
  /** About their objectives. An earlier release has `alternativeRanks`, in its search's units, and kept poor ones too. */
  alternativeObjectives: z.array(z.number()).optional(),
  alternativeRanks: z.array(z.number()).optional(),
  threads: z.array(
    z.object({
      random: z.array(z.int()).length(4),
      numbers: z.record(z.string(), z.array(z.number())),
      nodeSets: z.record(z.string(), z.array(nodeList)),
    }),
  ),
});

export type SolveState = z.infer<typeof solveStateSchema>;
export type ThreadState = SolveState['threads'][number];

export function elementListsOf({ best, unjudged = [], alternatives, threads }: SolveState): number[][] {
  return [best, unjudged, ...alternatives, ...threads.flatMap(({ nodeSets }) => Object.values(nodeSets).flat())];
}
