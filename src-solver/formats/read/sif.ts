import { InputError } from '../../basics/errors';
import type { GraphBuilder } from '../build/graph-builder';
import type { Lines } from '../bytes/lines';
import { quoted } from '../errors';

/** `source relation target …`, or a node alone. If the file has tabs, only they separate, and names may hold spaces. */
export function readSif(lines: Lines, builder: GraphBuilder): void {
  const hasTabs = /\S[ ]*\t+[ ]*\S/.test(lines.text);
  lines.forEachWords((words, line) => {
    const cells = hasTabs ? line.split('\t').map((cell) => cell.trim()) : words;
    const [source, relation, ...targets] = cells.filter((cell, place) => cell !== '' || place === 1);
    if (relation && targets.length === 0) throw new InputError(`${quoted(line.trim())} has a relation but no target`);
    const node = builder.node(source);
    for (const target of targets) builder.links.identify(builder.link(node, builder.node(target)), undefined, relation);
  }, '#');
}
