import type { GraphBuilder } from '../build/graph-builder';
import { typedValue } from '../build/node-details';
import { atLine, lineCount } from '../bytes/lines';
import { checkLimit } from '../limits';
import type { FileReader } from '../reader';
import { DotTokens } from './dot-tokens';

/** What Graphviz draws with says nothing about the graph. */
const DRAWING =
  /^(_.*|.*colou?r.*|font.*|label.+|arrow.*|head.*|tail.*|x?lp|style|shape|width|height|penwidth|dir|rects|margin|fixedsize|peripheries|constraint|minlen|pos)$/;

export const dotReader: FileReader = {
  format: 'dot',
  takes: 'file',
  fileName: /\.(dot|gv)$/i,
  recognises: ({ start }) =>
    /^\s*(strict\s+)?(di)?graph\b\s*("[^"]*"|[^\s{]+)?\s*\{/i.test(start.replace(/\/\*[^]*?\*\/|^\s*(\/\/|#).*/gm, '')),
  read({ lines: { text } }, builder) {
    builder.reading = 'Every node that a statement names is a node, and each step of an edge statement an edge.';
    const tokens = new DotTokens(text);
    try {
      new DotParser(tokens, builder).graph();
    } catch (error) {
      throw atLine(lineCount(text.slice(0, tokens.place)), error);
    }
  },
};

type Attributes = Map<string, string>;

interface Scope {
  readonly depth: number;
  readonly nodeDefaults: Attributes;
  readonly edgeDefaults: Attributes;
  readonly members: Set<number>;
}

/**
 * Follows Graphviz's grammar. The parsers on npm do not serve: `dotparser` makes one node of 007 and 7, and
 * `@ts-graphviz/ast` takes the word `subgraph` at the end of an edge for a node.
 */
class DotParser {
  private readonly subgraphs = new Map<string, Scope>();

  constructor(
    private readonly tokens: DotTokens,
    private readonly builder: GraphBuilder,
  ) {}

  graph(): void {
    const { tokens, builder } = this;
    tokens.accept('strict');
    builder.isDirected = tokens.accept('digraph');
    if (!builder.isDirected) tokens.expect('graph');
    if (tokens.kind === 'id') tokens.id();
    this.body({ depth: 0, nodeDefaults: new Map(), edgeDefaults: new Map(), members: new Set() });
    if (tokens.kind !== 'end') builder.warn('Read only the first graph of the file.');
  }

  private body(scope: Scope): void {
    const { tokens } = this;
    tokens.expect('{');
    while (!tokens.accept('}')) {
      if (tokens.accept('node')) this.attributes(scope.nodeDefaults);
      else if (tokens.accept('edge')) this.attributes(scope.edgeDefaults);
      else if (tokens.accept('graph')) this.attributes(new Map());
      else if (!tokens.accept(';')) this.statement(scope);
    }
  }

  private statement(scope: Scope): void {
    const { tokens, builder } = this;
    const firstId = tokens.kind === 'id' ? tokens.id() : undefined;
    if (firstId !== undefined && tokens.accept('=')) return void tokens.id();
    let ends = this.operand(scope, firstId);
    if (tokens.kind !== '--' && tokens.kind !== '->') {
      const attributes = this.attributes(new Map());
      if (firstId !== undefined) for (const node of ends) this.describeNode(node, attributes);
      return;
    }
    const runs: [number, number][] = [];
    while (tokens.accept('--') || tokens.accept('->')) {
      const next = this.operand(scope);
      const first = builder.linkCount;
      checkLimit('edges', first + ends.length * next.length);
      for (const source of ends) for (const target of next) builder.link(source, target);
      // The steps of a chain follow one another, unless a subgraph between them has edges of its own.
      const last = runs.at(-1);
      if (last?.[1] === first) last[1] = builder.linkCount;
      else runs.push([first, builder.linkCount]);
      ends = next;
    }
    const fields = typedFields(this.attributes(new Map(scope.edgeDefaults)));
    for (const [first, end] of fields.length > 0 ? runs : [])
      for (let link = first; link < end; link++) builder.links.setFields(link, fields);
  }

  /** The nodes of a subgraph, or of a list such as `a:port, b`. */
  private operand(scope: Scope, firstId?: string): number[] {
    const { tokens } = this;
    if (firstId === undefined && (tokens.kind === 'subgraph' || tokens.kind === '{')) return this.subgraph(scope);
    const nodes: number[] = [];
    do {
      const id = nodes.length === 0 && firstId !== undefined ? firstId : tokens.id();
      checkLimit('columns', nodes.push(this.node(id, scope)));
      while (tokens.accept(':')) tokens.id();
    } while (tokens.accept(','));
    return nodes;
  }

  private subgraph(outer: Scope): number[] {
    const { tokens } = this;
    const name = tokens.accept('subgraph') && tokens.kind === 'id' ? tokens.id() : undefined;
    const { nodeDefaults, edgeDefaults, members } = (name !== undefined && this.subgraphs.get(name)) || {};
    const scope: Scope = {
      depth: outer.depth + 1,
      nodeDefaults: nodeDefaults ?? new Map(outer.nodeDefaults),
      edgeDefaults: edgeDefaults ?? new Map(outer.edgeDefaults),
      members: members ?? new Set(),
    };
    checkLimit('levels of nesting', scope.depth);
    if (name !== undefined) checkLimit('columns', this.subgraphs.set(name, scope).size);
    if (name === undefined || tokens.kind === '{') this.body(scope);
    if (outer.depth > 0) for (const node of scope.members) outer.members.add(node);
    return Array.from(scope.members);
  }

  private node(id: string, scope: Scope): number {
    this.tokens.lastNode = this.tokens.place;
    const isNew = this.builder.find(id) < 0;
    const node = this.builder.node(id);
    if (isNew) this.describeNode(node, scope.nodeDefaults);
    if (scope.depth > 0) scope.members.add(node);
    return node;
  }

  private describeNode(node: number, attributes: Attributes): void {
    const { details, ids } = this.builder;
    for (const [name, value] of typedFields(attributes))
      details.set(node, name, name === 'label' ? String(value).replaceAll('\\N', () => ids[node]) : value);
    const [x, y] = attributes.get('pos')?.split(',').map(parseFloat) ?? [];
    details.setAll(node, { x, y });
  }

  private attributes(found: Attributes): Attributes {
    const { tokens } = this;
    while (tokens.accept('[')) {
      while (!tokens.accept(']')) {
        const name = tokens.id();
        const hasValue = tokens.accept('=');
        const { isHtml } = tokens;
        const value = hasValue ? tokens.id() : 'true';
        checkLimit('columns', found.set(name, isHtml ? value.replace(/<[^<>]*>/g, ' ') : value).size);
        if (!tokens.accept(',')) tokens.accept(';');
      }
    }
    return found;
  }
}

function typedFields(attributes: Attributes): [string, unknown][] {
  return Array.from(attributes)
    .filter(([name]) => !DRAWING.test(name))
    .map(([name, value]) => [
      name,
      name === 'label' ? value.replace(/(\\[nlr]|\s)+/g, ' ').trim() : typedValue(value, 'double'),
    ]);
}
