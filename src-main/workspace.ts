import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import { formatNumber } from '../src-solver/basics/format';
import { describeBound } from '../src-solver/damage/bound-wording';
import { withoutBlanks } from '../src-solver/question/question';
import { checkOutput } from '../src-solver/runs/check-output';
import { defaultHome } from '../src-solver/runs/home';
import type { RunRecord } from '../src-solver/runs/schema';
import type { Desktop } from './desktop';
import type { AppState, ShownRun } from './ipc/contract';
import { hasFilters, withFilters } from './ipc/filters';
import type { OpenedGraph, ReadChoices, RunRequest } from './ipc/shapes';
import type { Job, SolverMessage } from './jobs/job';
import { Queue } from './jobs/queue';
import { defaultThreads, type Ending } from './jobs/supervisor';
import { addRecent, preferences, readSamples } from './preferences';
import { HelperClient } from './processes/helper-client';

/** A file or a folder, and how it is read. */
interface Source {
  readonly file: string;
  readonly options: ReadChoices;
  readonly nodes?: string;
}

function outcomeOf(record: RunRecord | undefined): string {
  if (!record?.best) return 'Its results are ready.';
  const [{ objective }, { lowerBound }] = [record.best, record.info];
  const verdict = lowerBound === undefined ? '' : ` ${describeBound(objective, lowerBound).verdict}.`;
  return `The best objective is ${formatNumber(objective)}.${verdict}`;
}

/** What is open and what is running. It lives in main, so the window can crash or reload and find it all again. */
export class Workspace {
  graph: OpenedGraph | undefined;
  shown: ShownRun | undefined;
  /** The file last tried, whether or not it could be read. */
  tried: Source | undefined;
  /** The table of nodes that the window may ask to have joined. */
  chosenNodeTable: string | undefined;
  readonly samples = readSamples();
  readonly helper = new HelperClient({
    onWarning: (text) => this.desktop.tell('warning', text),
    onRead: (files) => this.noteInputs(files),
  });
  readonly queue = new Queue({
    onChange: () => this.announce(),
    onMessage: (message) => this.hear(message),
    onEnd: (job, ending) => this.conclude(job, ending),
  });
  /** A process of its own, because cancelling kills it. */
  private readonly reader = new HelperClient({
    onProgress: (share) => this.setReading(this.reading && { ...this.reading, share }),
    onRead: (files) => (this.lastRead = files),
  });
  private lastRead: string[] = [];
  /** The files that a graph, and what was loaded for it, came from. */
  private readonly inputs = new WeakMap<OpenedGraph, string[]>();
  /** Where the open graph came from, unless that was a run. */
  private source: Source | undefined;
  /** The open graph before its filters, where that is at hand. */
  private whole: OpenedGraph | undefined;
  private reading: AppState['reading'];
  private failure: AppState['failure'];
  private graphSerial = 0;
  private fileSerial = 0;
  private readSerial = 0;
  private filterSerial = 0;
  /** The latest record of the running job. */
  private live: RunRecord | undefined;
  private readonly unsavedGraphs = new Map<string, OpenedGraph>();

  constructor(
    private readonly desktop: Desktop,
    private readonly onRecentsChange: () => void,
  ) {
    this.reader.start();
  }

  get state(): AppState {
    const { graphSerial, fileSerial, reading, failure, queue, tried } = this;
    const samples = this.samples.map(({ title, description, credit }) => ({ title, description, credit }));
    const jobs = { active: queue.active, waiting: queue.waiting, isQueueHeld: queue.isHeld };
    return {
      graphSerial,
      fileSerial,
      canFilter: this.whole !== undefined,
      reading,
      failure,
      lastImport: tried && { choices: tried.options, nodeTable: tried.nodes && basename(tried.nodes) },
      ...jobs,
      samples,
      recents: preferences.value.recents,
      cores: availableParallelism(),
    };
  }

