import { paletteOf } from '../layout/colours';
import { markup, svgOf, textWidth, type Content, type Markup } from './markup';
import { timeLabel, timeRange, timeTicks } from './time-axis';

const [WIDTH, HEIGHT] = [760, 260];
const PLOT = { left: 72, right: WIDTH - 24, top: 30, bottom: HEIGHT - 42 };
/** Values that span more than this factor get a logarithmic axis. */
const WIDE_RANGE = 8;

const palette = paletteOf(false);
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 6 });

export interface Line {
  readonly label: string;
  readonly colour: string;
  /** Fewer than there are xs, if the line ends early. Null where it has none. */
  readonly values: (number | null)[];
  readonly dash?: number[];
  /** Drawn as lightly as a dashed line, and no reason for a logarithmic axis. */
  readonly isBound?: boolean;
}

interface Titles {
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
}

export interface Curves extends Titles {
  readonly xs: number[];
  readonly lines: Line[];
  /** The xs are seconds, on a logarithmic axis. */
  readonly isTimed?: boolean;
  /** A value holds until the next, as the best so far does. */
  readonly isStepped?: boolean;
  /** However far the values fall, because the area under them counts. */
  readonly isLinear?: boolean;
}

interface Axis {
  readonly ticks: number[];
  place(value: number): number;
  labelOf?(tick: number): string;
}

const valuesOf = (lines: Line[]): number[] => lines.flatMap((line) => line.values.filter((value) => value !== null));

/** Whether a logarithmic axis suits these lines. */
export function spansWidely(lines: Line[]): boolean {
  const values = valuesOf(lines.filter(({ isBound }) => !isBound));
  return Math.min(...values) > 0 && Math.max(...values) > WIDE_RANGE * Math.min(...values);
}

export function lineChart({ xs, lines, isTimed, isStepped, isLinear, ...titles }: Curves): Markup {
  const values = valuesOf(lines);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const isLogarithmic = isStepped && !isLinear && spansWidely(lines);
  const x = isTimed ? timeAxis(xs) : linearAxis(0, Math.max(...xs), PLOT.left, PLOT.right);
  const y = isLogarithmic ? logarithmicAxis(low, high) : linearAxis(0, high, PLOT.bottom, PLOT.top);
  let keyLeft = PLOT.left;
  const drawn = lines.map(({ label, colour, values, dash, isBound }) => {
    const isThin = isBound || dash !== undefined;
    const points = values.flatMap((value, index) => (value === null ? [] : [[x.place(xs[index]), y.place(value)]]));
    const data = points.map(([left, top], index) =>
      index === 0 ? `M${left} ${top}` : isStepped ? `H${left}V${top}` : `L${left} ${top}`,
    );
    const hasDots = !isStepped && (!isThin || points.length === 1);
    const dots =
      hasDots && points.map(([left, top]) => markup`<circle cx="${left}" cy="${top}" r="3" fill="${colour}"/>`);
    const left = keyLeft;
    keyLeft += Math.round(textWidth(label)) + 42;
    return markup`<path d="M${left} 12h24${data}" fill="none" stroke="${colour}" stroke-width="${isThin ? 1.5 : 2.5}" stroke-dasharray="${dash?.join(' ') ?? 'none'}"/>${dots}<text x="${left + 29}" y="16">${label}</text>\n`;
  });
  const yTitle = `${titles.yTitle}${isLogarithmic ? ' (log)' : ''}`;
  return chartOf({ ...titles, yTitle }, x, y, drawn.reverse());
}

/** Bars numbered from 1. */
export function barChart(titles: Titles, bars: { value: number; colour: string }[]): Markup {
  const slot = (PLOT.right - PLOT.left) / Math.max(12, bars.length);
  const x: Axis = {
    ticks: bars.map((_, index) => index + 1).filter((rank) => bars.length <= 20 || rank === 1 || rank % 5 === 0),
    place: (rank) => tenths(PLOT.left + slot * (rank - 0.5)),
  };
  const y = linearAxis(0, Math.max(0, ...bars.map(({ value }) => value)), PLOT.bottom, PLOT.top);
  const drawn = bars.map(({ value, colour }, index) => {
    const height = value > 0 ? Math.max(1, tenths(PLOT.bottom - y.place(value))) : 0;
    return markup`<rect x="${tenths(x.place(index + 1) - 0.4 * slot)}" y="${tenths(PLOT.bottom - height)}" width="${tenths(0.8 * slot)}" height="${height}" fill="${colour}"/>\n`;
  });
  return chartOf(titles, x, y, drawn);
}

function chartOf({ title, xTitle, yTitle }: Titles, x: Axis, y: Axis, marks: Content): Markup {
  const rows = y.ticks.map(
    (tick) =>
      markup`<path d="M${PLOT.left} ${y.place(tick)}H${PLOT.right}" stroke="${palette.line}"/><text x="${PLOT.left - 6}" y="${tenths(y.place(tick) + 4)}" text-anchor="end">${compact.format(tick)}</text>\n`,
  );
  const columns = x.ticks.map(
    (tick) =>
      markup`<text x="${x.place(tick)}" y="${PLOT.bottom + 17}">${x.labelOf?.(tick) ?? compact.format(tick)}</text>`,
  );
  const content = markup`<g fill="${palette.muted}">${rows}<g text-anchor="middle">${columns}
<text x="${(PLOT.left + PLOT.right) / 2}" y="${HEIGHT - 6}">${xTitle}</text>
<text transform="translate(13 ${(PLOT.top + PLOT.bottom) / 2}) rotate(-90)">${yTitle}</text></g>
<path d="M${PLOT.left} ${PLOT.bottom}H${PLOT.right}" stroke="${palette.muted}"/>${marks}</g>`;
  return svgOf(title, WIDTH, HEIGHT, content);
}

function tenths(value: number): number {
  return Math.round(10 * value) / 10;
}

/** Its ticks are 1, 2 or 5 times a power of ten apart, and no finer than a whole number if it ends at one. */
function linearAxis(low: number, high: number, from: number, to: number): Axis {
  const rough = Math.max((high - low) / 6, Number.isInteger(high) ? 1 : 0);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const count = Math.max(1, Math.ceil((high - low) / step));
  return {
    ticks: Array.from({ length: count + 1 }, (_, index) => low + index * step),
    place: (value) => tenths(from + ((to - from) * (value - low)) / (count * step)),
  };
}

function logarithmicAxis(low: number, high: number): Axis {
  const powers = linearAxis(Math.floor(Math.log10(low)), Math.ceil(Math.log10(high)), PLOT.bottom, PLOT.top);
  return { ticks: powers.ticks.map((power) => 10 ** power), place: (value) => powers.place(Math.log10(value)) };
}

function timeAxis(times: number[]): Axis {
  const [first, last] = timeRange(times[0], times[times.length - 1]);
  const share = (seconds: number): number => Math.log(Math.max(first, seconds) / first) / Math.log(last / first);
  return {
    ticks: timeTicks(first, last),
    place: (seconds) => tenths(PLOT.left + (PLOT.right - PLOT.left) * share(seconds)),
    labelOf: timeLabel,
  };
}
