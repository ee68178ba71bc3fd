import { notesFor } from '../formats/direction-notes';
import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { InputError } from '../basics/errors';
import { formatNumber } from '../basics/format';
import { termsBeside } from '../damage/terms';
import { resolveSettings, type Algorithm, type Settings } from '../engine/settings';
import { checkSolvable } from '../engine/solve';
import { collectingInputs } from '../formats/bytes/inputs';
import { codeOf, inFile, reasonOf } from '../formats/errors';
import { parseGraph, readGraph } from '../formats/read-graph';
import { fromFiles } from '../question/files';
import { goalKindOf, goalsTaking, partOf, READ_OPTION_NAMES, type Question } from '../question/question';
import { resolve, withoutIdleOptions, type Sources, withDefaults } from '../question/resolve';
import { goalSchema, questionSchema, studySchema, termsSchema } from '../runs/derived-schemas';
import { packGraph, storeGraph, type PackedGraph } from '../runs/graph-store';
import { namesIn, readJson, writeJson } from '../runs/json-files';
import { originOf, withoutFolders } from '../runs/origin';
import { graphSummarySchema, originSchema, safeName, settingsSchema } from '../runs/schema';
import { publishedResults } from './catalogue';
import { entriesIn, INSTANCE_OPTIONS, questionIn, type Entry } from './instance-table';

/** Each run is a folder, and each report looks at all of them. */
const MAX_RUNS = 1_000_000;

const RELEASED_GOALS = ['pairs', 'hops', 'cap', 'order'];

const instanceSchema = z.object({
  name: z.string(),
  graph: graphSummarySchema,
  goal: goalSchema,
  terms: termsSchema,
  study: studySchema.optional(),
  published: z.number().optional(),
  /** These three tell how it was made, and do not count for the id. */
  inputs: z.array(z.string()).optional(),
  question: questionSchema.optional().catch(undefined),
  origin: originSchema.optional(),
});

const planSchema = z.object({
  id: safeName,
  name: z.string(),
  /** Sets an experiment apart from an equal one, so that it is solved afresh. */
  label: z.string(),
  createdAt: z.string(),
  // Before format 3 an instance held its terms among its other fields.
  instances: z.array(z.preprocess((instance) => ({ terms: instance, ...(instance as object) }), instanceSchema)),
  algorithms: z.array(settingsSchema.shape.algorithm),
  runs: z.int().positive().max(MAX_RUNS),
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
  readonly label?: string;
  /** For what an instance's row does not say. Without a budget, a known graph has its usual one. */
  readonly question?: Question;
}

export function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
}

/** What a row says comes before what is asked of all. A column that is not for the row's goal is a remark. */
function questionOf(entry: Entry, common: Question): Question {
  const limits = { ...common, ...questionIn(entry, ['goal', 'hops', 'budget']) };
  const kind = goalKindOf(limits);
  const takesCap = limits.study === 'order' || limits.goal === 'cap' || (limits.goal ?? limits.budget) === undefined;
  const own = questionIn(
    entry,
    INSTANCE_OPTIONS.filter((name) => {
      if (name === 'maxComponent') return takesCap;
      return name === 'hops' || goalsTaking(name).length === 0 || goalsTaking(name).includes(kind);
    }),
  );
  return withoutIdleOptions(common, own);
}

async function instanceOf(
  entry: Entry,
  request: ExperimentRequest,
  store: (graph: PackedGraph) => void,
  warn: Sources['warn'],
): Promise<Instance> {
  const { file, content } = entry;
  const question = questionOf(entry, request.question ?? {});
  const reading = partOf(question, READ_OPTION_NAMES);
  const { graph, report } = await (content ? parseGraph(content, file, reading) : readGraph(file, reading));
  const note = (warning: string): void => warn(`${basename(file)}: ${warning}`);
  notesFor(report, withDefaults(question, graph)).warnings.forEach(note);
  try {
    const known = publishedResults(graph).filter(({ hops }) => hops === question.hops);
    const { goal, terms, study } = resolve(question, graph, fromFiles(note), known[0]?.budget ?? 0);
    // Nothing is published of any other problem.
    const isPlain = ['pairs', 'hops'].includes(goal.kind) && !study && termsBeside(terms, ['start']).length === 0;
    if ('budget' in goal && question.budget === undefined && !(isPlain && known.length > 0))
      throw new InputError(`it is no known benchmark${isPlain ? '' : ' as this problem'}, so it needs a budget`);
    const match = known.find(({ budget }) => isPlain && 'budget' in goal && budget === goal.budget);
    for (const algorithm of request.algorithms)
      checkSolvable({ ...terms, graph, goal }, resolveSettings({ ...request.settings, algorithm }));
    const packed = packGraph(graph, basename(file));
    store(packed);
    const usual = 'budget' in goal && { budget: question.budget ?? goal.budget };
    return {
      name: entry.name ?? match?.name ?? basename(file),
      ...{ graph: packed.summary, goal, terms, study },
      published: entry.published ?? match?.value,
      question: withoutFolders({ ...question, ...usual }),
      origin: originOf(report, question),
    };
  } catch (error) {
    throw inFile(file, error);
  }
}

