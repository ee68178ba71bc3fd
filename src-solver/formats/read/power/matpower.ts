import { InputError } from '../../../basics/errors';
import type { GraphBuilder } from '../../build/graph-builder';
import type { Lines } from '../../bytes/lines';
import { counted, LineError, quoted } from '../../errors';
import { checkLimit } from '../../limits';
import type { FileReader } from '../../reader';
import { valueOfCell } from './arithmetic';
import { Grid, type Branch } from './grid';

/** Columns, counted from 0, as the case format defines them. */
const BUS = { type: 1, load: 2, reactiveLoad: 3, area: 6, voltage: 9, zone: 10 };
const BRANCH = { resistance: 2, reactance: 3, rating: 5, ratio: 8, shift: 9, status: 10 };
const GENERATOR = { output: 1, status: 7, capacity: 8 };
/** PowerModels adds these. */
const SWITCH = { state: 4, rating: 5, status: 6 };
const ISOLATED_BUS = 4;

const MATRIX_START = /^\s*(?:\w+\.)?(\w+)\s*=\s*[[{](?!\s*[\]}])/;
const READ_MATRICES = ['bus', 'branch', 'switch', 'gen', 'dcline', 'bus_name'];
const LATER_CHANGE = /^[ \t]*(?:\w+\.)?(bus|branch|gen)\s*\([^=\n]*\)\s*=/m;
/** `1 / 3` and `1 - 3` are one cell, and `1 -3` is two. */
const SPACED_OPERATOR = /(?<!\s)\s*[*/^]\s*|\(\s+|(?<!\s)\s+\)|(?<!\s)\s+[+-]\s+/g;

