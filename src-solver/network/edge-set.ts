import { labelOf, type Graph } from '../graph/graph';
import { DOWNWARD } from '../graph/link-details';
import { edgeAttribute, edgeEndsOf, edgeIndexOf, RECORD_COUNT } from './edges';
import { linksOf, type Links } from './links';

const MAX_WORDED_LINKS = 3;

/**
 * What fails as one: all links between two nodes (`merged`), a link with its opposite where the two are the ways of one
 * thing (`separate`), or each link alone (`directed`).
 */
export type Grouping = 'merged' | 'separate' | 'directed';

/** The elements of a problem that removes edges. They are numbered by their edge, so without repeats as the edges are. */
export abstract class EdgeSet {
  abstract readonly count: number;
  /** The two ends of each element in turn: of an edge the lower first, and of a link as the file has them. */
  abstract readonly ends: Int32Array;
  abstract readonly elementOfLink: Int32Array;

  constructor(
    readonly graph: Graph,
    readonly grouping: Grouping,
  ) {}

  get links(): Links {
    return linksOf(this.graph);
  }

  abstract endsOf(element: number): [number, number];
  abstract edgeOf(element: number): number;
  abstract linksIn(element: number): number[];
  /** The elements that join two nodes. Of directed links, those that leave the first node, if any do. */
  abstract between(one: number, other: number): number[];
  /** One number per element, NaN where it has none; nothing if there is no such attribute. */
  abstract attribute(name: string): Float64Array | undefined;

  /** The distinct names of its links. */
  names(element: number): string[] {
    return distinct(this.linksIn(element).map((link) => this.links.nameOf(link)));
  }

  kinds(element: number): string[] {
    return distinct(this.linksIn(element).map((link) => this.links.kindOf(link)));
  }

  idsOf(element: number): [string, string] {
    const [one, other] = this.endsOf(element);
    return [this.graph.ids[one], this.graph.ids[other]];
  }

  /** What tells it from all others: the ids of its ends, and its name if it has parallel elements. */
  keyOf(element: number): string[] {
    const hasParallels = this.between(...this.endsOf(element)).length > 1;
    return hasParallels ? [...this.idsOf(element), this.names(element).join(', ')] : this.idsOf(element);
  }

  /** Such as "pipe P-104"; empty if its links have neither a name nor a kind. */
  title(element: number): string {
    const { links } = this;
    const titles = distinct(this.linksIn(element).map((link) => `${links.kindOf(link)} ${links.nameOf(link)}`.trim()));
    const more = titles.length > MAX_WORDED_LINKS ? ` and ${titles.length - MAX_WORDED_LINKS} more` : '';
    return `${titles.slice(0, MAX_WORDED_LINKS).join(', ')}${more}`;
  }

  /** Such as "pipe P-104 (J-12 to J-40)", "line 7, line 8 (Ely to Rye)" or "Ely to Rye". */
  describe(element: number): string {
    const ends = this.endsOf(element)
      .map((node) => labelOf(this.graph, node))
      .join(' to ');
    const title = this.title(element);
    return title ? `${title} (${ends})` : ends;
  }

  /** Short, where it has a name. */
  label(element: number): string {
    return this.linksIn(element).some((link) => this.links.nameOf(link)) ? this.title(element) : this.describe(element);
  }
}

class MergedEdges extends EdgeSet {
  readonly count = this.graph.edgeCount;
  private allEnds: Int32Array | undefined;

  get ends(): Int32Array {
    return (this.allEnds ??= edgeEndsOf(this.graph));
  }

  get elementOfLink(): Int32Array {
    return this.links.edgeOf;
  }

  endsOf(edge: number): [number, number] {
    return edgeIndexOf(this.graph).endsOf(edge);
  }

  edgeOf(edge: number): number {
    return edge;
  }

  linksIn(edge: number): number[] {
    const { links } = this;
    return links.count === this.count ? [edge] : range(links.firstOfEdge[edge], links.firstOfEdge[edge + 1]);
  }

  between(one: number, other: number): number[] {
    const edge = edgeIndexOf(this.graph).between(one, other);
    return edge < 0 ? [] : [edge];
  }

  attribute(name: string): Float64Array | undefined {
    return edgeAttribute(this.graph, name);
  }
}

class SeparateLinks extends EdgeSet {
  readonly count: number;
  readonly ends: Int32Array;
  readonly elementOfLink: Int32Array;
  /** By element. */
  private readonly firstLink: Int32Array;
  /** By link: its other way, or -1. */
  private readonly opposite: Int32Array;

