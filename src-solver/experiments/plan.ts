import { createHash } from 'node:crypto';
import { mkdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { InputError } from '../basics/errors';
import type { Scope } from '../damage/elements';
import type { Goal } from '../damage/problem';
import { resolveSettings, type Algorithm, type Settings } from '../engine/settings';
import { checkSolvable } from '../engine/solve';
import { decodeText, readBytes } from '../formats/bytes/decode';
import { collectingInputs, STANDARD_STREAM } from '../formats/bytes/inputs';
import { Lines, numberOf } from '../formats/bytes/lines';
import type { Warn } from '../formats/columns/node-lists';
import { inFile, quoted } from '../formats/errors';
import { parseGraph, readGraph } from '../formats/read-graph';
import { textTable } from '../formats/table/text-table';
import { readConstraints, type ConstraintSources } from '../question/read-constraints';
import { parseOrderGoal } from '../question/typed-limits';
import { packGraph, storeGraph } from '../runs/graph-store';
import { namesIn, readJson, readJsonIfWhole, writeJson } from '../runs/json-files';
import { termsSchema, elementKind, goalSchema, graphSummarySchema, safeName, settingsSchema } from '../runs/schema';
import { publishedResults, type PublishedResult } from './catalogue';

/** A table of instances names its columns within this many bytes. */
const HEADER_BYTES = 1 << 16;

const planSchema = z.object({
  id: safeName,
  name: z.string(),
  /** Sets an experiment apart from an equal one, so that it is solved afresh. */
  label: z.string(),
  createdAt: z.string(),
  instances: z.array(
    z.object({
      name: z.string(),
      graph: graphSummarySchema,
      goal: goalSchema,
      ...termsSchema.pick({ costs: true, remove: true, weights: true, protectedEdges: true }).shape,
      published: z.number().optional(),
      /** The files that it was made from. They do not count for the id. */
      inputs: z.array(z.string()).optional(),
    }),
  ),
  algorithms: z.array(settingsSchema.shape.algorithm),
  runs: z.int().positive(),
  settings: settingsSchema,
});

/** Instances × algorithms × seeds. Its graphs are stored, so it needs its files no more. */
export type ExperimentPlan = z.infer<typeof planSchema>;
export type Instance = ExperimentPlan['instances'][number];

export interface ExperimentRequest {
  /** Graph files, or tables with a `file` column. */
  readonly files: string[];
  readonly algorithms: Algorithm[];
  readonly runs: number;
  readonly settings: Partial<Settings>;
  /** For the instances that a table gives none; without it, a known graph has its usual one. */
  readonly budget?: number;
  /** Makes every instance an order, down to this size or share unless its row gives another. */
  readonly orderCap?: string;
  readonly label?: string;
  /** For the instances whose row does not say. */
  readonly sources?: ConstraintSources;
}

interface Entry {
  readonly file: string;
  /** Of a pipe, which cannot be read twice. */
  readonly content?: Buffer;
  readonly name?: string;
  readonly sources?: ConstraintSources;
  readonly budget?: number;
  readonly hops?: number;
  readonly orderCap?: string;
  readonly published?: number;
}

export function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
}

/** The rows of a table of instances, or else the file itself as a graph. */
function entriesIn(file: string, warn: Warn): Entry[] {
  try {
    const stats = file === STANDARD_STREAM ? undefined : statSync(file);
    if (stats?.isDirectory()) return [{ file }];
    const bytes = readBytes(file);
    return listedIn(bytes, dirname(file), warn) ?? [{ file, content: stats?.isFile() ? undefined : bytes }];
  } catch (error) {
    throw inFile(file, error);
  }
}