/** Versions 1 and 2 of the case format. */
export const matpowerReader: FileReader = {
  format: 'matpower',
  takes: 'file',
  fileName: /\.m$/i,
  recognises: ({ head }) => head.some((line) => /^(\w+\.)?(bus|branch)\s*=\s*\[|^mpc\.baseMVA\s*=/.test(line)),
  read({ lines }, builder) {
    const grid = new Grid(builder);
    builder.reading = 'Each bus is a node, with its load in MW, and each branch in service an edge, named by its row.';
    const buses: number[] = [];
    const others = forEachRow(lines, ['bus'], builder, (_, cells) => {
      const [id, valueAt] = [busNumber(cells[0]), valuesOf(cells, builder)];
      const [load, reactive_load, voltage, area, zone] = [
        BUS.load,
        BUS.reactiveLoad,
        BUS.voltage,
        BUS.area,
        BUS.zone,
      ].map(valueAt);
      checkLimit(
        'nodes',
        buses.push(grid.addBus(id, valueAt(BUS.type) !== ISOLATED_BUS, { load, reactive_load, voltage, area, zone })),
      );
      grid.add('load', id, load);
    });
    if (buses.length === 0) throw new InputError('a MATPOWER case needs a matrix "mpc.bus = [ … ]"');

    const counts = { branch: 0, switch: 0, gen: 0, dcline: 0, bus_name: 0 };
    forEachRow(lines, ['branch', 'switch', 'gen', 'dcline', 'bus_name'], builder, (matrix, cells) => {
      const row = counts[matrix]++;
      const valueAt = valuesOf(cells, builder);
      if (matrix === 'bus_name' && row < buses.length) builder.details.set(buses[row], 'label', cells[0]);
      if (matrix === 'gen' && valueAt(GENERATOR.status) > 0)
        grid.addGenerator(busNumber(cells[0]), valueAt(GENERATOR.output), valueAt(GENERATOR.capacity));
      if (matrix === 'branch' || matrix === 'switch')
        grid.addBranch(
          busNumber(cells[0]),
          busNumber(cells[1]),
          (matrix === 'branch' ? branchOf : switchOf)(valueAt, row + 1),
        );
    });
    if (counts.branch + counts.switch === 0)
      throw new InputError('the case has no rows in "mpc.branch = [ … ]"; it may be cut short');
    grid.finish(!LATER_CHANGE.test(lines.text));
    if (counts.dcline > 0) builder.warn(`Left out ${counted(counts.dcline, 'DC line')}, as MATPOWER does by default.`);
    builder.noteUnused(
      'table',
      others.filter((name) => !READ_MATRICES.includes(name)),
    );
  },
};

type ValueAt = (column: number) => number;

function valuesOf(cells: string[], builder: GraphBuilder): ValueAt {
  return (column) => {
    const value = valueOfCell(cells[column]);
    if (Number.isNaN(value) && !/^(nan)?$/i.test(cells[column] ?? ''))
      builder.warn(`Took the cell ${quoted(cells[column])} as missing, since it is no number.`);
    return value;
  };
}

function busNumber(cell: string | undefined): string {
  if (Number.isInteger(valueOfCell(cell))) return String(valueOfCell(cell));
  throw new InputError(`a bus must be a whole number, not ${quoted(cell)}`);
}

function branchOf(valueAt: ValueAt, row: number): Branch {
  const [resistance, reactance, rating, ratio] = [BRANCH.resistance, BRANCH.reactance, BRANCH.rating, BRANCH.ratio].map(
    valueAt,
  );
  return {
    name: String(row),
    kind: ratio || valueAt(BRANCH.shift) ? 'transformer' : 'line',
    isInService: valueAt(BRANCH.status) !== 0,
    numbers: { resistance, reactance, rating, tap_ratio: ratio || NaN },
  };
}

function switchOf(valueAt: ValueAt, row: number): Branch {
  const isInService = valueAt(SWITCH.state) !== 0 && valueAt(SWITCH.status) !== 0;
  return { name: `S${row}`, kind: 'switch', isInService, numbers: { reactance: 0, rating: valueAt(SWITCH.rating) } };
}

/**
 * Walks MATLAB's matrices: a row ends at a semicolon, or at the end of a line that does not go on with `...`. Returns the
 * names of all that the case has.
 */
function forEachRow<Name extends string>(
  lines: Lines,
  names: Name[],
  builder: GraphBuilder,
  visit: (matrix: Name, cells: string[]) => void,
): string[] {
  const seen = new Set<string>();
  let open: { matrix: Name; line: number } | undefined;
  let commentDepth = 0;
  let cells: string[] = [];
  const endRow = (): void => {
    if (open && cells.length > 0) visit(open.matrix, cells);
    cells = [];
  };
  lines.forEach((line, lineNumber) => {
    const blockMark = /^\s*[%#]([{}])\s*$/.exec(line)?.[1];
    if (blockMark) commentDepth = Math.max(0, commentDepth + (blockMark === '{' ? 1 : -1));
    if (commentDepth > 0) return;
    const [opening = '', name] = open ? [] : (MATRIX_START.exec(line) ?? []);
    if (name && opening.includes('.')) seen.add(name);
    if (names.includes(name as Name)) open = { matrix: name as Name, line: lineNumber };
    if (!open) {
      const changed = LATER_CHANGE.exec(line)?.[1];
      if (changed)
        builder.warn(`Did not run the statements that change the ${changed} matrix, such as to other units.`);
      return;
    }
    const tokens = /'((?:[^']|'')*)'|"([^"]*)"|\.\.\.|[%#;\]}]|(?:(?!\.\.\.)[^\s,%#;\]}])+/g;
    const rest = line.slice(opening.length);
    const row = open.matrix === 'bus_name' ? rest : rest.replace(SPACED_OPERATOR, (operator) => operator.trim());
    for (const [token, inQuotes, inDoubleQuotes] of row.matchAll(tokens)) {
      if (token === '...') return;
      if (token === '%' || token === '#') break;
      if (token === ']' || token === '}') return void (endRow(), (open = undefined));
      if (token === ';') endRow();
      else checkLimit('columns', cells.push((inQuotes?.replaceAll("''", "'") ?? inDoubleQuotes ?? token).trim()));
    }
    endRow();
  });
  if (open) throw new LineError(open.line, `the ${open.matrix} matrix is not closed; the file may be cut short`);
  return Array.from(seen);
}
