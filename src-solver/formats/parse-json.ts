import { InputError } from '../graph/errors';
import { LineError, reasonOf } from './errors';
import { checkLimit } from './limits';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Like `JSON.parse`, but integers too long for a double stay text, so that two ids never become one. */
export function parseJson(text: string): unknown {
  let depth = 0;
  const exact = text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|[[\]{}]|-?\d[\d.eE+-]*|NaN|-?Infinity/g, (token) => {
    // Python writes these, though JSON has no such numbers.
    if (token === 'NaN' || token === 'Infinity' || token === '-Infinity') return 'null';
    if (token === '[' || token === '{') checkLimit('levels of nesting', ++depth);
    if (token === ']' || token === '}') depth--;
    return token.length > 15 && /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
  });
  try {
    return JSON.parse(exact);
  } catch (error) {
    const message = `the JSON is damaged or cut short: ${reasonOf(error).replace(/\s+/g, ' ')}`;
    const position = /at position (\d+)/.exec(message)?.[1];
    throw position
      ? new LineError(exact.slice(0, Number(position)).split('\n').length, message)
      : new InputError(message);
  }
}

/** An id as text. NetworkX writes a tuple as an array. */
export function idOf(value: unknown): string | undefined {
  if (value === undefined || value === null || isObject(value)) return undefined;
  return Array.isArray(value) ? JSON.stringify(value) : String(value);
}
