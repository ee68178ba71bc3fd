import { InputError } from '../../basics/errors';
import type { GraphBuilder } from '../build/graph-builder';
import { numberOf, quotedWordsOf, type Lines } from '../bytes/lines';
import { counted, quoted } from '../errors';
import type { FileReader } from '../reader';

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
    const closed = new Set<string>();
    let units = 'GPM';
    forEachEntry(lines, (section, words) => {
      const [id, value] = words;
      const node = builder.find(id);
      if (LINK_KINDS[section]) addLink(LINK_KINDS[section], words, builder);
      if (section === 'PIPES' && words.slice(6).some((word) => /^closed$/i.test(word))) closed.add(id);
      else if (section === 'STATUS') closed[/^closed$/i.test(value) ? 'add' : 'delete'](id);
      else if (section === 'OPTIONS' && /^units$/i.test(id)) units = value?.toUpperCase() ?? units;
      else if (section === 'COORDINATES' && node >= 0)
        builder.details.setAll(node, { x: numberOf(value), y: numberOf(words[2]) });
      else if (section === 'DEMANDS' && node >= 0)
        listedDemands.set(node, (listedDemands.get(node) ?? 0) + requiredNumber(value, 'a demand'));
    });
    // The entries of [DEMANDS] replace the demand that [JUNCTIONS] gave.
    for (const [node, demand] of demands) builder.details.set(node, 'demand', listedDemands.get(node) ?? demand);
    builder.reading = `Junctions, reservoirs and tanks are the nodes, with their base demand in ${units}; pipes, pumps and valves are the edges.`;
    if (closed.size > 0) builder.warn(`Kept ${counted(closed.size, 'link')} that the file closes at the start.`);
    if (builder.listedEdges === 0) builder.warn('The file has no pipes. It may be cut short.');
  },
};

function forEachEntry(lines: Lines, visit: (section: string, words: string[]) => void): void {
  let section = '';
  lines.forEach((line) => {
    const words = quotedWordsOf(line.includes(';') ? line.slice(0, line.indexOf(';')) : line);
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
    builder.details.setAll(node, { kind, elevation: numberOf(elevation) });
    demands.set(node, kind === 'junction' ? requiredNumber(demand, 'a demand') : 0);
  });
  return demands;
}

function addLink(kind: string, [id, from, to, ...values]: string[], builder: GraphBuilder): void {
  if (to === undefined) throw new InputError(`the ${kind} ${quoted(id)} lacks its two nodes`);
  const record = builder.edge(builder.node(from), builder.node(to));
  builder.records.identify(record, id, kind);
  LINK_NUMBERS[kind].forEach((name, place) => builder.records.set(record, name, numberOf(values[place])));
}

function requiredNumber(word: string | undefined, meaning: string): number {
  if (!Number.isNaN(numberOf(word))) return numberOf(word);
  throw new InputError(`${meaning} must be a number, not ${quoted(word)}`);
}
