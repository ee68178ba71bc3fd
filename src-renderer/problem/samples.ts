import { formatNumber } from '../../src-solver/basics/format';
import type { ElementKind } from '../../src-solver/damage/problem';
import type { Graph } from '../../src-solver/graph/graph';
import { linksOf } from '../../src-solver/network/links';

const MAX_VALUES = 40;

/** What an attribute holds, to help with a condition on it. */
export interface Sample {
  readonly isNumeric: boolean;
  /** All that occur, if they are few. */
  readonly values: string[];
  /** Such as "110 to 380". */
  readonly hint: string;
}

function valuesOf(graph: Graph, of: ElementKind, name: string): Iterable<unknown> {
  if (of === 'nodes') return graph.attributes.find((attribute) => attribute.name === name)?.values ?? [];
  const links = linksOf(graph);
  const texts = name === 'kind' ? links.details.kinds : links.texts.find((text) => text.name === name);
  return texts?.texts ?? links.attribute(name) ?? [];
}

export function sampleOf(graph: Graph, of: ElementKind, name: string): Sample {
  const distinct = new Set<unknown>();
  let [least, most] = [Infinity, -Infinity];
  for (const value of valuesOf(graph, of, name)) {
    if (value === null || value === '' || Number.isNaN(value)) continue;
    if (distinct.size <= MAX_VALUES) distinct.add(value);
    if (typeof value === 'number') [least, most] = [Math.min(least, value), Math.max(most, value)];
  }
  const isNumeric = least <= most;
  const values = Array.from(distinct, String).sort(new Intl.Collator('en', { numeric: true }).compare);
  return {
    isNumeric,
    values: distinct.size > MAX_VALUES ? [] : values,
    hint: isNumeric ? `${formatNumber(least)} to ${formatNumber(most)}` : values.slice(0, 3).join(', '),
  };
}
