import { InputError } from '../../../basics/errors';
import type { GraphBuilder } from '../../build/graph-builder';
import type { Lines } from '../../bytes/lines';
import { counted, LineError, quoted } from '../../errors';
import { checkLimit } from '../../limits';
import type { FileReader } from '../../reader';
import { describeGrid } from './grid';

/** Columns, counted from 0, as the case format defines them. */
const BUS = { type: 1, load: 2, reactiveLoad: 3, area: 6, voltage: 9, zone: 10 };
const BRANCH = { resistance: 2, reactance: 3, rating: 5, ratio: 8, shift: 9, status: 10 };
const GENERATOR = { output: 1, status: 7, capacity: 8 };
const ISOLATED_BUS = 4;

const MATRIX_START = /^\s*(?:\w+\.)?(bus|branch|gen|dcline|bus_name)\s*=\s*[[{]/;
const LATER_CHANGE = /^[ \t]*(?:\w+\.)?(bus|branch|gen)\s*\([^=\n]*\)\s*=/m;
/** `1 / 3` and `1 - 3` are one cell, and `1 -3` is two. */
const SPACED_OPERATOR = /(?<!\s)\s*[*/^]\s*|(?<!\s)\s+[+-]\s+/g;

/** Versions 1 and 2 of the case format. */
export const matpowerReader: FileReader = {
  format: 'matpower',
  takes: 'file',
  fileName: /\.m$/i,
  recognises: ({ head }) => head.some((line) => /^(\w+\.)?(bus|branch)\s*=\s*\[|^mpc\.baseMVA\s*=/.test(line)),
  read({ lines }, builder) {
    builder.declaresNodes = builder.listsLinks = true;
    builder.reading = 'Each bus is a node, with its load in MW, and each branch in service an edge, named by its row.';
    const buses: number[] = [];
    const isolated = new Set<number>();
    forEachRow(lines, ['bus'], builder, (_, cells) => {
      const node = builder.declareNode(busNumber(cells[0]));
      checkLimit('nodes', buses.push(node));
      if (Number(cells[BUS.type]) === ISOLATED_BUS) isolated.add(node);
      builder.details.setAll(node, {
        load: Number(cells[BUS.load]),
        reactive_load: Number(cells[BUS.reactiveLoad]),
        voltage: Number(cells[BUS.voltage]),
        area: Number(cells[BUS.area]),
        zone: Number(cells[BUS.zone]),
      });
    });
    builder.details.units.set('voltage', 'kV');
    if (buses.length === 0) throw new InputError('a MATPOWER case needs a matrix "mpc.bus = [ … ]"');

    const counts = { branch: 0, gen: 0, dcline: 0, bus_name: 0, outOfService: 0 };
    const [generation, capacity] = [new Float64Array(buses.length), new Float64Array(buses.length)];
    forEachRow(lines, ['branch', 'gen', 'dcline', 'bus_name'], builder, (matrix, cells) => {
      const row = counts[matrix]++;
      if (matrix === 'bus_name' && row < buses.length) builder.details.set(buses[row], 'label', cells[0]);
      if (matrix === 'branch' && !addBranch(cells, row + 1, isolated, builder)) counts.outOfService++;
      if (matrix === 'gen' && Number(cells[GENERATOR.status]) > 0) {
        const node = builder.find(busNumber(cells[0]));
        generation[node] += Number(cells[GENERATOR.output]);
        capacity[node] += Math.max(0, Number(cells[GENERATOR.capacity]));
      }
    });
    if (counts.branch === 0) throw new InputError('the case has no rows in "mpc.branch = [ … ]"; it may be cut short');
    for (const node of counts.gen > 0 ? buses : [])
      builder.details.setAll(node, { generation: generation[node], capacity: capacity[node] });
    describeGrid(builder, { hasGenerators: counts.gen > 0, isInMegawatts: !LATER_CHANGE.test(lines.text) });
    if (counts.outOfService > 0)
      builder.warn(`Left out ${counted(counts.outOfService, 'branch', 'branches')} out of service.`);
    if (counts.dcline > 0) builder.warn(`Left out ${counted(counts.dcline, 'DC line')}, as MATPOWER does by default.`);
  },
};

function busNumber(cell: string | undefined): string {
  if (Number.isInteger(Number(cell))) return String(Number(cell));
  throw new InputError(`a bus must be a whole number, not ${quoted(cell)}`);
}

/** False for a branch that is out of service. */
function addBranch(cells: string[], row: number, isolated: Set<number>, builder: GraphBuilder): boolean {
  const [from, to] = [cells[0], cells[1]].map((cell) => builder.node(busNumber(cell)));
  if (Number(cells[BRANCH.status]) === 0 || isolated.has(from) || isolated.has(to)) return false;
  const { links } = builder;
  const link = builder.link(from, to);
  const isTransformer = Number(cells[BRANCH.ratio]) || Number(cells[BRANCH.shift]);
  links.identify(link, String(row), isTransformer ? 'transformer' : 'line');
  links.set(link, 'resistance', Number(cells[BRANCH.resistance]));
  links.set(link, 'reactance', Number(cells[BRANCH.reactance]));
  // A rating of 0 means that there is no limit.
  links.set(link, 'rating', Number(cells[BRANCH.rating]) || NaN);
  links.set(link, 'tap_ratio', Number(cells[BRANCH.ratio]) || NaN);
  return true;
}

/** Walks MATLAB's matrices: a row ends at a semicolon, or at the end of a line that does not go on with `...`. */
function forEachRow<Name extends string>(
  lines: Lines,
  names: Name[],
  builder: GraphBuilder,
  visit: (matrix: Name, cells: string[]) => void,
): void {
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
}
