import type { OptionSpec } from '../basics/options';
import { DECIMAL_MARKS } from './bytes/numbers';
import { GRAPH_FORMATS, type ReadOptions } from './types';

export type ReadQuestion = Omit<ReadOptions, 'onProgress'>;

/** How a file is read. A field of `ReadOptions` that is missing here does not compile. */
export const READ_OPTIONS: Readonly<Record<keyof ReadQuestion, OptionSpec>> = {
  format: {
    type: 'choice',
    choices: Object.keys(GRAPH_FORMATS),
    value: 'format',
    column: 'file_format',
    label: 'Format',
    help: 'the format of the file',
  },
  encoding: { type: 'text', value: 'name', label: 'Encoding', help: 'the code page, such as windows-1250' },
  separator: {
    type: 'text',
    value: 'character',
    label: 'Separator',
    help: 'between the cells of a table: a character, tab or space',
  },
  headerRow: { type: 'count', value: 'line', label: 'Header row', help: 'the line that names the columns; 0 for none' },
  source: {
    type: 'text',
    value: 'column',
    column: 'source_column',
    label: 'Source',
    help: 'the column of one end, by name or by number from 1',
  },
  target: {
    type: 'text',
    flag: 'target-column',
    value: 'column',
    label: 'Target',
    help: 'the column of the other end',
  },
  sheet: {
    type: 'text',
    value: 'name',
    label: 'Sheet',
    help: 'the sheet of a workbook, or the one layer of a map to read',
  },
  decimalMark: {
    type: 'choice',
    choices: DECIMAL_MARKS,
    value: 'mark',
    label: 'Decimal mark',
    help: 'the decimal mark of tables and costs: is 1.200 one and a fifth (point) or 1200 (comma)',
  },
  nodes: {
    type: 'file',
    value: 'table',
    column: 'node_table',
    label: 'Table of nodes',
    help: "a table of the nodes' labels, coordinates and attributes, joined by id",
  },
  nodeIdColumn: {
    type: 'text',
    value: 'column',
    label: 'Id column',
    help: 'the column of that table that holds the ids',
  },
  splitLines: { type: 'switch', label: 'Split lines', help: "cut a map's lines where another meets them" },
  snap: {
    type: 'number',
    value: 'metres',
    label: 'Snap (m)',
    help: 'join the ends of lines that are at most this far apart',
  },
  stations: {
    type: 'switch',
    label: 'Merge platforms',
    help: 'make one node of the platforms of each station of a GTFS feed',
  },
  walk: { type: 'number', value: 'metres', label: 'Walk (m)', help: 'link the stops that are at most this far apart' },
  where: {
    type: 'conditions',
    of: 'edges',
    value: 'condition',
    label: 'Keep links where',
    help: "keep the links that match, such as 'voltage>=220'; repeat it for more conditions",
  },
  whereNode: {
    type: 'conditions',
    of: 'nodes',
    value: 'condition',
    label: 'Keep nodes where',
    help: 'keep the nodes that match, and the links between them',
  },
  largestComponent: { type: 'switch', label: 'Largest component only', help: 'then keep only the largest component' },
  mergeBy: {
    type: 'attribute',
    of: 'nodes',
    value: 'attribute',
    label: 'Merge nodes by',
    help: 'then make one node of all that share a value of this',
  },
};
