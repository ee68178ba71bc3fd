import { adjacencyListReader } from './read/adjacency-list';
import { benchmarkReader } from './read/benchmark';
import { dimacsReader } from './read/dimacs';
import { gexfReader } from './read/gexf';
import { gmlReader } from './read/gml';
import { graphmlReader } from './read/graphml';
import { jsonReader } from './read/json';
import { matrixMarketReader } from './read/matrix-market';
import { metisReader } from './read/metis';
import { pajekReader } from './read/pajek';
import type { Reader } from './reader';

/** The first that recognises a source reads it. A file that none recognises is a table: see `table/read-table.ts`. */
export const READERS: readonly Reader[] = [
  graphmlReader,
  gexfReader,
  jsonReader,
  matrixMarketReader,
  pajekReader,
  gmlReader,
  dimacsReader,
  benchmarkReader,
  metisReader,
  adjacencyListReader,
];
