import { z } from 'zod';
import { runRecordSchema, safeName } from '../../src-solver/runs/schema';
import { sealedGraph } from '../ipc/shapes';

export const jobSchema = z.object({
  kind: z.enum(['run', 'experiment']),
  id: safeName,
  name: z.string(),
  moreSeconds: z.number().optional(),
  prove: z.boolean().optional(),
});

export type Job = z.infer<typeof jobSchema>;

/** A run that the disk would not take travels with its job. */
const unsavedRun = z.object({ record: runRecordSchema, graph: sealedGraph });
export type UnsavedRun = z.infer<typeof unsavedRun>;

export const toSolver = z.discriminatedUnion('type', [
  z.object({ type: z.literal('start'), job: jobSchema, cores: z.int(), unsaved: unsavedRun.optional() }),
  z.object({ type: z.literal('halt'), how: z.enum(['pause', 'stop']) }),
]);

export const fromSolver = z.discriminatedUnion('type', [
  z.object({ type: z.literal('record'), record: runRecordSchema }),
  z.object({
    type: z.literal('progress'),
    progress: z.object({
      seconds: z.number(),
      iterations: z.number(),
      judging: z.number().optional(),
      share: z.number().optional(),
    }),
    share: z.number(),
    trial: z.string().optional(),
  }),
  z.object({ type: z.literal('warning'), text: z.string() }),
  z.object({ type: z.literal('ended'), isSaved: z.boolean(), error: z.string().optional() }),
]);

export type SolverMessage = z.infer<typeof fromSolver>;
