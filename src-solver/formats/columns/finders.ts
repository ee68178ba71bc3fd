import { InputError } from '../../basics/errors';
import type { Graph } from '../../graph/graph';
import type { EdgeSet } from '../../network/edge-set';
import { quoted } from '../errors';
import { unguarded } from '../write/csv';

/** Finds nodes by id, also when an export has guarded the id against spreadsheets. */
export class NodeFinder {
  private readonly nodeOf: Map<string, number>;

  constructor(graph: Graph) {
    this.nodeOf = new Map(graph.ids.map((id, node) => [id, node]));
  }

  has(id: string): boolean {
    return this.nodeOf.has(id) || this.nodeOf.has(unguarded(id));
  }

  /** The node with just this id. */
  exactly(id: string): number | undefined {
    return this.nodeOf.get(id);
  }

  find(id: string): number {
    const node = this.nodeOf.get(id) ?? this.nodeOf.get(unguarded(id));
    if (node === undefined) throw new InputError(`the graph has no node ${quoted(id)}`);
    return node;
  }
}

/** Finds edges, or separate links, by their two ends, or by the name of a link, with or without its kind. */
export class EdgeFinder {
  readonly nodes: NodeFinder;
  private edgesOfName: Map<string, number[]> | undefined;

  constructor(readonly edges: EdgeSet) {
    this.nodes = new NodeFinder(edges.graph);
  }

  /** All that the name fits. */
  named(name: string): number[] {
    this.edgesOfName ??= indexOfNames(this.edges);
    return this.edgesOfName.get(name) ?? this.edgesOfName.get(unguarded(name)) ?? [];
  }

  joins(one: string, other: string): boolean {
    return this.nodes.has(one) && this.nodes.has(other) && this.between(one, other).length > 0;
  }

  /** Nothing unless just these ids are the ends of an edge. */
  exactly([one, other, name]: string[]): number[] | undefined {
    const [from, to] = [this.nodes.exactly(one), this.nodes.exactly(other)];
    const found = from === undefined || to === undefined ? [] : this.narrowed(this.edges.between(from, to), name);
    return found.length > 0 ? found : undefined;
  }

  /** All between the two nodes. Of separate links, a name chooses one. */
  byEnds(one: string, other: string, name?: string): number[] {
    const all = this.between(one, other);
    const found = this.narrowed(all, name);
    if (found.length > 0) return found;
    const which = all.length > 0 ? `link ${quoted(name)}` : 'edge';
    throw new InputError(`the graph has no ${which} between ${quoted(one)} and ${quoted(other)}`);
  }

  byName(name: string): number {
    const edges = this.named(name);
    if (edges.length > 1) throw this.ambiguity(name, edges);
    if (edges.length === 1) return edges[0];
    const hint = this.nodes.has(name) ? ', only a node' : '';
    throw new InputError(`the graph has no edge named ${quoted(name)}${hint}; give a name or two ends`);
  }

  /** A name, or the ids of the two ends and perhaps a name after them. */
  find(entry: string | readonly string[]): number[] {
    if (typeof entry === 'string') return [this.byName(entry)];
    if (entry.length === 2 || entry.length === 3) return this.byEnds(entry[0], entry[1], entry[2]);
    throw new InputError(`${quoted(JSON.stringify(entry))} is not the two ends of an edge`);
  }

  ambiguity(text: string, edges: number[]): InputError {
    const [first, second] = edges.slice(0, 2).map((edge) => this.edges.describe(edge));
    return new InputError(
      `${quoted(text)} is ambiguous: it fits ${edges.length} edges, such as ${first} and ${second}; give the two ends, with a tab between`,
    );
  }

  private between(one: string, other: string): number[] {
    return this.edges.between(this.nodes.find(one), this.nodes.find(other));
  }

  private narrowed(parallels: number[], name: string | undefined): number[] {
    if (!name || parallels.length < 2) return parallels;
    const exact = parallels.filter((edge) => [name, unguarded(name)].includes(this.edges.names(edge).join(', ')));
    return exact.length > 0 ? exact : parallels.filter((edge) => this.named(name).includes(edge));
  }
}

function indexOfNames({ links, elementOfLink }: EdgeSet): Map<string, number[]> {
  const edgesOfName = new Map<string, number[]>();
  links.details.names?.forEach((name, link) => {
    for (const key of name ? [name, `${links.kindOf(link)} ${name}`.trim()] : []) {
      const edges = edgesOfName.get(key) ?? [];
      if (!(elementOfLink[link] <= edges[edges.length - 1])) edges.push(elementOfLink[link]);
      edgesOfName.set(key, edges);
    }
  });
  return edgesOfName;
}
