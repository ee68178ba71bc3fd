import type { Level } from './coarsen';
import { Repulsion } from './repulsion';

const MOMENTUM = 0.9;
/** The longest move in the first and the last round, in mean edge lengths. */
const FIRST_STEP = 0.5;
const LAST_STEP = 0.02;
/** The share of the way to its balance that a node goes in a round. More would make neighbours swing. */
const GAIN = 0.25;

/** Moves the nodes in place. Edges pull by their length squared, and all nodes repel each other. */
export function relax(level: Level, positions: Float64Array, rounds: number, onRound: () => void): void {
  const { nodeCount, masses } = level;
  const repulsion = new Repulsion(positions, masses);
  const springs = springsOf(level);
  const velocities = new Float64Array(2 * nodeCount);
  const unit = balance(level, springs, positions, repulsion);
  for (let round = 0; round < rounds; round++) {
    repulsion.update();
    const maxStep = unit * FIRST_STEP * (LAST_STEP / FIRST_STEP) ** ((round / rounds) ** 2);
    move(level, springs, positions, repulsion.field, velocities, maxStep);
    onRound();
  }
}

/** An edge between heavy nodes spans more of the graph, so it pulls less at the same length. */
function springsOf({ nodeCount, offsets, neighbours, masses, weights }: Level): Float32Array {
  const springs = new Float32Array(weights.length);
  for (let node = 0; node < nodeCount; node++) {
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      const other = neighbours[slot];
      springs[slot] = weights[slot] / ((masses[node] + masses[other]) / 2);
    }
  }
  return springs;
}

/**
 * Scales the whole to the size at which pull and push cancel, which moves of single nodes take long to find.
 * Returns the mean edge length.
 */
function balance(level: Level, springs: Float32Array, positions: Float64Array, repulsion: Repulsion): number {
  const { nodeCount, offsets, neighbours, masses } = level;
  repulsion.update();
  let [pull, push, length] = [0, 0, 0];
  for (let node = 0; node < nodeCount; node++) {
    const x = positions[2 * node];
    const y = positions[2 * node + 1];
    push += masses[node] * (repulsion.field[2 * node] * x + repulsion.field[2 * node + 1] * y);
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      const square = (positions[2 * neighbours[slot]] - x) ** 2 + (positions[2 * neighbours[slot] + 1] - y) ** 2;
      pull += (springs[slot] * square * Math.sqrt(square)) / 2;
      length += Math.sqrt(square);
    }
  }
  const scale = push > 0 && pull > 0 ? (push / pull) ** 0.25 : 1;
  for (let place = 0; place < positions.length; place++) positions[place] *= scale;
  return (scale * length) / neighbours.length;
}

function move(
  { nodeCount, offsets, neighbours, masses }: Level,
  springs: Float32Array,
  positions: Float64Array,
  field: Float64Array,
  velocities: Float64Array,
  maxStep: number,
): void {
  for (let node = 0; node < nodeCount; node++) {
    const x = positions[2 * node];
    const y = positions[2 * node + 1];
    let forceX = masses[node] * field[2 * node];
    let forceY = masses[node] * field[2 * node + 1];
    let stiffness = Number.EPSILON;
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      const dx = positions[2 * neighbours[slot]] - x;
      const dy = positions[2 * neighbours[slot] + 1] - y;
      const tension = springs[slot] * Math.sqrt(dx * dx + dy * dy);
      forceX += tension * dx;
      forceY += tension * dy;
      stiffness += tension;
    }
    const stepX = MOMENTUM * velocities[2 * node] + (GAIN * forceX) / stiffness;
    const stepY = MOMENTUM * velocities[2 * node + 1] + (GAIN * forceY) / stiffness;
    const share = Math.min(1, maxStep / Math.sqrt(stepX * stepX + stepY * stepY));
    velocities[2 * node] = share * stepX;
    velocities[2 * node + 1] = share * stepY;
  }
  // All move at once: one after the other, the order of the nodes would bend the picture.
  for (let place = 0; place < positions.length; place++) positions[place] += velocities[place];
}
