import { z } from 'zod';
import type { Progress } from '../../src-solver/engine/types';
import type { TablePreview } from '../../src-solver/formats/types';
import type { Backdrop } from '../../src-solver/graph/backdrop';
import { elementKind } from '../../src-solver/runs/derived-schemas';
import { safeName, type RunRecord, type RunStatus, type RunSummary } from '../../src-solver/runs/schema';
import type { Job } from '../jobs/job';
import type { ExperimentView, TaskOutput } from '../processes/tasks';
import type { RequestName } from './channels';
import {
  experimentRequest,
  exportFormat,
  grouping,
  numberKind,
  numberRequest,
  positions,
  readOptions,
  runPlan,
  shownAnswer,
  tableFormat,
  tableKind,
  type NumbersOrChoice,
  type OpenedGraph,
  type ReadChoices,
} from './shapes';

const nothing = z.undefined();
const pixels = z.int().nonnegative().max(100_000);

/** What the window may send. No request holds a path: files come from dialogs, drops and lists that main keeps. */
export const REQUESTS = {
  state: nothing,
  graph: nothing,
  shownRun: nothing,
  chooseGraph: nothing,
  chooseFolder: nothing,
  chooseNodeTable: nothing,
  useAsNodeTable: nothing,
  openListed: z.object({ list: z.enum(['samples', 'recents']), index: z.int().nonnegative() }),
  previewTable: readOptions,
  reread: readOptions,
  filter: readOptions,
  cancelReading: nothing,
  closeGraph: nothing,
  chooseNumbers: z.object({ kind: numberKind, grouping }),
  readNumbers: numberRequest,
  chooseElements: z.object({ kind: elementKind, grouping }),
  chooseBackdrop: nothing,
  loadLayout: nothing,
  saveLayout: z.object({ key: safeName, positions }),
  exportAnswer: z.object({
    format: exportFormat,
    answer: shownAnswer.optional(),
    positions: positions.optional(),
    isMap: z.boolean().optional(),
    crs: z
      .string()
      .regex(/^EPSG:\d+$/)
      .optional(),
  }),
  exportPicture: z.object({ x: pixels, y: pixels, width: pixels, height: pixels }),
  submit: runPlan,
  resume: z.object({
    runId: safeName,
    moreSeconds: z.number().nonnegative().optional(),
    prove: z.boolean().optional(),
  }),
  halt: z.enum(['pause', 'stop']),
  dequeue: safeName,
  releaseQueue: nothing,
  listRuns: nothing,
  readRun: safeName,
  readCurve: safeName,
  showRun: safeName,
  repeatRun: safeName,
  renameRun: z.object({ runId: safeName, name: z.string().trim().min(1).max(200) }),
  deleteRun: safeName,
  undeleteRun: safeName,
  listExperiments: nothing,
  newExperiment: experimentRequest,
  resumeExperiment: safeName,
  exportExperiment: z.object({ id: safeName, format: tableFormat, table: tableKind }),
  deleteExperiment: safeName,
} satisfies Record<RequestName, z.ZodType>;

export interface ShownRun {
  readonly record: RunRecord;
  readonly status: RunStatus;
}

export interface AppState {
  /** Changes whenever another graph, or none, is open. */
  readonly graphSerial: number;
  /** Stays the same while one file is only filtered, or read again. */
  readonly fileSerial: number;
  /** False for the copy of a run that was filtered: what was taken out is not in it. */
  readonly canFilter: boolean;
  readonly reading?: { name: string; share: number };
  /** The last file could not be read; other import options may help. */
  readonly failure?: { name: string; message: string };
  /** How the file last tried was read, and the name of the table of nodes that went with it. */
  readonly lastImport?: { choices: ReadChoices; nodeTable?: string };
  readonly active?: Job;
  readonly waiting: Job[];
  /** After a restart the queue waits to be started. */
  readonly isQueueHeld: boolean;
  readonly samples: { title: string; description: string; credit: string }[];
  readonly recents: string[];
  readonly cores: number;
}

interface Results {
  state: AppState;
  graph: OpenedGraph | undefined;
  shownRun: ShownRun | undefined;
  previewTable: TablePreview | undefined;
  chooseNodeTable: string | undefined;
  chooseNumbers: { name: string; read: NumbersOrChoice } | undefined;
  readNumbers: { name: string; read: NumbersOrChoice };
  chooseElements: { file: string; elements: number[] } | undefined;
  chooseBackdrop: { name: string; backdrop: Backdrop } | undefined;
  loadLayout: Float32Array | undefined;
  listRuns: RunSummary[];
  readRun: RunRecord;
  readCurve: TaskOutput<'readCurve'>;
  listExperiments: ExperimentView[];
}

export type Payload<Name extends RequestName> = z.infer<(typeof REQUESTS)[Name]>;
export type Result<Name extends RequestName> = Name extends keyof Results ? Results[Name] : unknown;
export type Reply = { result: unknown } | { error: string };

export type Command =
  | 'solve'
  | 'pause'
  | 'stop'
  | 'export'
  | 'compare'
  | 'filter'
  | 'help'
  | 'undo'
  | 'search'
  | 'fit'
  | 'toggleView'
  | 'workbench'
  | 'history'
  | 'experiments';

export interface JobProgress extends Pick<Progress, 'seconds' | 'iterations' | 'share'> {
  /** The share done of an evaluation that the job is waiting for. */
  readonly judging?: number;
}

export type AppEvent =
  | { type: 'state'; state: AppState }
  /** `isChosen`: the user opened this run, so the form takes its settings. */
  | { type: 'run'; run: ShownRun | undefined; isChosen?: boolean }
  | { type: 'progress'; progress: JobProgress; trial?: string }
  | { type: 'notice'; tone: 'info' | 'warning' | 'error'; text: string }
  /** The user turns to another file or run, so the notices so far are stale. */
  | { type: 'leaving' }
  | { type: 'command'; command: Command };

export type Requests = {
  [Name in RequestName]: (...payload: Payload<Name> extends undefined ? [] : [Payload<Name>]) => Promise<Result<Name>>;
};

export type Bridge = Requests & { onEvent(listener: (event: AppEvent) => void): void };
