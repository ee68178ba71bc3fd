import { InputError } from '../../../basics/errors';
import type { GraphBuilder } from '../../build/graph-builder';
import { areDegrees } from '../../build/node-details';
import { counted } from '../../errors';
import type { FolderReader } from '../../reader';
import { verticesOfText } from '../map/wkt';
import { describeGrid, noteUnknownReactances } from './grid';
import { Electrics, nominalOf, type Bus } from './pypsa-electrics';
import { PypsaTables } from './pypsa-tables';

const BRANCH_FILES = {
  line: 'lines',
  transformer: 'transformers',
  link: 'links',
  converter: 'converters',
  process: 'processes',
};
const BUS_COLUMN = /^bus\d+$/i;
const SHAPE_COLUMN = /wkt|geometry/i;
const BUSES_LAYOUT = 'PyPSA has the header in the first row, and the name of each bus in the first column';

/** A network as `export_to_csv_folder` writes it. The first column of each file holds the names. */
export const pypsaReader: FolderReader = {
  format: 'pypsa',
  takes: 'folder',
  recognises: (folder) =>
    folder.file('buses.csv') !== undefined &&
    Object.values(BRANCH_FILES).some((name) =>
      /\bbus0\b/i.test(folder.file(`${name}.csv`)?.naming(({ head }) => head[0]) ?? ''),
    ),
  read(folder, builder) {
    builder.declaresNodes = builder.listsLinks = true;
    builder.mayHaveSlips = false;
    const tables = new PypsaTables(folder, builder.warn);
    const electrics = new Electrics(tables, readBuses(tables, builder));
    const busCount = builder.ids.length;
    const used = Object.entries(BRANCH_FILES).filter(
      ([kind, name]) => readBranches(tables, kind, name, electrics, builder) > 0,
    );
    if (used.length === 0) throw new InputError('there is no active line, transformer, link, converter or process');
    if (busCount > 0 && builder.ids.length >= 2 * busCount)
      throw new InputError(`buses.csv lacks half or more of the buses that the branches name; ${BUSES_LAYOUT}`);
    const load = readLoads(tables, builder);
    const hasGenerators = readGenerators(tables, builder);
    const { unknownCount } = electrics;
    describeGrid(builder, { hasGenerators, hasLoads: load !== '', hasReactances: unknownCount === 0 });
    builder.details.units.set('v_nom', 'kV');
    if (hasGenerators) noteUnknownReactances(unknownCount, builder);
    builder.noteUnused('table', tables.unused());
    builder.reading = `Each bus is a node${load}; the edges are the ${used.map(([, name]) => name).join(' and ')}.`;
  },
};

