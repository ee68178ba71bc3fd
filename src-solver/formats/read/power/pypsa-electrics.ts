import type { NamedRow } from '../named-rows';
import { BASE_MVA } from './grid';
import type { PypsaTables } from './pypsa-tables';

/** Ohms per kilometre of PyPSA's standard types of 220 kV and more, which its exports name but do not list. */
const STANDARD_REACTANCES: [string, number][] = [
  ['Al/St 240/40 2-bundle 220.0', 0.301],
  ['Al/St 240/40 3-bundle 300.0', 0.265],
  ['Al/St 240/40 4-bundle 380.0', 0.246],
  ['Al/St 490/64 4-bundle 380.0', 0.16],
  ['Al/St 560/50 4-bundle 750.0', 0.276],
  ['HTLS 4-bundle 380.0', 0.26],
  ['490-AL1/64-ST1A 220.0', 0.285],
  ['490-AL1/64-ST1A 380.0', 0.253],
  ['679-AL1/86-ST1A 220.0', 0.275],
  ['679-AL1/86-ST1A 380.0', 0.25],
];

export interface Bus {
  /** In kV. */
  readonly voltage: number;
  readonly isDc: boolean;
}

interface Branch {
  readonly rating: number;
  readonly reactance?: number;
  readonly isOneWay?: boolean;
}

/** The size that an optimisation chose, or else the given one. NaN where the table has neither. */
export function nominalOf(row: NamedRow, column: string): number {
  const isChosen = row.isTrue(`${column}_extendable`) && row.has(`${column}_opt`);
  return row.number(isChosen ? `${column}_opt` : column);
}

/** Works out the ratings of the branches, and their reactances on one base, as PyPSA does before a linear flow. */
export class Electrics {
  /** Lines and transformers whose reactance is not known. */
  unknownCount = 0;
  private readonly perKilometre = new Map(STANDARD_REACTANCES);

  constructor(
    private readonly tables: PypsaTables,
    private readonly buses: Map<string, Bus>,
  ) {
    tables.forEach('line_types', [], (row) => this.perKilometre.set(row.cells[0], row.number('x_per_length')));
  }

  of(table: string, row: NamedRow): Branch {
    if (table !== 'lines' && table !== 'transformers') {
      // The tables from which PyPSA-Eur builds its networks have no limits, and their links run both ways.
      const isOneWay = row.names[0] === 'name' && this.tables.meanOf(table, 'p_min_pu', row, 0) >= 0;
      return { rating: this.ratingOf(table, row, 'p'), isOneWay };
    }
    const reactance = BASE_MVA * (table === 'lines' ? this.ofLine(row) : this.ofTransformer(row));
    if (!Number.isFinite(reactance)) this.unknownCount++;
    return { rating: this.ratingOf(table, row, 's'), reactance };
  }

  /** NaN, and so unlimited, for a branch that is yet to be sized. */
  private ratingOf(table: string, row: NamedRow, power: 'p' | 's'): number {
    const nominal = nominalOf(row, `${power}_nom`);
    if (nominal === 0 && row.isTrue(`${power}_nom_extendable`) && !row.has(`${power}_nom_opt`)) return NaN;
    return nominal * Math.max(0, this.tables.meanOf(table, `${power}_max_pu`, row, 1));
  }

  /** In a DC grid the resistance takes the place of the reactance. */
  private ofLine(row: NamedRow): number {
    const { voltage = NaN, isDc = false } = this.buses.get(row.cell('bus0')) ?? {};
    const ofType = (this.perKilometre.get(row.cell('type')) ?? NaN) * row.number('length');
    const ohms = isDc ? row.number('r') : ofType / row.numberOr('num_parallel', 1) || row.number('x');
    return (ohms || NaN) / voltage ** 2;
  }

  private ofTransformer(row: NamedRow): number {
    return (row.number('x') || NaN) / row.number('s_nom');
  }
}
