import { InputError } from '../../basics/errors';
import { formatNumber } from '../../basics/format';
import type { Steps } from '../../basics/steps';
import type { Table } from '../../basics/table';
import { labelOf, type Graph } from '../../graph/graph';
import { linksOf } from '../../network/links';
import type { Problem } from '../problem';
import type { Depth, Explanation, NodeColumn } from '../rules';
import { DC_NOISE } from './dc-flow';
import { reactancesOf, systemOf } from './derive-system';
import { supplyGoalOf } from './goal';
import type { Shortage } from './shortage';
import { shortageOf } from './shortage-of';
import type { SupplySystem } from './system';
import { Vocabulary } from './vocabulary';

const MAX_NAMED_IN_REGION = 6;
/** About a second. Only congested grids of many thousands of buses take more. */
const BRIEF_DC_SLICES = 6;

export function* explainingSupply(problem: Problem, removed: ArrayLike<number>, depth: Depth): Steps<Explanation> {
  const { graph } = problem;
  const system = systemOf(problem);
  const words = new Vocabulary(problem);
  const shortage = yield* shortageOf(problem, removed);
  const intact = removed.length === 0 ? shortage : yield* shortageOf(problem, []);
  const { demand, regions } = shortage;
  const cutOff = shortage.cutOff.slice().sort((one, other) => system.demand[other] - system.demand[one]);
  const caveats: string[] = [];
  if (intact.lost > 0 && removed.length > 0) {
    const added = Math.max(0, shortage.lost - intact.lost);
    caveats.push(
      `With nothing removed, ${words.part(intact.lost, demand)} is lost already; this failure adds ${formatNumber(added)}${words.unit ? ` ${words.unit}` : ''}.`,
    );
  }
  const underDc = yield* comparingWithDc(problem, removed, shortage, words, depth);
  const idsOf = (nodes: number[]): string[] => nodes.map((node) => graph.ids[node]);
  const tables = [cutOffTable(graph, system, cutOff, intact, words), regionTable(graph, shortage, words)];
  return {
    caveats,
    isPartial: underDc?.isPartial,
    sentences: [
      ...(underDc ? [underDc.sentence] : []),
      ...(regions.some(({ nodes }) => nodes.length > 1)
        ? ["Who goes without within a short region is the operator's choice."]
        : []),
    ],
    tables: tables.filter(({ rows }) => rows.length > 0),
    nodeColumns: columnsOf(system, shortage, words),
    json: {
      unit: words.unit ?? null,
      lostIntact: intact.lost,
      ...(underDc && { lostUnderDc: underDc.lost }),
      cutOff: idsOf(cutOff),
      shortRegions: regions.map((region) => ({ ...region, nodes: idsOf(region.nodes) })),
    },
  };
}

/** For an answer under `capacity` on a grid with reactances. */
function* comparingWithDc(
  problem: Problem,
  removed: ArrayLike<number>,
  shortage: Shortage,
  words: Vocabulary,
  depth: Depth,
): Steps<{ lost: number | null; sentence: string; isPartial?: boolean } | undefined> {
  const goal = supplyGoalOf(problem);
  if (goal.flow !== 'capacity' || !linksOf(problem.graph).isAsRead || !reactancesOf(problem)) return undefined;
  try {
    const solving = shortageOf({ ...problem, goal: { ...goal, flow: 'dc' } }, removed);
    let next = solving.next();
    for (let slices = 1; !next.done; slices++, next = solving.next()) {
      if (depth === 'brief' && slices > BRIEF_DC_SLICES)
        return {
          lost: null,
          sentence: 'Its loss under DC flow takes long to work out; the report has it.',
          isPartial: true,
        };
      yield next.value;
    }
    const { lost, demand } = next.value;
    if (Math.abs(lost - shortage.lost) <= 2 * DC_NOISE * demand)
      return {
        lost: shortage.lost,
        sentence: 'Under DC flow this failure loses the same, though another may lose more.',
      };
    return {
      lost,
      sentence: `Under DC flow this failure loses ${words.part(Number(lost.toPrecision(4)), demand)}, and another may lose more.`,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { lost: null, sentence: `Its loss under DC flow is not known: ${error.message}.` };
  }
}

function cutOffTable(
  graph: Graph,
  { demand }: SupplySystem,
  cutOff: number[],
  intact: Shortage,
  words: Vocabulary,
): Table {
  const before = new Set(intact.cutOff);
  const columns: [string, boolean, (node: number) => string | number][] = [
    ['Node', true, (node) => graph.ids[node]],
    ['Name', graph.labels !== undefined, (node) => labelOf(graph, node)],
    [words.heading('Demand'), !words.countsNodes, (node) => demand[node]],
    ['Cut off before', before.size > 0, (node) => (before.has(node) ? 'yes' : 'no')],
  ];
  const shown = columns.filter(([, isShown]) => isShown);
  return {
    title: 'Cut off',
    note: 'The nodes with a demand that are removed or reach no source.',
    columns: shown.map(([title]) => title),
    nodes: cutOff.map((node) => [node]),
    rows: cutOff.map((node) => shown.map(([, , cellOf]) => cellOf(node))),
  };
}

function regionTable(graph: Graph, { regions }: Shortage, words: Vocabulary): Table {
  const named = (nodes: number[]): string => {
    const first = nodes.slice(0, MAX_NAMED_IN_REGION).map((node) => labelOf(graph, node));
    return `${first.join(', ')}${nodes.length > first.length ? ` and ${formatNumber(nodes.length - first.length)} more` : ''}`;
  };
  return {
    title: 'Short regions',
    note: 'Nodes that reach a source, and together get less than they need.',
    columns: ['Region', words.heading('Lost'), words.heading('Demand'), 'Nodes'],
    nodes: regions.map(({ nodes }) => nodes),
    rows: regions.map(({ nodes, demand, lost }, place) => [place + 1, lost, demand, named(nodes)]),
  };
}

/** A node of a short region has a loss of its own only if it is alone there. */
function columnsOf(
  { demand }: SupplySystem,
  { isReached, isShort, regions }: Shortage,
  words: Vocabulary,
): NodeColumn[] {
  const states = Array.from(isReached, (reached, node) =>
    !reached ? 'cut off' : isShort?.[node] ? 'short' : 'supplied',
  );
  const losses = Array.from(demand, (amount, node): number | undefined => (isReached[node] ? 0 : amount));
  const regionOf = new Array<number | undefined>(demand.length).fill(undefined);
  regions.forEach(({ nodes, lost }, place) => {
    for (const node of nodes) [regionOf[node], losses[node]] = [place + 1, nodes.length === 1 ? lost : undefined];
  });
  return [
    { name: 'supply_state', title: 'Supply', values: states },
    { name: 'lost_demand', title: words.heading('Lost'), values: losses },
    ...(regions.length > 0 ? [{ name: 'short_region', title: 'Short region', values: regionOf }] : []),
  ];
}
