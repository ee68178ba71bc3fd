import { InputError } from '../../basics/errors';
import type { Graph, SupplyModel } from '../../graph/graph';
import { ONE_WAY, TWO_WAY, type LinkDetails } from '../../graph/link-details';
import { linkGraph } from '../../network/link-graph';
import { wholeNumber } from '../bytes/lines';
import { counted, listOf, quoted } from '../errors';
import { checkLimit, LIMITS } from '../limits';
import type { JoinOptions, Suggestion } from '../types';
import { fittedShapes } from './fit-shapes';
import { IdTable, plainNumber } from './id-table';
import { LinkCollector } from './link-collector';
import { NodeDetails } from './node-details';

const MAX_WARNINGS = 200;

/** Collects what a reader finds, makes it a simple undirected graph, and notes everything that this changes. */
export class GraphBuilder {
  readonly warnings: string[] = [];
  readonly suggestions: Suggestion[] = [];
  /** Those that the format has a use for. */
  readonly joinsTaken: (keyof JoinOptions)[] = [];
  readonly details = new NodeDetails();
  /** Takes all else about the link that `link` returned. */
  readonly links = new LinkCollector();
  supplyModel: SupplyModel | undefined;
  /** For the report: what was taken as a node and as an edge. */
  reading: string | undefined;
  /** See `ImportReport`. */
  endColumns: [number, number] | undefined;
  /** The format lists its nodes apart from its edges, so their order is kept and undeclared ones are pointed out. */
  declaresNodes = false;
  /** People may have typed the ids, so the report points out those that look like slips. */
  mayHaveSlips = true;
  /** Of the links that do not say it themselves. Unset where the file leaves it open. */
  isDirected: boolean | undefined;
  /** Each link is a thing of its own, such as a pipe, so two opposite ones are never the two ways of one thing. */
  listsLinks = false;
  /** The format lists each edge at both its ends, so that is no repeat. */
  listsBothEnds = false;
  /** Self-loops included. */
  linkCount = 0;
  private readonly table = new IdTable();
  private linkEnds = new Int32Array(1024);
  private selfLoops = 0;
  private readonly declared = new Set<number>();
  private readonly redeclared = { count: 0, example: '' };
  private numbering: { count: number; first: number } | undefined;

  warn = (warning: string): void => {
    if (this.warnings.length < MAX_WARNINGS && !this.warnings.includes(warning)) this.warnings.push(warning);
  };

  suggest(option: Suggestion['option'], value: Suggestion['value'], sentence: string): void {
    this.suggestions.push({ option, value, sentence });
    this.warn(sentence);
  }

  /** A node that is mentioned, in a format that need not declare it. */
  node(id: string): number {
    const node = this.table.find(id);
    return node < 0 ? this.table.add(id) : node;
  }

  /** For a table that refers to declared nodes, in which pandas may have written the node 7 as 7.0. */
  referenced(id: string): number {
    const whole = id.includes('.') && this.find(id) < 0 ? this.find(id.replace(/^(\d+)\.0+$/, '$1')) : -1;
    return whole < 0 ? this.node(id) : whole;
  }

  /** -1 for an id that is no node so far. */
  find(id: string): number {
    return this.table.find(id);
  }

  /** The ids so far, by the numbers that `node` and `find` return. */
  get ids(): readonly string[] {
    return this.table.ids;
  }

  declareNode(id: string): number {
    const node = this.node(id);
    if (this.declared.has(node) && this.redeclared.count++ === 0) this.redeclared.example = id;
    this.declared.add(node);
    return node;
  }

  /** For formats whose nodes are the numbers from `first` on. It must come before any other node. */
  numberNodes(count: number, first: number): void {
    checkLimit('nodes', count);
    if (this.numbering) throw new InputError('the number of nodes is given twice');
    this.numbering = { count, first };
    for (let node = 0; node < count; node++) this.table.add(String(node + first));
  }

  numbered(word: string | number | undefined): number {
    if (!this.numbering) throw new InputError(`node ${quoted(word?.toString())} comes before the number of nodes`);
    const { count, first } = this.numbering;
    const plain = typeof word === 'number' ? word : plainNumber(word ?? '');
    const node = (plain < 0 ? wholeNumber(word?.toString(), 'a node') : plain) - first;
    if (node >= 0 && node < count) return node;
    throw new InputError(`node ${word} is outside ${first} to ${first + count - 1}, the range that the header gives`);
  }

  /** Returns its number, for `links`. */
  link(source: number, target: number): number {
    const end = 2 * this.linkCount++;
    if (end === this.linkEnds.length) {
      checkLimit('edges', this.linkCount);
      const larger = new Int32Array(2 * Math.min(end, LIMITS.edges));
      larger.set(this.linkEnds);
      this.linkEnds = larger;
    }
    this.linkEnds[end] = source;
    this.linkEnds[end + 1] = target;
    if (source === target) this.selfLoops++;
    return end >> 1;
  }

