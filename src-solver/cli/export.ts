import { Option, type Command } from 'commander';
import { InputError } from '../basics/errors';
import { EXPORT_FORMATS, exportTitle, type ExportFormat } from '../formats/write/export-formats';
import { exportRun } from '../report/export-run';
import { defaultHome } from '../runs/home';
import { atPoint } from '../runs/record';
import { findRun, openRun } from '../runs/run-reader';
import { crsGiven, crsOption, Destination } from './destination';
import type { Flags } from './options';
import { warn } from './output';
import { RUN_HELP } from './show';

export function addExport(program: Command): void {
  const formats = (Object.keys(EXPORT_FORMATS) as ExportFormat[]).map(
    (name) => `  ${name.padEnd(12)}${exportTitle(name, 'nodes or edges')}`,
  );
  program
    .command('export')
    .description("write a run's answer")
    .argument('<run>', RUN_HELP)
    .addOption(
      new Option('--format <format>', 'default: by the extension of --out, or json').choices(
        Object.keys(EXPORT_FORMATS),
      ),
    )
    .option('-o, --out <file>', 'the file to write; without it, or with -, standard output')
    .option('-k, --budget <amount>', 'of a sweep or a hardening: the answer for this budget')
    .addOption(crsOption())
    .addHelpText('after', `\nFormats:\n${formats.join('\n')}`)
    .action(async (wanted: string, { format: given, out, budget, crs }: Flags) => {
      const { record, packed } = await openRun(defaultHome(), findRun(defaultHome(), wanted));
      const point = record.points.find((each) => each.budget === Number(budget));
      if (budget !== undefined && !point)
        throw new InputError(`run ${record.runId} has no answer for a budget of "${budget}"`);
      const chosen = point ? atPoint(record, packed.graph, point) : record;
      const destination = new Destination(out, [record.info]);
      const format = destination.exportFormat(given);
      const options = { run: record, crs: crsGiven(crs, format), warn };
      destination.write(await exportRun(chosen, packed.graph, format, options));
    });
}
