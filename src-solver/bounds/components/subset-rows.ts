import type { Work } from '../problem';
import { listsOf, transposed } from './cliques';
import type { MasterState } from './master';
import type { Cut } from './model';

/** Columns with less than this, or that much short of 1, are left out. */
const LEAST_VALUE = 0.01;
const LEAST_VIOLATION = 0.1;

/** Violated cuts, the most violated first, of which no two share a clique. */
export function* violatedCuts({ columns, values }: MasterState, cliqueCount: number, most: number): Work<Cut[]> {
  const places = Array.from(columns.keys()).filter(
    (place) => values[place] > LEAST_VALUE && values[place] < 1 - LEAST_VALUE,
  );
  const amounts = Float64Array.from(places, (place) => values[place]);
  // Cliques that the same columns meet give the same cuts, so one stands for all.
  const signatures = new Float64Array(cliqueCount);
  for (const place of places) for (const clique of columns[place].cliques) signatures[clique] += columns[place].hash;
  const standsFor = new Map(Array.from(signatures, (signature, clique) => [signature, clique]));
  const cliquesOf = listsOf(
    places.map((place) => columns[place].cliques.filter((clique) => standsFor.get(signatures[clique]) === clique)),
  );
  const columnsAt = transposed(cliquesOf, cliqueCount);
  const [withFirst, withThird] = [new Float64Array(cliqueCount), new Float64Array(cliqueCount)];
  const meetsFirst = new Int32Array(places.length).fill(-1);
  const found: { cut: Cut; value: number }[] = [];
  for (let first = 0; first < cliqueCount; first++) {
    const partners: number[] = [];
    for (let at = columnsAt.offsets[first]; at < columnsAt.offsets[first + 1]; at++) {
      const column = columnsAt.items[at];
      meetsFirst[column] = first;
      for (let place = cliquesOf.offsets[column]; place < cliquesOf.offsets[column + 1]; place++) {
        if (withFirst[cliquesOf.items[place]] === 0) partners.push(cliquesOf.items[place]);
        withFirst[cliquesOf.items[place]] += amounts[column];
      }
    }
    let best: { cut: Cut; value: number } | undefined;
    // Of three overlaps that sum to more than 1, one is above a third. A near-whole one leaves little room for a violation.
    for (const second of partners.filter(
      (clique) => clique > first && withFirst[clique] > 0.36 && withFirst[clique] < 0.8,
    )) {
      for (const third of partners) withThird[third] = withFirst[second] + withFirst[third];
      for (let at = columnsAt.offsets[second]; at < columnsAt.offsets[second + 1]; at++) {
        const column = columnsAt.items[at];
        const amount = meetsFirst[column] === first ? -amounts[column] : amounts[column];
        for (let place = cliquesOf.offsets[column]; place < cliquesOf.offsets[column + 1]; place++) {
          withThird[cliquesOf.items[place]] += amount;
        }
      }
      for (const third of partners) {
        if (third === first || third === second || withThird[third] <= (best?.value ?? 1 + LEAST_VIOLATION)) continue;
        best = { cut: [first, second, third], value: withThird[third] };
      }
    }
    for (const clique of partners) withFirst[clique] = 0;
    if (best) found.push(best);
    if (first % 64 === 63) yield;
  }
  const isUsed = new Uint8Array(cliqueCount);
  const cuts: Cut[] = [];
  for (const { cut } of found.sort((one, other) => other.value - one.value)) {
    if (cuts.length >= most || cut.some((clique) => isUsed[clique])) continue;
    for (const clique of cut) isUsed[clique] = 1;
    cuts.push(cut);
  }
  return cuts;
}
