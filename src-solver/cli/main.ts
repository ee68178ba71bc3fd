#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError } from '../basics/errors';
import { VERSION } from '../basics/version';
import { collectingInputs } from '../formats/bytes/inputs';
import { codeOf, reasonOf } from '../formats/errors';
import { addBench } from './bench';
import { addExport } from './export';
import { addInfo } from './info';
import { printable } from './output';
import { addResume } from './resume';
import { addRuns } from './runs';
import { addShow } from './show';
import { addStudies } from './studies';
import { addVerify } from './verify';

const EXAMPLES = `
Examples:
  linchpin info network.graphml
  linchpin solve network.csv -k 50 --time 2m --out answer.json
  linchpin solve network.csv -k 50 --time 1h --gap 1%
  linchpin verify network.csv answer.json
  linchpin order network.csv --time 30 --out ranking.csv
  linchpin resume latest --time 1h

A file named - is standard input, or standard output.
Runs are kept in the system's application-data folder, or in LINCHPIN_HOME.
Exit status: 0 done, 2 bad input or usage, 1 anything else.`;

const program = new Command('linchpin')
  .description('Find the nodes whose removal leaves the fewest pairs of nodes connected.')
  .version(VERSION)
  .addHelpText('after', EXAMPLES)
  .configureOutput({
    outputError: (message, write) =>
      write(
        `${printable(
          message
            .trim()
            .replace(/^error:/, 'linchpin:')
            .replaceAll('\n', ' '),
        )}\n`,
      ),
  })
  .exitOverride();
for (const add of [addInfo, addStudies, addVerify, addRuns, addShow, addResume, addExport, addBench]) add(program);

// A reader that has gone, such as `head` or a closed terminal, must not end a solve.
process.stderr.on('error', () => undefined);
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') fail(error);
});

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    return;
  }
  const { path } = error as NodeJS.ErrnoException;
  const reason = `${path ? `${path}: ` : ''}${reasonOf(error)}`;
  console.error(`linchpin: ${printable(reason.replaceAll('\n', ' '))}`);
  process.exitCode = error instanceof InputError ? 2 : 1;
}

collectingInputs(() => program.parseAsync()).catch(fail);
