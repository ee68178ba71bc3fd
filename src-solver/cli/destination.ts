import { extname } from 'node:path';
import { Option, type Command } from 'commander';
import { InputError } from '../basics/errors';
import { inputsSoFar, STANDARD_STREAM } from '../formats/bytes/inputs';
import { batched } from '../formats/write/atomic';
import type { Parts } from '../formats/write/export-answer';
import { EXPORT_FORMATS, type ExportFormat } from '../formats/write/export-formats';
import { parseCrs } from '../network/crs';
import { writeExport } from '../report/export-run';
import { checkOutput, type Provenance } from '../runs/check-output';
import { defaultHome } from '../runs/home';
import { printable, warn } from './output';

/** Where a command writes. It is made once all inputs are read and before the work, so a wrong path shows at once. */
export class Destination {
  readonly isStandardOutput: boolean;

  constructor(
    private readonly file = STANDARD_STREAM,
    origins: Provenance[],
    otherHomes: string[] = [],
  ) {
    this.isStandardOutput = file === STANDARD_STREAM;
    if (!this.isStandardOutput) checkOutput(file, [defaultHome(), ...otherHomes], inputsSoFar(), origins);
  }

  /** The format that was asked for, or else the first with the file's extension, or else the fallback. */
  formatOr<Format extends string>(fallback: Format, extensions: Record<Format, string>, given?: string): Format {
    const extension = extname(this.file).slice(1).toLowerCase();
    const format = given ?? Object.keys(extensions).find((each) => extensions[each as Format] === extension);
    if (format === 'xlsx' && this.isTerminal) throw new InputError('a workbook is no text; name a file with --out');
    if (format === undefined && extension !== '')
      warn(
        `No format has the extension .${extension}, so ${this.file} is written as ${fallback.toUpperCase()}. The extensions are ${Array.from(new Set(Object.values(extensions))).join(', ')}.`,
      );
    return (format as Format | undefined) ?? fallback;
  }

  exportFormat(given?: string): ExportFormat {
    const extensions = Object.entries(EXPORT_FORMATS).map(([format, { extension }]) => [format, extension]);
    return this.formatOr<ExportFormat>('json', Object.fromEntries(extensions), given);
  }

  write(parts: Parts): void {
    if (!this.isStandardOutput && !this.isTerminal) return writeExport(this.file, parts);
    for (const part of batched(parts))
      process.stdout.write(
        this.isTerminal
          ? Buffer.from(part)
              .toString()
              .replace(/[^\t\n]+/g, printable)
          : part,
      );
  }

  private get isTerminal(): boolean {
    return process.stdout.isTTY && [STANDARD_STREAM, '/dev/stdout', '/dev/tty'].includes(this.file);
  }
}

export const crsOption = (): Option =>
  new Option('--crs <code>', 'for geojson: the system of coordinates whose file names none, such as EPSG:27700');

export function crsGiven(crs: string | undefined, format: ExportFormat): string | undefined {
  if (crs !== undefined && format !== 'geojson') throw new InputError('--crs goes with the format geojson');
  return crs === undefined ? undefined : parseCrs(crs, '--crs');
}

/** The flags with which a command that solves also exports. */
export function addOutOptions(command: Command): Command {
  return command
    .option('-o, --out <file>', 'also export the answer, in the format of the extension; - is standard output')
    .addOption(new Option('--out-format <format>', 'in place of the extension').choices(Object.keys(EXPORT_FORMATS)))
    .addOption(crsOption());
}
