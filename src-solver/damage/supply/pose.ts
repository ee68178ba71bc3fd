import { InputError } from '../../basics/errors';
import { formatCount } from '../../basics/format';
import type { Graph } from '../../graph/graph';
import { linksOf } from '../../network/links';
import type { Posing } from '../damage';
import { describeLink, describeNode } from './check';
import { demandsInFile, reactancesOf, supplyLimitsOf, systemOf } from './derive-system';
import { NO_LIMIT, type SupplyGoal, type SupplyInputs } from './goal';
import type { SupplyQuestion } from './options';
import type { Flow } from './system';

type Asking = Posing<SupplyQuestion>;
type Posed = { goal: SupplyGoal } & SupplyInputs;

export function defaultFlow(graph: Graph, question: SupplyQuestion): Flow {
  if (question.reactanceAttribute !== undefined) return 'dc';
  if ((question.capacityAttribute ?? question.supplyAttribute) !== undefined) return 'capacity';
  const choosesSources = question.sources !== undefined || Boolean(question.sourcesWhere?.length);
  return graph.supplyModel?.kind === 'power' && !choosesSources ? 'capacity' : 'connection';
}

/** An input is given only where it is not the file's own. Each reading that a user might not expect is stated. */
export function poseSupply(asking: Asking): Posed {
  const { question, scope, titleOf, nodes } = asking;
  const { graph } = scope;
  const { flow = defaultFlow(graph, question), directed } = question;
  const refuseUnless = (isUsed: boolean, option: keyof SupplyQuestion): void => {
    if (isUsed || question[option] === undefined) return;
    throw new InputError(`${titleOf(option)} does not go with ${titleOf('flow')} ${flow}, which would ignore it`);
  };
  refuseUnless(flow !== 'connection', 'capacityAttribute');
  refuseUnless(flow === 'dc', 'reactanceAttribute');
  const lists = [nodes('sources'), nodes('sourcesWhere')].filter((list) => list !== undefined);
  const model = graph.supplyModel;
  const unlessOwn = (name: string | undefined, own: string | undefined): string | undefined =>
    name === own ? undefined : name;
  const posed: Posed = {
    goal: { kind: 'supply', budget: asking.budget(), flow, ...(directed && { directed }) },
    sources: lists.length > 0 ? Array.from(new Set(lists.flat())) : undefined,
    demands: fromNodes(asking, unlessOwn(question.demandAttribute, model?.demand), 'demand'),
    supplies: fromNodes(asking, question.supplyAttribute, 'supply'),
    capacities: capacitiesFrom(asking, unlessOwn(question.capacityAttribute, model?.capacity)),
    reactances: reactancesFrom(asking, unlessOwn(question.reactanceAttribute, model?.reactance)),
  };
  refuseWhatLacks(asking, posed);
  stateReadings(asking, posed);
  return posed;
}

function fromNodes(
  { scope: { graph }, warn }: Asking,
  name: string | undefined,
  meaning: string,
): Float64Array | undefined {
  if (name === undefined) return undefined;
  const values = named(graph.attributes, name, 'nodes').values;
  const isMissing = (node: number): boolean => String(values[node] ?? '').trim() === '';
  const numbers = Float64Array.from(values, (value) => Number(value));
  const stray = numbers.findIndex((value) => !Number.isFinite(value));
  if (stray >= 0)
    throw new InputError(
      `${describeNode(graph, stray)} has "${values[stray]}" as its "${name}"; a ${meaning} must be a plain number`,
    );
  const missing = indicesWhere(numbers, (_, node) => isMissing(node));
  // Most nodes supply nothing, so that needs no word.
  if (missing.length > 0 && meaning === 'demand')
    warn(
      `Counted no demand at ${formatCount(missing.length, 'node')} without a "${name}", such as ${describeNode(graph, missing[0])}.`,
    );
  return numbers;
}

function capacitiesFrom(asking: Asking, name: string | undefined): Float64Array | undefined {
  if (name === undefined) return undefined;
  const { graph } = asking.scope;
  const values = linkNumbers(graph, name);
  const negative = values.findIndex((value) => value < 0);
  if (negative >= 0)
    throw new InputError(
      `${describeLink(graph, negative)} has a "${name}" of ${values[negative]}; a capacity must be 0 or more`,
    );
  noteLinks(asking, indicesWhere(values, Number.isNaN), `without a "${name}" as unlimited`);
  noteLinks(
    asking,
    indicesWhere(values, (value) => value === 0),
    `with a "${name}" of 0 as carrying nothing`,
  );
  return values.map((value) => (value < Infinity ? value : NO_LIMIT));
}

