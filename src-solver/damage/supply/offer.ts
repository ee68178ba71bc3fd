import type { Graph } from '../../graph/graph';
import type { Offer } from '../offer';
import type { ProblemQuestion } from '../problem-options';
import { demandsInFile } from './derive-system';
import type { SupplyQuestion } from './options';
import { defaultFlow } from './pose';
import type { Flow } from './system';

/** Operators plan for one failure or two. Three is the first budget that their own tables do not cover. */
const FIRST_BUDGET = 3;

const NOUNS = { water: { nodes: 'junctions', edges: 'pipes' }, power: { nodes: 'buses', edges: 'lines' } };

const GRID_DETAILS: Record<Flow, string> = {
  connection: 'By connection: only load that reaches no generator.',
  capacity: 'By capacity: within the ratings, and what the generators can give.',
  dc: 'By DC flow: within the ratings, with power dividing by reactance.',
};

export function offerSupply(graph: Graph, chosen: ProblemQuestion & SupplyQuestion): Offer<SupplyQuestion> {
  const { supplyModel: model, positions } = graph;
  const nouns = model ? NOUNS[model.kind] : { nodes: 'nodes', edges: 'links' };
  const failing = nouns[chosen.remove ?? 'edges'];
  const hasSources = graph.attributes.some(
    ({ name, values }) =>
      (name === model?.source || name === model?.supply) && values.some((value) => Number(value) > 0),
  );
  const hasDemands = demandsInFile(graph) !== undefined;
  const flow = chosen.flow ?? defaultFlow(graph, chosen);
  const common = {
    question: {
      budget: FIRST_BUDGET,
      remove: 'edges',
      ...(model?.kind === 'power' && !hasDemands && { flow: 'connection' as const }),
    },
    nouns,
    hasNoProof: flow === 'dc',
  } as const;
  if (hasSources && model?.kind === 'water')
    return { ...common, title: 'Who loses water?', detail: `The ${failing} that cut off most demand.`, fit: 'made' };
  if (hasSources && hasDemands) {
    const title = `Which ${failing} shed most load?`;
    return { ...common, title, detail: GRID_DETAILS[flow], fit: 'made', asks: ['flow'] };
  }
  return {
    ...common,
    title: 'Who is cut off?',
    detail: hasSources ? 'From every generator.' : 'From the sources that you name, such as plants or hospitals.',
    fit: hasSources ? 'made' : model || positions ? 'any' : 'other',
    asks: hasSources ? [] : ['sources', 'sourcesWhere'],
  };
}
