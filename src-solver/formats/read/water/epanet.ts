import { InputError } from '../../../basics/errors';
import type { GraphBuilder } from '../../build/graph-builder';
import { isWholeNumber, numberOf, type Lines } from '../../bytes/lines';
import { quoted } from '../../errors';
import type { FileReader } from '../../reader';
import { describeWater, describeWaterLink, noteClosedLinks } from './water';

const NODE_KINDS: Record<string, string | undefined> = {
  JUNCTIONS: 'junction',
  RESERVOIRS: 'reservoir',
  TANKS: 'tank',
};
const LINK_KINDS: Record<string, string | undefined> = { PIPES: 'pipe', PUMPS: 'pump', VALVES: 'valve' };
/** The numbers that follow a link's two nodes. */
const LINK_NUMBERS: Record<string, string[]> = {
  pipe: ['length', 'diameter', 'roughness'],
  pump: [],
  valve: ['diameter'],
};
/** Those that are read, and those that only say how to draw and to report. */
const KNOWN_SECTIONS =
  /^(|JUNCTIONS|RESERVOIRS|TANKS|OPTIONS|COORDINATES|VERTICES|DEMANDS|TITLE|REPORT|BACKDROP|LABELS)$/;
/** With these units of flow EPANET measures in feet and inches, and with the others in metres and millimetres. */
const US_FLOWS = ['CFS', 'GPM', 'MGD', 'IMGD', 'AFD'];
/** Only spaces and tabs separate, so a no-break space belongs to its id. */
const WORD = /"([^"]*)"(?![^ \t])|[^ \t]+/g;

export const epanetReader: FileReader = {
  format: 'epanet',
  takes: 'file',
  fileName: /\.inp$/i,
  recognises: ({ start }) => /^[ \t]*\[(title|junctions|reservoirs|tanks|pipes|options)\][\s,]*(;.*)?$/im.test(start),
  read({ lines }, builder) {
    builder.declaresNodes = builder.listsLinks = true;
    builder.mayHaveSlips = false;
    const demands = readNodes(lines, builder);
    const listedDemands = new Map<number, number>();
    const states = new LinkStates();
    const vertices = new Map<string, number[]>();
    const unused = new Set<string>();
    let units = 'GPM';
    forEachEntry(lines, (section, words) => {
      const [id, value] = words;
      const node = builder.find(id);
      if (LINK_KINDS[section]) states.add(addLink(LINK_KINDS[section], words, builder), section, words);
      else if (section === 'STATUS') states.changes.push(words);
      else if (section === 'OPTIONS' && /^units$/i.test(id)) units = value?.toUpperCase() ?? units;
      else if (section === 'OPTIONS' && /^multiplier$/i.test(value) && numberOf(words[2]) !== 1)
        builder.warn(`Did not apply the demand multiplier of ${words[2]}.`);
      else if (section === 'COORDINATES' && node >= 0)
        builder.details.setAll(node, { x: numberOf(value), y: numberOf(words[2]) });
      else if (section === 'VERTICES' && !Number.isNaN(numberOf(value) + numberOf(words[2])))
        (vertices.get(id) ?? vertices.set(id, []).get(id))?.push(numberOf(value), numberOf(words[2]));
      else if (section === 'DEMANDS' && node >= 0)
        listedDemands.set(node, (listedDemands.get(node) ?? 0) + requiredNumber(value, 'a demand'));
      else if (!KNOWN_SECTIONS.test(section)) unused.add(`[${section}]`);
    });
    // The entries of [DEMANDS] replace the demand that [JUNCTIONS] gave.
    for (const [node, demand] of demands) builder.details.set(node, 'demand', listedDemands.get(node) ?? demand);
    describeWater(builder, units, US_FLOWS.includes(units) ? ['ft', 'in'] : ['m', 'mm']);
    states.ids.forEach((id, link) => builder.links.setShape(link, vertices.get(id) ?? []));
    noteClosedLinks(states.closed(), builder);
    builder.noteUnused('section', unused);
    if (builder.linkCount === 0) builder.warn('The file has no pipes. It may be cut short.');
  },
};

