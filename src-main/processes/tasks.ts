import { z } from 'zod';
import type { ResultRow } from '../../src-solver/experiments/result-table';
import { elementKind, elementList } from '../../src-solver/runs/derived-schemas';
import { originSchema, runInfoSchema, runRecordSchema, safeName, settingsSchema } from '../../src-solver/runs/schema';
import * as shapes from '../ipc/shapes';

const file = z.string();
const nothing = z.undefined();
const graph = shapes.sealedGraph;
const parts = z.array(z.custom<Float64Array>((part) => part instanceof Float64Array)).readonly();
const reading = z.object({ file, options: shapes.readOptions, nodes: file.optional() });

const experimentView = z.object({
  id: safeName,
  name: z.string(),
  createdAt: z.string(),
  runs: z.number(),
  settings: settingsSchema,
  rows: z.array(z.custom<ResultRow>((row) => typeof row === 'object')),
});

export type ExperimentView = z.infer<typeof experimentView>;

/** What main asks of a helper process, and what comes back. */
export const TASKS = {
  readGraph: [reading, shapes.openedGraph],
  filterGraph: [z.object({ whole: shapes.openedGraph, filters: shapes.readOptions }), shapes.openedGraph],
  previewTable: [
    reading,
    z
      .object({
        separator: z.string().optional(),
        headerRow: z.number(),
        source: z.number(),
        target: z.number(),
        rows: z.array(z.object({ line: z.number(), cells: z.array(z.string()) })),
        doubt: z.string().optional(),
        isNodeTable: z.boolean().optional(),
        sheet: z.string().optional(),
        sheets: z.array(z.string()).optional(),
      })
      .optional(),
  ],
  readNumbers: [shapes.numberRequest.extend({ file, graph }), shapes.numbersOrChoice],
  readElements: [z.object({ file, graph, kind: elementKind, grouping: shapes.grouping }), elementList],
  readBackdrop: [file, z.object({ areas: parts, lines: parts })],
  createRun: [
    z.object({ graph, plan: shapes.runPlan, inputs: z.array(file), origin: originSchema.optional() }),
    z.object({ record: runRecordSchema, isSaved: z.boolean() }),
  ],
  openRun: [safeName, z.object({ record: runRecordSchema, status: shapes.runStatus, graph: shapes.openedGraph })],
  readRun: [safeName, runRecordSchema],
  readCurve: [safeName, z.object({ largest: z.array(z.number()), spent: z.array(z.number()) })],
  listRuns: [
    nothing,
    z.array(
      runInfoSchema.partial().extend({
        runId: z.string(),
        status: shapes.runStatus,
        objective: z.number().nullable(),
        optimal: z.boolean(),
      }),
    ),
  ],
  updateRun: [
    z.object({ runId: safeName, change: runInfoSchema.pick({ name: true, status: true, error: true }).partial() }),
    nothing,
  ],
  deleteRun: [safeName, nothing],
  undeleteRun: [safeName, nothing],
  exportAnswer: [
    z.object({
      file,
      graph,
      format: shapes.exportFormat,
      record: runRecordSchema.optional(),
      answer: shapes.shownAnswer.optional(),
      positions: shapes.positions.optional(),
      origin: originSchema.optional(),
      isMap: z.boolean().optional(),
      crs: z.string().optional(),
    }),
    nothing,
  ],
  writeFile: [z.object({ file, content: shapes.bytes, makeFolder: z.boolean().optional() }), nothing],
  listExperiments: [nothing, z.array(experimentView)],
  planExperiment: [
    shapes.experimentRequest.extend({ files: z.array(file) }),
    z.object({ id: safeName, name: z.string() }),
  ],
  exportExperiment: [z.object({ file, id: safeName, format: shapes.tableFormat, table: shapes.tableKind }), nothing],
  deleteExperiment: [safeName, nothing],
} as const;

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = z.infer<(typeof TASKS)[Name][0]>;
export type TaskOutput<Name extends TaskName> = z.infer<(typeof TASKS)[Name][1]>;

export const toHelper = z.object({
  id: z.int(),
  name: z.enum(Object.keys(TASKS) as TaskName[]),
  input: z.unknown().optional(),
});

export const fromHelper = z.discriminatedUnion('type', [
  z.object({ type: z.literal('done'), id: z.int(), output: z.unknown().optional() }),
  z.object({ type: z.literal('read'), files: z.array(file) }),
  z.object({ type: z.literal('failed'), id: z.int(), message: z.string() }),
  z.object({ type: z.literal('progress'), share: z.number() }),
  z.object({ type: z.literal('warning'), text: z.string() }),
]);
