import type { NumberRequest } from '../../src-main/ipc/shapes';
import { EdgeFinder, NodeFinder } from '../../src-solver/formats/columns/finders';
import type { Graph } from '../../src-solver/graph/graph';
import { edgeSetOf, type Grouping } from '../../src-solver/network/edge-set';
import type { Question } from '../../src-solver/question/question';
import type { Numbers } from '../../src-solver/question/resolve';
import { bridge } from '../state/bridge';
import { notices, sentenceOf } from '../state/notices.svelte';

/** What an index stands for. */
export type Numbering = Grouping | 'nodes';

/** Costs or weights that have been read, with the options that read them. */
export interface HeldNumbers extends Numbers {
  readonly name: string;
  readonly asked: Question;
}

/** Nodes or edges. They have the name of their file for as long as they are just what it lists. */
export interface HeldList {
  readonly elements: number[];
  readonly file?: string;
  /** The keys of those that a filter took out. They return with the filter's end. */
  readonly absent?: string[][];
}

/** The same nodes or edges in another graph of the same file. */
export function carriedList(list: HeldList, from: Graph, to: Graph, numbering: Numbering): HeldList {
  const keyOf = (element: number): string[] => {
    if (numbering === 'nodes') return [from.ids[element]];
    const edges = edgeSetOf(from, numbering);
    return [...edges.idsOf(element), numbering === 'merged' ? '' : edges.names(element).join(', ')];
  };
  const find = finderIn(to, numbering);
  const keys = [...list.elements.map(keyOf), ...(list.absent ?? [])];
  const found = keys.map(find);
  return {
    elements: Array.from(new Set(found.flatMap((element) => element ?? []))),
    file: list.file,
    absent: keys.filter((_, place) => found[place] === undefined),
  };
}

function finderIn(graph: Graph, numbering: Numbering): (key: string[]) => number | undefined {
  if (numbering === 'nodes') {
    const nodes = new NodeFinder(graph);
    return ([id]) => nodes.exactly(id);
  }
  const edges = edgeSetOf(graph, numbering);
  const finder = new EdgeFinder(edges);
  // The last link between two nodes fits any name for the finder, and here it must be the very one.
  const isNamed = (element: number, name: string): boolean => edges.names(element).join(', ') === name;
  return (key) => finder.exactly(key)?.find((element) => numbering === 'merged' || isNamed(element, key[2]));
}

/** Costs or weights for the graph that is open now, from where they came before. Says so if they no longer fit. */
export async function readAgain(held: HeldNumbers, of: Numbering | 'weights'): Promise<HeldNumbers | undefined> {
  const { costs, costAttribute, costColumn, weights, weightAttribute, weightColumn, decimalMark } = held.asked;
  const request: NumberRequest = {
    kind: of === 'weights' ? of : of === 'nodes' ? 'nodeCosts' : 'edgeCosts',
    grouping: of === 'weights' || of === 'nodes' ? 'merged' : of,
    attribute: costAttribute ?? weightAttribute,
    fileName: costs ?? weights,
    options: {
      column: costColumn ?? weightColumn,
      decimalMark,
      missing: held.asked.missingAsZero ? 'zero' : undefined,
    },
  };
  try {
    const { read } = await bridge.readNumbers(request);
    if ('question' in read) throw new Error(read.question);
    return { name: held.name, asked: held.asked, ...read };
  } catch (error) {
    const what = of === 'weights' ? 'weights' : 'costs';
    notices.add({ tone: 'warning', text: `The ${what} from ${held.name} no longer apply. ${sentenceOf(error)}` });
    return undefined;
  }
}
