import type { Graph } from '../../graph/graph';
import { edgeSetOf } from '../../network/edge-set';
import { linksOf } from '../../network/links';
import { edgeSetFor, elementsOf } from '../elements';
import type { Problem } from '../problem';
import { NO_LIMIT, supplyGoalOf } from './goal';
import type { SupplySystem } from './system';

/** A problem's numbers: its own inputs where it has them, and else the file's. */
export function systemOf(problem: Problem): SupplySystem {
  const { flow, directed } = supplyGoalOf(problem);
  const links = linksOf(problem.graph);
  const demand = signedDemandsOf(problem);
  const supply = suppliesOf(problem, demand);
  for (let node = 0; node < demand.length; node++) demand[node] = Math.max(0, demand[node]);
  const reactance = flow === 'dc' ? reactancesOf(problem) : undefined;
  const isOneWay = new Uint8Array(links.count);
  if (directed) {
    // A line carries what the angles say, whichever way that is.
    for (let link = 0; link < links.count; link++)
      isOneWay[link] = Number(links.directionOf(link) !== 'two-way' && Number.isNaN(reactance?.[link] ?? NaN));
  }
  return {
    flow,
    demand,
    supply,
    ends: links.ends,
    capacity: flow === 'connection' ? new Float64Array(links.count).fill(Infinity) : capacitiesOf(problem, isOneWay),
    isOneWay,
    reactance,
    elementOfLink: problem.remove === 'edges' ? edgeSetFor(problem).elementOfLink : undefined,
    elementCount: elementsOf(problem).count,
  };
}

/** 0 for a node without a number, and 1 for true. */
export function nodeNumbers(graph: Graph, name: string | undefined): Float64Array | undefined {
  const values = graph.attributes.find((attribute) => attribute.name === name)?.values;
  return values && Float64Array.from(values, (value) => Number(value) || 0);
}

/** Nothing if the file gives no node a demand. */
export function demandsInFile(graph: Graph): Float64Array | undefined {
  const demands = nodeNumbers(graph, graph.supplyModel?.demand);
  return demands?.some((amount) => amount > 0) ? demands : undefined;
}

function signedDemandsOf({ graph, demands }: Problem): Float64Array {
  return demands ? Float64Array.from(demands) : (demandsInFile(graph) ?? new Float64Array(graph.nodeCount).fill(1));
}

export function supplyLimitsOf({ graph, supplies }: Pick<Problem, 'graph' | 'supplies'>): Float64Array | undefined {
  return supplies ? Float64Array.from(supplies) : nodeNumbers(graph, graph.supplyModel?.supply);
}

function suppliesOf(problem: Problem, signedDemand: Float64Array): Float64Array {
  const { graph, sources, supplies } = problem;
  const { flow } = supplyGoalOf(problem);
  const limits = supplyLimitsOf(problem);
  const supply = new Float64Array(graph.nodeCount);
  if (sources) {
    for (const node of Array.from(sources)) supply[node] = limits && limits[node] > 0 ? limits[node] : Infinity;
  } else {
    limits?.forEach((limit, node) => (supply[node] = Math.max(0, limit)));
    const isSource = supplies ? undefined : nodeNumbers(graph, graph.supplyModel?.source);
    isSource?.forEach((isOne, node) => isOne && (supply[node] = Infinity));
  }
  // Under `connection` the least inflow would stand in for all the sources that were not chosen.
  const countsInflows = !sources || flow !== 'connection';
  for (let node = 0; node < supply.length; node++) {
    if (countsInflows && signedDemand[node] < 0) supply[node] -= signedDemand[node];
    if (flow === 'connection' && supply[node] > 0) supply[node] = Infinity;
  }
  return supply;
}

function capacitiesOf(problem: Problem, isOneWay: Uint8Array): Float64Array {
  const { graph, capacities } = problem;
  const links = linksOf(graph);
  const given = capacities ?? links.attribute(graph.supplyModel?.capacity ?? '');
  const capacity = new Float64Array(links.count).fill(Infinity);
  for (let link = 0; given && link < links.count; link++) {
    if (!Number.isNaN(given[link]) && !(capacities && given[link] === NO_LIMIT)) capacity[link] = given[link];
  }
  if (!links.details.pairsOpposites) return capacity;
  // The two ways of one thing are not two links side by side. Without directions they are one, with the larger capacity.
  const things = edgeSetOf(graph, 'separate');
  for (let thing = 0; thing < things.count && things.count < links.count; thing++) {
    const [one, other] = things.linksIn(thing);
    if (other === undefined || isOneWay[one]) continue;
    [capacity[one], capacity[other]] = [Math.max(capacity[one], capacity[other]), 0];
  }
  return capacity;
}

export function reactancesOf({ graph, reactances }: Pick<Problem, 'graph' | 'reactances'>): Float64Array | undefined {
  if (reactances) return Float64Array.from(reactances);
  const [inFile, ratios] = [graph.supplyModel?.reactance, graph.supplyModel?.tapRatio].map((name) =>
    name === undefined ? undefined : linksOf(graph).attribute(name),
  );
  return inFile?.map((reactance, link) => reactance * (ratios?.[link] || 1));
}
