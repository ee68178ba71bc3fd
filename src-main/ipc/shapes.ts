import { z } from 'zod';
import { DECIMAL_MARKS } from '../../src-solver/formats/bytes/numbers';
import { GRAPH_FORMATS, type GraphFormat } from '../../src-solver/formats/types';
import { EXPORT_FORMATS, type ExportFormat } from '../../src-solver/formats/write/export-formats';
import {
  termsSchema,
  goalSchema,
  graphSummarySchema,
  originSchema,
  runInfoSchema,
  settingsSchema,
} from '../../src-solver/runs/schema';

/** Data that crosses between the window, main and the utility processes. */

export const graphFormat = z.enum(Object.keys(GRAPH_FORMATS) as GraphFormat[]);
export const exportFormat = z.enum(Object.keys(EXPORT_FORMATS) as ExportFormat[]);
export const tableFormat = z.enum(['csv', 'markdown', 'latex']);
export const runStatus = z.enum([...runInfoSchema.shape.status.options, 'interrupted', 'damaged', 'newer']);
export const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
export const positions = z.custom<Float32Array>(
  (value) => value instanceof Float32Array && value.every(Number.isFinite),
);
export const elementList = z.array(z.int().nonnegative());

const decimalMark = z.enum(DECIMAL_MARKS);

export const readOptions = z
  .object({
    format: graphFormat,
    encoding: z.string(),
    separator: z.string(),
    headerRow: z.int().nonnegative(),
    source: z.string(),
    target: z.string(),
    sheet: z.string(),
    decimalMark,
    /** Join the table of nodes that was last chosen in a dialog. */
    hasNodeTable: z.boolean(),
    nodeIdColumn: z.string(),
  })
  .partial();

export const numberKind = z.enum(['nodeCosts', 'edgeCosts', 'weights']);
export const numberOptions = z.object({ column: z.string(), decimalMark, missing: z.literal('zero') }).partial();
/** Without an attribute it is about the file that was last chosen. */
export const numberRequest = z.object({ kind: numberKind, attribute: z.string().optional(), options: numberOptions });

/** A number for each node or edge, or what the user must say before they can be read. */
export const numbersOrChoice = z.union([
  /** The edges that are `unpriced` have no cost, and so cannot be removed. */
  z.object({ values: z.array(z.number()), unpriced: elementList.optional() }),
  z.object({
    question: z.string(),
    option: numberOptions.keyof(),
    choices: z.array(z.object({ value: z.string(), title: z.string() })),
  }),
]);

/** A graph on its way: main passes the bytes on and never looks into them. */
export const sealedGraph = z.object({ bytes, summary: graphSummarySchema });

export const openedGraph = sealedGraph.extend({
  /** Absent for the stored graph of a run. */
  report: z.object({ format: graphFormat, reading: z.string().optional(), warnings: z.array(z.string()) }).optional(),
  /** What a run on this graph keeps of its reading. */
  origin: originSchema.optional(),
  published: z.array(
    z.object({
      name: z.string(),
      budget: z.number(),
      hops: z.number().optional(),
      value: z.number(),
      proven: z.boolean(),
      source: z.string(),
    }),
  ),
});

export const runPlan = z.object({
  goal: goalSchema,
  terms: termsSchema,
  settings: settingsSchema.partial(),
  budgets: z.array(z.number()).max(1001).optional(),
});

export const experimentRequest = z.object({
  algorithms: z.array(settingsSchema.shape.algorithm).min(1),
  runs: z.int().min(1).max(10_000),
  settings: settingsSchema.partial(),
  budget: z.int().nonnegative().optional(),
  orderCap: z.string().optional(),
  label: z.string().optional(),
});

/** What the window shows, where that is not simply the run's best. */
export const shownAnswer = z.object({ goal: goalSchema, terms: termsSchema, removed: elementList });

export type SealedGraph = z.infer<typeof sealedGraph>;
export type OpenedGraph = z.infer<typeof openedGraph>;
export type ReadChoices = z.infer<typeof readOptions>;
export type NumberKind = z.infer<typeof numberKind>;
export type NumberRequest = z.infer<typeof numberRequest>;
export type NumbersOrChoice = z.infer<typeof numbersOrChoice>;
export type RunRequest = z.infer<typeof runPlan>;
