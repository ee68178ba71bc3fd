// A utility process that reads, lists and exports, so that main never blocks.
import { mkdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { z } from 'zod';
import { distinctElements } from '../../src-solver/damage/check-problem';
import { elementsOf } from '../../src-solver/damage/elements';
import { evaluate } from '../../src-solver/damage/evaluate';
import { curveOf } from '../../src-solver/damage/largest/order-curve';
import { rulesOf } from '../../src-solver/damage/list';
import { publishedResults } from '../../src-solver/experiments/catalogue';
import { deleteExperiment, resultsOf } from '../../src-solver/experiments/experiment';
import { listPlans, planExperiment, readPlan } from '../../src-solver/experiments/plan';
import { formatTable } from '../../src-solver/experiments/result-table';
import { tableOf } from '../../src-solver/experiments/tables';
import { collectingInputs } from '../../src-solver/formats/bytes/inputs';
import { readElementList } from '../../src-solver/formats/columns/lists';
import { reasonOf } from '../../src-solver/formats/errors';
import { filterWithNotes } from '../../src-solver/formats/notes';
import { previewTable, readGraph } from '../../src-solver/formats/read-graph';
import { readBackdrop } from '../../src-solver/formats/read/map/backdrop';
import { forSpreadsheets } from '../../src-solver/formats/write/csv';
import { EXPORT_FORMATS } from '../../src-solver/formats/write/export-formats';
import { readingOfOlderRun } from '../../src-solver/question/older';
import { partOf, READ_OPTION_NAMES, type Question } from '../../src-solver/question/question';
import { wordsOfQuestion } from '../../src-solver/question/words';
import { exportRun, writeExport } from '../../src-solver/report/export-run';
import { boundAtBudget, standingBound } from '../../src-solver/runs/bound';
import { checkOutput } from '../../src-solver/runs/check-output';
import { saveRun } from '../../src-solver/runs/execute';
import { packGraph, unpackGraph, type PackedGraph } from '../../src-solver/runs/graph-store';
import { defaultHome } from '../../src-solver/runs/home';
import { deleteRun, undeleteRun, updateRun } from '../../src-solver/runs/manage';
import { originOf, withoutFolders } from '../../src-solver/runs/origin';
import { bestOf, newRecord, problemOf } from '../../src-solver/runs/record';
import { listRuns, openRun, readRecord, readRun, statusOf } from '../../src-solver/runs/run-reader';
import type { RunRecord } from '../../src-solver/runs/schema';
import { FILTER_NAMES } from '../ipc/filters';
import type { OpenedGraph, SealedGraph } from '../ipc/shapes';
import { exitWithParent } from './orphan';
import { readNumbers } from './read-numbers';
import { TASKS, toHelper, type fromHelper, type TaskInput, type TaskName, type TaskOutput } from './tasks';

const home = defaultHome();
const send = (message: z.infer<typeof fromHelper>): void => process.parentPort.postMessage(message);
const warn = (text: string): void => send({ type: 'warning', text });
const unsealed = ({ bytes, summary }: SealedGraph): PackedGraph => unpackGraph(bytes, summary);
const opened = ({ bytes, summary, graph }: PackedGraph, reading: Question): OpenedGraph => ({
  reading: withoutFolders(partOf(reading, READ_OPTION_NAMES)),
  bytes,
  summary,
  published: publishedResults(graph),
});

/** A sweep's point or a what-if is exported like a run, with its own figures. */
function recordsToExport(
  packed: PackedGraph,
  { record, answer, origin }: TaskInput<'exportAnswer'>,
): { chosen: RunRecord; run: RunRecord } {
  if (!answer) {
    if (!record) throw new Error('there is no answer to export yet');
    return { chosen: record, run: record };
  }
  const { goal, terms } = answer;
  const base = record ?? newRecord(packed, { goal, terms, origin, runId: 'what-if' });
  const problem = { ...terms, graph: packed.graph, goal };
  const rising = distinctElements(elementsOf(problem), answer.removed, 'removed');
  const removed = rulesOf(goal).isOrdered ? Array.from(new Set(answer.removed)) : rising;
  const evaluation = evaluate(problem, removed);
  const bound = boundAtBudget(base, rulesOf(goal).budget);
  const lowerBound = evaluation.feasible ? standingBound(evaluation.objective, [bound]) : undefined;
  const info = { ...base.info, goal, study: undefined, lowerBound, name: `${base.info.name} (chosen in the window)` };
  return {
    chosen: { ...base, info, terms, alternatives: [], best: bestOf(problem, removed, 0, evaluation) },
    run: base,
  };
}

const tasks: { [Name in TaskName]: (input: TaskInput<Name>) => TaskOutput<Name> | Promise<TaskOutput<Name>> } = {
  async readGraph({ file, options, nodes }) {
    const { graph, report } = await readGraph(file, {
      ...options,
      nodes,
      onProgress: (share) => send({ type: 'progress', share }),
    });
    const reading = { ...options, nodes };
    return { ...opened(packGraph(graph, basename(file)), reading), report, origin: originOf(report, reading) };
  },
  filterGraph({ whole, filters }) {
    const { graph, sentences, revised } = filterWithNotes(unsealed(whole).graph, filters);
    const reading = { ...whole.reading, ...partOf(filters, FILTER_NAMES) };
    const withSentences = <Told extends { warnings: string[] }>(told: Told): Told => ({
      ...told,
      warnings: revised(told.warnings),
    });
    return {
      ...opened(packGraph(graph, whole.summary.name), reading),
      report: whole.report && { ...withSentences(whole.report), filters: sentences },
      origin: whole.origin && { ...withSentences(whole.origin), readFlags: wordsOfQuestion(reading) },
    };
  },
  previewTable: ({ file, options }) => previewTable(file, options),
  readNumbers: ({ file, graph, ...request }) => readNumbers(request, file, unsealed(graph).graph, warn),
  readElements({ file, graph, kind, grouping }) {
    const scope = {
      graph: unsealed(graph).graph,
      separateLinks: grouping !== 'merged',
      directed: grouping === 'directed',
    };
    return readElementList(file, scope, kind, warn).elements;
  },
  readBackdrop,
  createRun({ graph, plan, inputs, origin }) {
    const packed = unsealed(graph);
    const record = newRecord(packed, { ...plan, inputs, origin: origin && { ...origin, problemFlags: undefined } });
    // The solver tries again, and warns.
    return { record, isSaved: saveRun(home, { record, packed }, () => undefined) };
  },
  async openRun(runId) {
    const { record, packed } = await openRun(home, runId);
    // The next run on this graph may have other costs and lists.
    const origin = record.info.origin && { ...record.info.origin, problemFlags: undefined };
    const reading = record.info.question ?? readingOfOlderRun(origin?.readFlags ?? []);
    return { record, status: statusOf(home, runId, record.info), graph: { ...opened(packed, reading), origin } };
  },
  readRun: (runId) => readRecord(home, runId),
  readCurve(runId) {
    const { record, packed } = readRun(home, runId);
    const { largest, spent } = curveOf(problemOf(record, packed.graph), record.best?.elements ?? []);
    return { largest: Array.from(largest), spent: Array.from(spent) };
  },
  listRuns: () => listRuns(home),
  updateRun: ({ runId, change }) => void updateRun(home, runId, change),
  deleteRun: (runId) => void deleteRun(home, runId),
  undeleteRun: (runId) => void undeleteRun(home, runId),
  async exportAnswer(input) {
    const packed = unsealed(input.graph);
    const drawn = input.positions?.length === 2 * packed.graph.nodeCount ? input.positions : undefined;
    const graph = { ...packed.graph, isGeographic: input.isMap ?? packed.graph.isGeographic };
    if (input.answer) await rulesOf(input.answer.goal).load?.();
    const { chosen, run } = recordsToExport(packed, input);
    const parts = await exportRun(chosen, graph, input.format, { run, positions: drawn, crs: input.crs, warn });
    writeExport(input.file, EXPORT_FORMATS[input.format].extension === 'csv' ? forSpreadsheets(parts) : parts);
  },
  writeFile({ file, content, makeFolder }) {
    if (makeFolder) mkdirSync(dirname(file), { recursive: true });
    writeExport(file, [content]);
  },
  listExperiments: () =>
    listPlans(home).map((plan) => ({
      id: plan.id,
      name: plan.name,
      createdAt: plan.createdAt,
      runs: plan.runs,
      settings: plan.settings,
      rows: resultsOf(plan, [home]),
    })),
  planExperiment: (request) => planExperiment(home, request, () => undefined),
  deleteExperiment: (id) => void deleteExperiment(home, id),
  exportExperiment({ file, id, format, table }) {
    const plan = readPlan(home, id);
    checkOutput(file, [home], [], plan.instances);
    const parts = [formatTable(tableOf(table, resultsOf(plan, [home]), plan), format)];
    writeExport(file, format === 'csv' ? forSpreadsheets(parts) : parts);
  },
};

exitWithParent();
process.parentPort.on('message', async ({ data }) => {
  const { id, name, input } = toHelper.parse(data);
  try {
    await collectingInputs(async (files) => {
      const output = await tasks[name](TASKS[name][0].parse(input) as never);
      if (files.size > 0) send({ type: 'read', files: Array.from(files) });
      send({ type: 'done', id, output });
    });
  } catch (error) {
    send({ type: 'failed', id, message: reasonOf(error) });
  }
});