  constructor(graph: Graph, grouping: Grouping) {
    super(graph, grouping);
    const { links } = this;
    this.opposite = new Int32Array(links.count).fill(-1);
    if (grouping === 'separate' && links.details.pairsOpposites) pairOpposites(links, this.opposite);
    this.elementOfLink = new Int32Array(links.count);
    const firstLink = new Int32Array(links.count);
    let count = 0;
    for (let link = 0; link < links.count; link++) {
      const opposite = this.opposite[link];
      if (opposite >= 0 && opposite < link) this.elementOfLink[link] = this.elementOfLink[opposite];
      else firstLink[(this.elementOfLink[link] = count++)] = link;
    }
    this.count = count;
    this.firstLink = firstLink.subarray(0, count);
    const { ends } = links;
    this.ends =
      count === links.count
        ? ends
        : new Int32Array(2 * count).map((_, end) => ends[2 * firstLink[end >> 1] + (end & 1)]);
  }

  endsOf(element: number): [number, number] {
    return [this.ends[2 * element], this.ends[2 * element + 1]];
  }

  edgeOf(element: number): number {
    return this.links.edgeOf[this.firstLink[element]];
  }

  linksIn(element: number): number[] {
    const link = this.firstLink[element];
    return this.opposite[link] < 0 ? [link] : [link, this.opposite[link]];
  }

  between(one: number, other: number): number[] {
    const edge = edgeIndexOf(this.graph).between(one, other);
    if (edge < 0) return [];
    const { firstOfEdge } = this.links;
    const all = range(this.elementOfLink[firstOfEdge[edge]], this.elementOfLink[firstOfEdge[edge + 1]] ?? this.count);
    const forward = this.grouping === 'directed' ? all.filter((element) => this.ends[2 * element] === one) : all;
    return forward.length > 0 ? forward : all;
  }

  /** Of two ways the larger number counts. */
  attribute(name: string): Float64Array | undefined {
    const values = this.links.attribute(name);
    if (!values) return name === RECORD_COUNT ? new Float64Array(this.count).fill(1) : undefined;
    if (this.count === values.length) return values;
    return Float64Array.from(this.firstLink, (link) => {
      const other = this.opposite[link] < 0 ? NaN : values[this.opposite[link]];
      return Number.isNaN(values[link]) || other > values[link] ? other : values[link];
    });
  }

  override names(element: number): string[] {
    const names = super.names(element);
    const number = this.numberOf(element);
    return number ? [...names.slice(0, -1), `${names.at(-1) ?? ''} ${number}`.trim()] : names;
  }

  override title(element: number): string {
    return `${super.title(element)} ${this.numberOf(element)}`.trim();
  }

  /** Such as `#2`, for one of several parallel links that their names do not tell apart. */
  private numberOf(element: number): string {
    const parallels = this.between(...this.endsOf(element));
    const name = super.names(element).join(', ');
    const isAlike = (other: number): boolean => other !== element && (!name || super.names(other).join(', ') === name);
    return parallels.some(isAlike) ? `#${parallels.indexOf(element) + 1}` : '';
  }
}

/** Links of the same name are paired first, such as the two ways of an airline's route, and the others in their order. */
function pairOpposites(links: Links, opposite: Int32Array): void {
  const { firstOfEdge, details } = links;
  const isDownward = (link: number): boolean => (details.marks[link] & DOWNWARD) !== 0;
  const pairBy = (first: number, end: number, keyOf: (link: number) => string): void => {
    const waiting = new Map<string, number[]>();
    for (let link = end - 1; link >= first; link--) {
      if (opposite[link] >= 0 || !isDownward(link)) continue;
      (waiting.get(keyOf(link)) ?? waiting.set(keyOf(link), []).get(keyOf(link)))?.push(link);
    }
    for (let link = first; link < end; link++) {
      const other = opposite[link] >= 0 || isDownward(link) ? undefined : waiting.get(keyOf(link))?.pop();
      if (other !== undefined) [opposite[link], opposite[other]] = [other, link];
    }
  };
  for (let edge = 0; edge + 1 < firstOfEdge.length; edge++) {
    const first = firstOfEdge[edge];
    const count = firstOfEdge[edge + 1] - first;
    if (count === 2 && isDownward(first) !== isDownward(first + 1)) {
      opposite[first] = first + 1;
      opposite[first + 1] = first;
    } else if (count > 2) {
      if (details.names) pairBy(first, first + count, (link) => links.nameOf(link));
      pairBy(first, first + count, () => '');
    }
  }
}

function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, place) => start + place);
}

function distinct(texts: string[]): string[] {
  return Array.from(new Set(texts)).filter((text) => text !== '');
}

const known = new WeakMap<Graph, Partial<Record<Grouping, EdgeSet>>>();

/** Made once for a graph and a grouping. */
export function edgeSetOf(graph: Graph, grouping: Grouping = 'merged'): EdgeSet {
  const sets = known.get(graph) ?? {};
  known.set(graph, sets);
  if (grouping !== 'merged') linksOf(graph).checkAsRead();
  return (sets[grouping] ??= new (grouping === 'merged' ? MergedEdges : SeparateLinks)(graph, grouping));
}
