import { InputError } from '../../basics/errors';
import type { GraphBuilder } from '../build/graph-builder';
import { areDegrees } from '../build/node-details';
import type { Folder } from '../bytes/source';
import { counted } from '../errors';
import type { FolderReader } from '../reader';
import { forEachNamedRow, type NamedRow } from './named-rows';

const BRANCH_KINDS = ['line', 'transformer', 'link', 'converter'];
const BUS_COLUMN = /^bus\d+$/i;
const SHAPE_COLUMN = /wkt|geometry/i;
const BUSES_LAYOUT = 'PyPSA has the header in the first row, and the name of each bus in the first column';

/** A network as `export_to_csv_folder` writes it. The first column of each file holds the names. */
export const pypsaReader: FolderReader = {
  format: 'pypsa',
  takes: 'folder',
  recognises: (folder) =>
    folder.file('buses.csv') !== undefined &&
    BRANCH_KINDS.some((kind) => /\bbus0\b/i.test(folder.file(`${kind}s.csv`)?.naming(({ head }) => head[0]) ?? '')),
  read(folder, builder) {
    builder.declaresNodes = builder.listsLinks = true;
    builder.mayHaveSlips = false;
    readBuses(folder, builder);
    const busCount = builder.ids.length;
    const kinds = BRANCH_KINDS.filter((kind) => readBranches(folder, kind, builder) > 0);
    if (kinds.length === 0) throw new InputError('there is no active line, transformer, link or converter');
    if (busCount > 0 && builder.ids.length >= 2 * busCount)
      throw new InputError(`buses.csv lacks half or more of the buses that the branches name; ${BUSES_LAYOUT}`);
    const load = readLoads(folder, builder);
    builder.reading = `Each bus is a node${load}; the edges are the ${kinds.map((kind) => `${kind}s`).join(' and ')}.`;
  },
};

function isInactive(row: NamedRow): boolean {
  return /^(false|0)$/i.test(row.cell('active'));
}

function readBuses(folder: Folder, builder: GraphBuilder): void {
  const file = folder.file('buses.csv');
  if (!file) throw new InputError('a PyPSA folder needs buses.csv');
  const positions: number[] = [];
  let labelColumn: number | undefined;
  forEachNamedRow(file, [], builder.warn, (row) => {
    if (!row.cells[0] || row.cells[0] === 'name') throw new InputError(BUSES_LAYOUT);
    const node = builder.declareNode(row.cells[0]);
    labelColumn ??= row.names.findIndex((name, place) => place > 0 && /name$/i.test(name));
    row.names.forEach((name, place) => {
      const cell = row.cells[place];
      if (place === 0 || !cell || name === 'x' || name === 'y' || SHAPE_COLUMN.test(name)) return;
      if (place === labelColumn) builder.details.set(node, 'label', cell);
      else builder.details.set(node, name, row.holdsNumbers(place) ? row.number(place) : cell);
    });
    const [x, y] = [row.number('x'), row.number('y')];
    // A bus that was given no position has 0 and 0.
    [positions[2 * node], positions[2 * node + 1]] = x === 0 && y === 0 ? [NaN, NaN] : [x, y];
  });
  let srid = '4326';
  forEachNamedRow(folder.file('network.csv'), [], builder.warn, (row) => (srid = row.cell('srid') || srid));
  const axes = Number(srid) === 4326 && areDegrees(positions) ? ['longitude', 'latitude'] : ['x', 'y'];
  positions.forEach((value, place) => builder.details.set(place >> 1, axes[place % 2], value));
}

/** A link may have more ends than two, each joined to `bus0`. Returns the number of edges. */
function readBranches(folder: Folder, kind: string, builder: GraphBuilder): number {
  const before = builder.listedEdges;
  let inactive = 0;
  forEachNamedRow(folder.file(`${kind}s.csv`), ['bus0', 'bus1'], builder.warn, (row) => {
    if (isInactive(row)) return void inactive++;
    if (!row.cell('bus0') || !row.cell('bus1')) throw new InputError(`this ${kind} lacks one of its buses`);
    row.names.forEach((column, end) => {
      if (!BUS_COLUMN.test(column) || column.toLowerCase() === 'bus0' || !row.cells[end]) return;
      const record = builder.edge(builder.node(row.cell('bus0')), builder.node(row.cells[end]));
      builder.records.identify(record, BUS_COLUMN.test(row.names[0]) ? undefined : row.cells[0], kind);
      // Where a row has more cells than there are names, its numbers may stand under the wrong ones.
      if (row.cells.length > row.names.length)
        return builder.warn(`Ignored the numbers of ${kind}s with too many cells.`);
      row.names.forEach((name, place) => {
        if (place > 0 && row.holdsNumbers(place) && !BUS_COLUMN.test(name))
          builder.records.set(record, name, row.number(place));
      });
    });
  });
  if (inactive > 0) builder.warn(`Left out ${counted(inactive, `inactive ${kind}`)}.`);
  return builder.listedEdges - before;
}

/** A series in time overrules a load's fixed `p_set`. Returns the words for the report. */
function readLoads(folder: Folder, builder: GraphBuilder): string {
  const series = new Map<string, { sum: number; count: number }>();
  forEachNamedRow(folder.file('loads-p_set.csv'), [], builder.warn, (row) => {
    const { names } = row;
    for (let place = 1; place < names.length; place++) {
      const { sum = 0, count = 0 } = series.get(names[place]) ?? {};
      const value = row.number(place);
      if (!Number.isNaN(value)) series.set(names[place], { sum: sum + value, count: count + 1 });
    }
  });
  const loads = new Float64Array(builder.ids.length);
  let [loadCount, valueCount, strayCount] = [0, 0, 0];
  forEachNamedRow(folder.file('loads.csv'), ['bus'], builder.warn, (row) => {
    const inTime = series.get(row.cells[0]);
    const value = inTime ? inTime.sum / inTime.count : row.number('p_set');
    const node = builder.find(row.cell('bus'));
    loadCount++;
    if (node < 0) strayCount++;
    if (Number.isNaN(value) || node < 0) return;
    valueCount++;
    if (!isInactive(row)) loads[node] += value;
  });
  if (strayCount > 0) builder.warn(`Left out ${counted(strayCount, 'load')} at an unknown bus.`);
  if (loadCount > 0 && valueCount === 0)
    builder.warn('The buses have no load, since loads.csv has no p_set and loads-p_set.csv gives none.');
  if (valueCount === 0) return '';
  const unsetCount = loadCount - valueCount - strayCount;
  if (unsetCount > 0) builder.warn(`Counted ${counted(unsetCount, 'load')} without a number in p_set as 0.`);
  loads.forEach((load, node) => builder.details.set(node, 'load', load));
  return `, with the sum of its loads in MW${series.size > 0 ? ' as a mean over the snapshots' : ''}`;
}
