import { lazily, withLazy } from '../basics/lazy';
import { markedAdjacency, type Adjacency, type EdgeDetails, type Graph } from '../graph/graph';
import { DOWNWARD, FIRST_OF_EDGE, firstLinksOf, forEachRepeat, listsBothWays } from '../graph/link-details';
import type { CodedTexts, LinkAttribute, LinkDetails, LinkShapes } from '../graph/link-details';
import { EdgeIndex } from './edges';

/** Links in any order, self-loops included. A column may end before the links do. */
export interface ListedLinks extends Omit<LinkDetails, 'marks' | 'pairsOpposites' | 'attributes'> {
  /** From and to of each link in turn. */
  readonly ends: Int32Array;
  /** Judged by the repeats when absent. */
  readonly pairsOpposites?: boolean;
  /** `ONE_WAY`, `TWO_WAY` or 0, for the links that have none of their own in `directions`. */
  readonly direction: number;
  readonly directions?: Uint8Array;
  readonly attributes: readonly ListedAttribute[];
}

interface ListedAttribute extends LinkAttribute {
  /** For a link without a value. */
  readonly fallback?: number;
}

export type LinkedGraph = Adjacency & Pick<Graph, 'edgeDetails'> & { readonly linkDetails: LinkDetails };

/** By listed link: its place among the sorted ones, or -1 for a self-loop. */
type Places = () => Int32Array;

/** Sorts the links under their edges. Numbers are sorted when first asked for, since many uses of a graph need none. */
export function linkGraph(nodeCount: number, listed: ListedLinks): LinkedGraph {
  const { ends, direction, directions, names, kinds, attributes, texts, shapes } = listed;
  const { adjacency, marks } = markedAdjacency(nodeCount, ends);
  const count = marks.length;
  const pairsOpposites = listed.pairsOpposites ?? listsBothWays(marks);
  const multiples = multiplesOf(marks, pairsOpposites);
  const places = lazily(placesOf, { adjacency, ends, marks });
  const hasColumns = Boolean(directions || names || kinds || shapes || attributes.length + texts.length > 0);
  if (!hasColumns && direction) for (let link = 0; link < count; link++) marks[link] |= direction;
  const columns = {
    pairsOpposites,
    ...(names && { names: moved(names, new Array<string>(count).fill(''), places()) }),
    ...(kinds && { kinds: movedTexts({ column: kinds, count, places }) }),
    attributes: attributes.map((column) =>
      withLazy(titleOf(column), 'values', lazily(movedNumbers, { column, count, places })),
    ),
    texts: texts.map((column) =>
      withLazy({ name: column.name, texts: column.texts }, 'codes', lazily(movedCodes, { column, count, places })),
    ),
    ...(shapes && { shapes: movedShapes(shapes, count, places()) }),
  };
  const linkDetails = hasColumns
    ? withLazy(columns, 'marks', lazily(markedInOrder, { ends, direction, directions, marks, places }))
    : { ...columns, marks };
  return { ...adjacency, linkDetails, ...mergedDetails(linkDetails, adjacency.edgeCount, multiples) };
}

/** What `Graph` says of the links of each edge together. */
export function mergedDetails(
  links: LinkDetails,
  edgeCount: number,
  multiples = multiplesOf(links.marks, links.pairsOpposites),
): { edgeDetails?: EdgeDetails } {
  const { names, kinds } = links;
  const attributes = links.attributes.map((attribute) =>
    withLazy({ name: attribute.name }, 'values', lazily(sumsByEdge, { links, attribute, edgeCount })),
  );
  const records = (names || kinds) && {
    offsets: firstLinksOf(links.marks, edgeCount),
    names: names ?? new Array<string>(links.marks.length).fill(''),
    kinds: kinds?.codes ?? new Uint16Array(links.marks.length),
    kindNames: kinds?.texts ?? [''],
  };
  if (!records && attributes.length + multiples.length === 0) return {};
  return { edgeDetails: { attributes, multiples, ...(records && { records }) } };
}

function titleOf({ name, unit }: LinkAttribute): Omit<LinkAttribute, 'values'> {
  return { name, ...(unit && { unit }) };
}

function multiplesOf(marks: Uint8Array, pairsOpposites: boolean): Int32Array {
  const found: number[] = [];
  forEachRepeat(marks, (edge, upward, downward) => {
    const count = pairsOpposites ? Math.max(upward, downward) : upward + downward;
    if (count > 1) found.push(edge, count);
  });
  return Int32Array.from(found);
}

