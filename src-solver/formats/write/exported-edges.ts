import { edgeSetFor } from '../../damage/elements';
import type { AttributeValue } from '../../graph/graph';
import { edgeSetOf, type EdgeSet } from '../../network/edge-set';
import { edgeAttributeNames, RECORD_COUNT } from '../../network/edges';
import { linksOf } from '../../network/links';
import type { Removal } from './answer-tables';

export interface EdgeColumn {
  readonly name: string;
  valueOf(element: number): AttributeValue;
}

/** The edges of an exported graph. Links that have numbers, texts or shapes of their own stay apart, to keep those true. */
export class ExportedEdges {
  readonly set: EdgeSet;
  private readonly ofProblem: EdgeSet | undefined;
  private readonly removed: Set<number>;

  constructor(private readonly removal: Removal) {
    const { graph } = removal;
    const { attributes, texts, shapes } = linksOf(graph).details;
    this.ofProblem = removal.remove === 'edges' ? edgeSetFor(removal) : undefined;
    this.removed = new Set(removal.removed);
    const areApart = attributes.length + texts.length > 0 || shapes !== undefined;
    this.set =
      this.ofProblem && removal.separateLinks ? this.ofProblem : edgeSetOf(graph, areApart ? 'separate' : 'merged');
  }

  /** The lower first, so that no reader takes two parallel links for the two ways of one. */
  endsOf(element: number): [number, number] {
    const [one, other] = this.set.endsOf(element);
    return one < other ? [one, other] : [other, one];
  }

  /** Whether the answer removes it, and not just one of its ends. */
  isRemoved(element: number): boolean {
    return this.ofProblem !== undefined && this.removed.has(this.inProblem(element));
  }

  inProblem(element: number): number {
    return this.ofProblem === this.set ? element : this.set.edgeOf(element);
  }

  /** Those of the file, and what a study found. */
  get columns(): EdgeColumn[] {
    const found = this.ofProblem && this.removal.elementColumn;
    if (!found) return this.ownColumns;
    const valueOf = (element: number): AttributeValue => {
      const value = found.values[this.inProblem(element)];
      return Number.isFinite(value) ? value : null;
    };
    const own = this.ownColumns.map((column) =>
      column.name === found.name ? { ...column, name: `original_${found.name}` } : column,
    );
    return [...own, { name: found.name, valueOf }];
  }

  /** Nothing where no link has a name or a kind. */
  get titles(): EdgeColumn[] {
    const { set } = this;
    const { links } = set;
    const joined = (element: number, textOf: (link: number) => string): string =>
      Array.from(new Set(set.linksIn(element).map(textOf).filter(Boolean))).join(', ');
    if (!links.details.names && !links.details.kinds) return [];
    return [
      { name: 'name', valueOf: (element) => joined(element, (link) => links.nameOf(link)) },
      { name: 'kind', valueOf: (element) => joined(element, (link) => links.kindOf(link)) },
    ];
  }

  /** A name that has both numbers and texts is one column. */
  private get ownColumns(): EdgeColumn[] {
    const { set } = this;
    const { graph, links } = set;
    // A graph from an earlier version has only the sums.
    const areSums = !links.isAsRead && Boolean(graph.edgeDetails?.multiples.length);
    const names = new Set([...edgeAttributeNames(graph), ...links.texts.map(({ name }) => name)]);
    return Array.from(names, (name) => {
      const numbers = set.attribute(name);
      const text = links.texts.find((each) => each.name === name);
      return {
        name: areSums && name !== RECORD_COUNT ? `sum_of_${name}` : name,
        valueOf: (element) =>
          numbers && !Number.isNaN(numbers[element])
            ? numbers[element]
            : text?.texts[text.codes[set.linksIn(element)[0]]] || null,
      };
    });
  }
}
