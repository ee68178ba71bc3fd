import { basename, resolve } from 'node:path';
import { STANDARD_STREAM } from '../formats/bytes/inputs';
import type { ImportReport, ReadOptions } from '../formats/types';
import type { ConstraintSources } from '../question/read-constraints';
import type { Origin } from './schema';

const FILE_OPTIONS = ['nodes', 'costs', 'weights', 'protect', 'force', 'start'];

/** What a run keeps of how its files were read. Only the command line has `sources`: the window has a form. */
export function originOf(report: ImportReport, options: ReadOptions, sources?: ConstraintSources): Origin {
  const { format, encoding, separator, headerRow, source, target, sheet, nodes, nodeIdColumn, decimalMark } = options;
  const ofTable = { separator, headerRow, source, targetColumn: target, sheet, decimalMark };
  return {
    format: report.format,
    reading: report.reading,
    warnings: report.warnings,
    readFlags: flagsOf({ format, encoding, ...ofTable, nodes, nodeIdColumn }),
    problemFlags: sources && flagsOf({ ...sources, decimalMark: undefined }),
  };
}

/** Options as the words of a command. Files lose their folders, which are nobody else's business. */
export function flagsOf(options: Record<string, string | number | boolean | undefined>): string[] {
  return Object.entries(options).flatMap(([name, value]) => {
    if (value === undefined || value === false) return [];
    const flag = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    if (value === true) return [flag];
    const isFile = FILE_OPTIONS.includes(name) && value !== STANDARD_STREAM;
    return [flag, isFile ? basename(resolve(String(value))) : String(value)];
  });
}
