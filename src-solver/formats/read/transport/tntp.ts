import { InputError } from '../../../basics/errors';
import type { GraphBuilder } from '../../build/graph-builder';
import { isNumber, numberOf, wholeNumber, wordsOf } from '../../bytes/lines';
import type { SourceFile } from '../../bytes/source';
import { counted } from '../../errors';
import type { FileReader } from '../../reader';
import { textTable } from '../../table/text-table';
import type { ReadOptions } from '../../types';

/** What follows a link's two nodes, where the file does not name its columns. */
const USUAL_COLUMNS = ['capacity', 'length', 'free_flow_time', 'b', 'power', 'speed', 'toll', 'link_type'];

export const tntpReader: FileReader = {
  format: 'tntp',
  takes: 'file',
  fileName: /_net\.(tntp|txt)$/i,
  recognises: ({ start }) => /^\s*<(NUMBER OF (ZONES|NODES|LINKS)|END OF METADATA)>/im.test(start),
  read(file, builder, options) {
    builder.isDirected = true;
    builder.reading = 'Each link is an edge between its first two fields; zones count as nodes.';
    const metadata = new Map<string, number>();
    let heading: string | undefined;
    let columns: string[] | undefined;
    file.lines.forEach((line) => {
      const [, key, value] = /^\s*<([^>]{0,60})>(.*)/.exec(line) ?? [];
      if (key?.toUpperCase() === 'TOTAL OD FLOW' || /^\s*origin\s+\d/i.test(line))
        throw new InputError('these are the trips between the zones; the network is in the _net file');
      if (key !== undefined)
        return void (/^(NUMBER|FIRST)/i.test(key) && metadata.set(key.toUpperCase(), parseInt(value)));
      if (line.trimStart().startsWith('~')) return void (heading = line);
      const [from, to, ...values] = wordsOf(line.split(/[;~]/, 1)[0]);
      if (from === undefined) return;
      columns ??= columnsOf(heading, values.length);
      const [source, target] = [from, to].map((word) => builder.node(String(wholeNumber(word, 'a node'))));
      const link = builder.link(source, target);
      columns.forEach((name, place) => builder.links.set(link, name, numberOf(values[place])));
    });
    builder.compareWithHeader(metadata.get('NUMBER OF LINKS') ?? builder.linkCount, builder.linkCount, 'link');
    const unlinked = (metadata.get('NUMBER OF NODES') ?? 0) - builder.ids.length;
    if (unlinked > 0) builder.warn(`Left out the nodes that the header counts but no link names: ${unlinked}.`);
    markZones(metadata, options, builder);
    const nodes = file.companion(/_net(?=\.\w+$)/i, '_node') ?? file.companion(/_net(?=\.\w+$)/i, '_nodes');
    if (options.nodes === undefined) nodes?.naming(() => readPositions(nodes, builder));
  },
};

/** Zones are the first nodes, where the nodes count from 1. Those before the first through node carry no traffic through. */
function markZones(metadata: Map<string, number>, { whereNode }: ReadOptions, builder: GraphBuilder): void {
  const closedCount = (metadata.get('FIRST THRU NODE') || 1) - 1;
  const zoneCount = closedCount || metadata.get('NUMBER OF ZONES');
  if (!zoneCount || (!closedCount && builder.find('1') < 0)) return;
  const areZones = builder.ids.map((id) => Number(id) <= zoneCount);
  areZones.forEach((isZone, node) => builder.details.set(node, 'zone', isZone));
  if (!closedCount || !areZones.includes(true) || whereNode?.some((text) => /^\W*zone\b/i.test(text))) return;
  const fact = 'The file lets no traffic pass through its zones, but here they join their neighbours like any node';
  const zones = counted(areZones.filter(Boolean).length, 'zone');
  builder.suggest('whereNode', ['zone=0'], `${fact}; --where-node zone=0 drops its ${zones}.`);
}

function columnsOf(heading: string | undefined, count: number): string[] {
  const bare = heading?.replace(/[~;]/g, '').trim().toLowerCase() ?? '';
  const names = [bare.split(/\s*\t\s*/), wordsOf(bare)].find(({ length }) => length === count + 2);
  return names?.slice(2).map((name) => name.replace(/\s*\(.*\)/, '').replaceAll(' ', '_')) ?? USUAL_COLUMNS;
}

function readPositions(file: SourceFile, builder: GraphBuilder): void {
  let [x, y] = ['x', 'y'];
  textTable(file.lines, 'space', builder.warn).forEach((cells) => {
    const [id, first, second] = cells.map((cell) => cell.replace(/;$/, ''));
    if (!isNumber(id) && /^(y|lat)/i.test(first)) [x, y] = ['y', 'x'];
    if (builder.find(id) >= 0)
      builder.details.setAll(builder.find(id), { [x]: numberOf(first), [y]: numberOf(second) });
  });
  builder.warn(`Took the positions from ${file.name}.`);
}
