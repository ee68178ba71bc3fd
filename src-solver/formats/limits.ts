import { InputError } from '../basics/errors';

/** A JavaScript map holds 2^24 keys, and a string 2^29 characters. */
export const LIMITS = {
  nodes: 16_000_000,
  edges: 100_000_000,
  bytes: 500_000_000,
  'attribute values': 100_000_000,
  'vertices of lines': 50_000_000,
  'levels of nesting': 200,
  /** For formats that are read by lines; JSON, XML, GML and DOT may be one line of any length. */
  'characters in a line': 20_000_000,
  /** In XML, GML and DOT. Parsing hundreds of megabytes of anything else would take long, and give nothing. */
  'characters between nodes or edges': 20_000_000,
  lines: 120_000_000,
  'characters in an id': 1_000_000,
  columns: 1_000_000,
  /** Objects and lists in JSON, and elements in XML. */
  elements: 40_000_000,
  /** Long lists of nodes and edges are parsed piece by piece, and do not count. */
  'JSON values held at once': 10_000_000,
  /** In a workbook, which is held whole. */
  cells: 10_000_000,
  /** In a text: counted where a line has more separators than other characters. */
  'empty cells': 40_000_000,
  'files in a zip': 10_000,
} as const;

export function checkLimit(what: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[what]) return;
  const [found, limit] = [count, LIMITS[what]].map((number) => number.toLocaleString('en'));
  throw new InputError(`${found} ${what} are over the limit of ${limit}`);
}