  /** Calls out a file that holds less or more than its header claims. */
  compareWithHeader(claimed: number, found: number, thing: string): void {
    if (claimed === found) return;
    const verdict = found < claimed ? ' It may be cut short.' : '';
    this.warn(`The header claims ${counted(claimed, thing)} but the file has ${found.toLocaleString('en')}.${verdict}`);
  }

  /** Names the tables, sections or layers that a reader saw and did not use. */
  noteUnused(thing: string, names: Iterable<string>): void {
    const all = Array.from(names);
    if (all.length > 0) this.warn(`Did not use the ${thing}${all.length > 1 ? 's' : ''} ${listOf(all)}.`);
  }

  finish(): Graph {
    const { declaresNodes } = this;
    if (this.mayHaveSlips) this.table.warnings().forEach(this.warn);
    if (declaresNodes) this.noteDeclarations();
    const ends = this.linkEnds.subarray(0, 2 * this.linkCount);
    const order = declaresNodes ? Int32Array.from(this.nodesDeclaredFirst()) : this.table.numericOrder();
    let { ids } = this.table;
    let placeOf: Int32Array | undefined;
    if (order?.some((node, place) => node !== place)) {
      const places = (placeOf = new Int32Array(order.length));
      order.forEach((node, place) => (places[node] = place));
      for (let end = 0; end < ends.length; end++) ends[end] = places[ends[end]];
      ids = ids.map((_, place) => this.table.ids[order[place]]);
    }
    const { isDirected = this.listsLinks ? false : undefined, listsLinks, supplyModel } = this;
    const { oneWayCount } = this.links;
    const { lines, ...columns } = this.links.finish(this.linkCount, this.warn);
    const nodeDetails = this.details.finish(ids.length, this.warn, placeOf && order);
    const fitted = lines && fittedShapes(lines, ends, ids.length, nodeDetails.positions);
    const linked = linkGraph(ids.length, {
      ...columns,
      ...(fitted && { shapes: fitted.shapes }),
      ends,
      direction: isDirected === undefined ? 0 : isDirected ? ONE_WAY : TWO_WAY,
      pairsOpposites: listsLinks ? false : isDirected || oneWayCount > 0 || this.listsBothEnds || undefined,
    });
    this.noteChanges(linked.edgeCount, oneWayCount);
    const graph = { ...linked, ids, ...nodeDetails, ...(fitted && { positions: fitted.positions }) };
    return supplyModel ? { ...graph, supplyModel: withKnownAttributes(supplyModel, linked.linkDetails) } : graph;
  }

  private *nodesDeclaredFirst(): Generator<number> {
    yield* this.declared;
    for (let node = 0; node < this.table.ids.length; node++) if (!this.declared.has(node)) yield node;
  }

  private noteDeclarations(): void {
    const { ids } = this.table;
    const undeclared = ids.filter((_, node) => !this.declared.has(node));
    if (undeclared.length > 0)
      this.warn(`Added ${counted(undeclared.length, 'undeclared node')}, such as ${quoted(undeclared[0])}.`);
    const { redeclared } = this;
    if (redeclared.count > 0)
      this.warn(`Merged ${counted(redeclared.count, 'repeated node')}, such as ${quoted(redeclared.example)}.`);
  }

  private noteChanges(edgeCount: number, oneWayCount: number): void {
    const repeats = this.linkCount - this.selfLoops - edgeCount * (this.listsBothEnds ? 2 : 1);
    if (this.isDirected || repeats < 0 || (oneWayCount > 0 && oneWayCount === this.linkCount))
      this.warn('Dropped the directions of the edges.');
    else if (oneWayCount > 0) this.warn(`Dropped the directions of ${counted(oneWayCount, 'one-way link')}.`);
    if (repeats > 0) this.warn(`Merged ${counted(repeats, 'repeated edge')}.`);
    if (this.selfLoops > 0) this.warn(`Dropped ${counted(this.selfLoops, 'self-loop')}.`);
  }
}

/** An attribute that no link has a value of is no attribute of the graph. */
function withKnownAttributes(model: SupplyModel, { attributes }: LinkDetails): SupplyModel {
  const isAbsent = (role: string, name: string): boolean =>
    ['capacity', 'reactance', 'tapRatio'].includes(role) && !attributes.some((attribute) => attribute.name === name);
  return Object.fromEntries(Object.entries(model).filter(([role, name]) => !isAbsent(role, name))) as SupplyModel;
}
