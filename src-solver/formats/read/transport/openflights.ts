import { InputError } from '../../../basics/errors';
import type { GraphBuilder } from '../../build/graph-builder';
import { numberOf } from '../../bytes/lines';
import type { SourceFile } from '../../bytes/source';
import { quoted } from '../../errors';
import type { FileReader } from '../../reader';
import { textTable } from '../../table/text-table';

/** Airline, its id, source airport, its id, destination airport, its id, codeshare, stops, equipment. */
const ROUTE = /^[^,]{2,3},(\d+|\\N|),\w{3,4},(\d+|\\N|),\w{3,4},(\d+|\\N|),Y?,\d+,[^,]*$/;

/** Id, name, city, country, IATA code, ICAO code, latitude, longitude, and more. */
const AIRPORT = /^\d+,("([^"]|"")*",|\\N,){5}-?[\d.]+,-?[\d.]+,-?\d+,/;

export const openFlightsReader: FileReader = {
  format: 'openflights',
  takes: 'file',
  fileName: /(^|\/)routes\.dat$/i,
  recognises: ({ head }) =>
    holdsAirports(head) || (head.length > 0 && head.every((line) => ROUTE.test(line.replaceAll('"', '')))),
  read(file, builder, options) {
    if (holdsAirports(file.head))
      throw new InputError(
        'this is a table of nodes, not of edges: the airports of OpenFlights; open routes.dat beside it',
      );
    builder.isDirected = true;
    builder.mayHaveSlips = false;
    builder.reading = "Each airport that has a route is a node, by its code, and each airline's route an edge.";
    textTable(file.lines, ',', builder.warn).forEach((cells) => {
      const [airline, , source, , target] = cells;
      if (!source || !target) throw new InputError(`expected a route with two airports, not ${quoted(cells.join())}`);
      builder.links.identify(builder.link(builder.node(source), builder.node(target)), airline, 'airline');
    });
    const airports = file.folder?.file('airports.dat') ?? file.folder?.file('airports-extended.dat');
    if (options.nodes === undefined) airports?.naming(() => readAirports(airports, builder));
  },
};

function holdsAirports(head: string[]): boolean {
  return head.length > 0 && head.every((line) => AIRPORT.test(line));
}

function readAirports(file: SourceFile, builder: GraphBuilder): void {
  textTable(file.lines, ',', builder.warn).forEach(
    ([, label, city, country, iata = '', icao = '', latitude, longitude]) => {
      for (const node of [builder.find(iata), builder.find(icao)].filter((found) => found >= 0))
        builder.details.setAll(node, {
          label,
          city,
          country,
          longitude: numberOf(longitude),
          latitude: numberOf(latitude),
        });
    },
  );
  builder.warn(`Took the names and positions from ${file.name}.`);
}
