import type { Graph } from '../../src-solver/graph/graph';
import { degreeOf } from '../../src-solver/graph/graph';
import type { Column } from '../../src-solver/layout/classes';
import { edgeAttribute, RECORD_COUNT } from '../../src-solver/network/edges';
import { linksOf } from '../../src-solver/network/links';

/** A column whose values are made only when they are drawn. */
export interface Choice {
  readonly title: string;
  readonly isNumeric: boolean;
  column(): Column;
}

export function choiceOf(column: Column): Choice {
  const { values } = column;
  let first = 0;
  while (first < values.length && (values[first] === null || values[first] === undefined)) first++;
  return { title: column.title, isNumeric: typeof values[first] === 'number', column: () => column };
}

function made(title: string, isNumeric: boolean, valuesOf: () => Column['values']): Choice {
  return { title, isNumeric, column: () => ({ title, values: valuesOf() }) };
}

export function nodeChoices(graph: Graph): Choice[] {
  return [
    ...graph.attributes.map(({ name, values, unit }) => choiceOf({ title: name, values, unit })),
    made('number of edges', true, () => new Int32Array(graph.nodeCount).map((_, node) => degreeOf(graph, node))),
  ];
}

export function linkChoices(graph: Graph): Choice[] {
  const links = linksOf(graph);
  const { kinds } = links.details;
  const records = (): Float64Array => {
    const counts = edgeAttribute(graph, RECORD_COUNT) as Float64Array;
    return Float64Array.from(links.edgeOf, (edge) => counts[edge]);
  };
  return [
    ...[...(kinds ? [{ ...kinds, name: 'kind' }] : []), ...links.texts].map(({ name, codes, texts }) =>
      made(name, false, () => Array.from(codes, (code) => texts[code])),
    ),
    ...links.attributes.map(({ name, values, unit }) => choiceOf({ title: name, values, unit })),
    ...(links.count > graph.edgeCount ? [made(RECORD_COUNT, true, records)] : []),
  ].filter(({ title }, place, all) => all.findIndex((other) => other.title === title) === place);
}
