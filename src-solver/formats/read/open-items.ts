import type { GraphBuilder } from '../build/graph-builder';
import { checkLimit } from '../limits';
import { requiredAttribute, type Element } from './xml';

/** The nodes and edges whose XML elements are open. What is set goes to the innermost. */
export class OpenItems {
  private readonly items: ({ node: number } | { link: number; fields: Map<string, unknown> } | undefined)[] = [];

  constructor(private readonly builder: GraphBuilder) {}

  openNode(id: string): void {
    this.items.push({ node: this.builder.declareNode(id) });
  }

  /** Returns the number of its link. */
  openEdge(element: Element): number {
    const source = this.builder.node(requiredAttribute(element, 'source'));
    const link = this.builder.link(source, this.builder.node(requiredAttribute(element, 'target')));
    this.items.push({ link, fields: new Map() });
    return link;
  }

  /** For an element that only refers to a node or an edge. */
  openOther(): void {
    this.items.push(undefined);
  }

  set(name: string, value: unknown): void {
    const item = this.items.at(-1);
    if (!item || value === undefined) return;
    if ('node' in item) this.builder.details.set(item.node, name, value);
    else checkLimit('columns', item.fields.set(name, value).size);
  }

  setPosition({ x, y }: Element['attributes']): void {
    const item = this.items.at(-1);
    if (item && 'node' in item) this.builder.details.setAll(item.node, { x: Number(x), y: Number(y) });
  }

  close(): void {
    const item = this.items.pop();
    if (item && 'link' in item) this.builder.links.setFields(item.link, item.fields);
  }
}