function readBuses(tables: PypsaTables, builder: GraphBuilder): Map<string, Bus> {
  const buses = new Map<string, Bus>();
  if (!tables.has('buses')) throw new InputError('a PyPSA folder needs buses.csv');
  const positions: number[] = [];
  let labelColumn: number | undefined;
  tables.forEach('buses', [], (row) => {
    if (!row.cells[0] || row.cells[0] === 'name') throw new InputError(BUSES_LAYOUT);
    const node = builder.declareNode(row.cells[0]);
    buses.set(row.cells[0], {
      voltage: row.numberOr('v_nom', row.numberOr('voltage', 1)),
      isDc: row.cell('carrier') === 'DC',
    });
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
  tables.forEach('network', [], (row) => (srid = row.cell('srid') || srid));
  const axes = Number(srid) === 4326 && areDegrees(positions) ? ['longitude', 'latitude'] : ['x', 'y'];
  positions.forEach((value, place) => builder.details.set(place >> 1, axes[place % 2], value));
  return buses;
}

/** A link may have more ends than two, each joined to `bus0`. Returns the number of links. */
function readBranches(
  tables: PypsaTables,
  kind: string,
  table: string,
  electrics: Electrics,
  builder: GraphBuilder,
): number {
  const { links, linkCount: before } = builder;
  let inactive = 0;
  tables.forEach(table, ['bus0', 'bus1'], (row) => {
    if (row.isFalse('active')) return void inactive++;
    if (!row.cell('bus0') || !row.cell('bus1')) throw new InputError(`this ${kind} lacks one of its buses`);
    row.names.forEach((column, end) => {
      if (!BUS_COLUMN.test(column) || column.toLowerCase() === 'bus0' || !row.cells[end]) return;
      const link = builder.link(builder.referenced(row.cell('bus0')), builder.referenced(row.cells[end]));
      links.identify(link, BUS_COLUMN.test(row.names[0]) ? undefined : row.cells[0], kind);
      // Where a row has more cells than there are names, its numbers may stand under the wrong ones.
      if (row.cells.length > row.names.length) {
        electrics.unknownCount++;
        return builder.warn(`Ignored the numbers of ${table} with too many cells.`);
      }
      row.names.forEach((name, place) => {
        if (place === 0 || BUS_COLUMN.test(name)) return;
        if (SHAPE_COLUMN.test(name)) links.setLine(link, verticesOfText(row.cells[place] ?? ''));
        else if (row.holdsNumbers(place)) links.set(link, name, row.number(place));
        else links.setText(link, name, row.cells[place]);
      });
      const { isOneWay, ...numbers } = electrics.of(table, row);
      for (const [name, value] of Object.entries(numbers)) links.set(link, name, value);
      if (isOneWay) links.setDirection(link, true);
    });
  });
  if (inactive > 0) builder.warn(`Left out ${counted(inactive, `inactive ${kind}`, `inactive ${table}`)}.`);
  return builder.linkCount - before;
}

/** A series in time overrules a load's fixed `p_set`. Returns the words for the report. */
function readLoads(tables: PypsaTables, builder: GraphBuilder): string {
  const loads = new Float64Array(builder.ids.length);
  let [loadCount, valueCount, strayCount] = [0, 0, 0];
  tables.forEach('loads', ['bus'], (row) => {
    const value = tables.meanOf('loads', 'p_set', row, NaN);
    const node = builder.find(row.cell('bus'));
    loadCount++;
    if (node < 0) strayCount++;
    if (Number.isNaN(value) || node < 0) return;
    valueCount++;
    if (!row.isFalse('active')) loads[node] += -row.numberOr('sign', -1) * value;
  });
  if (strayCount > 0) builder.warn(`Left out ${counted(strayCount, 'load')} at an unknown bus.`);
  if (loadCount > 0 && valueCount === 0)
    builder.warn('The buses have no load, since loads.csv has no p_set and loads-p_set.csv gives none.');
  if (valueCount === 0) return '';
  const unsetCount = loadCount - valueCount - strayCount;
  if (unsetCount > 0) builder.warn(`Counted ${counted(unsetCount, 'load')} without a number in p_set as 0.`);
  loads.forEach((load, node) => builder.details.set(node, 'load', load));
  return `, with the sum of its loads in MW${tables.has('loads-p_set') ? ' as a mean over the snapshots' : ''}`;
}

/** Generators and storage units give what is available on average. Returns whether there are any. */
function readGenerators(tables: PypsaTables, builder: GraphBuilder): boolean {
  const capacities = new Float64Array(builder.ids.length);
  let [count, strayCount, unbuiltCount] = [0, 0, 0];
  for (const table of ['generators', 'storage_units']) {
    tables.forEach(table, ['bus'], (row) => {
      const node = builder.find(row.cell('bus'));
      if (node < 0) strayCount++;
      if (node < 0 || row.isFalse('active')) return;
      count++;
      const nominal = nominalOf(row, 'p_nom');
      if (!nominal && row.isTrue('p_nom_extendable') && !row.has('p_nom_opt')) unbuiltCount++;
      capacities[node] += Math.max(
        0,
        (nominal || 0) * row.numberOr('sign', 1) * tables.meanOf(table, 'p_max_pu', row, 1),
      );
    });
  }
  if (strayCount > 0) builder.warn(`Left out ${counted(strayCount, 'generator')} at an unknown bus.`);
  if (unbuiltCount > 0) builder.warn(`Counted ${counted(unbuiltCount, 'extendable generator')} without a size as 0.`);
  if (count > 0) capacities.forEach((capacity, node) => builder.details.set(node, 'capacity', capacity));
  return count > 0;
}
