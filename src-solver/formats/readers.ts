import { adjacencyListReader } from './read/adjacency-list';
import { benchmarkReader } from './read/benchmark';
import { cxReader } from './read/cx';
import { dimacsReader } from './read/dimacs';
import { dotReader } from './read/dot';
import { gexfReader } from './read/gexf';
import { gmlReader } from './read/gml';
import { graphmlReader } from './read/graphml';
import { jsonReader } from './read/json';
import { geojsonFolderReader, geojsonReader } from './read/map/geojson';
import { geopackageReader } from './read/map/geopackage';
import { osmReader } from './read/map/osm';
import { osmPbfReader } from './read/map/osm-pbf';
import { shapefileFolderReader, shapefileReader } from './read/map/shapefile';
import { matrixMarketReader } from './read/matrix-market';
import { metisReader } from './read/metis';
import { pajekReader } from './read/pajek';
import { matpowerReader } from './read/power/matpower';
import { pandapowerReader } from './read/power/pandapower';
import { psseReader } from './read/power/psse';
import { pypsaReader } from './read/power/pypsa';
import { gmnsReader } from './read/transport/gmns';
import { gtfsReader } from './read/transport/gtfs';
import { openFlightsReader } from './read/transport/openflights';
import { tntpReader } from './read/transport/tntp';
import { ucinetReader } from './read/ucinet';
import { epanetReader } from './read/water/epanet';
import { wntrReader } from './read/water/wntr';
import { xgmmlReader } from './read/xgmml';
import type { Reader } from './reader';

/** The first that recognises a source reads it. A file that none recognises is a table: see `table/read-table.ts`. */
export const READERS: readonly Reader[] = [
  gtfsReader,
  pypsaReader,
  gmnsReader,
  shapefileFolderReader,
  geojsonFolderReader,
  // These are no text, so they come before any that decodes the file.
  shapefileReader,
  geopackageReader,
  osmPbfReader,
  graphmlReader,
  gexfReader,
  xgmmlReader,
  osmReader,
  geojsonReader,
  cxReader,
  pandapowerReader,
  wntrReader,
  jsonReader,
  matrixMarketReader,
  pajekReader,
  dotReader,
  gmlReader,
  matpowerReader,
  psseReader,
  epanetReader,
  tntpReader,
  ucinetReader,
  openFlightsReader,
  dimacsReader,
  benchmarkReader,
  metisReader,
  adjacencyListReader,
];
