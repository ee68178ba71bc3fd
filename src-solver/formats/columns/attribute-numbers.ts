import { InputError, type Warn } from '../../basics/errors';
import type { Graph } from '../../graph/graph';
import type { EdgeSet } from '../../network/edge-set';
import { edgeAttributeNames, RECORD_COUNT } from '../../network/edges';
import { atLine } from '../bytes/lines';
import { DECIMAL_MARKS, isBlank, judgeNumbers, mixedUnits, typedNumber, type DecimalMark } from '../bytes/numbers';
import { counted, quoted } from '../errors';
import type { CostOptions, NumberOptions, OpenChoice, Quantity } from './quantity';

/** What is given a number each: the nodes, or the rows that name edges. */
interface Owners {
  readonly count: number;
  describe(owner: number): string;
}

/** What a file says of one owner. */
export interface Entry {
  readonly owner: number;
  readonly text: string;
  readonly line?: number;
}

export interface EdgeCostOptions extends CostOptions {
  /** The cost of an edge that has none. Without it, such an edge is protected. */
  readonly missingCost?: number;
}

/** The fields of a problem. */
export interface EdgeCosts {
  /** One per edge; 0 for those that are protected. */
  readonly costs: Float64Array;
  /** The edges without a cost, such as the pumps among pipes with a length. */
  readonly protectedEdges: number[];
}

/** The values of an attribute of the nodes, which may be numbers or typed text. */
export function numbersFromAttribute(
  graph: Graph,
  name: string,
  quantity: Quantity,
  options: NumberOptions,
  warn: Warn,
): Float64Array {
  const attribute = graph.attributes.find((each) => each.name === name);
  if (!attribute) {
    const known = graph.attributes.map((each) => quoted(each.name)).join(', ') || 'none';
    throw new InputError(`the nodes have no attribute ${quoted(name)}; they have ${known}`);
  }
  const entries = attribute.values.map((value, node) => ({ owner: node, text: String(value ?? '').trim() }));
  const hasNumbers = attribute.values.some((value) => typeof value === 'number');
  const decimalMark = hasNumbers ? 'point' : options.decimalMark;
  const outcome = valuesOf(entries, nodesOf(graph), quantity, { ...options, decimalMark }, warn);
  if ('question' in outcome) throw new InputError(outcome.question);
  return outcome;
}

export function nodesOf({ nodeCount, ids }: Graph): Owners {
  return { count: nodeCount, describe: (node) => `node ${quoted(ids[node])}` };
}

export function edgeCostsFromAttribute(edges: EdgeSet, name: string, options: EdgeCostOptions, warn: Warn): EdgeCosts {
  const { graph } = edges;
  const values = edges.attribute(name);
  if (!values) {
    const known = edgeAttributeNames(graph).map(quoted).join(', ');
    throw new InputError(`the edges have no attribute ${quoted(name)}; they have ${known}`);
  }
  const negative = values.findIndex((value) => value < 0);
  if (negative >= 0)
    throw new InputError(`${nameOf(edges, negative)} costs ${values[negative]}; a cost must be a number of 0 or more`);
  if (name !== RECORD_COUNT && edges.grouping === 'merged' && graph.edgeDetails?.multiples.length)
    warn(`Added up the ${quoted(name)} of merged edges.`);
  return completed(values, edges, quoted(name), options, warn);
}

export function nameOf(edges: EdgeSet, edge: number): string {
  return `edge ${quoted(edges.describe(edge))}`;
}

/** Settles the edges that have no cost. */
export function completed(
  values: Float64Array,
  edges: EdgeSet,
  what: string,
  options: EdgeCostOptions,
  warn: Warn,
): EdgeCosts {
  const { missingCost } = options;
  const missing = Array.from(values.keys()).filter((edge) => Number.isNaN(values[edge]));
  if (missing.length > 0) {
    const fact = `${counted(missing.length, 'edge has', 'edges have')} no ${what}, such as ${edges.describe(missing[0])}`;
    warn(
      missingCost === undefined
        ? `${fact}. Such edges are never removed; --missing-cost gives them a cost.`
        : `${fact}. Such edges cost ${missingCost}.`,
    );
  }
  return {
    costs: values.map((value) => (Number.isNaN(value) ? (missingCost ?? 0) : value)),
    protectedEdges: missingCost === undefined ? missing : [],
  };
}

export function valuesOf(
  entries: Entry[],
  owners: Owners,
  { noun, verb, advice }: Quantity,
  { decimalMark, missingAsZero }: NumberOptions,
  warn: Warn,
  separator?: string,
): Float64Array | OpenChoice {
  const texts = entries.map(({ text }) => text);
  const mark = decimalMark ?? markOf(texts, separator, warn);
  if (typeof mark !== 'string') return mark;
  const mixed = mixedUnits(texts);
  if (mixed) throw new InputError(mixed);
  const hint = advice ? `; ${advice}` : '';
  const values = new Float64Array(owners.count).fill(NaN);
  for (const { owner, text, line } of entries) {
    const refuse = (message: string): never => {
      const error = new InputError(`${owners.describe(owner)} ${message}`);
      throw line === undefined ? error : atLine(line, error);
    };
    const value = typedNumber(text, mark);
    if (missingAsZero && (isBlank(text) || value < 0)) continue;
    if (isBlank(text)) refuse(`has no ${noun}${hint}`);
    if (!(value >= 0 && value < Infinity))
      refuse(`${verb} ${quoted(text)}; a ${noun} must be a number of 0 or more${value < 0 ? hint : ''}`);
    if (!Number.isNaN(values[owner]) && values[owner] !== value) refuse(`has two ${noun}s`);
    values[owner] = value;
  }
  const missing = values.findIndex(Number.isNaN);
  if (missing < 0) return values;
  if (!missingAsZero) throw new InputError(`${owners.describe(missing)} has no ${noun}${hint}`);
  const count = counted(values.filter(Number.isNaN).length, `missing or negative ${noun}`);
  warn(`Counted ${count} as 0, such as that of ${owners.describe(missing)}.`);
  return values.map((value) => value || 0);
}

function markOf(texts: string[], separator: string | undefined, warn: Warn): DecimalMark | OpenChoice {
  const { mark, doubt, isMixed } = judgeNumbers(texts);
  if (!doubt) return mark ?? 'point';
  if (isMixed) throw new InputError(doubt);
  // A program that prints three decimals prints them every time, and not only round ones.
  const isPrinted =
    texts.every((text) => /^\d+\.\d{3}$/.test(text)) &&
    2 * texts.filter((text) => text.endsWith('0')).length < texts.length;
  if (isPrinted && separator !== ';') {
    warn(`Took the point in ${quoted(texts[0])} as a decimal point; if it groups thousands, use --decimal-mark comma.`);
    return 'point';
  }
  const example = texts.find((text) => /[.,]/.test(text)) ?? '';
  const choices = DECIMAL_MARKS.map((value) => ({
    value,
    title: `${example} is ${typedNumber(example, value)}`,
  }));
  return {
    question: `${doubt}; say which with --decimal-mark point or --decimal-mark comma`,
    option: 'decimalMark',
    choices,
  };
}
