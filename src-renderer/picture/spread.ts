import { forceCollide, forceSimulation } from 'd3-force';
import { normalised } from '../../src-solver/layout/positions';

/** The area of all discs together, in a picture one unit wide. */
const COVER = 0.33;
const MARGIN = 1.03;
/** Collisions are resolved for about this many discs in all, over the rounds. */
const DISC_ROUNDS = 250_000;

/**
 * Draws the components apart. Each becomes a disc whose area is its size, starts where its nodes are, and is pushed
 * clear of the others; so a small change of the answer is a small change of the picture. A removed node is a disc too.
 */
export function spreadComponents(positions: Float32Array, componentOf: Int32Array): Float32Array {
  const discs = new Map<
    number,
    { x: number; y: number; size: number; squares: number; homeX: number; homeY: number }
  >();
  const discOf = Array.from(componentOf, (component, node) => {
    const key = component < 0 ? -1 - node : component;
    const disc = discs.get(key) ?? { x: 0, y: 0, size: 0, squares: 0, homeX: 0, homeY: 0 };
    discs.set(key, disc);
    disc.size++;
    disc.homeX += (positions[2 * node] - disc.homeX) / disc.size;
    disc.homeY += (positions[2 * node + 1] - disc.homeY) / disc.size;
    return disc;
  });
  const distances = discOf.map(({ homeX, homeY }, node) =>
    Math.hypot(positions[2 * node] - homeX, positions[2 * node + 1] - homeY),
  );
  const reach = new Map<object, number>();
  discOf.forEach((disc, node) => {
    disc.squares += distances[node] ** 2;
    reach.set(disc, Math.max(reach.get(disc) ?? 0, distances[node]));
  });

  const unit = Math.sqrt(COVER / (Math.PI * componentOf.length));
  const radiusOf = ({ size }: { size: number }): number => unit * Math.sqrt(size);
  const bodies = Array.from(discs.values(), (disc) => Object.assign(disc, { x: disc.homeX, y: disc.homeY }));
  const collide = forceCollide<(typeof bodies)[number]>((disc) => MARGIN * radiusOf(disc) + 0.3 * unit);
  forceSimulation(bodies)
    .stop()
    .force('collide', collide)
    .tick(Math.min(150, Math.ceil(DISC_ROUNDS / bodies.length)));

  const apart = positions.map((value, place) => {
    const disc = discOf[place >> 1];
    // Strays are drawn in to the rim, so that they do not shrink the rest.
    const extent = Math.min(reach.get(disc) ?? 0, 1.8 * Math.sqrt(disc.squares / disc.size));
    const scale = (radiusOf(disc) - 0.4 * unit) / (Math.max(extent, distances[place >> 1]) || 1);
    return place & 1 ? disc.y + (value - disc.homeY) * scale : disc.x + (value - disc.homeX) * scale;
  });
  return normalised(apart);
}
