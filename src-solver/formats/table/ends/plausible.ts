import { quoted } from '../../errors';
import type { Column } from '../columns';
import { ADVICE, type Ends } from './ends';

/** With fewer rows, any column may have one value. */
const LEAST_ROWS = 3;
const SETTING = /^[\p{L}_][\w.]*=/u;

/** Judges two columns that no header vouches for by the nodes that they would give. */
export function unlessImplausible(ends: Ends, columns: Column[]): Ends {
  if (ends.doubt || ends.evidence === 'names') return ends;
  const chosen = columns.filter(({ place }) => place === ends.source || place === ends.target);
  const refused = (reason: string): Ends => ({
    ...ends,
    doubt: `this is no known format, nor likely a list of edges: ${reason}; if it is one, ${ADVICE}`,
  });

  for (const { title, cells, filled } of chosen) {
    const settings = cells.filter((cell) => SETTING.test(cell) || /^[=:]=?$/.test(cell));
    if (2 * settings.length > filled) return refused(`column ${title} holds settings such as ${quoted(settings[0])}`);
  }
  const constant = chosen.find(({ counts, filled, numbers }) => counts.size === 1 && filled >= LEAST_ROWS && !numbers);
  if (!constant) return ends;
  const fact = `every row has ${quoted(constant.cells.find(Boolean))} in column ${constant.title}`;
  // A star has little else to say of its edges than a number or a kind.
  const mayBeIds = ({ counts }: Column): boolean =>
    chosen.some((end) => 2 * Array.from(counts.keys()).filter((id) => end.counts.has(id)).length > counts.size);
  const hasMore = columns.some(
    (column) =>
      !chosen.includes(column) && 4 * column.counts.size > 3 * column.filled && (!column.numbers || mayBeIds(column)),
  );
  if (hasMore) return refused(fact);
  return { ...ends, caveat: ends.caveat ?? `The graph is a star, since ${fact}; if that is no node, ${ADVICE}.` };
}
