import { adjacencyListReader } from './read/adjacency-list';
import { benchmarkReader } from './read/benchmark';
import { cxReader } from './read/cx';
import { dimacsReader } from './read/dimacs';
import { dotReader } from './read/dot';
import { epanetReader } from './read/epanet';
import { geojsonReader } from './read/geojson';
import { gexfReader } from './read/gexf';
import { gmlReader } from './read/gml';
import { graphmlReader } from './read/graphml';
import { gtfsReader } from './read/gtfs';
import { jsonReader } from './read/json';
import { matpowerReader } from './read/matpower';
import { matrixMarketReader } from './read/matrix-market';
import { metisReader } from './read/metis';
import { openFlightsReader } from './read/openflights';
import { osmReader } from './read/osm';
import { pajekReader } from './read/pajek';
import { pypsaReader } from './read/pypsa';
import { shapefileFolderReader, shapefileReader } from './read/shapefile';
import { tntpReader } from './read/tntp';
import { ucinetReader } from './read/ucinet';
import { xgmmlReader } from './read/xgmml';
import type { Reader } from './reader';

/** The first that recognises a source reads it. A file that none recognises is a table: see `table/read-table.ts`. */
export const READERS: readonly Reader[] = [
  gtfsReader,
  pypsaReader,
  shapefileFolderReader,
  // The only one that is no text, so it comes before any that decodes the file.
  shapefileReader,
  graphmlReader,
  gexfReader,
  xgmmlReader,
  osmReader,
  geojsonReader,
  cxReader,
  jsonReader,
  matrixMarketReader,
  pajekReader,
  dotReader,
  gmlReader,
  matpowerReader,
  epanetReader,
  tntpReader,
  ucinetReader,
  openFlightsReader,
  dimacsReader,
  benchmarkReader,
  metisReader,
  adjacencyListReader,
];
