import { isNumber } from '../bytes/lines';
import { counted, quoted } from '../errors';

/** Checking more would slow the reading of a large file. */
const MAX_CHECKED = 200_000;
const PLACEHOLDER = /^(nan|n\/?a|null|none|-?inf|-+|\?|#.*[!?]|#n\/a|(grand )?totals?|sum)$/i;

/** What is left of an id when spelling does not count. */
function essenceOf(id: string): string {
  const plain = id
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^ |[ .]+$/g, '');
  return plain.length < 16 && isNumber(plain) && !plain.includes(',') ? String(Number(plain)) : plain;
}

/** Ids are kept exactly, so those that are likely slips are pointed out. `texts` are the ids that are no plain numbers. */
export function oddIdWarnings(texts: string[], idCount: number, has: (id: string) => boolean): string[] {
  const warnings: string[] = [];
  const checked = texts.slice(0, MAX_CHECKED);
  const byEssence = new Map<string, string>();
  for (const id of checked) {
    const essence = essenceOf(id);
    const twin = byEssence.get(essence) ?? (essence !== id && has(essence) ? essence : undefined);
    byEssence.set(essence, id);
    if (twin === undefined) continue;
    warnings.push(`The ids ${quoted(twin)} and ${quoted(id)} look alike, but are different nodes.`);
    break;
  }
  const placeholder = checked.find((id) => PLACEHOLDER.test(id));
  const words = checked.filter((id) => !/^-?\d+$/.test(id));
  if (placeholder)
    warnings.push(`${quoted(placeholder)} was taken as a node, though it may stand for a missing value or a total.`);
  else if (words.length > 0 && 3 * words.length < idCount && texts.length <= MAX_CHECKED) {
    warnings.push(`Most ids are whole numbers, except ${counted(words.length, 'id')} such as ${quoted(words[0])}.`);
  }
  return warnings;
}
