import type { Graph } from '../../graph/graph';
import type { Warn } from './node-lists';
import { numbersFromAttribute, readNodeNumbers } from './node-numbers';
import type { NumberOptions, Quantity } from './quantity';

export const COST: Quantity = {
  noun: 'cost',
  verb: 'costs',
  columnFlag: '--cost-column',
  names: [
    /^costs?$/i,
    /cost|kosten|coût|custo/i,
    /price|preis|prix|precio|expense|capex|\p{Sc}|(?<![a-z])k?(eur|usd|gbp|chf)(?![a-z])/iu,
    /^weights?$/i,
  ],
};

export type CostOptions = Pick<NumberOptions, 'column' | 'decimalMark'>;

/** Reads a table of ids and costs, or one number per line in node order. Every node needs a cost. */
export function readCosts(
  file: string,
  graph: Graph,
  warn: Warn = () => undefined,
  { column, decimalMark }: CostOptions = {},
): Float64Array {
  return readNodeNumbers(file, graph, COST, { column, decimalMark }, warn);
}

/** The values of a numeric attribute of the nodes. */
export function costsFromAttribute(
  graph: Graph,
  name: string,
  { decimalMark }: CostOptions = {},
  warn: Warn = () => undefined,
): Float64Array {
  return numbersFromAttribute(graph, name, COST, { decimalMark }, warn);
}
