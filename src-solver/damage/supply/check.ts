import { InputError } from '../../basics/errors';
import { sumOf } from '../../basics/sum';
import type { Graph } from '../../graph/graph';
import { edgeSetOf } from '../../network/edge-set';
import { linksOf } from '../../network/links';
import type { Problem } from '../problem';
import { systemOf } from './derive-system';
import { NO_LIMIT, supplyGoalOf } from './goal';
import { FLOWS } from './system';

/** Beyond these, sums of amounts overflow or lose their digits. */
const MAX_AMOUNT = 1e100;
const LEAST_DEMAND = 1e-100;

export function describeNode(graph: Graph, node: number): string {
  return `node "${graph.ids[node]}"`;
}

export function describeLink(graph: Graph, link: number): string {
  return `link "${edgeSetOf(graph, 'directed').describe(link)}"`;
}

/** Refuses numbers that no flow can be worked out with, naming the node or the link. */
export function checkSupply(problem: Problem): void {
  const { graph, demands, supplies, capacities, reactances, weights } = problem;
  const { flow, directed = false } = supplyGoalOf(problem);
  if (!FLOWS.includes(flow))
    throw new InputError(`the flow must be ${FLOWS.join(' or ')}, not ${JSON.stringify(flow)}`);
  if (typeof directed !== 'boolean')
    throw new InputError(`directed must be true or false, not ${JSON.stringify(directed)}`);
  if (weights) throw new InputError('lost supply takes no weights; give them as demands');
  if (directed || flow !== 'connection') linksOf(graph).checkAsRead();
  const nodes = { count: graph.nodeCount, noun: 'nodes', describe: (node: number) => describeNode(graph, node) };
  const links = { count: linksOf(graph).count, noun: 'links', describe: (link: number) => describeLink(graph, link) };
  const isFinite = (amount: number): boolean => Math.abs(amount) <= MAX_AMOUNT;
  checkEach(demands, nodes, 'demand', isFinite, 'a finite number');
  checkEach(supplies, nodes, 'supply', (amount) => amount >= 0, 'a number of 0 or more');
  checkEach(
    capacities,
    links,
    'capacity',
    (amount) => amount >= 0 || amount === NO_LIMIT,
    '0 or more, or -1 for no limit',
  );
  checkEach(reactances, links, 'reactance', isFinite, 'a finite number');

  const system = systemOf(problem);
  checkEach(system.demand, nodes, 'demand', isFinite, 'a finite number');
  checkEach(system.capacity, links, 'capacity', (amount) => amount >= 0, 'a number of 0 or more');
  if (flow === 'dc' && !system.reactance) throw new InputError('DC flow needs reactances, and the links have none');
  checkEach(
    system.reactance?.map((value) => value || 0),
    links,
    'reactance',
    isFinite,
    'a finite number',
  );
  if (!system.supply.some((amount) => amount > 0)) throw new InputError('no node is a source, so nothing is served');
  if (sumOf(system.demand) < LEAST_DEMAND) throw new InputError('no node has a demand, so nothing can be lost');
}

function checkEach(
  values: ArrayLike<number> | undefined,
  owners: { count: number; noun: string; describe(owner: number): string },
  name: string,
  isRight: (value: number) => boolean,
  expected: string,
): void {
  if (!values) return;
  if (values.length !== owners.count)
    throw new InputError(`each of the ${owners.count} ${owners.noun} needs a ${name}, but ${values.length} are given`);
  for (let owner = 0; owner < values.length; owner++) {
    if (typeof values[owner] !== 'number' || !isRight(values[owner]))
      throw new InputError(`${owners.describe(owner)} has a ${name} of ${values[owner]}; it must be ${expected}`);
  }
}
