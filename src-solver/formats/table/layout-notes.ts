import type { GraphBuilder } from '../build/graph-builder';
import { WITHOUT_DIRECTION } from '../direction-notes';
import { counted, quoted } from '../errors';
import type { TableOptions } from '../types';
import { namesDirection, plainName } from './column-names';
import type { Layout } from './layout';
import type { Table } from './table';

/** Tells the report how the table was read, and what about that may be wrong. */
export function noteLayout({ head }: Table, layout: Layout, options: TableOptions, builder: GraphBuilder): void {
  const { header, firstLine, source, target, evidence, caveat, columns, rows } = layout;
  const titleOf = (place: number): string => (header?.cells[place] ? quoted(header.cells[place]) : String(place + 1));
  if (header || columns.length > 2 || source + target > 1)
    builder.reading = `Each row is an edge between the nodes in columns ${titleOf(source)} and ${titleOf(target)}.`;
  const titles = head.filter(({ line }) => line < firstLine && line !== header?.line);
  if (titles.length > 0)
    builder.warn(
      `Skipped ${counted(titles.length, 'line')} above the edges, from ${quoted(titles[0].cells.join(' ').trim())}.`,
    );
  noteListsOfIds(layout, builder);
  noteInactiveRows(layout, builder);
  const areDetected = options.source === undefined && options.target === undefined;
  if (areDetected && caveat) builder.warn(caveat);
  if (areDetected && source + target > 1) builder.endColumns = [source + 1, target + 1];
  if (options.headerRow !== undefined || options.source !== undefined) return;
  if (header && evidence === 'position')
    builder.warn(
      `Took line ${header.line} as the header, and ${titleOf(source)} and ${titleOf(target)} as the ends; see --header-row, --source and --target-column.`,
    );
  const holdNumbers = columns.every(({ place, numbers }) => numbers || (place !== source && place !== target));
  if (header && evidence === 'values' && holdNumbers)
    builder.warn(
      `Took a number as the same node in ${titleOf(source)} as in ${titleOf(target)}, which is wrong if they count different things.`,
    );
  const [first, ...rest] = rows;
  const ends = [first?.cells[source], first?.cells[target]];
  if (
    !header &&
    rest.length > 1 &&
    !ends.some((end) => /\d/.test(end ?? '')) &&
    !rest.some(({ cells }) => cells.some((cell) => ends.includes(cell)))
  ) {
    builder.warn(
      `Took line ${first.line} (${ends.map(quoted).join(', ')}) as an edge; if it names the columns, use --header-row ${first.line}.`,
    );
  }
}

/** For a table that does not say whether its links have directions. Many programs call any ends from and to, or source and target. */
export function noteDirections({ header, source, target }: Layout, builder: GraphBuilder): void {
  const [from, to] = [header?.cells[source], header?.cells[target]];
  if (!namesDirection(from, to)) return;
  if (['source target', 'from to'].includes(`${plainName(from)} ${plainName(to)}`))
    builder.reading = builder.reading?.replace(/\.$/, WITHOUT_DIRECTION);
  else builder.warn(`Dropped any directions from ${quoted(from)} to ${quoted(to)}.`);
}

/** Such as `Bob;Cy` beside `Bob` and `Cy`. */
function noteListsOfIds({ columns, source, target }: Layout, builder: GraphBuilder): void {
  const ends = columns.filter(({ place }) => place === source || place === target);
  const ids = new Set(ends.flatMap(({ counts }) => Array.from(counts.keys())));
  const list = Array.from(ids).find((id) => /[;,|]/.test(id) && id.split(/\s*[;,|]\s*/).every((part) => ids.has(part)));
  if (list) builder.warn(`Took ${quoted(list)} as one node; if it lists several, give each a row of its own.`);
}

function noteInactiveRows({ columns }: Layout, builder: GraphBuilder): void {
  const status = columns.find(({ name }) => /^((br)?status|inservice|active|enabled)$/.test(plainName(name)));
  const off = status?.cells.find((cell) => /^(0|false|no|off|inactive)$/i.test(cell));
  if (status && off)
    builder.warn(`Kept the rows whose ${status.title} is ${quoted(off)}; delete them if they are out of service.`);
}
