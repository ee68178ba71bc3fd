/** Path data is in whole steps, this many to a pixel: short to write, and finer than a printer's dot. */
export const STEPS_PER_PIXEL = 4;

/** Strokes add up only between paths, so dense places look dense only if a path holds few of them. */
const STROKES_PER_PATH = 200;
/** The coarsest grid, in steps, to which lines are rounded before any is left out. */
const COARSEST_GRID = 6;

/** A straight line in steps. One without length is a dot. */
export type Stroke = readonly [x: number, y: number, toX: number, toY: number];

export interface Paths {
  /** For each group of strokes, the data of its paths. */
  readonly groups: string[][];
  /** The share of the distinct strokes that they hold. */
  readonly share: number;
}

/** Paths of at most `maxBytes`. Strokes are first rounded, so that close ones merge, and only then sampled evenly. */
export function pathsWithin(maxBytes: number, strokeGroups: Stroke[][]): Paths {
  for (let grid = 1, share = 1; ;) {
    const groups = strokeGroups.map((strokes) => pathsOf(strokes, grid, share));
    const bytes = groups.flat().reduce((sum, path) => sum + path.length, 0);
    if (bytes <= maxBytes) return { groups, share };
    if (grid < COARSEST_GRID) grid = Math.min(COARSEST_GRID, Math.ceil((2 * grid * bytes) / maxBytes));
    else share *= (0.95 * maxBytes) / bytes;
  }
}

function pathsOf(strokes: Stroke[], grid: number, share: number): string[] {
  const rounded = (value: number): number => grid * Math.round(value / grid);
  const paths: string[] = [];
  const seen = new Set<number>();
  let [count, penX, penY] = [0, 0, 0];
  for (const stroke of strokes) {
    const [x, y, toX, toY] = stroke.map(rounded);
    const [from, to] = [x * 2 ** 13 + y, toX * 2 ** 13 + toY];
    const key = Math.min(from, to) * 2 ** 26 + Math.max(from, to);
    if (seen.has(key) || seen.add(key).size * share <= count) continue;
    if (count++ % STROKES_PER_PATH === 0) paths.push(`M${x} ${y}`);
    else if (x !== penX || y !== penY) paths[paths.length - 1] += `m${pair(x - penX, y - penY)}`;
    paths[paths.length - 1] += `l${pair(toX - x, toY - y)}`;
    [penX, penY] = [toX, toY];
  }
  return paths;
}

function pair(x: number, y: number): string {
  return `${x}${y < 0 ? '' : ' '}${y}`;
}

/**
 * An outline's path data in steps. `place` presses what lies outside the picture against its rim, where only the
 * corners are kept.
 */
export function outlinePath(data: string, place: (x: number, y: number) => [number, number]): string {
  return data
    .split('M')
    .slice(1)
    .map((part) => {
      const kept: [number, number][] = [];
      for (const text of part.split('L')) {
        const [x, y] = text.split(',').map(Number);
        const point = place(x, y);
        const [before, last] = [kept.at(-2), kept.at(-1)];
        if (last?.[0] === point[0] && last[1] === point[1]) continue;
        if (before && last && [0, 1].some((axis) => before[axis] === last[axis] && last[axis] === point[axis]))
          kept.pop();
        kept.push(point);
      }
      const moves = kept.slice(1).map(([x, y], index) => `l${pair(x - kept[index][0], y - kept[index][1])}`);
      return moves.length > 0 ? `M${pair(...kept[0])}${moves.join('')}` : '';
    })
    .join('');
}