function namesFileColumn(bytes: Buffer): boolean {
  try {
    const top = new Lines(decodeText(bytes.subarray(0, HEADER_BYTES), undefined, () => undefined));
    return top.head(3).some((line) => /(^|[\t,; ])"?file"?([\t,; ]|$)/i.test(line) && !/[<{[]/.test(line));
  } catch {
    // What is no text may still be a packed graph, and if not, the reader of graphs says why.
    return false;
  }
}

function listedIn(bytes: Buffer, folder: string, warn: Warn): Entry[] | undefined {
  if (!namesFileColumn(bytes)) return undefined;
  const table = textTable(new Lines(decodeText(bytes, undefined, warn)), undefined, warn);
  const header = table.head.find(({ cells }) => cells.some((cell) => cell.toLowerCase() === 'file'));
  if (!header) return undefined;
  const entries: Entry[] = [];
  table.forEach((cells, line) => {
    if (line <= header.line) return;
    const text = (...names: string[]): string | undefined =>
      cells[header.cells.findIndex((name) => names.includes(name.toLowerCase()))] || undefined;
    const number = (...names: string[]): number | undefined => {
      const cell = text(...names);
      if (cell !== undefined && !(numberOf(cell) >= 0))
        throw new InputError(`${names[0]} must be a number of 0 or more, not ${quoted(cell)}`);
      return cell === undefined ? undefined : numberOf(cell);
    };
    const [file, costs, weights] = ['file', 'costs', 'weights'].map((name) => {
      const path = text(name);
      return path && resolve(folder, path);
    });
    if (!file) throw new InputError('this row names no file');
    const { data: remove, error } = elementKind.optional().safeParse(text('remove')?.toLowerCase());
    if (error) throw new InputError(`remove must be nodes or edges, not ${quoted(text('remove'))}`);
    const [costAttribute, weightAttribute] = ['cost', 'weight'].map((noun) =>
      text(`${noun}_attribute`, `${noun}-attribute`),
    );
    entries.push({
      file,
      sources: {
        ...(remove && { remove }),
        ...((costs ?? costAttribute) && { costs, costAttribute }),
        ...((weights ?? weightAttribute) && { weights, weightAttribute }),
      },
      name: text('name'),
      budget: number('budget', 'k'),
      hops: number('hops'),
      orderCap: text('max_component', 'max-component'),
      published: number('record', 'published'),
    });
  });
  if (entries.length === 0) throw new InputError('the table has no rows');
  return entries;
}

/** With what is published on it. */
function goalOf(entry: Entry, request: ExperimentRequest, scope: Scope): { goal: Goal; match?: PublishedResult } {
  if (request.orderCap !== undefined) {
    if ((entry.budget ?? entry.hops ?? request.budget) !== undefined)
      throw new InputError(`${entry.file} has a budget or a hop limit, and an order takes neither`);
    return { goal: parseOrderGoal(entry.orderCap ?? request.orderCap, scope, 'the size cap') };
  }
  // Nothing is published of any other.
  const isPlain = !scope.costs && !scope.remove && !scope.weights;
  const known = !isPlain ? [] : publishedResults(scope.graph).filter(({ hops }) => hops === entry.hops);
  const budget = entry.budget ?? request.budget ?? known[0]?.budget;
  if (budget === undefined)
    throw new InputError(
      `${entry.file} is no known benchmark${isPlain ? '' : ' as this problem'}, so it needs a budget`,
    );
  if (entry.hops !== undefined && request.algorithms.includes('fastcnp'))
    throw new InputError('fastcnp does not solve a hop limit');
  return {
    goal: entry.hops === undefined ? { kind: 'pairs', budget } : { kind: 'hops', budget, hops: entry.hops },
    match: known.find((result) => result.budget === budget),
  };
}

async function instanceOf(home: string, entry: Entry, request: ExperimentRequest, warn: Warn): Promise<Instance> {
  const { graph, report } = await (entry.content ? parseGraph(entry.content, entry.file) : readGraph(entry.file));
  const note: Warn = (warning) => warn(`${basename(entry.file)}: ${warning}`);
  report.warnings.forEach(note);
  const { costs, remove, weights, protectedEdges } = readConstraints(
    { ...request.sources, ...entry.sources },
    graph,
    note,
  );
  const terms = { costs, remove, weights, protectedEdges };
  const { goal, match } = goalOf(entry, request, { ...terms, graph });
  for (const algorithm of request.algorithms)
    checkSolvable({ ...terms, graph, goal }, resolveSettings({ ...request.settings, algorithm }));
  const packed = packGraph(graph, basename(entry.file));
  storeGraph(home, packed);
  return {
    name: entry.name ?? match?.name ?? basename(entry.file),
    graph: packed.summary,
    goal,
    ...terms,
    published: entry.published ?? match?.value,
  };
}

/** Reads and checks every instance before anything is solved, and stores the plan. An equal request gives an equal id. */
export async function planExperiment(home: string, request: ExperimentRequest, warn: Warn): Promise<ExperimentPlan> {
  const { files, algorithms, runs, label = '' } = request;
  const settings = resolveSettings(request.settings);
  const instances: Instance[] = [];
  for (const file of files) {
    const [entries, listing] = collectingInputs((inputs) => [entriesIn(file, warn), inputs] as const);
    for (const entry of entries) {
      const [instance, own] = collectingInputs((inputs) => [instanceOf(home, entry, request, warn), inputs] as const);
      instances.push({ ...(await instance), inputs: Array.from(new Set([...listing, ...own])) });
    }
  }
  const name = label || (files.length === 1 ? basename(files[0]) : `${files.length} files`);
  const content = { name, label, instances, algorithms, runs, settings };
  const id = digestOf({ ...content, instances: instances.map((instance) => ({ ...instance, inputs: undefined })) });
  const plan = { id, createdAt: new Date().toISOString(), ...content };
  mkdirSync(join(home, 'experiments'), { recursive: true });
  writeJson(planFile(home, plan.id), plan);
  return plan;
}

function planFile(home: string, id: string): string {
  return join(home, 'experiments', `${id}.json`);
}

export function readPlan(home: string, id: string): ExperimentPlan {
  return readJson(planFile(home, id), planSchema);
}

/** Newest first. */
export function listPlans(home: string): ExperimentPlan[] {
  const files = namesIn(join(home, 'experiments')).filter((name) => name.endsWith('.json'));
  const plans = files.flatMap((name) => readJsonIfWhole(join(home, 'experiments', name), planSchema) ?? []);
  return plans.sort((first, second) => second.createdAt.localeCompare(first.createdAt));
}