  get openGraph(): OpenedGraph {
    if (!this.graph) throw new Error('no graph is open');
    return this.graph;
  }

  /** What was open stays open until the new file has been read. */
  async openFile(file: string, options: ReadChoices = {}, nodes?: string): Promise<void> {
    this.desktop.send({ type: 'leaving' });
    if (this.reading) this.reader.end('cancelled');
    const serial = ++this.readSerial;
    const source = { file, options, nodes };
    this.tried = source;
    this.chosenNodeTable = nodes;
    this.failure = undefined;
    this.setReading({ name: basename(file), share: 0 });
    const outcome = await this.read(source).catch((error: Error) => error);
    if (serial !== this.readSerial) return;
    if (outcome instanceof Error) {
      const message = outcome.message.replace(file, basename(file));
      this.failure = { name: basename(file), message: nodes ? message.replace(nodes, basename(nodes)) : message };
    } else {
      if (file !== this.source?.file) this.fileSerial++;
      [this.source, this.whole] = [source, outcome.whole];
      this.replaceGraph(outcome.graph, undefined);
      this.noteInputs(this.lastRead);
      if (!this.samples.some((sample) => sample.file === file)) addRecent(file);
      this.onRecentsChange();
    }
    this.setReading(undefined);
  }

  private async read(source: Source): Promise<{ whole: OpenedGraph; graph: OpenedGraph }> {
    const whole = await this.reader.ask('readGraph', { ...source, options: withFilters(source.options, {}) });
    if (!hasFilters(source.options)) return { whole, graph: whole };
    return { whole, graph: await this.reader.ask('filterGraph', { whole, filters: source.options }) };
  }

  /** Puts these filters in the place of the present ones. The file is not read again. */
  async filter(filters: ReadChoices): Promise<void> {
    const { whole } = this;
    if (!whole) throw new Error('this is the filtered copy of a run; open its file to change the filters');
    const serial = ++this.filterSerial;
    const graph = hasFilters(filters) ? await this.helper.ask('filterGraph', { whole, filters }) : whole;
    if (serial !== this.filterSerial || whole !== this.whole) return;
    const inputs = this.inputsOf(this.graph);
    if (this.source) this.tried = this.source = { ...this.source, options: withFilters(this.source.options, filters) };
    if (graph !== this.graph) this.replaceGraph(graph, undefined);
    this.noteInputs(inputs);
  }

  /** Reads the open graph again, with the file that turned out to be a table of nodes. */
  async addTriedAsNodeTable(): Promise<void> {
    const { source, tried } = this;
    if (!source || !tried) throw new Error('no graph is open');
    await this.openFile(source.file, { ...source.options, hasNodeTable: true, nodeIdColumn: undefined }, tried.file);
  }

  /** Also dismisses a failure. */
  cancelReading(): void {
    this.readSerial++;
    if (this.reading) this.reader.end('cancelled');
    this.failure = undefined;
    this.tried = this.source;
    this.chosenNodeTable = this.source?.nodes;
    this.setReading(undefined);
  }

  closeGraph(): void {
    this.desktop.send({ type: 'leaving' });
    this.setGraph(undefined, undefined);
  }

  /** For a graph that comes from no file. */
  private setGraph(graph: OpenedGraph | undefined, run: ShownRun | undefined): void {
    if (graph !== this.graph) {
      this.fileSerial++;
      this.source = undefined;
      this.whole = graph && !hasFilters(graph.reading) ? graph : undefined;
    }
    this.replaceGraph(graph, run);
  }

  private replaceGraph(graph: OpenedGraph | undefined, run: ShownRun | undefined): void {
    if (graph !== this.graph) this.graphSerial++;
    this.graph = graph;
    this.shown = run;
    this.announce();
    this.desktop.send({ type: 'run', run, isChosen: true });
  }

