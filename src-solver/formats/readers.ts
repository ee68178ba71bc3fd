import { adjacencyListReader } from './read/adjacency-list';
import { benchmarkReader } from './read/benchmark';
import { cxReader } from './read/cx';
import { dimacsReader } from './read/dimacs';
import { dotReader } from './read/dot';
import { gexfReader } from './read/gexf';
import { gmlReader } from './read/gml';
import { graphmlReader } from './read/graphml';
import { jsonReader } from './read/json';
import { geojsonReader } from './read/map/geojson';
import { osmReader } from './read/map/osm';
import { shapefileFolderReader, shapefileReader } from './read/map/shapefile';
import { matrixMarketReader } from './read/matrix-market';
import { metisReader } from './read/metis';
import { pajekReader } from './read/pajek';
import { matpowerReader } from './read/power/matpower';
import { pypsaReader } from './read/power/pypsa';
import { gtfsReader } from './read/transport/gtfs';
import { openFlightsReader } from './read/transport/openflights';
import { tntpReader } from './read/transport/tntp';
import { ucinetReader } from './read/ucinet';
import { epanetReader } from './read/water/epanet';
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
