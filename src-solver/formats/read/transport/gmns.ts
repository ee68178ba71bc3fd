import { InputError } from '../../../basics/errors';
import type { GraphBuilder } from '../../build/graph-builder';
import type { Folder } from '../../bytes/source';
import type { FolderReader } from '../../reader';
import { verticesOfText } from '../map/wkt';
import { forEachNamedRow } from '../named-rows';

const USED_FILES = ['node.csv', 'link.csv', 'config.csv', 'geometry.csv'];
/** A detour through a Shapefile cuts the names to ten letters. */
const FROM = /^from_node_(id)?$/i;
const NODE_COLUMNS = /^(node_id|[xy]_coord|wkt_coord|geometry)$/i;
const LINK_COLUMNS = /^(link_id|name|from_node_(id)?|to_node_id|directed|geometry(_id)?)$/i;

/** The General Modeling Network Specification. */
export const gmnsReader: FolderReader = {
  format: 'gmns',
  takes: 'folder',
  recognises: (folder) =>
    folder.file('node.csv') !== undefined &&
    /\bto_node_id\b/i.test(folder.file('link.csv')?.naming(({ head }) => head[0]) ?? ''),
  read(folder, builder) {
    builder.declaresNodes = true;
    builder.mayHaveSlips = false;
    builder.reading = 'Each row of node.csv is a node, and each row of link.csv an edge.';
    forEachNamedRow(folder.file('config.csv'), [], builder.warn, (row) => {
      builder.details.areDegrees = /^(epsg:)?4326$|^wgs ?84$/i.test(row.cell('crs'));
      builder.links.units.set('length', row.cell('long_length')).set('free_speed', row.cell('speed'));
    });
    forEachNamedRow(folder.file('node.csv'), ['node_id'], builder.warn, (row) => {
      const node = builder.declareNode(row.cell('node_id'));
      builder.details.setAll(node, {
        ...Object.fromEntries(row.fields(NODE_COLUMNS)),
        x: row.number('x_coord'),
        y: row.number('y_coord'),
      });
    });
    readLinks(folder, builder);
    builder.noteUnused(
      'table',
      folder.namesBeside(USED_FILES).filter((name) => /\.csv(\.gz)?$/i.test(name)),
    );
  },
};

function readLinks(folder: Folder, builder: GraphBuilder): void {
  const { links } = builder;
  const shapes = new Map<string, string>();
  forEachNamedRow(folder.file('geometry.csv'), [], builder.warn, (row) =>
    shapes.set(row.cell('geometry_id'), row.cell('geometry')),
  );
  const file = folder.file('link.csv');
  if (!file) throw new InputError('a GMNS folder needs link.csv');
  forEachNamedRow(file, ['to_node_id'], builder.warn, (row) => {
    const [from, to] = [row.cells[row.names.findIndex((name) => FROM.test(name))], row.cell('to_node_id')];
    if (!from || !to) throw new InputError('this link lacks one of its nodes');
    const link = builder.link(builder.referenced(from), builder.referenced(to));
    links.setFields(link, row.fields(LINK_COLUMNS));
    links.identify(link, row.cell('link_id'));
    links.setText(link, 'street', row.cell('name'));
    if (row.isTrue('directed') || row.isFalse('directed')) links.setDirection(link, row.isTrue('directed'));
    links.setLine(link, verticesOfText(row.cell('geometry') || (shapes.get(row.cell('geometry_id')) ?? '')));
  });
}
