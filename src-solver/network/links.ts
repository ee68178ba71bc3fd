import { InputError } from '../basics/errors';
import type { Graph } from '../graph/graph';
import { DOWNWARD, FIRST_OF_EDGE, firstLinksOf, ONE_WAY, TWO_WAY } from '../graph/link-details';
import type { LinkAttribute, LinkDetails, LinkText } from '../graph/link-details';
import { edgeEndsOf } from './edges';

/** What a file says of a link. One that is `unstated`, as a row of a table is, still has a first and a second end. */
export type Direction = 'one-way' | 'two-way' | 'unstated';

const NO_POINTS = new Float64Array();

/**
 * The links as the file lists them, but for the self-loops. They are numbered by their edge, and within an edge in the
 * order of the file, so without repeats a link has the index of its edge. Each list is made when it is first read.
 */
export class Links {
  /** False for a graph that was stored in format 1 or 2: the directions and the numbers of its links are not known. */
  readonly isAsRead: boolean;
  readonly details: LinkDetails;
  private readonly made: { ends?: Int32Array; firstOfEdge?: Int32Array; edgeOf?: Int32Array } = {};

  constructor(private readonly graph: Graph) {
    this.isAsRead = graph.linkDetails !== undefined;
    this.details = graph.linkDetails ?? detailsOfMerged(graph);
  }

  /** For whatever needs the directions or the numbers of single links. */
  checkAsRead(): void {
    if (!this.isAsRead)
      throw new InputError(
        'this graph was stored by an earlier version, without its single links; open its file again',
      );
  }

  get count(): number {
    return this.details.marks.length;
  }

  /** From and to of each link in turn. */
  get ends(): Int32Array {
    if (this.made.ends) return this.made.ends;
    const { marks } = this.details;
    const edgeEnds = edgeEndsOf(this.graph);
    const ends = new Int32Array(2 * marks.length);
    for (let link = 0, edge = -1; link < marks.length; link++) {
      if (marks[link] & FIRST_OF_EDGE) edge++;
      const from = marks[link] & DOWNWARD ? 1 : 0;
      ends[2 * link] = edgeEnds[2 * edge + from];
      ends[2 * link + 1] = edgeEnds[2 * edge + 1 - from];
    }
    return (this.made.ends = ends);
  }

  /** The links of edge `e` are those from `firstOfEdge[e]` up to `firstOfEdge[e + 1]`. */
  get firstOfEdge(): Int32Array {
    return (this.made.firstOfEdge ??= firstLinksOf(this.details.marks, this.graph.edgeCount));
  }

  /** By link. */
  get edgeOf(): Int32Array {
    if (this.made.edgeOf) return this.made.edgeOf;
    const { marks } = this.details;
    const edgeOf = new Int32Array(marks.length);
    for (let link = 0, edge = -1; link < marks.length; link++) edgeOf[link] = edge += marks[link] & FIRST_OF_EDGE;
    return (this.made.edgeOf = edgeOf);
  }

  /** Of all links together, in O(links). */
  get direction(): Direction | 'mixed' | 'unknown' {
    if (!this.isAsRead) return 'unknown';
    const { marks } = this.details;
    const isMixed = marks.some((mark) => ((mark ^ marks[0]) & (ONE_WAY | TWO_WAY)) !== 0);
    return isMixed ? 'mixed' : this.directionOf(0);
  }

  directionOf(link: number): Direction {
    const mark = this.details.marks[link];
    return mark & ONE_WAY ? 'one-way' : mark & TWO_WAY ? 'two-way' : 'unstated';
  }

  /** Empty where it has none. */
  nameOf(link: number): string {
    return this.details.names?.[link] ?? '';
  }

  /** Such as `pipe`; empty where it has none. */
  kindOf(link: number): string {
    const { kinds } = this.details;
    return kinds ? kinds.texts[kinds.codes[link]] : '';
  }

  get attributes(): readonly LinkAttribute[] {
    return this.details.attributes;
  }

  get texts(): readonly LinkText[] {
    return this.details.texts;
  }

  /** One number per link, NaN where it has none; nothing if there is no such attribute. */
  attribute(name: string): Float64Array | undefined {
    return this.attributes.find((attribute) => attribute.name === name)?.values;
  }

  /** The numbers and the texts that one link has. */
  fieldsOf(link: number): { name: string; value: number | string; unit?: string }[] {
    return [
      ...this.attributes.flatMap(({ name, values, unit }) =>
        Number.isNaN(values[link]) ? [] : [{ name, value: values[link], unit }],
      ),
      ...this.texts.flatMap(({ name, codes, texts }) => (codes[link] ? [{ name, value: texts[codes[link]] }] : [])),
    ];
  }

  /** x and y of each inner vertex in turn, in the link's direction. Empty for a straight link. */
  shapeOf(link: number): Float64Array {
    const { shapes } = this.details;
    return shapes?.points.subarray(2 * shapes.offsets[link], 2 * shapes.offsets[link + 1]) ?? NO_POINTS;
  }
}

const known = new WeakMap<Graph, Links>();

/** Made once for a graph. */
export function linksOf(graph: Graph): Links {
  const links = known.get(graph) ?? new Links(graph);
  known.set(graph, links);
  return links;
}

/** Formats 1 and 2 know the names and kinds behind an edge, or else only how many links it has. */
function detailsOfMerged({ edgeCount, edgeDetails }: Graph): LinkDetails {
  const { records, multiples = [] } = edgeDetails ?? {};
  const counts = new Int32Array(edgeCount).fill(1);
  for (let place = 0; place < multiples.length; place += 2) counts[multiples[place]] = multiples[place + 1];
  if (records) counts.forEach((_, edge) => (counts[edge] = records.offsets[edge + 1] - records.offsets[edge]));
  const marks = new Uint8Array(counts.reduce((sum, count) => sum + count, 0));
  for (let edge = 0, link = 0; edge < edgeCount; link += counts[edge++]) marks[link] = FIRST_OF_EDGE;
  const kinds = records && { codes: records.kinds, texts: records.kindNames };
  return { marks, pairsOpposites: false, names: records?.names, kinds, attributes: [], texts: [] };
}