/** Which links are closed at the start. [STATUS] may come before them, and overrules their own lines. */
class LinkStates {
  readonly ids: string[] = [];
  readonly changes: string[][] = [];
  private readonly linkOf = new Map<string, number>();
  private readonly pumps = new Set<number>();
  private readonly closedLinks = new Set<number>();

  add(link: number, section: string, [id, ...words]: string[]): void {
    if (section === 'PUMPS') this.pumps.add(link);
    this.ids[link] = id;
    this.linkOf.set(id, link);
    if (section === 'PIPES' && words.slice(5).some((word) => /^closed$/i.test(word))) this.closedLinks.add(link);
  }

  closed(): Set<number> {
    for (const [first, ...rest] of this.changes) {
      const links = rest.length > 1 ? this.between(first, rest[0]) : [this.linkOf.get(first) ?? []].flat();
      const isClosed = (link: number): boolean =>
        /^closed$/i.test(rest.at(-1) ?? '') || (this.pumps.has(link) && numberOf(rest.at(-1)) === 0);
      for (const link of links) this.closedLinks[isClosed(link) ? 'add' : 'delete'](link);
    }
    return this.closedLinks;
  }

  /** A range is of numbers if both its ends are, and otherwise of texts. */
  private between(first: string, last: string): number[] {
    const keyOf = isWholeNumber(first) && isWholeNumber(last) ? parseInt : String;
    return this.ids.flatMap((id, link) => (keyOf(id) >= keyOf(first) && keyOf(id) <= keyOf(last) ? link : []));
  }
}

function forEachEntry(lines: Lines, visit: (section: string, words: string[]) => void): void {
  let section = '';
  lines.forEach((line) => {
    const content = line.includes(';') ? line.slice(0, line.indexOf(';')) : line;
    const words = Array.from(content.matchAll(WORD), ([word, inner]) => inner ?? word).filter((word) => word.trim());
    const heading = /^\[(\w+)\]/.exec(words[0] ?? '')?.[1].toUpperCase();
    if (heading === 'CONDUITS' || heading === 'SUBCATCHMENTS')
      throw new InputError('this is a SWMM model, which is not read; save its conduits as an edge table');
    if (heading) section = heading;
    else if (words.length > 0) visit(section, words);
    return section !== 'END';
  });
}

/** Sections come in any order, so the nodes are read first. Returns the demand of each. */
function readNodes(lines: Lines, builder: GraphBuilder): Map<number, number> {
  const demands = new Map<number, number>();
  forEachEntry(lines, (section, [id, elevation, demand = '0']) => {
    const kind = NODE_KINDS[section];
    if (!kind) return;
    const node = builder.declareNode(id);
    builder.details.setAll(node, { kind, elevation: numberOf(elevation), is_source: kind !== 'junction' });
    demands.set(node, kind === 'junction' ? requiredNumber(demand, 'a demand') : 0);
  });
  return demands;
}

function addLink(kind: string, [id, from, to, ...values]: string[], builder: GraphBuilder): number {
  if (to === undefined) throw new InputError(`the ${kind} ${quoted(id)} lacks its two nodes`);
  const link = builder.link(builder.node(from), builder.node(to));
  builder.links.identify(link, id, kind);
  LINK_NUMBERS[kind].forEach((name, place) => builder.links.set(link, name, numberOf(values[place])));
  const type = kind === 'valve' ? values[1] : values.slice(3).find((word) => kind === 'pipe' && /^cv$/i.test(word));
  describeWaterLink(builder, link, kind, type);
  return link;
}

function requiredNumber(word: string | undefined, meaning: string): number {
  if (!Number.isNaN(numberOf(word))) return numberOf(word);
  throw new InputError(`${meaning} must be a number, not ${quoted(word)}`);
}
