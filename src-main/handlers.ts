import { readdir, readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { TABLE_FORMATS } from '../src-solver/experiments/result-table';
import { EXPORT_FORMATS, type ExportFormat } from '../src-solver/formats/write/export-formats';
import { isOptimal } from '../src-solver/runs/bound';
import { defaultHome } from '../src-solver/runs/home';
import type { Desktop } from './desktop';
import type { Result } from './ipc/contract';
import type { Handlers } from './ipc/gateway';
import type { NumberRequest } from './ipc/shapes';
import { preferences } from './preferences';
import type { Workspace } from './workspace';

const NAMED_BY_FORMAT: ExportFormat[] = ['trace', 'components', 'report', 'after', 'before', 'curve', 'sizes'];

const layoutFile = (key: string): string => join(defaultHome(), 'layouts', `${key}.xy`);

/** A key changes with what is kept of a file, but a layout fits every graph with the same fingerprint. */
async function storedLayout(key: string): Promise<Buffer> {
  const folder = dirname(layoutFile(key));
  const alike = (await readdir(folder)).filter((name) => name.startsWith(key.split('-')[0]) && name.endsWith('.xy'));
  return readFile(alike.length === 0 || alike.includes(`${key}.xy`) ? layoutFile(key) : join(folder, alike[0]));
}

/** What each request of the window does. */
export function createHandlers(workspace: Workspace, desktop: Desktop): Handlers {
  const { helper, queue } = workspace;
  const graphStem = (): string => workspace.openGraph.summary.name.replace(/(\.\w+)?(\.gz)?$/, '');
  const lastFile = (): string => {
    if (workspace.tried === undefined) throw new Error('no file is open');
    return workspace.tried.file;
  };
  /** The files of costs and weights that the user has chosen, by their kind and their name. */
  const numbersFiles = new Map<string, string>();
  const readNumbers = async (request: NumberRequest): Promise<Result<'readNumbers'>> => {
    const { kind, attribute, fileName } = request;
    const file = attribute === undefined ? numbersFiles.get(`${kind} ${fileName}`) : '';
    if (file === undefined) throw new Error('their file is not open; choose it again');
    const read = await helper.ask('readNumbers', { ...request, file, graph: workspace.openGraph });
    return { name: attribute ?? basename(file), read };
  };
  const saveAs: Desktop['saveAs'] = (name, extension, write) =>
    desktop.saveAs(name, extension, (file) => {
      workspace.checkOutput(file);
      return write(file);
    });

  return {
    state: () => workspace.state,
    graph: () => workspace.graph,
    shownRun: () => workspace.shown,
    async chooseGraph() {
      const [file] = await desktop.chooseFiles('Open a graph');
      if (file) await workspace.openFile(file);
    },
    async chooseFolder() {
      const folder = await desktop.chooseFolder('Open a folder that holds a network');
      if (folder) await workspace.openFile(folder);
    },
    async chooseNodeTable() {
      const [file] = await desktop.chooseFiles('Open a table of nodes');
      if (file) workspace.chosenNodeTable = file;
      return file ? basename(file) : undefined;
    },
    useAsNodeTable: () => workspace.addTriedAsNodeTable(),
    async openListed({ list, index }) {
      const file = list === 'samples' ? workspace.samples[index]?.file : preferences.value.recents[index];
      if (file) await workspace.openFile(file);
    },
    previewTable: (options) => helper.ask('previewTable', { file: lastFile(), options }),
    reread: (options) =>
      workspace.openFile(lastFile(), options, options.hasNodeTable ? workspace.chosenNodeTable : undefined),
    filter: (filters) => workspace.filter(filters),
    cancelReading: () => workspace.cancelReading(),
    closeGraph: () => workspace.closeGraph(),
    async chooseNumbers({ kind, grouping }) {
      const [file] = await desktop.chooseFiles(kind === 'weights' ? 'Open the weights' : 'Open the costs');
      if (!file) return undefined;
      numbersFiles.set(`${kind} ${basename(file)}`, file);
      return readNumbers({ kind, grouping, fileName: basename(file), options: {} });
    },
    readNumbers,
    async chooseElements({ kind, grouping }) {
      const [file] = await desktop.chooseFiles(`Open a list of ${kind}`);
      if (!file) return undefined;
      return {
        file: basename(file),
        elements: await helper.ask('readElements', { file, graph: workspace.openGraph, kind, grouping }),
      };
    },
    async chooseBackdrop() {
      const [file] = await desktop.chooseFiles('Open a GeoJSON file or a Shapefile');
      return file ? { name: basename(file), backdrop: await helper.ask('readBackdrop', file) } : undefined;
    },
    async loadLayout() {
      const { key, nodes } = workspace.openGraph.summary;
      const bytes = await storedLayout(key).catch(() => undefined);
      const positions = bytes?.length === 8 * nodes ? new Float32Array(new Uint8Array(bytes).buffer) : undefined;
      return positions?.every(Number.isFinite) ? positions : undefined;
    },
    async saveLayout({ key, positions }) {
      if (key !== workspace.graph?.summary.key) return;
      const content = new Uint8Array(positions.slice().buffer);
      // A layout that cannot be kept is simply made again.
      await helper.ask('writeFile', { file: layoutFile(key), content, makeFolder: true }).catch(() => undefined);
    },
    exportAnswer(request) {
      const { openGraph: graph, shown } = workspace;
      const name = `${graphStem()}-${NAMED_BY_FORMAT.includes(request.format) ? request.format : 'answer'}`;
      return saveAs(name, EXPORT_FORMATS[request.format].extension, (file) =>
        helper.ask('exportAnswer', { ...request, file, graph, record: shown?.record, origin: graph.origin }),
      );
    },
    async exportPicture(area) {
      const { webContents } = desktop.window;
      const [x, y, width, height] = [area.x, area.y, area.width, area.height].map((length) =>
        Math.round(length * webContents.getZoomFactor()),
      );
      const content = (await webContents.capturePage({ x, y, width, height })).toPNG();
      await saveAs(graphStem(), 'png', (file) => helper.ask('writeFile', { file, content }));
    },

    submit: (plan) => workspace.submit(plan),
    async resume({ runId, ...changes }) {
      if (workspace.shown?.record.runId !== runId) await workspace.showRun(runId);
      queue.add({ kind: 'run', id: runId, name: workspace.shown?.record.info.name ?? runId, ...changes });
    },
    halt: (how) => queue.halt(how),
    async dequeue(id) {
      const job = queue.waiting.find((each) => each.id === id);
      queue.remove(id);
      if (job?.kind !== 'run' || queue.unsaved.has(id)) return;
      if ((await helper.ask('readRun', id)).info.status === 'queued')
        await helper.ask('updateRun', { runId: id, change: { status: 'stopped' } });
    },
    releaseQueue: () => queue.release(),

    async listRuns() {
      const unsaved = Array.from(queue.unsaved.values(), ({ record: { runId, info } }) => ({
        runId,
        ...info,
        objective: info.objective ?? null,
        optimal: isOptimal(info.objective, info.lowerBound),
      }));
      return [
        ...unsaved,
        ...(await helper.ask('listRuns', undefined)).filter(({ runId }) => !queue.unsaved.has(runId)),
      ];
    },
    readRun: (runId) => queue.unsaved.get(runId)?.record ?? helper.ask('readRun', runId),
    readCurve: (runId) => helper.ask('readCurve', runId),
    showRun: (runId) => workspace.showRun(runId),
    async repeatRun(runId) {
      await workspace.showRun(runId);
      const { info, terms } = workspace.shown?.record ?? (await helper.ask('readRun', runId));
      const { goal, settings, study, question } = info;
      await workspace.submit({ goal, terms, settings, study, question });
    },
    async renameRun({ runId, name }) {
      await helper.ask('updateRun', { runId, change: { name } });
      const { shown } = workspace;
      if (shown?.record.runId === runId)
        workspace.show({ ...shown, record: { ...shown.record, info: { ...shown.record.info, name } } });
    },
    async deleteRun(runId) {
      await helper.ask('deleteRun', runId);
      queue.remove(runId);
      if (workspace.shown?.record.runId === runId) workspace.show(undefined);
    },
    undeleteRun: (runId) => helper.ask('undeleteRun', runId),

    listExperiments: () => helper.ask('listExperiments', undefined),
    async newExperiment(request) {
      const files = await desktop.chooseFiles('Choose graph files, or a table of them', true);
      if (files.length > 0)
        queue.add({ kind: 'experiment', ...(await helper.ask('planExperiment', { ...request, files })) });
    },
    async resumeExperiment(id) {
      const experiment = (await helper.ask('listExperiments', undefined)).find((each) => each.id === id);
      if (experiment) queue.add({ kind: 'experiment', id, name: experiment.name });
    },
    exportExperiment: (request) =>
      saveAs('results', TABLE_FORMATS[request.format], (file) => helper.ask('exportExperiment', { ...request, file })),
    async deleteExperiment(id) {
      if (queue.has(id)) throw new Error('the experiment is running or waiting; stop it first');
      const detail = 'Its runs go to the trash of the history for a week, unless another experiment has them too.';
      if (await desktop.confirm('Delete this experiment?', detail, 'Delete')) await helper.ask('deleteExperiment', id);
    },
  };
}