/** An experiment lives on the disk alone, so a history that takes nothing ends it. */
function saving(home: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    if (!codeOf(error)) throw error;
    throw new Error(
      `the experiment cannot be saved in ${home}: ${reasonOf(error)}; LINCHPIN_HOME names another folder`,
      { cause: error },
    );
  }
}

/** Reads and checks every instance before anything is solved, and stores the plan. An equal request gives an equal id. */
export async function planExperiment(
  home: string,
  request: ExperimentRequest,
  warn: Sources['warn'],
): Promise<ExperimentPlan> {
  const { files, algorithms, runs, label = '' } = request;
  const settings = resolveSettings(request.settings);
  const instances: Instance[] = [];
  const store = (graph: PackedGraph): void => saving(home, () => storeGraph(home, graph));
  for (const file of files) {
    const [entries, listing] = collectingInputs((inputs) => [entriesIn(file, warn), inputs] as const);
    const count = (instances.length + entries.length) * algorithms.length * runs;
    if (count > MAX_RUNS)
      throw new InputError(
        `that makes ${formatNumber(count)} runs, and an experiment may have ${formatNumber(MAX_RUNS)}`,
      );
    for (const entry of entries) {
      const [instance, own] = collectingInputs((inputs) => [instanceOf(entry, request, store, warn), inputs] as const);
      instances.push({ ...(await instance), inputs: Array.from(new Set([...listing, ...own])) });
    }
  }
  const name = label || (files.length === 1 ? basename(files[0]) : `${files.length} files`);
  const content = { name, label, instances, algorithms, runs, settings };
  const identity = identityOf(content);
  const id = listPlans(home).find((known) => identityOf(known) === identity)?.id ?? identity;
  const plan = { id, createdAt: new Date().toISOString(), ...content };
  saving(home, () => {
    mkdirSync(join(home, 'experiments'), { recursive: true });
    writeJson(planFile(home, plan.id), plan);
  });
  return plan;
}

/** What an experiment solves. An earlier release may have stored the same under another id. */
function identityOf({
  name,
  label,
  instances,
  algorithms,
  runs,
  settings,
}: Omit<ExperimentPlan, 'id' | 'createdAt'>): string {
  const problems = instances.map((each) => [each.name, each.published, problemDigestOf(each, label)]);
  return digestOf([name, problems, algorithms, runs, Object.entries(settings).sort()]);
}

/** The ids of an instance's runs follow from this. */
export function problemDigestOf({ graph, goal, terms, study }: Instance, label: string): string {
  const { costs, remove, weights, protectedEdges } = terms;
  // The ids of format 1 knew neither edges nor weights, and those of format 2 no further terms. They must stay as they are.
  const variant = (remove ?? weights) ? [remove, weights, protectedEdges] : [];
  const further = [...termsBeside(terms, ['costs', 'remove', 'weights', 'protectedEdges']), ...(study ? [study] : [])];
  // The fingerprint leaves out the links' directions and numbers, which those may depend on.
  const links = further.length > 0 || !RELEASED_GOALS.includes(goal.kind) ? [graph.key] : [];
  return digestOf([label, graph.fingerprint, goal, costs, ...variant, ...further, ...links]);
}

export function planFile(home: string, id: string): string {
  return join(home, 'experiments', `${id}.json`);
}

export function readPlan(home: string, id: string): ExperimentPlan {
  return readJson(planFile(home, id), planSchema);
}

/** Newest first. */
export function listPlans(home: string): ExperimentPlan[] {
  const files = namesIn(join(home, 'experiments')).filter((name) => name.endsWith('.json'));
  const plans = files.flatMap((name) => {
    try {
      return readPlan(home, basename(name, '.json'));
    } catch (error) {
      // One that is damaged, or from a later version, does not hide the others.
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  return plans.sort((first, second) => second.createdAt.localeCompare(first.createdAt));
}
