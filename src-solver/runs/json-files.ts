import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { z } from 'zod';
import { InputError } from '../basics/errors';
import { codeOf, reasonOf } from '../formats/errors';
import { writeAtomically } from '../formats/write/atomic';
import { patiently } from '../formats/write/patience';
import { RUN_FORMAT } from './schema';

export class DamagedError extends InputError {}
export class NewerFormatError extends InputError {}

export function jsonText(content: object): string {
  return `${JSON.stringify({ format: RUN_FORMAT, ...content })}\n`;
}

export function writeJson(file: string, content: object, previous?: string): void {
  writeAtomically(file, [jsonText(content)], previous);
}

export function readJson<Content>(file: string, schema: z.ZodType<Content>): Content {
  let content: { format?: unknown } | null;
  try {
    content = JSON.parse(patiently(file, () => readFileSync(file, 'utf8'), ['EBUSY']));
  } catch (error) {
    throw new DamagedError(
      `${basename(file)} ${codeOf(error) ? `cannot be read: ${reasonOf(error)}` : 'is not whole'}`,
    );
  }
  if (Number(content?.format) > RUN_FORMAT) {
    throw new NewerFormatError(
      `it has format ${content?.format}, and this version of Linchpin reads up to format ${RUN_FORMAT}`,
    );
  }
  const { data, error } = schema.safeParse(content);
  if (error) throw new DamagedError(`${basename(file)} is damaged at "${error.issues[0].path.join('.')}"`);
  return data;
}

/** For a file that a run can do without. */
export function readJsonIfWhole<Content>(file: string, schema: z.ZodType<Content>): Content | undefined {
  try {
    return readJson(file, schema);
  } catch (error) {
    if (error instanceof DamagedError) return undefined;
    throw error;
  }
}

/** Nothing, for a folder that is absent. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '')) return [];
    throw error;
  }
}
