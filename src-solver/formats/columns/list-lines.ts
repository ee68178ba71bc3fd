import { quotedWordsOf, type Lines } from '../bytes/lines';
import type { EdgeFinder, NodeFinder } from './finders';

/** For a list that someone typed: an id or several on each line. */
export function nodesInLines(lines: Lines, finder: NodeFinder): number[] {
  const nodes: number[] = [];
  lines.forEach((line, lineNumber) => {
    const whole = [line, line.trim()].find((text) => finder.has(text));
    if (whole !== undefined) return nodes.push(finder.find(whole));
    if (/^\s*[#%]/.test(line) || (lineNumber === 1 && /^\s*(ids?|nodes?|removed)\s*$/i.test(line))) return;
    const words = line.includes('"') ? quotedWordsOf(line.replace(/"[,;]/g, '" ')) : line.split(/[\s,;[\]]+/);
    const ids = words
      .filter((word) => word !== '')
      .map((word) => (finder.has(word) ? word : word.replace(/^'(.*)'$/, '$1')));
    // A line none of whose words is a node is more likely one unknown name.
    for (const id of ids.length === 0 || ids.some((each) => finder.has(each)) ? ids : [line.trim()])
      nodes.push(finder.find(id));
  });
  return nodes;
}

/** Likewise a name or two ends on each line. */
export function edgesInLines(lines: Lines, finder: EdgeFinder): number[] {
  const edges: number[] = [];
  lines.forEach((content) => {
    const line = content.trim();
    const name = line.replace(/^"([^"]*)"$/, '$1');
    const ends = splitsOf(line).find((cells) => cells.length === 2 && cells.every((id) => finder.nodes.has(id)));
    const joined = ends && finder.joins(ends[0], ends[1]) ? finder.find(ends) : [];
    const fitting = Array.from(new Set([...finder.named(name), ...joined]));
    if (fitting.length > Math.max(1, joined.length)) throw finder.ambiguity(name, fitting);
    const key = line.split('\t');
    if (fitting.length > 0) edges.push(...fitting);
    else if (!/^([#%]|$)/.test(line)) edges.push(...finder.find(ends ?? (key.length === 3 ? key : name)));
  });
  return edges;
}

/** The ways to part a line, the surest first. */
function splitsOf(line: string): string[][] {
  const bare = (cell: string): string => cell.trim().replace(/^(["'])(.*)\1$/, '$2');
  const bySeparator = ['\t', ',', ';', ' to '].map((separator) => line.split(separator).map(bare));
  const tuple = /^\((.*)\)$/.exec(line)?.[1].split(',').map(bare) ?? [];
  return [...bySeparator, quotedWordsOf(line.replace(/"[,;]/g, '" ')), tuple];
}