  async showRun(runId: string): Promise<void> {
    if (this.shown?.record.runId !== runId) this.desktop.send({ type: 'leaving' });
    const unsavedGraph = this.unsavedGraphs.get(runId);
    const unsaved = this.queue.unsaved.get(runId)?.record;
    const found =
      unsaved && unsavedGraph
        ? { record: unsaved, status: unsaved.info.status, graph: unsavedGraph }
        : await this.helper.ask('openRun', runId);
    const record = this.live?.runId === runId ? this.live : found.record;
    const graph = this.graph?.summary.key === found.graph.summary.key ? this.graph : found.graph;
    this.setGraph(graph, { record, status: record === this.live ? record.info.status : found.status });
    this.noteInputs(record.info.inputs ?? []);
  }

  async submit(plan: RunRequest, graph = this.openGraph): Promise<string> {
    const settings = {
      ...plan.settings,
      threads: plan.settings.threads ?? defaultThreads(graph.summary, plan.terms.remove),
    };
    const { record, isSaved } = await this.helper.ask('createRun', {
      graph,
      plan: { ...plan, settings, question: plan.question && { ...graph.reading, ...withoutBlanks(plan.question) } },
      inputs: this.inputsOf(graph),
      origin: graph.origin,
    });
    if (!isSaved) this.keepUnsaved(record, graph);
    if (this.queue.active) this.desktop.tell('info', 'The run waits in the queue.');
    else if (graph === this.graph) this.show({ record, status: 'queued' });
    this.queue.add({ kind: 'run', id: record.runId, name: record.info.name });
    return record.runId;
  }

  /** Refuses to save over a file that what is on show came from, or into the history. */
  checkOutput(file: string): void {
    checkOutput(file, [defaultHome()], this.inputsOf(this.graph), this.shown ? [this.shown.record.info] : []);
  }

  private inputsOf(graph: OpenedGraph | undefined): string[] {
    return (graph && this.inputs.get(graph)) ?? [];
  }

  private noteInputs(files: string[]): void {
    if (this.graph) this.inputs.set(this.graph, Array.from(new Set([...this.inputsOf(this.graph), ...files])));
  }

  private keepUnsaved(record: RunRecord, graph: OpenedGraph): void {
    this.queue.unsaved.set(record.runId, { record, graph });
    this.unsavedGraphs.set(record.runId, graph);
  }

  show(run: ShownRun | undefined): void {
    this.shown = run;
    this.desktop.send({ type: 'run', run });
  }

  private hear(message: SolverMessage): void {
    if (message.type === 'warning') this.desktop.tell('warning', message.text);
    if (message.type === 'progress') {
      this.desktop.showProgress(message.share);
      this.desktop.send(message);
    }
    if (message.type !== 'record') return;
    const { record } = message;
    this.live = record;
    const graph = this.unsavedGraphs.get(record.runId);
    if (graph) this.keepUnsaved(record, graph);
    if (this.shown?.record.runId === record.runId) this.show({ record, status: record.info.status });
  }

  private conclude(job: Job, { isSaved, error, wasHalted }: Ending): void {
    const { live, shown, graph } = this;
    this.live = undefined;
    if (isSaved) for (const kept of [this.queue.unsaved, this.unsavedGraphs]) kept.delete(job.id);
    else if (live && graph?.summary.key === live.info.graph.key) this.keepUnsaved(live, graph);
    if (error) this.desktop.tell('error', `${job.name}: ${error}`);
    if (shown?.record.runId === job.id && shown.status === 'running') this.show({ ...shown, status: 'interrupted' });
    if (!wasHalted) this.desktop.notify(`${job.name} ${error ? 'failed' : 'is solved'}`, error ?? outcomeOf(live));
  }

  private setReading(reading: AppState['reading']): void {
    this.reading = reading;
    this.announce();
  }

  private announce(): void {
    this.desktop.setBusy(this.queue.active !== undefined);
    this.desktop.send({ type: 'state', state: this.state });
  }
}
