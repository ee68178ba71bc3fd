import { isInlineList } from '../basics/options';
import { edgeSetFor, type Scope } from '../damage/elements';
import { edgeCostsFromAttribute, numbersFromAttribute } from '../formats/columns/attribute-numbers';
import { readEdgeCosts } from '../formats/columns/edge-costs';
import { parseElementList, readElementList } from '../formats/columns/lists';
import { readNodeNumbers } from '../formats/columns/number-files';
import { COST, WEIGHT } from '../formats/columns/quantity';
import { inFile } from '../formats/errors';
import { flagOfOption, type Question } from './question';
import type { Numbers, Sources } from './resolve';

/** Takes a question's numbers and lists from the files that it names. */
export function fromFiles(warn: Sources['warn'], titleOf: Sources['titleOf'] = flagOfOption): Sources {
  return {
    numbers: (kind, question, scope) => (kind === 'weights' ? weightsOf : costsOf)(question, scope, warn),
    list(option, value, scope) {
      const { remove = 'nodes' } = scope;
      if (!isInlineList(value)) return readElementList(value, scope, remove, warn).elements;
      try {
        return parseElementList(Buffer.from(value), scope, remove, warn).elements;
      } catch (error) {
        throw inFile(titleOf(option), error);
      }
    },
    titleOf,
    warn,
  };
}

function costsOf(question: Question, scope: Scope, warn: Sources['warn']): Numbers | undefined {
  const { graph, remove } = scope;
  const { costs: file, costAttribute: attribute, costColumn: column, decimalMark, missingCost } = question;
  const options = { column, decimalMark, missingCost };
  if (file === undefined && attribute === undefined) return undefined;
  if (remove !== 'edges') {
    const values =
      attribute === undefined
        ? readNodeNumbers(file as string, graph, COST, options, warn)
        : numbersFromAttribute(graph, attribute, COST, options, warn);
    return { values: Array.from(values) };
  }
  const { costs, protectedEdges } =
    attribute === undefined
      ? readEdgeCosts(file as string, edgeSetFor(scope), options, warn)
      : edgeCostsFromAttribute(edgeSetFor(scope), attribute, options, warn);
  return { values: Array.from(costs), unpriced: protectedEdges };
}

function weightsOf(question: Question, { graph }: Scope, warn: Sources['warn']): Numbers | undefined {
  const { weights: file, weightAttribute: attribute, weightColumn: column, decimalMark, missingAsZero } = question;
  const options = { column, decimalMark, missingAsZero };
  if (file !== undefined) return { values: Array.from(readNodeNumbers(file, graph, WEIGHT, options, warn)) };
  if (attribute === undefined) return undefined;
  return { values: Array.from(numbersFromAttribute(graph, attribute, WEIGHT, options, warn)) };
}