function reactancesFrom({ scope: { graph } }: Asking, name: string | undefined): Float64Array | undefined {
  const values = name === undefined ? undefined : linkNumbers(graph, name);
  const missing = values?.findIndex(Number.isNaN) ?? -1;
  if (missing >= 0)
    throw new InputError(`${describeLink(graph, missing)} has no "${name}"; DC flow needs each link's reactance`);
  return values;
}

function refuseWhatLacks({ scope: { graph }, titleOf }: Asking, posed: Posed): void {
  const { flow } = posed.goal;
  if (posed.sources?.length === 0) throw new InputError('the sources that were chosen are none, so nothing is served');
  if (!systemOf({ ...posed, graph }).supply.some((amount) => amount > 0)) {
    const ways = `${titleOf('sources')}, ${titleOf('sourcesWhere')} or ${titleOf('supplyAttribute')}`;
    const none = { water: 'no reservoir or tank', power: 'no generator in service', other: 'no source' };
    throw new InputError(
      `the network has ${none[graph.supplyModel?.kind ?? 'other']}; say which nodes supply with ${ways}`,
    );
  }
  if (graph.supplyModel && flow !== 'connection' && !posed.demands && !demandsInFile(graph)) {
    const ways = `give them with ${titleOf('demandAttribute')}, or count the nodes with ${titleOf('flow')} connection`;
    throw new InputError(`the file gives no node a demand; ${ways}`);
  }
  if (flow === 'dc' && !reactancesOf({ ...posed, graph }))
    throw new InputError(
      `DC flow needs reactances, and the file has none; name them with ${titleOf('reactanceAttribute')}`,
    );
}

function stateReadings(asking: Asking, posed: Posed): void {
  const { scope, warn, titleOf } = asking;
  const { graph } = scope;
  const { flow, directed } = posed.goal;
  const { capacity, supply, reactance, isOneWay } = systemOf({ ...posed, graph });
  const demands = posed.demands ?? demandsInFile(graph);
  if (!demands && (graph.supplyModel || flow !== 'connection')) warn('No node has a demand, so each counts 1.');
  const negative = indicesWhere(demands ?? [], (amount) => amount < 0);
  if (negative.length > 0) {
    const reading = flow !== 'connection' ? 'a supply of that size' : posed.sources ? 'none' : 'a source';
    warn(
      `Took the negative demand of ${formatCount(negative.length, 'node')} as ${reading}, such as that of ${describeNode(graph, negative[0])}.`,
    );
  }
  if (directed && !isOneWay.includes(1)) warn(`No link is one-way here, so ${titleOf('directed')} changes nothing.`);
  if (flow === 'connection') return;
  const unlimited = Array.from(posed.sources ?? []).filter((node) => supply[node] === Infinity);
  if (unlimited.length > 0 && supplyLimitsOf({ ...posed, graph }))
    warn(
      `Took ${formatCount(unlimited.length, 'chosen source')} without a supply as unlimited, such as ${describeNode(graph, unlimited[0])}.`,
    );
  if (!capacity.some((amount) => amount > 0 && amount < Infinity))
    warn(`No link has a capacity, so none is a bottleneck; ${titleOf('capacityAttribute')} names them.`);
  noteLinks(
    asking,
    indicesWhere(reactance ?? [], (value) => value === 0),
    'with a reactance of 0 as holding both ends at one angle',
  );
  noteLinks(
    asking,
    indicesWhere(reactance ?? [], Number.isNaN),
    'without a reactance as steered freely, like a DC line',
  );
}

function noteLinks({ scope: { graph }, warn }: Asking, links: number[], reading: string): void {
  if (links.length > 0)
    warn(`Took ${formatCount(links.length, 'link')} ${reading}, such as ${describeLink(graph, links[0])}.`);
}

function linkNumbers(graph: Graph, name: string): Float64Array {
  const links = linksOf(graph);
  links.checkAsRead();
  return named(links.attributes, name, 'links').values;
}

function named<Attribute extends { name: string }>(
  attributes: readonly Attribute[],
  name: string,
  owners: string,
): Attribute {
  const found = attributes.find((attribute) => attribute.name === name);
  if (found) return found;
  const known = attributes.map((attribute) => `"${attribute.name}"`).join(', ') || 'none';
  throw new InputError(`the ${owners} have no numbers called "${name}"; they have ${known}`);
}

function indicesWhere(values: ArrayLike<number>, isWanted: (value: number, index: number) => boolean): number[] {
  const indices: number[] = [];
  for (let index = 0; index < values.length; index++) if (isWanted(values[index], index)) indices.push(index);
  return indices;
}
