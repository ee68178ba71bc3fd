import type { Given, OptionTable } from '../../basics/options';
import { DIRECTED } from '../problem-options';
import { FLOWS } from './system';

export const SUPPLY_OPTIONS = {
  flow: {
    type: 'choice',
    choices: FLOWS,
    value: 'model',
    label: 'Flow',
    help: 'a demand is served if it reaches a source, by a maximum flow, or by a DC power flow (default: capacity for a grid or with limits, else connection)',
  },
  sources: {
    type: 'list',
    of: 'nodes',
    label: 'Sources',
    help: "the nodes that supply, listed as for --protect (default: the file's reservoirs and tanks, or generators)",
  },
  sourcesWhere: {
    type: 'conditions',
    of: 'nodes',
    label: 'Sources where',
    help: "or those that meet this, such as 'kind=reservoir'; if repeated, all must hold",
  },
  demandAttribute: {
    type: 'attribute',
    of: 'nodes',
    label: 'Demand',
    help: "take the demands from this attribute; a negative one is a supply (default: the file's, or 1 for each node)",
  },
  supplyAttribute: {
    type: 'attribute',
    of: 'nodes',
    label: 'Supply',
    help: 'take the most that each node can supply from this attribute',
  },
  capacityAttribute: {
    type: 'attribute',
    of: 'edges',
    label: 'Capacity',
    help: 'take the most that each link carries from this attribute; one without it has no limit',
  },
  reactanceAttribute: {
    type: 'attribute',
    of: 'edges',
    label: 'Reactance',
    help: 'for --flow dc: take the reactance of each link from this attribute',
  },
  directed: DIRECTED,
} as const satisfies OptionTable;

export type SupplyQuestion = Given<typeof SUPPLY_OPTIONS>;
