import { z } from 'zod';
import type { Terms } from '../damage/terms';
import { STOP_REASONS } from '../engine/types';
import { resultsSchema, type Results } from '../studies/point';
import {
  elementKind,
  elementList,
  figuresShape,
  goalSchema,
  questionSchema,
  studySchema,
  termsSchema,
} from './derived-schemas';

/** The version of a run folder. Every release reads all earlier ones. */
export const RUN_FORMAT = 3;

export const safeName = z.string().regex(/^\w[\w .()-]{0,200}$/);

export const settingsSchema = z.object({
  algorithm: z.enum(['auto', 'fastcnp']),
  seconds: z.number().optional(),
  iterations: z.number().optional(),
  target: z.number().optional(),
  prove: z.boolean().optional(),
  gap: z.number().optional(),
  seed: z.number(),
  threads: z.number().optional(),
  largeShare: z.number(),
  patience: z.number(),
  perturbation: z.number(),
});

export const graphSummarySchema = z.object({
  /** The name of its file among the stored graphs. */
  key: safeName,
  fingerprint: z.string(),
  name: z.string(),
  nodes: z.number(),
  edges: z.number(),
  connectedPairs: z.number(),
});

/** How a run's files were read, for its report. */
export const originSchema = z.object({
  /** Any text, because a later version may know more formats. */
  format: z.string(),
  reading: z.string().optional(),
  warnings: z.array(z.string()),
  /** The words of a command that read the graph in the same way. Only a run without a question is repeated by these. */
  readFlags: z.array(z.string()),
  /** Those that gave the costs, weights and lists. Absent for a run from the window. */
  problemFlags: z.array(z.string()).optional(),
});

/** run.json: all that a list of runs shows. */
export const runInfoSchema = z.object({
  name: z.string(),
  createdAt: z.iso.datetime(),
  version: z.string(),
  status: z.enum(['queued', 'running', 'paused', 'stopped', 'finished', 'failed']),
  stoppedBy: z.enum(STOP_REASONS).optional(),
  error: z.string().optional(),
  graph: graphSummarySchema,
  goal: goalSchema,
  /** As in problem.json, which a list does not read. */
  remove: elementKind.optional(),
  /** Of the whole graph; present if the problem has weights. */
  weightedPairs: z.number().optional(),
  settings: settingsSchema,
  /** Absent for a single solve. */
  study: studySchema.optional(),
  /** With files named without their folders. Absent before format 3. */
  question: questionSchema.optional().catch(undefined),
  objective: z.number().optional(),
  /** No answer has a lower objective. For a study, that of the point which is its answer. */
  lowerBound: z.number().nonnegative().optional(),
  seconds: z.number(),
  secondsToBest: z.number().optional(),
  /** The CPU time that its last stretch got, as a share of what its threads could use. */
  cpuShare: z.number().optional(),
  /** Of all its threads and stretches. Absent for a run that was begun before this was kept. */
  cpuSeconds: z.number().optional(),
  /** The full paths of the files that it was made from, which no export may replace. */
  inputs: z.array(z.string()).optional(),
  /** Absent for a run of format 1, and in format 2 for one of an experiment. */
  origin: originSchema.optional(),
  /** The size of problem.json, by which a list sees that it is whole. */
  problemBytes: z.number().optional(),
});

/** run.json as it is on disk. Before format 3 the one study was the sweep, told by its `budgets`. */
export const storedInfoSchema = z.preprocess((content) => {
  const { budgets } = (content ?? {}) as { budgets?: unknown };
  return budgets ? { ...(content as object), study: { kind: 'sweep', budgets } } : content;
}, runInfoSchema);

/** An answer. It holds the ids too, so that it can be read without the graph. */
const answerSchema = z.object({
  objective: z.number(),
  cost: z.number(),
  connectedPairs: z.number(),
  largestComponent: z.number(),
  componentCount: z.number(),
  weightedPairs: z.number().optional(),
  heaviestComponent: z.number().optional(),
  ...figuresShape,
  secondsToBest: z.number(),
  /** The indices of the removed nodes, or edges. */
  elements: elementList,
  removed: z.array(z.string()),
  removedEdges: z.array(z.tuple([z.string(), z.string()])).optional(),
  /** For each removed edge, the names of its records. */
  removedEdgeNames: z.array(z.array(z.string())).optional(),
});

/** best.json. Format 1 calls the elements `nodes`. A folder may hold files of both formats, so each is migrated alone. */
export const bestSchema = z.preprocess((content) => {
  const { format, nodes } = (content ?? {}) as { format?: unknown; nodes?: unknown };
  return format === 1 ? { ...(content as object), elements: nodes } : content;
}, answerSchema);

const timedValues = z.array(z.tuple([z.number(), z.number()]));

export const traceSchema = z.object({ points: timedValues, bounds: timedValues.optional() });

export type GraphSummary = z.infer<typeof graphSummarySchema>;
export type Origin = z.infer<typeof originSchema>;
export type RunInfo = z.infer<typeof runInfoSchema>;
export type Best = z.infer<typeof bestSchema>;
/** Seconds, and the objective or the bound reached then. */
export type Trace = [number, number][];

/** `interrupted`: its process is gone. `newer`: written by a later version. */
export type RunStatus = RunInfo['status'] | 'interrupted' | 'damaged' | 'newer';

export interface RunSummary extends Partial<Omit<RunInfo, 'status' | 'objective'>> {
  readonly runId: string;
  readonly status: RunStatus;
  readonly objective: number | null;
  readonly optimal: boolean;
}

/** A run without its graph and its search state, as plain data. */
export interface RunRecord extends Results {
  readonly runId: string;
  info: RunInfo;
  readonly terms: Terms;
  best?: Best;
  trace: Trace;
  boundTrace: Trace;
  alternatives: number[][];
}

export const runRecordSchema: z.ZodType<RunRecord> = z.object({
  runId: safeName,
  info: runInfoSchema,
  terms: termsSchema,
  best: answerSchema.optional(),
  trace: timedValues,
  boundTrace: timedValues,
  alternatives: z.array(elementList),
  ...resultsSchema.shape,
});
