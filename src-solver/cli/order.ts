import type { Command } from 'commander';
import { BOUND_SETTINGS } from '../engine/settings';
import { parseOrderGoal, USUAL_ORDER_CAP } from '../question/typed-limits';
import { addConstraintOptions } from './options';
import { makeSolving } from './solve';

export function addOrder(program: Command): void {
  const command = program
    .command('order')
    .description('rank the nodes or edges: the order of removal that keeps the largest component smallest throughout');
  makeSolving(
    command,
    addOrderOptions,
    ({ maxComponent }, scope) => parseOrderGoal(maxComponent, scope, '--max-component'),
    BOUND_SETTINGS,
  );
}

function addOrderOptions(command: Command): Command {
  command
    .optionsGroup('The problem:')
    .option(
      '--max-component <size>',
      `go on until no component is larger, or with weights heavier (default: ${USUAL_ORDER_CAP})`,
    );
  return addConstraintOptions(command, 'it goes first');
}
