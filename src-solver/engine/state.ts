import { z } from 'zod';

const nodeList = z.array(z.int().nonnegative());

/** All that a solve needs to go on later, as plain JSON data. Nodes are indices into the graph. */
export const solveStateSchema = z.object({
  seconds: z.number().nonnegative(),
  iterations: z.int().nonnegative(),
  secondsToBest: z.number().nonnegative(),
  best: nodeList,
  alternatives: z.array(nodeList),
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
