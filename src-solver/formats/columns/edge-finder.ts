import { InputError } from '../../basics/errors';
import type { Graph } from '../../graph/graph';
import { describeEdge, edgeIndexOf, recordsOf } from '../../network/edges';
import { quoted } from '../errors';
import { unguarded } from '../write/csv';
import { NodeFinder } from './node-lists';

/** Finds edges by their two ends, or by the name of one of their records, with or without its kind. */
export class EdgeFinder {
  readonly nodes: NodeFinder;
  private edgesOfName: Map<string, number[]> | undefined;

  constructor(readonly graph: Graph) {
    this.nodes = new NodeFinder(graph);
  }

  /** All that the name fits. */
  named(name: string): number[] {
    this.edgesOfName ??= indexOfNames(this.graph);
    return this.edgesOfName.get(name) ?? this.edgesOfName.get(unguarded(name)) ?? [];
  }

  joins(one: string, other: string): boolean {
    return this.nodes.has(one) && this.nodes.has(other) && this.between(one, other) >= 0;
  }

  /** Nothing unless just these ids are the ends of an edge. */
  exactly(one: string, other: string): number | undefined {
    const [from, to] = [this.nodes.exactly(one), this.nodes.exactly(other)];
    const edge = from === undefined || to === undefined ? -1 : edgeIndexOf(this.graph).between(from, to);
    return edge < 0 ? undefined : edge;
  }

  byEnds(one: string, other: string): number {
    const edge = this.between(one, other);
    if (edge < 0) throw new InputError(`the graph has no edge between ${quoted(one)} and ${quoted(other)}`);
    return edge;
  }

  byName(name: string): number {
    const edges = this.named(name);
    if (edges.length > 1) throw this.ambiguity(name, edges);
    if (edges.length === 1) return edges[0];
    const hint = this.nodes.has(name) ? ', only a node' : '';
    throw new InputError(`the graph has no edge named ${quoted(name)}${hint}; give a name or two ends`);
  }

  ambiguity(text: string, edges: number[]): InputError {
    const [first, second] = edges.slice(0, 2).map((edge) => describeEdge(this.graph, edge));
    return new InputError(
      `${quoted(text)} is ambiguous: it fits ${edges.length} edges, such as ${first} and ${second}; give the two ends, with a tab between`,
    );
  }

  private between(one: string, other: string): number {
    return edgeIndexOf(this.graph).between(this.nodes.find(one), this.nodes.find(other));
  }
}

function indexOfNames(graph: Graph): Map<string, number[]> {
  const edgesOfName = new Map<string, number[]>();
  for (let edge = 0; graph.edgeDetails?.records && edge < graph.edgeCount; edge++) {
    for (const { kind, name } of recordsOf(graph, edge)) {
      for (const key of name ? [name, `${kind} ${name}`.trim()] : []) {
        const edges = edgesOfName.get(key) ?? [];
        if (edges.at(-1) !== edge) edges.push(edge);
        edgesOfName.set(key, edges);
      }
    }
  }
  return edgesOfName;
}
