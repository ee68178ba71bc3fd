import type { Contacts } from './contacts';
import type { Sample } from './sample';

/** A band holds the chances within a factor of √2. The last takes all that are lower still. */
const BANDS_PER_HALVING = 2;
const BAND_COUNT = 64;
/** A skip costs a logarithm, which pays only below a chance of a quarter, and over more than a few links. */
const FIRST_SKIPPED_BAND = 2 * BANDS_PER_HALVING;
const FEWEST_SKIPPED_LINKS = 4;

/** `whole` is one list of all links. `outgoing` lists for each node whom it can infect, and `incoming` who can infect it. */
export type Grouping = 'whole' | 'outgoing' | 'incoming';

/**
 * The links whose chance is above 0, in groups, each by falling chance. Drawing a group takes time for its live links
 * only: it skips ahead as if all had the chance of the present band, and then thins (Miller and Hagberg, 2011).
 *
 * Grouped by node, a two-way link becomes two that are drawn apart. An outbreak tries at most one of them, so the
 * chance of each outcome stays the same.
 */
export class LinkTable {
  readonly size: number;
  /** These three go by slot. */
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  /** The element whose removal keeps an infection from the head: the link's, or the head itself. */
  readonly blockers: Int32Array;
  private readonly offsets: Int32Array;
  private readonly chances: Float64Array;
  private readonly bands: Uint8Array;
  private readonly highestInBand = new Float64Array(BAND_COUNT);
  /** 0 where a band has several chances. */
  private readonly onlyInBand = new Float64Array(BAND_COUNT);
  private readonly skipScales: Float64Array;

  constructor({ nodeCount, ends, chances, isDirected, elementOfLink }: Contacts, grouping: Grouping) {
    const isWhole = grouping === 'whole';
    const firstSide = grouping === 'incoming' ? 1 : 0;
    const sideCount = isWhole || isDirected ? 1 : 2;
    const { links, bandOfLink } = byFallingChance(chances);
    const size = (this.size = links.length * sideCount);
    const offsets = (this.offsets = new Int32Array((isWhole ? 1 : nodeCount) + 1));
    for (let place = 0; place < links.length; place++) {
      for (let side = 0; side < sideCount; side++)
        offsets[isWhole ? 1 : ends[2 * links[place] + (side ^ firstSide)] + 1]++;
    }
    for (let group = 1; group < offsets.length; group++) offsets[group] += offsets[group - 1];

    this.tails = new Int32Array(size);
    this.heads = new Int32Array(size);
    this.blockers = elementOfLink ? new Int32Array(size) : this.heads;
    this.chances = new Float64Array(size);
    this.bands = new Uint8Array(size);
    const nextSlot = offsets.slice();
    for (let place = 0; place < links.length; place++) {
      const link = links[place];
      const band = bandOfLink[link];
      const isOnly = this.highestInBand[band] === 0 || this.onlyInBand[band] === chances[link];
      this.onlyInBand[band] = isOnly ? chances[link] : 0;
      this.highestInBand[band] = Math.max(this.highestInBand[band], chances[link]);
      for (let side = 0; side < sideCount; side++) {
        const end = 2 * link + (side ^ firstSide);
        const slot = nextSlot[isWhole ? 0 : ends[end]]++;
        this.tails[slot] = ends[end];
        this.heads[slot] = ends[end ^ 1];
        if (elementOfLink) this.blockers[slot] = elementOfLink[link];
        this.chances[slot] = chances[link];
        this.bands[slot] = band;
      }
    }
    this.skipScales = this.highestInBand.map((chance) => 1 / Math.log1p(-chance));
  }

  /** Writes the slots of a group's live links into `live`, from `count` on, and returns the new count. */
  draw(group: number, sample: Sample, live: Int32Array, count: number): number {
    const { chances, bands, highestInBand, onlyInBand, skipScales } = this;
    const end = this.offsets[group + 1];
    for (let slot = this.offsets[group]; slot < end; slot++) {
      const band = bands[slot];
      let assumed = 1;
      if (band >= FIRST_SKIPPED_BAND && end - slot >= FEWEST_SKIPPED_LINKS) {
        const skip = sample.logarithmAt(2 * slot) * skipScales[band];
        if (skip >= end - slot) break;
        slot += skip | 0;
        assumed = highestInBand[band];
      }
      live[count] = slot;
      // A large network's chances are not read from memory where its band tells them.
      const chance = (onlyInBand[bands[slot]] || chances[slot]) * sample.chanceShare;
      // Counting without a branch, which would be mispredicted half of the time.
      count += chance === assumed ? 1 : +(sample.fractionAt(2 * slot + 1) * assumed < chance);
    }
    return count;
  }
}

const tables = new WeakMap<Contacts, Partial<Record<Grouping, LinkTable>>>();

export function linkTableOf(contacts: Contacts, grouping: Grouping): LinkTable {
  const known = tables.get(contacts) ?? {};
  tables.set(contacts, known);
  return (known[grouping] ??= new LinkTable(contacts, grouping));
}

function byFallingChance(chances: Float64Array): { links: Int32Array; bandOfLink: Uint8Array } {
  const bandOfLink = new Uint8Array(chances.length);
  const nextPlace = new Int32Array(BAND_COUNT + 1);
  for (let link = 0, band = 0; link < chances.length; link++) {
    if (chances[link] === 0) continue;
    if (link === 0 || chances[link] !== chances[link - 1])
      band = Math.min(BAND_COUNT - 1, Math.floor(-BANDS_PER_HALVING * Math.log2(chances[link])));
    bandOfLink[link] = band;
    nextPlace[band + 1]++;
  }
  for (let band = 1; band <= BAND_COUNT; band++) nextPlace[band] += nextPlace[band - 1];
  const links = new Int32Array(nextPlace[BAND_COUNT]);
  for (let link = 0; link < chances.length; link++) if (chances[link] > 0) links[nextPlace[bandOfLink[link]]++] = link;
  return { links, bandOfLink };
}
