import { InputError } from '../../basics/errors';
import { checkLimit, LIMITS } from '../limits';

/** A list or an object up to this length is parsed at once, and a longer one in batches of about this length. */
export const BATCH_LENGTH = 1 << 18;

/** A list or an object that is too long to parse at once. */
export interface Outline {
  /** The places of its two brackets. */
  readonly start: number;
  readonly end: number;
  /** The places of the commas between its batches. */
  readonly cuts: number[];
  /** Its members that are long themselves. */
  readonly inner: Outline[];
  readonly memberCount: number;
  /** With those of its short members, at any depth. */
  readonly valueCount: number;
}

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from('"\\,[]{}', (mark) =>
  mark.charCodeAt(0),
);

/** Checks the limits in one pass that allocates next to nothing. Returns nothing if the top value is short. */
export function outlineOf(text: string): Outline | undefined {
  const perDepth = (): Int32Array => new Int32Array(LIMITS['levels of nesting'] + 1);
  const [starts, lastCuts, commas, values] = [perDepth(), perDepth(), perDepth(), perDepth()];
  const cuts: (number[] | undefined)[] = [];
  const inner: (Outline[] | undefined)[] = [];
  let depth = 0;
  let elements = 0;
  for (let place = 0; place < text.length; place++) {
    const code = text.charCodeAt(place);
    if (code === QUOTE) {
      for (place++; place < text.length && text.charCodeAt(place) !== QUOTE; place++)
        if (text.charCodeAt(place) === BACKSLASH) place++;
    } else if (code === COMMA) {
      commas[depth]++;
      if (place - lastCuts[depth] > BATCH_LENGTH) (cuts[depth] ??= []).push((lastCuts[depth] = place));
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++depth === starts.length) checkLimit('levels of nesting', depth);
      if (++elements > LIMITS.elements) checkLimit('elements', elements);
      starts[depth] = lastCuts[depth] = place;
      commas[depth] = values[depth] = 0;
    } else if ((code === CLOSE_LIST || code === CLOSE_OBJECT) && depth > 0) {
      const memberCount = commas[depth] + 1;
      const valueCount = values[depth] + memberCount;
      if (place - starts[depth] <= BATCH_LENGTH) values[depth - 1] += valueCount;
      else {
        const parts = { cuts: cuts[depth] ?? [], inner: inner[depth] ?? [] };
        (inner[depth - 1] ??= []).push({ start: starts[depth], end: place, ...parts, memberCount, valueCount });
        cuts[depth] = inner[depth] = undefined;
      }
      depth--;
    }
  }
  if (depth > 0 && text.length > BATCH_LENGTH)
    throw new InputError('the JSON is damaged or cut short: a bracket is not closed');
  return inner[0]?.[0];
}
