import { basename } from 'node:path';
import type { Command } from 'commander';
import type { Scope } from '../damage/elements';
import type { Goal } from '../damage/problem';
import { packGraph } from '../runs/graph-store';
import { newRecord } from '../runs/record';
import { addOutOptions } from './destination';
import { solveInForeground } from './foreground';
import {
  addProblemOptions,
  addReadOptions,
  addSettingOptions,
  constraintsOf,
  goalOf,
  importOf,
  originFrom,
  settingsOf,
  type Flags,
} from './options';

export function addSolve(program: Command): void {
  const command = program
    .command('solve')
    .description('find the nodes or edges to remove; Ctrl-C stops and prints the best so far');
  makeSolving(command, addProblemOptions, goalOf);
}

/** Makes a command one that reads a graph and solves one problem on it. */
export function makeSolving(
  command: Command,
  addProblem: (command: Command) => Command,
  goalFrom: (flags: Flags, scope: Scope) => Goal,
  omittedSettings: readonly string[] = [],
): void {
  command
    .argument('<file>')
    .option('--json', 'print JSON')
    .option('--name <text>', 'the name of the run in the history')
    .option('--start <file>', 'a solution to start from');
  addSettingOptions(addProblem(addOutOptions(command)), omittedSettings);
  addReadOptions(command).action(async (file: string, flags: Flags) => {
    const settings = settingsOf(flags);
    const { graph, report } = await importOf(file, flags);
    const terms = constraintsOf(flags, graph);
    const goal = goalFrom(flags, { ...terms, graph });
    const packed = packGraph(graph, basename(file));
    const origin = originFrom(flags, report);
    await solveInForeground(
      { packed, record: newRecord(packed, { goal, terms, settings, name: flags.name, origin }) },
      flags,
    );
  });
}
