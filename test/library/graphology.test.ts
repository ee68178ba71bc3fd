import Graphology, { MultiDirectedGraph } from 'graphology';
import { expect, it } from 'vitest';
import { fromGraphology, graphFromEdges, parseGraph, solve, toGraphology } from '../../src-solver';

function bowTie() {
  const source = new MultiDirectedGraph();
  source.setAttribute('title', 'Bow tie');
  for (const [place, id] of ['9', 'b', 'hub', 'd', '1', 'lone'].entries())
    source.addNode(id, { label: id.toUpperCase(), x: place, y: 0, load: 2 * place, owner: source });
  for (const ends of ['9 b', 'b hub', 'hub 9', 'hub d', 'd 1', '1 hub', 'hub 1', 'd d']) {
    const [from, to] = ends.split(' ');
    source.addEdgeWithKey(ends, from, to, { length: 3 });
  }
  return source;
}

it('takes any Graphology graph, and says what it changed', () => {
  const warnings: string[] = [];
  const graph = fromGraphology(bowTie(), (warning) => warnings.push(warning));
  expect(graph).toMatchObject({ ids: ['9', 'b', 'hub', 'd', '1', 'lone'], edgeCount: 6 });
  expect([graph.labels![2], graph.positions![4]]).toEqual(['HUB', 2]);
  expect(graph.attributes).toEqual([{ name: 'load', values: [0, 2, 4, 6, 8, 10] }]);
  expect(warnings.join(' ')).toMatch(/Dropped the directions.*Merged 1 repeated edge.*Dropped 1 self-loop/);
});

it('gives back a copy with the answer on it, and leaves the original alone', async () => {
  const source = bowTie();
  const graph = fromGraphology(source);
  const { removed } = await solve({ graph, goal: { kind: 'pairs', budget: 1 } }, { iterations: 20, threads: 1 });
  const marked = toGraphology(graph, removed, source);
  expect(marked.filterNodes((_, { removed }) => removed)).toEqual(['hub']);
  const componentOf = (id: string) => marked.getNodeAttribute(id, 'component');
  expect([componentOf('hub'), componentOf('9') === componentOf('b'), componentOf('b') === componentOf('d')]).toEqual([
    -1,
    true,
    false,
  ]);
  expect([marked.type, marked.edges(), marked.getAttribute('title')]).toEqual(['directed', source.edges(), 'Bow tie']);
  expect(source.hasNodeAttribute('hub', 'removed')).toBe(false);
});

it('makes a Graphology graph of one from a file', async () => {
  const { graph } = await parseGraph('name,from,to,km\nA1,ash,elm,4\nA2,elm,fir,\n', 'roads.csv');
  const made = toGraphology(graph, [1]);
  expect(made.getNodeAttributes('elm')).toEqual({ removed: true, component: -1 });
  expect(made.mapEdges((_, attributes, ...[from, to]) => [from, to, attributes])).toEqual([
    ['ash', 'elm', { km: 4, name: 'A1' }],
    ['elm', 'fir', { name: 'A2' }],
  ]);
});

it.each([
  [() => fromGraphology(new Graphology().export() as never), 'source must be a Graphology graph'],
  [() => fromGraphology(null as never), 'source must be a Graphology graph'],
  [() => toGraphology(new Graphology() as never), 'graph must be the graph from'],
  [() => toGraphology(graphFromEdges(2, []), [2]), "each of removed must be a node's index"],
  [() => toGraphology(graphFromEdges(2, []), [], bowTie()), 'original must have the same nodes'],
])('bad argument %# is refused', (call, message) => expect(call).toThrow(message));
