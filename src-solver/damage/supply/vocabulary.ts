import { formatNumber } from '../../basics/format';
import { edgeSetFor, type Scope } from '../elements';
import { demandsInFile } from './derive-system';

const shareFormat = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });

/** A network's own words for its amounts and its parts. Without a scope they are plain ones. */
export class Vocabulary {
  /** Such as `MW`; only the file's own demands have one. */
  readonly unit: string | undefined;
  /** Each node has a demand of 1. */
  readonly countsNodes: boolean;

  constructor(
    private readonly scope?: Scope,
    private readonly format = formatNumber,
  ) {
    const isOwn = scope !== undefined && !scope.demands;
    this.countsNodes = isOwn && !demandsInFile(scope.graph);
    this.unit = isOwn && !this.countsNodes ? scope.graph.supplyModel?.unit : undefined;
  }

  /** Such as "7,268.44 GPM", or "a demand of 12". */
  amount(value: number): string {
    return this.unit ? `${this.format(value)} ${this.unit}` : `a demand of ${this.format(value)}`;
  }

  /** Such as "7,268.44 GPM (14%)". */
  part(value: number, whole: number): string {
    return `${this.amount(value)} (${percentOf(value, whole)})`;
  }

  /** Such as "Demand (MW)". */
  heading(title: string): string {
    return this.unit ? `${title} (${this.unit})` : title;
  }

  /** Those that have a demand, such as "12 junctions". */
  consumers(count: number): string {
    const kind = this.scope?.graph.supplyModel?.kind;
    return counted(count, kind === 'power' ? 'bus' : kind === 'water' && this.unit ? 'junction' : 'node');
  }

  /** Such as "these 5 pipes", or "this link". */
  these(count: number, remove: 'nodes' | 'edges', removed: ArrayLike<number> = []): string {
    const link = this.scope?.graph.supplyModel?.kind === 'power' ? 'branch' : 'link';
    const noun = this.sharedKindOf(Array.from(removed)) ?? (remove === 'edges' ? link : 'node');
    return count === 1 ? `this ${noun}` : `these ${counted(count, noun)}`;
  }

  /** Only the kinds of a water or power file are known to be nouns. */
  private sharedKindOf(elements: number[]): string | undefined {
    const { scope } = this;
    const kind = scope?.graph.supplyModel?.kind;
    if (!scope || !kind) return undefined;
    if (kind === 'power' && scope.remove !== 'edges') return 'bus';
    const ofNodes = scope.graph.attributes.find(({ name }) => name === 'kind')?.values;
    const kindsOf = (element: number): unknown[] => {
      if (scope.remove !== 'edges') return [ofNodes?.[element]];
      const edges = edgeSetFor(scope);
      return edges.linksIn(element).length === 1 ? edges.kinds(element) : [undefined];
    };
    const [first, ...others] = new Set(elements.flatMap(kindsOf));
    return others.length === 0 && typeof first === 'string' && first !== '' ? first : undefined;
  }
}

function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : /(s|ch)$/.test(noun) ? 'es' : 's'}`;
}

/** Two digits; only all of it reads as 100%. */
export function percentOf(value: number, whole: number): string {
  const percent = (100 * value) / whole;
  return `${percent >= 99.5 && value < whole ? Math.min(99.9, Number(percent.toFixed(1))) : shareFormat.format(percent)}%`;
}
