import { isInlineList } from '../basics/options';
import type { Scope } from '../damage/elements';
import { COST } from '../formats/columns/costs';
import { edgeCostsFromAttribute, readEdgeCosts } from '../formats/columns/edge-costs';
import { parseElementList, readElementList } from '../formats/columns/element-lists';
import { numbersFromAttribute, readNodeNumbers } from '../formats/columns/node-numbers';
import { WEIGHT } from '../formats/columns/weights';
import { inFile } from '../formats/errors';
import { flagOfOption, type Question } from './question';
import type { Numbers, Sources } from './resolve';

/** Takes a question's numbers and lists from the files that it names. */
export function fromFiles(warn: Sources['warn'], titleOf: Sources['titleOf'] = flagOfOption): Sources {
  return {
    numbers: (kind, question, scope) => (kind === 'costs' ? costsOf : weightsOf)(question, scope, warn),
    list(option, value, { graph, remove = 'nodes' }) {
      if (!isInlineList(value)) return readElementList(value, graph, remove, warn).elements;
      try {
        return parseElementList(Buffer.from(value), graph, remove, warn).elements;
      } catch (error) {
        throw inFile(titleOf(option), error);
      }
    },
    titleOf,
    warn,
  };
}

function costsOf(question: Question, { graph, remove }: Scope, warn: Sources['warn']): Numbers | undefined {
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
      ? readEdgeCosts(file as string, graph, options, warn)
      : edgeCostsFromAttribute(graph, attribute, options, warn);
  return { values: Array.from(costs), unpriced: protectedEdges };
}

function weightsOf(question: Question, { graph }: Scope, warn: Sources['warn']): Numbers | undefined {
  const { weights: file, weightAttribute: attribute, weightColumn: column, decimalMark, missingAsZero } = question;
  const options = { column, decimalMark, missingAsZero };
  if (file !== undefined) return { values: Array.from(readNodeNumbers(file, graph, WEIGHT, options, warn)) };
  if (attribute === undefined) return undefined;
  return { values: Array.from(numbersFromAttribute(graph, attribute, WEIGHT, options, warn)) };
}
