import { InputError } from '../../../basics/errors';
import type { GraphBuilder } from '../../build/graph-builder';
import { aboutFile, counted } from '../../errors';
import type { FileReader } from '../../reader';
import { BASE_MVA, Grid, type Branch } from './grid';
import { coordinatesIn, tablesInJson, type Element, type Tables } from './pandapower-tables';

/** More circuits than this on one route are a slip, or a trick of the modeller. */
const MAX_CIRCUITS = 20;
/** Results, catalogues and the file's own bookkeeping. */
const NO_ELEMENTS = /^(_|res_)|std_types$|^(dtypes|parameters|user_pf_options)$/;
const SWITCHED_TABLES: Record<string, string | undefined> = { l: 'line', t: 'trafo', t3: 'trafo3w' };
const SIDES = ['hv', 'mv', 'lv'];
/** By table: the columns whose sum is its load. */
const LOADS = {
  load: ['p_mw'],
  asymmetric_load: ['p_a_mw', 'p_b_mw', 'p_c_mw'],
  ward: ['ps_mw', 'pz_mw'],
  xward: ['ps_mw', 'pz_mw'],
};

export const pandapowerReader: FileReader = {
  format: 'pandapower',
  takes: 'file',
  recognises: ({ start, lines }) =>
    start[0] === '{' &&
    (/"_class"\s*:\s*"(pandapowerNet|DataFrame)"/.test(start) || /^\{\s*"bus"\s*:\s*\{/.test(start)) &&
    lines.text.includes('vn_kv'),
  read: ({ lines }, builder) => readPandapower(tablesInJson(lines.text), builder),
};

export function readPandapower(tables: Tables, builder: GraphBuilder): void {
  if (!tables.has('bus')) throw oldFormat();
  new Net(tables, builder).read();
  builder.reading =
    'Each bus is a node, with its load in MW; the edges are the lines, transformers and closed switches between buses in service.';
}

function oldFormat(): InputError {
  return new InputError(
    'this is no net of pandapower 2.0 or later; load it with pandapower, and save it again with to_json',
  );
}

class Net {
  private readonly grid: Grid;
  private readonly used = new Set<string>();
  /** The table, the index and the bus of each end that an open switch cuts off. */
  private readonly openEnds = new Set<string>();

  constructor(
    private readonly tables: Tables,
    private readonly builder: GraphBuilder,
  ) {
    this.grid = new Grid(builder);
  }

  read(): void {
    const { grid, builder } = this;
    this.readBuses();
    this.readPowers();
    this.readSwitches();
    const shapes = new Map<string, unknown>();
    this.forEach('line_geodata', (row) => shapes.set(row.index, row.values.coords));
    this.forEach('line', (line) => this.addLine(line, coordinatesIn(line.values.geo ?? shapes.get(line.index))));
    this.forEach('trafo', (trafo) => this.addTransformer(trafo));
    this.forEach('trafo3w', (trafo) => this.addThreeWindings(trafo));
    this.forEach('impedance', (row) =>
      this.addCircuits('impedance', row, 'impedance', {
        reactance: (row.number('xft_pu') * BASE_MVA) / row.number('sn_mva'),
      }),
    );
    this.forEach('dcline', (row) =>
      this.addCircuits('dcline', row, 'DC line', { rating: row.number('max_p_mw', Math.abs(row.number('p_mw'))) }),
    );
    builder.links.units.set('length', 'km');
    grid.finish();
    const others = Array.from(this.tables).filter(([name]) => !this.used.has(name) && !NO_ELEMENTS.test(name));
    builder.noteUnused(
      'table',
      others.flatMap(([name, rows]) => (rows().length > 0 ? name : [])),
    );
  }

  private forEach(table: string, visit: (row: Element) => void): void {
    this.used.add(table);
    aboutFile(`the table ${table}`, () => this.tables.get(table)?.().forEach(visit));
  }

  private readBuses(): void {
    const places = new Map<string, number[]>();
    this.forEach('bus_geodata', (row) => places.set(row.index, [row.number('x'), row.number('y')]));
    this.forEach('bus', (bus) => {
      const [x, y] = places.get(bus.index) ?? coordinatesIn(bus.values.geo);
      const [label, zone] = ['name', 'zone'].map((column) => bus.text(column) || undefined);
      this.grid.addBus(bus.index, bus.isOn(), { label, voltage: bus.number('vn_kv'), zone, x, y });
    });
  }

  private readPowers(): void {
    const { grid } = this;
    const scaled = (row: Element, columns: string[]): number => {
      if ('p_kw' in row.values && !('p_mw' in row.values)) throw oldFormat();
      return row.number('scaling', 1) * columns.reduce((sum, column) => sum + row.number(column, 0), 0);
    };
    for (const [table, columns] of Object.entries(LOADS))
      this.forEach(table, (row) => grid.add('load', row.reference('bus'), row.isOn() ? scaled(row, columns) : 0));
    for (const table of ['gen', 'sgen', 'ext_grid']) {
      this.forEach(table, (row) => {
        const output = scaled(row, ['p_mw']);
        const isSlack = table === 'ext_grid' || /^(true|1)$/i.test(row.text('slack'));
        if (row.isOn())
          grid.addGenerator(row.reference('bus'), output, row.number('max_p_mw', isSlack ? Infinity : output));
      });
    }
  }

  private readSwitches(): void {
    let openCount = 0;
    this.forEach('switch', (row) => {
      const [bus, element] = [row.reference('bus'), row.reference('element')];
      const table = SWITCHED_TABLES[row.text('et')];
      if (!row.isOn('closed')) return void (openCount++, this.openEnds.add(`${table} ${element} ${bus}`));
      const numbers = { reactance: 0, rating: Math.sqrt(3) * this.grid.voltageOf(bus) * row.number('in_ka') };
      if (row.text('et') === 'b')
        this.grid.addBranch(bus, element, { name: row.name, kind: 'switch', isInService: true, numbers });
    });
    if (openCount > 0)
      this.builder.warn(
        `Took ${counted(openCount, 'open switch', 'open switches')} as open, with the branches behind them.`,
      );
  }

  private isConnected(table: string, row: Element, buses: string[]): boolean {
    return row.isOn() && !buses.some((bus) => this.openEnds.has(`${table} ${row.index} ${bus}`));
  }

  /** Each of its `parallel` circuits is a link. The numbers are those of one. Returns the links. */
  private addCircuits(table: string, row: Element, kind: string, numbers: Branch['numbers']): number[] {
    const [from, to] = (table === 'trafo' ? ['hv_bus', 'lv_bus'] : ['from_bus', 'to_bus']).map((column) =>
      row.reference(column),
    );
    const parallel = row.number('parallel', 1) || 1;
    const count = Number.isInteger(parallel) && parallel > 0 && parallel <= MAX_CIRCUITS ? parallel : 1;
    const share = (row.number('df', 1) * row.number('max_loading_percent', 100)) / 100 || 1;
    const own = { ...numbers, rating: ((numbers.rating ?? NaN) * share * parallel) / count };
    if (own.reactance !== undefined) own.reactance *= count / parallel;
    const branch = { name: row.name, kind, isInService: this.isConnected(table, row, [from, to]), numbers: own };
    return Array.from({ length: count }, () => this.grid.addBranch(from, to, branch)).filter((link) => link >= 0);
  }

  private addLine(line: Element, shape: number[]): void {
    const voltage = this.grid.voltageOf(line.reference('from_bus'));
    const length = line.number('length_km');
    const perUnit = (column: string): number => (line.number(column) * length * BASE_MVA) / voltage ** 2;
    const rating = Math.sqrt(3) * voltage * line.number('max_i_ka');
    for (const link of this.addCircuits('line', line, 'line', { reactance: perUnit('x_ohm_per_km'), rating, length }))
      this.builder.links.setLine(link, shape);
  }

  /** The rated voltage of one side at the position of the tap, in units of its bus's. */
  private ratioOf(trafo: Element, side: string): number {
    const steps = trafo.text('tap_side') === side ? trafo.number('tap_pos') - trafo.number('tap_neutral') : 0;
    const tap = 1 + ((steps * trafo.number('tap_step_percent')) / 100 || 0);
    return (tap * trafo.number(`vn_${side}_kv`)) / this.grid.voltageOf(trafo.reference(`${side}_bus`)) || 1;
  }

  private addTransformer(trafo: Element): void {
    const [high, low] = ['hv', 'lv'].map((side) => this.ratioOf(trafo, side));
    const rating = trafo.number('sn_mva');
    const reactance = reactanceOf(trafo, '', rating) * low ** 2;
    this.addCircuits('trafo', trafo, 'transformer', { reactance, rating, tap_ratio: high / low });
  }

  /** The short-circuit voltage of a pair of windings is on the smaller of their ratings. */
  private addThreeWindings(trafo: Element): void {
    const buses = SIDES.map((side) => trafo.reference(`${side}_bus`));
    const ratings = SIDES.map((side) => trafo.number(`sn_${side}_mva`));
    const pairs = SIDES.map((side, place) =>
      reactanceOf(trafo, `_${side}`, Math.min(ratings[place], ratings[(place + 1) % 3])),
    );
    this.grid.addStar(trafo.index, buses, pairs, (winding, reactance) => ({
      name: `${trafo.name} ${SIDES[winding]}`,
      kind: 'transformer',
      isInService: this.isConnected('trafo3w', trafo, [buses[winding]]),
      numbers: { reactance, rating: ratings[winding], tap_ratio: this.ratioOf(trafo, SIDES[winding]) },
    }));
  }
}

function reactanceOf(trafo: Element, side: string, rating: number): number {
  const [impedance, resistance] = [trafo.number(`vk${side}_percent`), trafo.number(`vkr${side}_percent`, 0)];
  return (Math.sign(impedance) * Math.sqrt(impedance ** 2 - resistance ** 2) * BASE_MVA) / 100 / rating;
}
