import iterate from 'graphology-layout-forceatlas2/iterate';
import { degreeOf, edgesOf, type Adjacency } from '../../src-solver/graph/graph';

/** The layout of ForceAtlas2's matrices. */
const PER_NODE = 10;
const MASS = 6;
const CONVERGENCE = 7;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const SMOOTHING_ROUNDS = 60;

/** ForceAtlas2 on plain arrays, a step at a time. */
export class ForceLayout {
  private readonly nodes: Float32Array;
  private readonly edges: Float32Array;
  private readonly settings: object;

  constructor(graph: Adjacency, start = smoothedStart(graph)) {
    const { nodeCount, edgeCount } = graph;
    this.nodes = new Float32Array(PER_NODE * nodeCount);
    for (let node = 0; node < nodeCount; node++) {
      this.nodes.set(start.subarray(2 * node, 2 * node + 2), PER_NODE * node);
      this.nodes[PER_NODE * node + MASS] = 1 + degreeOf(graph, node);
      this.nodes[PER_NODE * node + CONVERGENCE] = 1;
    }
    this.edges = new Float32Array(3 * edgeCount);
    let edge = 0;
    for (const [source, target] of edgesOf(graph))
      this.edges.set([PER_NODE * source, PER_NODE * target, 1], 3 * edge++);
    const speed = { slowDown: 1 + Math.log(nodeCount) / 2, barnesHutOptimize: nodeCount > 500, barnesHutTheta: 1.2 };
    this.settings = { ...speed, strongGravityMode: true, gravity: 0.05, scalingRatio: 10, edgeWeightInfluence: 0 };
  }

  step(): void {
    iterate(this.settings, this.nodes, this.edges);
  }

  positions(): Float32Array {
    return new Float32Array((2 * this.nodes.length) / PER_NODE).map(
      (_, place) => this.nodes[PER_NODE * (place >> 1) + (place & 1)],
    );
  }
}

/** Averaging over neighbours brings them together; spreading the result by rank keeps it from collapsing. */
function smoothedStart({ nodeCount, offsets, neighbours }: Adjacency): Float32Array {
  const width = 40 * Math.sqrt(nodeCount);
  const start = new Float32Array(2 * nodeCount);
  for (const axis of [0, 1]) {
    const values = new Float64Array(nodeCount).map((_, node) =>
      Math.sin((node + 1) * (node + 3) * GOLDEN_ANGLE * (axis + 1)),
    );
    for (let round = 0; round < SMOOTHING_ROUNDS; round++) {
      for (let node = 0; node < nodeCount; node++) {
        let sum = values[node];
        for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) sum += values[neighbours[slot]];
        values[node] = sum / (1 + offsets[node + 1] - offsets[node]);
      }
    }
    const ranked = Int32Array.from(values.keys()).sort((first, second) => values[first] - values[second]);
    ranked.forEach(
      (node, rank) => (start[2 * node + axis] = width * (rank / nodeCount - 0.5) + 10 * Math.sin(node * (axis + 2))),
    );
  }
  return start;
}
