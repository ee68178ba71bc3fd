import { InputError } from '../basics/errors';
import { elementsOf, rolesFor } from '../damage/elements';
import type { ElementKind } from '../damage/problem';
import type { DecimalMark } from '../formats/bytes/numbers';
import { COST } from '../formats/columns/costs';
import { edgeCostsFromAttribute, readEdgeCosts } from '../formats/columns/edge-costs';
import { readElementList } from '../formats/columns/element-lists';
import type { Warn } from '../formats/columns/node-lists';
import { numbersFromAttribute, readNodeNumbers } from '../formats/columns/node-numbers';
import type { NumberOptions, Quantity } from '../formats/columns/quantity';
import { WEIGHT } from '../formats/columns/weights';
import type { Graph } from '../graph/graph';
import type { Terms } from '../runs/schema';

/** Where a problem's numbers and lists come from. Each field is the flag of that name. */
export interface ConstraintSources {
  readonly remove?: ElementKind;
  readonly costs?: string;
  readonly costColumn?: string;
  readonly costAttribute?: string;
  readonly missingCost?: number;
  readonly weights?: string;
  readonly weightColumn?: string;
  readonly weightAttribute?: string;
  readonly missingAsZero?: boolean;
  readonly protect?: string;
  readonly force?: string;
  readonly start?: string;
  readonly decimalMark?: DecimalMark;
}

interface NumberSource extends NumberOptions {
  readonly file?: string;
  readonly attribute?: string;
}

export function readConstraints(sources: ConstraintSources, graph: Graph, warn: Warn): Terms {
  const { remove = 'nodes', decimalMark, missingCost, missingAsZero } = sources;
  const ofCosts = { file: sources.costs, attribute: sources.costAttribute, column: sources.costColumn, decimalMark };
  const { weights: file, weightAttribute: attribute, weightColumn: column } = sources;
  const ofWeights = { file, attribute, column, decimalMark, missingAsZero };
  checkSource(ofCosts, COST);
  checkSource(ofWeights, WEIGHT);

  const { costs, protectedEdges: unpriced = [] } =
    remove === 'edges'
      ? edgeCosts(ofCosts, missingCost, graph, warn)
      : { costs: nodeNumbers(ofCosts, COST, graph, warn), protectedEdges: [] };
  const weights = nodeNumbers(ofWeights, WEIGHT, graph, warn);
  const [protectedOnes = [], forced, start] = [sources.protect, sources.force, sources.start].map((list) =>
    list === undefined ? undefined : readElementList(list, graph, remove, warn).elements,
  );
  const isUnpriced = new Set(unpriced);
  const unaffordable = forced?.find((edge) => isUnpriced.has(edge));
  if (unaffordable !== undefined) {
    const edge = elementsOf({ graph, remove }).describe(unaffordable);
    throw new InputError(`forced ${edge} has no cost; give it one with --missing-cost`);
  }
  return {
    remove: remove === 'edges' ? remove : undefined,
    costs: costs && Array.from(costs),
    weights: weights && Array.from(weights),
    ...rolesFor(remove, Array.from(new Set([...protectedOnes, ...unpriced])), forced),
    start,
  };
}

function checkSource({ file, attribute, column }: NumberSource, { noun }: Quantity): void {
  if (file !== undefined && attribute !== undefined)
    throw new InputError(`give either --${noun}s or --${noun}-attribute`);
  if (column !== undefined && file === undefined) throw new InputError(`--${noun}-column goes with --${noun}s`);
}

function nodeNumbers(source: NumberSource, quantity: Quantity, graph: Graph, warn: Warn): Float64Array | undefined {
  const { file, attribute } = source;
  if (file !== undefined) return readNodeNumbers(file, graph, quantity, source, warn);
  return attribute === undefined ? undefined : numbersFromAttribute(graph, attribute, quantity, source, warn);
}

function edgeCosts(
  source: NumberSource,
  missingCost: number | undefined,
  graph: Graph,
  warn: Warn,
): { costs?: Float64Array; protectedEdges?: number[] } {
  const { file, attribute } = source;
  if (file !== undefined) return readEdgeCosts(file, graph, { ...source, missingCost }, warn);
  return attribute === undefined ? {} : edgeCostsFromAttribute(graph, attribute, { missingCost }, warn);
}