function placesOf({
  adjacency,
  ends,
  marks,
}: {
  adjacency: Adjacency;
  ends: Int32Array;
  marks: Uint8Array;
}): Int32Array {
  const index = new EdgeIndex(adjacency);
  const places = new Int32Array(ends.length / 2);
  for (let listed = 0; listed < places.length; listed++)
    places[listed] = index.between(ends[2 * listed], ends[2 * listed + 1]);
  if (marks.length === adjacency.edgeCount) return places;
  const nextPlace = firstLinksOf(marks, adjacency.edgeCount);
  for (let listed = 0; listed < places.length; listed++)
    if (places[listed] >= 0) places[listed] = nextPlace[places[listed]]++;
  return places;
}

/** The links of an edge stand in the order of the file, which the adjacency's marks do not know. */
function markedInOrder(
  listing: Pick<ListedLinks, 'ends' | 'direction' | 'directions'> & { marks: Uint8Array; places: Places },
): Uint8Array {
  const { ends, direction, directions = [], marks } = listing;
  const places = listing.places();
  for (let listed = 0; listed < places.length; listed++) {
    const link = places[listed];
    if (link < 0) continue;
    const way = (listed < directions.length && directions[listed]) || direction;
    marks[link] = (marks[link] & FIRST_OF_EDGE) | (ends[2 * listed] > ends[2 * listed + 1] ? DOWNWARD : 0) | way;
  }
  return marks;
}

interface Move<Column> {
  readonly column: Column;
  readonly count: number;
  readonly places: Places;
}

function moved<Value, Sorted extends Record<number, Value>>(
  values: ArrayLike<Value>,
  sorted: Sorted,
  places: Int32Array,
): Sorted {
  const target: Record<number, Value> = sorted;
  for (let listed = 0; listed < values.length; listed++)
    if (places[listed] >= 0) target[places[listed]] = values[listed];
  return sorted;
}

function movedNumbers({ column: { values, fallback = NaN }, count, places }: Move<ListedAttribute>): Float64Array {
  const placeOf = places();
  const sorted = new Float64Array(count).fill(fallback);
  for (let listed = 0; listed < values.length; listed++)
    if (placeOf[listed] >= 0 && !Number.isNaN(values[listed])) sorted[placeOf[listed]] = values[listed];
  return sorted;
}

function movedCodes({ column, count, places }: Move<CodedTexts>): Uint16Array {
  return moved(column.codes, new Uint16Array(count), places());
}

function movedTexts(move: Move<CodedTexts>): CodedTexts {
  return { codes: movedCodes(move), texts: move.column.texts };
}

function movedShapes(shapes: LinkShapes, count: number, places: Int32Array): LinkShapes {
  const shaped = places.subarray(0, shapes.offsets.length - 1);
  const offsets = new Int32Array(count + 1);
  shaped.forEach(
    (link, listed) => link >= 0 && (offsets[link + 1] = shapes.offsets[listed + 1] - shapes.offsets[listed]),
  );
  for (let link = 0; link < count; link++) offsets[link + 1] += offsets[link];
  const points = new Float64Array(2 * offsets[count]);
  shaped.forEach((link, listed) => {
    if (link >= 0 && offsets[link + 1] > offsets[link])
      points.set(shapes.points.subarray(2 * shapes.offsets[listed], 2 * shapes.offsets[listed + 1]), 2 * offsets[link]);
  });
  return { offsets, points };
}

/** Parallel links add up, since cutting the edge means cutting them all. Of two directions the larger sum counts. */
function sumsByEdge(merging: { links: LinkDetails; attribute: LinkAttribute; edgeCount: number }): Float64Array {
  const { marks, pairsOpposites } = merging.links;
  const { values } = merging.attribute;
  if (marks.length === merging.edgeCount) return values;
  const sums = new Float64Array(merging.edgeCount);
  for (let link = 0, edge = 0; link < marks.length; edge++) {
    let [upward, downward] = [NaN, NaN];
    do {
      if (Number.isNaN(values[link])) continue;
      if (pairsOpposites && marks[link] & DOWNWARD) downward = (downward || 0) + values[link];
      else upward = (upward || 0) + values[link];
    } while (++link < marks.length && !(marks[link] & FIRST_OF_EDGE));
    sums[edge] = Number.isNaN(upward) || downward > upward ? downward : upward;
  }
  return sums;
}
