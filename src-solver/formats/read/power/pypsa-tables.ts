import type { Folder } from '../../bytes/source';
import { forEachNamedRow, type NamedRow } from '../named-rows';

/** The tables of a PyPSA folder, by their names without `.csv`. */
export class PypsaTables {
  private readonly used = new Set<string>();
  private readonly series = new Map<string, Map<string, number>>();
  private weights: Map<string, number> | undefined;

  constructor(
    private readonly folder: Folder,
    private readonly warn: (warning: string) => void,
  ) {}

  has(table: string): boolean {
    return this.folder.file(`${table}.csv`) !== undefined;
  }

  forEach(table: string, required: string[], visit: (row: NamedRow) => void): void {
    this.used.add(table);
    forEachNamedRow(this.folder.file(`${table}.csv`), required, this.warn, visit);
  }

  unused(): string[] {
    const others = this.folder.namesBeside(Array.from(this.used, (table) => `${table}.csv`));
    return others.filter((name) => /\.csv(\.gz)?$/i.test(name));
  }

  /** The mean of a row's series in time, each snapshot by its weight, or else its fixed value. */
  meanOf(table: string, column: string, row: NamedRow, fallback: number): number {
    const name = `${table}-${column}`;
    const means = this.series.get(name) ?? this.meansIn(name);
    this.series.set(name, means);
    return means.get(row.cells[0]) ?? row.numberOr(column, fallback);
  }

  private meansIn(table: string): Map<string, number> {
    const weights = (this.weights ??= this.snapshotWeights());
    let names: string[] = [];
    const [sums, totals]: number[][] = [[], []];
    let snapshot = 0;
    this.forEach(table, [], (row) => {
      const weight = weights.get(row.cells[0]) ?? weights.get(String(snapshot)) ?? 1;
      snapshot++;
      names = row.names;
      for (let place = 1; place < names.length; place++) {
        const value = row.number(place);
        if (Number.isNaN(value)) continue;
        sums[place] = (sums[place] ?? 0) + weight * value;
        totals[place] = (totals[place] ?? 0) + weight;
      }
    });
    return new Map(names.flatMap((name, place) => (totals[place] ? [[name, sums[place] / totals[place]]] : [])));
  }

  /** The hours that each stands for. A series names a snapshot by its place or by its time. */
  private snapshotWeights(): Map<string, number> {
    const weights = new Map<string, number>();
    let snapshot = 0;
    this.forEach('snapshots', [], (row) => {
      const weight = row.numberOr('generators', row.numberOr('weightings', row.numberOr('objective', 1)));
      weights.set(String(snapshot++), weight).set(row.cell('snapshot') || row.cells[0], weight);
    });
    return weights;
  }
}
