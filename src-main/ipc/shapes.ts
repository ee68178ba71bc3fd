import { z } from 'zod';
import { TABLE_KINDS, type TableKind } from '../../src-solver/experiments/tables';
import { DECIMAL_MARKS } from '../../src-solver/formats/bytes/numbers';
import type { ReadQuestion } from '../../src-solver/formats/options';
import { GRAPH_FORMATS, type GraphFormat } from '../../src-solver/formats/types';
import { EXPORT_FORMATS, type ExportFormat } from '../../src-solver/formats/write/export-formats';
import { entriesOf, namesFile, OPTIONS, partOf, READ_OPTION_NAMES } from '../../src-solver/question/question';
import {
  elementList,
  goalSchema,
  questionSchema,
  studySchema,
  termsSchema,
} from '../../src-solver/runs/derived-schemas';
import { graphSummarySchema, originSchema, runInfoSchema, settingsSchema } from '../../src-solver/runs/schema';

/** Data that crosses between the window, main and the utility processes. */

export const graphFormat = z.enum(Object.keys(GRAPH_FORMATS) as GraphFormat[]);
export const exportFormat = z.enum(Object.keys(EXPORT_FORMATS) as ExportFormat[]);
export const tableFormat = z.enum(['csv', 'markdown', 'latex']);
export const tableKind = z.enum(Object.keys(TABLE_KINDS) as TableKind[]);
export const runStatus = z.enum([...runInfoSchema.shape.status.options, 'interrupted', 'damaged', 'newer']);
export const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
export const positions = z.custom<Float32Array>(
  (value) => value instanceof Float32Array && value.every(Number.isFinite),
);

const decimalMark = z.enum(DECIMAL_MARKS);

/** The window names no file. `hasNodeTable` joins the table of nodes that was last chosen in a dialog. */
export const readOptions = z
  .intersection(questionSchema, z.object({ hasNodeTable: z.boolean().optional() }))
  .transform((given): ReadChoices => ({
    ...partOf(
      given,
      READ_OPTION_NAMES.filter((name) => OPTIONS[name].type !== 'file'),
    ),
    hasNodeTable: given.hasNodeTable,
  }));

export const grouping = z.enum(['merged', 'separate', 'directed']);
export const numberKind = z.enum(['nodeCosts', 'edgeCosts', 'weights']);
export const numberOptions = z.object({ column: z.string(), decimalMark, missing: z.literal('zero') }).partial();
/** Without an attribute it is about the file of this name that was chosen in a dialog. */
export const numberRequest = z.object({
  kind: numberKind,
  grouping,
  attribute: z.string().optional(),
  fileName: z.string().optional(),
  options: numberOptions,
});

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

const importReport = z.object({
  format: graphFormat,
  reading: z.string().optional(),
  warnings: z.array(z.string()),
  filters: z.array(z.string()).optional(),
  suggestions: z
    .array(
      z.object({
        option: z.enum(READ_OPTION_NAMES),
        value: z.union([z.boolean(), z.number(), z.array(z.string())]),
        sentence: z.string(),
      }),
    )
    .optional(),
});

export const openedGraph = sealedGraph.extend({
  /** Absent for the stored graph of a run. */
  report: importReport.optional(),
  /** What a run on this graph keeps of its reading. */
  origin: originSchema.optional(),
  reading: questionSchema,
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
  /** It is stored, and its files are not read: the terms hold what they gave. */
  question: questionSchema.optional(),
  goal: goalSchema,
  terms: termsSchema,
  settings: settingsSchema.partial(),
  study: studySchema.optional(),
});

export const experimentRequest = z.object({
  algorithms: z.array(settingsSchema.shape.algorithm).min(1),
  runs: z.int().min(1).max(10_000),
  settings: settingsSchema.partial(),
  question: questionSchema.refine((question) => !entriesOf(question).some(([name, value]) => namesFile(name, value))),
  label: z.string().optional(),
});

/** What the window shows, where that is not simply the run's best. */
export const shownAnswer = z.object({ goal: goalSchema, terms: termsSchema, removed: elementList });

export type SealedGraph = z.infer<typeof sealedGraph>;
export type OpenedGraph = z.infer<typeof openedGraph>;
export type ReadChoices = { -readonly [Name in Exclude<keyof ReadQuestion, 'nodes'>]?: ReadQuestion[Name] } & {
  hasNodeTable?: boolean;
};
export type Suggestion = NonNullable<z.infer<typeof importReport>['suggestions']>[number];
export type NumberKind = z.infer<typeof numberKind>;
export type NumberRequest = z.infer<typeof numberRequest>;
export type NumbersOrChoice = z.infer<typeof numbersOrChoice>;
export type RunRequest = z.infer<typeof runPlan>;
