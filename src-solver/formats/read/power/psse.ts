import { InputError } from '../../../basics/errors';
import type { GraphBuilder } from '../../build/graph-builder';
import type { FileReader } from '../../reader';
import { Grid, type Branch } from './grid';
import { RawLine, RawLines } from './psse-records';

const [OLDEST, NEWEST] = [31, 35];
const ISOLATED_BUS = 4;
const DEFAULT_PMAX = 9999;
/** By the status of a transformer with three windings: the one that is out of service. */
const WINDING_OUT: Record<number, number | undefined> = { 2: 1, 3: 2, 4: 0 };
/** What follows the DC lines, in the order of the file. */
const LATER_SECTIONS = [
  ...['impedance correction', 'multi-terminal DC', 'multi-section line', 'zone', 'inter-area transfer', 'owner'],
  ...['FACTS device', 'switched shunt', 'GNE device', 'induction machine'],
];

export const psseReader: FileReader = {
  format: 'psse',
  takes: 'file',
  fileName: /\.raw$/i,
  recognises({ start, extension }) {
    const [header, base, version] = /^(?:@!.*\n\s*)?[01][ \t,]+\d+(\.\d*)?(?:[ \t,]+(3\d)\b)?/.exec(start) ?? [];
    const hasBuses = /^[ \t]*\d+[ \t,]+['"]/m.test(start);
    const isRaw = extension === 'raw';
    return Boolean(
      header &&
      (/^[ \t]*0[ \t]*\/[ \t]*end of/im.test(start) || (hasBuses && (version || isRaw)) || (isRaw && base && version)),
    );
  },
  read({ lines }, builder) {
    const records = new RawLines(lines);
    while (records.peek().fields.length === 0 && records.nextText() !== undefined);
    const header = records.next();
    const version = header.number(2, 30);
    if (!(version >= OLDEST && version <= NEWEST))
      throw new InputError(
        `this is PSS/E RAW ${header.text(2) || '30 or older'}, and only ${OLDEST} to ${NEWEST} are read; save it as version 33`,
      );
    if (header.number(0) !== 0) throw new InputError('this PSS/E file only changes another case; save the whole case');
    // Two lines of titles.
    records.nextText();
    records.nextText();
    new RawCase(records, version, header.number(1, 100), builder).read();
    builder.reading = `Each bus is a node, with its load in MW; the edges are the branches, transformers, closed switches and DC lines in service.`;
  },
};

class RawCase {
  private readonly grid: Grid;
  private readonly unused = new Set<string>();

  constructor(
    private readonly records: RawLines,
    private readonly version: number,
    private readonly baseMva: number,
    private readonly builder: GraphBuilder,
  ) {
    this.grid = new Grid(builder);
  }

  read(): void {
    const { records, version, builder } = this;
    const skip = (name: string): boolean => records.section(() => this.unused.add(name));
    if (version >= 34 && !/^[1-9]/.test(records.peek().text(0))) records.section(() => undefined);
    records.section((line) => this.addBus(line));
    records.section((line) => this.addLoad(line));
    skip('fixed shunt');
    records.section((line) => this.addGenerator(line));
    records.section((line) => this.addBranch(line));
    if (version >= 34) records.section((line) => this.addSwitch(line));
    if (!records.section((line) => this.addTransformer(line)))
      builder.warn('The file ends before its transformers do. It may be cut short.');
    skip('area');
    records.section((line) => this.addDcLine(line));
    records.section((line) => this.addConverterLine(line));
    for (const name of [...LATER_SECTIONS, 'substation']) skip(name);
    this.grid.finish();
    builder.noteUnused('section', this.unused);
  }

  private addBus(line: RawLine): void {
    const details = { label: line.text(1), voltage: line.number(2), area: line.number(4, 1), zone: line.number(5, 1) };
    this.grid.addBus(line.bus(0), line.number(3, 1) !== ISOLATED_BUS, details);
  }

  /** At the nominal voltage, its constant power, current and admittance add up. */
  private addLoad(line: RawLine): void {
    const ownGeneration = this.version >= 34 && line.number(16) === 1 ? line.number(14) : 0;
    const load = line.number(5) + line.number(7) + line.number(9) - ownGeneration;
    this.grid.add('load', line.bus(0), line.number(2, 1) === 0 ? 0 : load);
  }

  private addGenerator(line: RawLine): void {
    const shift = this.version >= 35 ? 1 : 0;
    if (line.number(14 + shift, 1) !== 0)
      this.grid.addGenerator(line.bus(0), line.number(2), line.number(16 + shift, DEFAULT_PMAX));
  }

  /** As PSS/E calls a branch: by its buses and its circuit. */
  private nameOf(line: RawLine, busCount: number, circuit = busCount): string {
    return [...Array.from({ length: busCount }, (_, place) => line.bus(place)), line.text(circuit) || '1'].join('-');
  }

  private addBranch(line: RawLine): void {
    const [rating, status] = this.version >= 34 ? [7, 23] : [6, 13];
    this.grid.addBranch(line.bus(0), line.bus(1), {
      name: this.nameOf(line, 2),
      kind: 'line',
      isInService: line.number(status, 1) !== 0,
      numbers: {
        resistance: line.number(3),
        reactance: line.number(4, NaN),
        rating: line.number(rating),
        length: line.number(status + 2) || NaN,
      },
    });
  }

  private addSwitch(line: RawLine): void {
    const numbers = { reactance: line.number(3), rating: line.number(4) };
    this.grid.addBranch(line.bus(0), line.bus(1), {
      name: this.nameOf(line, 2),
      kind: 'switch',
      isInService: line.number(16, 1) !== 0,
      numbers,
    });
  }

  private addTransformer(line: RawLine): void {
    const { grid, records } = this;
    const buses = (line.number(2) === 0 ? [0, 1] : [0, 1, 2]).map((place) => line.bus(place));
    const [name, status] = [this.nameOf(line, buses.length, 3), line.number(11, 1)];
    const impedances = records.next();
    const windings = buses.map(() => records.next());
    const ratios = windings.map((winding, place) =>
      this.ratioOf(winding, line.number(4, 1), grid.voltageOf(buses[place])),
    );
    const reactanceAt = (pair: number): number => this.reactanceOf(impedances, 3 * pair, line.number(5, 1));
    const branchOf = (winding: number, reactance: number, ratio = ratios[winding]): Branch => ({
      name: buses.length > 2 ? `${name} winding ${winding + 1}` : name,
      kind: 'transformer',
      isInService: status !== 0 && (buses.length === 2 || WINDING_OUT[status] !== winding),
      numbers: { reactance, rating: windings[winding].number(3), tap_ratio: ratio },
    });
    if (buses.length > 2) grid.addStar(name, buses, [0, 1, 2].map(reactanceAt), branchOf);
    // The impedance lies between two ideal transformers, of which the second is moved to the first.
    else grid.addBranch(buses[0], buses[1], branchOf(0, reactanceAt(0) * ratios[1] ** 2, ratios[0] / ratios[1]));
  }

  /** In units of its bus's voltage. The file gives it so (1), in kV (2), or in units of the winding's own (3). */
  private ratioOf(winding: RawLine, code: number, busVoltage: number): number {
    const given = winding.number(0, code === 2 ? busVoltage : 1);
    return (code === 2 ? given / busVoltage : code === 3 ? given * (winding.number(1) / busVoltage || 1) : given) || 1;
  }

  /** On the system's base. The file gives it so (1), on the pair's own (2), or as a loss in watts and an impedance (3). */
  private reactanceOf(line: RawLine, place: number, code: number): number {
    const [first, second, ownMva] = [
      line.number(place),
      line.number(place + 1, NaN),
      line.number(place + 2) || this.baseMva,
    ];
    if (code === 1) return second;
    const resistance = code === 3 ? first / 1e6 / ownMva : 0;
    return (Math.sign(second) * Math.sqrt(second ** 2 - resistance ** 2) * this.baseMva) / ownMva;
  }

  /** The file has no limit for it, so its schedule stands in: in MW (1) or in amperes (2). */
  private addDcLine(line: RawLine): void {
    const mode = line.number(1);
    const rating = Math.abs(line.number(3)) * (mode === 2 ? line.number(4) / 1000 : 1);
    const [from, to] = [0, 1].map(() => this.records.next().bus(0));
    this.grid.addBranch(from, to, {
      name: line.text(0),
      kind: 'DC line',
      isInService: mode !== 0,
      numbers: { rating },
    });
  }

  private addConverterLine(line: RawLine): void {
    const converters = [0, 1].map(() => this.records.next());
    const isInService = line.number(1, 1) !== 0 && converters.every((converter) => converter.number(1) !== 0);
    const rating = Math.min(...converters.map((converter) => converter.number(8) || Infinity));
    const [from, to] = converters.map((converter) => converter.bus(0));
    this.grid.addBranch(from, to, { name: line.text(0), kind: 'DC line', isInService, numbers: { rating } });
  }
}
