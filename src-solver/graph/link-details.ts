/** The bits of a link's mark. */
export const FIRST_OF_EDGE = 1;
/** The file gives its higher end first. */
export const DOWNWARD = 2;
export const ONE_WAY = 4;
export const TWO_WAY = 8;

export interface LinkAttribute {
  readonly name: string;
  /** One per link; NaN where the link has none. */
  readonly values: Float64Array;
  /** Such as `m`, where the format says. */
  readonly unit?: string;
}

/** Texts that repeat, such as the classes of roads. */
export interface CodedTexts {
  /** One per link: a place in `texts`, whose first is empty. */
  readonly codes: Uint16Array;
  readonly texts: readonly string[];
}

export interface LinkText extends CodedTexts {
  readonly name: string;
}

/** The inner vertices of link `l` are the points from `offsets[l]` up to `offsets[l + 1]`, in the link's direction. */
export interface LinkShapes {
  readonly offsets: Int32Array;
  /** x and y of each point in turn, in the system of the nodes' positions. */
  readonly points: Float64Array;
}

/**
 * The links of a file, which are all its records but the self-loops, sorted by their edge. The adjacency has their
 * ends already, so a link that has nothing else takes one byte.
 */
export interface LinkDetails {
  readonly marks: Uint8Array;
  /** A link and an opposite one are the two ways of one thing, such as a street. */
  readonly pairsOpposites: boolean;
  /** Empty where a link has none. */
  readonly names?: readonly string[];
  readonly kinds?: CodedTexts;
  readonly attributes: readonly LinkAttribute[];
  readonly texts: readonly LinkText[];
  readonly shapes?: LinkShapes;
}

/** Visits each edge that has several links, with how many of them go from its lower end, and how many from its higher. */
export function forEachRepeat(
  marks: Uint8Array,
  visit: (edge: number, upward: number, downward: number) => void,
): void {
  for (let link = 0, edge = 0; link < marks.length; edge++) {
    const first = link;
    let downward = 0;
    do if (marks[link++] & DOWNWARD) downward++;
    while (link < marks.length && !(marks[link] & FIRST_OF_EDGE));
    if (link - first > 1) visit(edge, link - first - downward, downward);
  }
}

/** Most repeated edges are listed as often one way as the other, so the file likely has a link per direction. */
export function listsBothWays(marks: Uint8Array): boolean {
  let balance = 0;
  forEachRepeat(marks, (_, upward, downward) => void (balance += upward === downward ? 1 : -1));
  return balance > 0;
}

/** By edge: its first link. One more entry ends the last edge. */
export function firstLinksOf(marks: Uint8Array, edgeCount: number): Int32Array {
  const firstLinks = new Int32Array(edgeCount + 1);
  for (let link = 0, edge = 0; link < marks.length; link++) if (marks[link] & FIRST_OF_EDGE) firstLinks[edge++] = link;
  firstLinks[edgeCount] = marks.length;
  return firstLinks;
}
