import Graphology from 'graphology';
import forceAtlas2 from 'graphology-layout-forceatlas2';
import { graphToByteArrays } from 'graphology-layout-forceatlas2/helpers';
import iterate from 'graphology-layout-forceatlas2/iterate';
import defaults from 'graphology-layout-forceatlas2/defaults';
import { Random } from '../../src-solver/basics/random';
import { readGraph } from '../../src-solver/formats/read-graph';
import { edgesOf, type Adjacency } from '../../src-solver/graph/graph';
import { layOut } from '../../src-solver/layout/layout';
import { gridGraph } from '../support/graphs';
import { sharedPath } from '../support/shared';
import { sampledStress } from '../support/stress';
import { grouped, measured, table } from './report';

const NUMBERS_PER_NODE = 10;

/** From random positions, with the settings that the package infers. */
function plainForceAtlas2(adjacency: Adjacency, seconds: number) {
  const random = new Random(1);
  const graph = new Graphology.UndirectedGraph();
  const side = 10 * Math.sqrt(adjacency.nodeCount);
  for (let node = 0; node < adjacency.nodeCount; node++)
    graph.addNode(node, { x: side * (random.fraction() - 0.5), y: side * (random.fraction() - 0.5) });
  for (const [source, target] of edgesOf(adjacency)) graph.addEdge(source, target);
  const { nodes, edges } = graphToByteArrays(graph, () => 1);
  const settings = { ...defaults, ...forceAtlas2.inferSettings(graph) };
  for (const end = performance.now() + 1000 * seconds; performance.now() < end;) iterate(settings, nodes, edges);
  return nodes.filter((_, place) => place % NUMBERS_PER_NODE < 2);
}

export async function layout() {
  const shared = (path: string) => async () => (await readGraph(sharedPath('benchmarks', path))).graph;
  const cases: [string, () => Adjacency | Promise<Adjacency>, number][] = [
    ['powergrid', shared('cnp/powergrid.txt'), 10],
    ['Lattice, 100 × 100', () => gridGraph(100), 10],
    ['condmat', shared('cnp/condmat.txt'), 10],
    ["San Francisco's roads", shared('real/roads-sanfrancisco.mtx.gz'), 30],
    ['Lattice, 450 × 450', () => gridGraph(450), 30],
  ];
  const rows = [];
  for (const [name, make, peerSeconds] of cases) {
    const { nodes, seconds, stress, peerStress } = await measured(`layout ${name}`, async () => {
      const graph = await make();
      const begun = performance.now();
      const positions = layOut(graph);
      return {
        seconds: (performance.now() - begun) / 1000,
        nodes: graph.nodeCount,
        stress: sampledStress(graph, positions),
        peerStress: sampledStress(graph, plainForceAtlas2(graph, peerSeconds)),
      };
    });
    rows.push([name, grouped(nodes), seconds.toFixed(1), stress.toFixed(3), peerSeconds, peerStress.toFixed(3)]);
  }
  return table(['Graph', 'Nodes', 'Time (s)', 'Stress', 'ForceAtlas2: time (s)', 'ForceAtlas2: stress'], rows);
}
