import { edgeSetFor } from '../damage/elements';
import { inspect } from 'node:util';
import { InputError } from '../basics/errors';
import type { Problem } from '../damage/problem';
import { TERMS, type TermKind } from '../damage/terms';
import type { Adjacency, Graph } from '../graph/graph';

export function refusal(name: string, expected: string, value: unknown): InputError {
  const shown = inspect(value, { depth: 0, maxArrayLength: 5, maxStringLength: 60, breakLength: Infinity });
  return new InputError(`${name} must be ${expected}, not ${shown.split('\n')[0].slice(0, 100)}`);
}

export function checkObject(value: unknown, name: string): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw refusal(name, 'an object', value);
}

/** Checks those of the named fields that are present. */
export function checkTypes(fields: object, types: Record<string, 'string' | 'number' | 'boolean' | 'function'>): void {
  for (const [name, value] of Object.entries(fields)) {
    if (Object.hasOwn(types, name) && value !== undefined && value !== null && typeof value !== types[name])
      throw refusal(name, `a ${types[name]}`, value);
  }
}

export function checkOptions(options: { signal?: AbortSignal }): void {
  checkObject(options, 'options');
  const callbacks = Object.keys(options).filter((name) => /^on[A-Z]/.test(name));
  checkTypes(options, Object.fromEntries(callbacks.map((name) => [name, 'function'])));
  checkTypes(options, { prove: 'boolean', gap: 'number' });
  if (options.signal && typeof options.signal.addEventListener !== 'function')
    throw refusal('signal', 'an AbortSignal', options.signal);
}

/** An array or a typed array as it is; a set or another iterable as an array. */
export function listOf<Item>(value: ArrayLike<Item> | Iterable<Item>, name: string): ArrayLike<Item> {
  if (typeof value === 'object' && value !== null) {
    if ('length' in value) return value;
    if (Symbol.iterator in value) return Array.from(value);
  }
  throw refusal(name, 'a list', value);
}

export function checkIndex(value: unknown, nodeCount: number, name: string): asserts value is number {
  if (!Number.isInteger(value) || (value as number) < 0 || (value as number) >= nodeCount)
    throw refusal(name, `a node's index, from 0 and below ${nodeCount}`, value);
}

export function nodesOf({ nodeCount }: Adjacency, given: ArrayLike<number>, name: string): number[] {
  const nodes = Array.from(listOf(given, name));
  for (const node of nodes) checkIndex(node, nodeCount, `each of ${name}`);
  return nodes;
}

export function edgeIndicesOf(
  { edgeCount }: Pick<Adjacency, 'edgeCount'>,
  given: ArrayLike<number>,
  name: string,
): number[] {
  const edges = Array.from(listOf(given, name));
  const stray = edges.findIndex((edge) => !Number.isInteger(edge) || edge < 0 || edge >= edgeCount);
  if (stray >= 0) throw refusal(`each of ${name}`, `an edge's index, from 0 and below ${edgeCount}`, edges[stray]);
  return edges;
}

/** Nodes or edges, as the problem removes. */
export function elementIndicesOf(problem: Problem, given: ArrayLike<number>, name: string): number[] {
  if (problem.remove !== 'edges') return nodesOf(problem.graph, given, name);
  return edgeIndicesOf({ edgeCount: edgeSetFor(problem).count }, given, name);
}

/** Nothing changes a graph, so each is checked once. */
const soundAdjacencies = new WeakSet<Adjacency>();

export function checkAdjacency(graph: Adjacency): void {
  if (soundAdjacencies.has(graph)) return;
  if (!Number.isInteger(graph?.nodeCount) || graph.offsets?.length !== graph.nodeCount + 1 || !graph.neighbours)
    throw refusal('graph', 'the graph from readGraph, parseGraph or graphFromEdges', graph);
  const { nodeCount, edgeCount, offsets, neighbours } = graph;
  if (offsets[0] !== 0 || offsets[nodeCount] !== neighbours.length || neighbours.length !== 2 * edgeCount)
    throw new InputError(`the graph's offsets and neighbours do not hold both ends of its ${edgeCount} edges`);
  // Walking the nodes in order meets the entries of each sorted list in order, if every edge is listed at both ends.
  const nextSlot = offsets.slice();
  for (let node = 0; node < nodeCount; node++) {
    for (let slot = offsets[node], previous = -1; slot < offsets[node + 1]; previous = neighbours[slot++]) {
      const other = neighbours[slot];
      const isMutual = nextSlot[other] < offsets[other + 1] && neighbours[nextSlot[other]++] === node;
      if (!isMutual || other <= previous || other === node)
        throw new InputError(`the graph's edge from ${node} to ${other} is one-sided, repeated or out of order`);
    }
  }
  soundAdjacencies.add(graph);
}

export function checkGraph(graph: Graph): void {
  checkAdjacency(graph);
  if (graph.ids?.length !== graph.nodeCount) throw refusal("the graph's ids", `${graph.nodeCount} texts`, graph.ids);
}

/** The problem with fields of the right kinds. Whether their values make sense together is for `checkProblem`. */
export function wellFormed(problem: Problem): Problem {
  checkObject(problem, 'problem');
  const { graph, goal } = problem;
  checkGraph(graph);
  checkObject(goal, 'goal');
  checkTypes(goal, { budget: 'number', hops: 'number', maxComponent: 'number' });
  const checks: Record<TermKind, (value: ArrayLike<number>, name: string) => unknown> = {
    amounts: listOf,
    nodes: (list, name) => nodesOf(graph, list, name),
    edges: (list, name) => edgeIndicesOf({ edgeCount: edgeSetFor(problem).count }, list, name),
    elements: (list, name) => elementIndicesOf(problem, list, name),
    switch: (value, name) => (checkTypes({ [name]: value }, { [name]: 'boolean' }), value),
    'element kind': (value) => value,
  };
  const given = problem as unknown as Record<string, ArrayLike<number> | undefined>;
  const terms = Object.entries(TERMS)
    .filter(([name]) => name !== 'start')
    .map(([name, kind]) => [name, ifGiven(given[name], (value) => checks[kind](value, name))]);
  return { ...problem, ...Object.fromEntries(terms) };
}

export function ifGiven<Value, Result>(value: Value | undefined, check: (value: Value) => Result): Result | undefined {
  return value === undefined || value === null ? undefined : check(value);
}
