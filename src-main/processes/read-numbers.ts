import { InputError } from '../../src-solver/basics/errors';
import type { Warn } from '../../src-solver/basics/errors';
import { edgeCostsFromAttribute, numbersFromAttribute } from '../../src-solver/formats/columns/attribute-numbers';
import { edgeCostsOrChoice } from '../../src-solver/formats/columns/edge-costs';
import { nodeNumbersOrChoice } from '../../src-solver/formats/columns/number-files';
import { COST, WEIGHT } from '../../src-solver/formats/columns/quantity';
import type { Graph } from '../../src-solver/graph/graph';
import { edgeSetOf } from '../../src-solver/network/edge-set';
import type { NumberRequest, NumbersOrChoice } from '../ipc/shapes';

/** Costs or weights for the window, from an attribute or else from the file. What a flag would settle is asked. */
export function readNumbers(request: NumberRequest, file: string, graph: Graph, warn: Warn): NumbersOrChoice {
  const { kind, attribute } = request;
  const options = { ...request.options, missingAsZero: request.options.missing === 'zero' };
  if (kind === 'edgeCosts') {
    const read =
      attribute === undefined
        ? edgeCostsOrChoice(file, edgeSetOf(graph, request.grouping), options, warn)
        : edgeCostsFromAttribute(edgeSetOf(graph, request.grouping), attribute, options, warn);
    return 'question' in read ? read : { values: Array.from(read.costs), unpriced: read.protectedEdges };
  }
  const quantity = kind === 'weights' ? WEIGHT : COST;
  try {
    const read =
      attribute === undefined
        ? nodeNumbersOrChoice(file, graph, quantity, options, warn)
        : numbersFromAttribute(graph, attribute, quantity, options, warn);
    return 'question' in read ? read : { values: Array.from(read) };
  } catch (error) {
    if (!(error instanceof InputError && error.message.endsWith(WEIGHT.advice))) throw error;
    const choices = [{ value: 'zero', title: 'Count missing and negative weights as 0' }];
    return { question: error.message, option: 'missing', choices };
  }
}
