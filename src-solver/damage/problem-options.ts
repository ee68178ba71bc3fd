import type { Given, OptionSpec, OptionTable } from '../basics/options';

/** The options that are no one damage's own: the limit, what is removed, and where each number comes from. */
export const PROBLEM_OPTIONS = {
  budget: {
    type: 'limit',
    letter: 'k',
    value: 'amount',
    label: 'Budget',
    help: 'how many may be removed, or a share such as 5%; with costs, their sum',
  },
  maxComponent: {
    type: 'limit',
    value: 'size',
    label: 'Size cap',
    help: 'in place of -k: remove until no component is larger, or with weights heavier (50 or 1%; an order ends at 1%)',
  },
  remove: {
    type: 'choice',
    choices: ['nodes', 'edges'],
    value: 'what',
    label: 'Remove',
    help: 'what is removed (default: nodes)',
  },
  separateLinks: {
    type: 'switch',
    label: 'Parallel links fail one by one',
    help: 'with --remove edges: parallel links fail one by one, such as the circuits of a double line',
  },
  weights: {
    type: 'file',
    label: 'Node weights',
    help: 'what each node counts for: a table of ids and weights, or one number per line',
  },
  weightColumn: {
    type: 'text',
    value: 'column',
    label: 'Column of the weights',
    help: 'the column of that table that holds the weights, by name or by number from 1',
  },
  weightAttribute: {
    type: 'attribute',
    of: 'nodes',
    label: 'Node weights',
    help: 'take the weights from this attribute of the nodes, such as load or demand',
  },
  missingAsZero: { type: 'switch', label: 'Missing weights are 0', help: 'count a missing or negative weight as 0' },
  costs: {
    type: 'file',
    label: 'Removal costs',
    help: 'removal costs: a table of ids, or edges, and costs; or one number per line in node order',
  },
  costColumn: {
    type: 'text',
    value: 'column',
    label: 'Column of the costs',
    help: 'the column of that table that holds the costs, by name or by number from 1',
  },
  costAttribute: {
    type: 'attribute',
    of: 'elements',
    label: 'Removal costs',
    help: 'take the costs from this attribute, such as the length or records of edges',
  },
  missingCost: {
    type: 'number',
    value: 'amount',
    label: 'Missing cost',
    help: 'the cost of an edge that has none; without this it is never removed',
  },
  protect: {
    type: 'list',
    of: 'elements',
    label: 'Protected',
    help: 'what is never removed: a file with a node\'s id, or an edge\'s name or ends, on each line; or JSON such as ["a","b"]',
  },
  protectWhere: {
    type: 'conditions',
    of: 'elements',
    label: 'Protect where',
    help: "also protect those that meet this, such as 'kind=pump'; if repeated, all must hold",
  },
  force: {
    type: 'list',
    of: 'elements',
    label: 'Forced',
    help: 'what is always removed, likewise; it counts against the budget, and goes first in an order',
  },
  forceWhere: {
    type: 'conditions',
    of: 'elements',
    label: 'Force where',
    help: 'also force those that meet this, likewise',
  },
  start: { type: 'list', of: 'elements', column: 'start_from', label: 'Start', help: 'a solution to start from' },
} as const satisfies OptionTable;

/** For each damage that can go by directions. */
export const DIRECTED = {
  type: 'switch',
  label: 'Follow directions',
  help: 'a link leads only from its first end to its second, unless the file says that it goes both ways',
} as const satisfies OptionSpec;

export type ProblemOption = keyof typeof PROBLEM_OPTIONS;
export type ProblemQuestion = Given<typeof PROBLEM_OPTIONS>;
