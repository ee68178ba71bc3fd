import { formatNumber } from '../basics/format';
import type { Cell } from '../basics/table';
import type { Tone } from '../damage/offer';
import type { Palette } from './colours';

/** As many as the eye tells apart in a thin line. */
const MAX_STEPS = 5;
/** Which of the ramp's colours one step takes, which two take, and so on. */
const RAMP_STEPS = [[3], [1, 3], [0, 2, 4], [0, 2, 3, 4], [0, 1, 2, 3, 4]];
const MAX_CATEGORIES = 6;
/** Numbers whose largest is this many times their lower quartile get steps of equal ratio. */
const SKEW = 15;
const MAX_SAMPLED = 10_000;
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** Something that is known of each node, or of each link. */
export interface Column {
  readonly title: string;
  readonly unit?: string;
  readonly values: ArrayLike<Cell | null>;
  /** Where the values are states that mean something: how each is to look. */
  readonly tones?: Readonly<Record<string, Tone>>;
  /** The numbers are shares, to be told in percent. */
  readonly isShare?: boolean;
}

/** A column's values in a few classes, for colours or sizes. Class 0 holds those that have none, or only 0. */
export interface Classes {
  readonly title: string;
  readonly classOf: Uint8Array;
  /** Empty for a class without members. */
  readonly labels: readonly string[];
  /** They go from low to high. */
  readonly isOrdered: boolean;
  readonly tones?: readonly Tone[];
}

const isMissing = (value: Cell | null): boolean =>
  value === undefined || value === null || value === '' || (typeof value === 'number' && !Number.isFinite(value));

export function isNumeric({ values }: Pick<Column, 'values'>): boolean {
  let hasNumber = false;
  for (let place = 0; place < values.length; place++) {
    if (isMissing(values[place])) continue;
    if (typeof values[place] !== 'number') return false;
    hasNumber = true;
  }
  return hasNumber;
}

/** The steps are those of `scale`, so that two columns can be compared by their colours. */
export function classesOf(column: Column, scale = column): Classes {
  const title = column.unit ? `${column.title} (${column.unit})` : column.title;
  return { title, ...(isNumeric(column) ? stepsOf(column, scale) : categoriesOf(column)) };
}

export function coloursOf({ labels, isOrdered, tones }: Classes, palette: Palette): string[] {
  const { ramp, faint, components } = palette;
  const count = labels.length - 1;
  const colourOf = (step: number): string => {
    if (tones) return palette.tones[tones[step]];
    if (isOrdered) return ramp[RAMP_STEPS[count - 1][step]];
    return components[step];
  };
  return [faint, ...Array.from({ length: count }, (_, step) => colourOf(step))];
}

/** By class, from 0 to 1. */
export function magnitudesOf({ labels }: Classes): number[] {
  return labels.map((_, place) => place / Math.max(1, labels.length - 1));
}

/** By class, in pixels: one more for each step. */
export function widthsOf({ labels }: Classes): number[] {
  const first = labels.length > MAX_STEPS ? 0 : Number(labels[0] !== '');
  return labels.map((_, place) => Math.max(1, first + place));
}

function categoriesOf({ values, tones }: Column): Omit<Classes, 'title'> {
  const counts = new Map<string, number>();
  const texts = Array.from(values, (value) => (isMissing(value) ? undefined : String(value)));
  for (const text of texts) if (text !== undefined) counts.set(text, (counts.get(text) ?? 0) + 1);
  const commonestFirst = Array.from(counts).sort((first, second) => second[1] - first[1]);
  const named = tones ? Object.keys(tones) : commonestFirst.slice(0, MAX_CATEGORIES).map(([text]) => text);
  const classOf = Uint8Array.from(texts, (text) => 1 + named.indexOf(text as string));
  const rest = commonestFirst.some(([text]) => !named.includes(text))
    ? 'other'
    : texts.includes(undefined)
      ? 'none'
      : '';
  return {
    classOf,
    labels: [rest, ...named.map((text) => (counts.has(text) ? text : ''))],
    isOrdered: false,
    tones: tones && Object.values(tones),
  };
}

function stepsOf({ values, isShare }: Column, scale: Column): Omit<Classes, 'title'> {
  const [own, others] = [values, scale.values].map((list) =>
    Float64Array.from(list as ArrayLike<number>, (value) => (isMissing(value) ? NaN : value)),
  );
  const numbers = scale.values === values ? own : Float64Array.from([...own, ...others]);
  const isZeroApart = !numbers.some((value) => value < 0);
  const counted = numbers.filter((value) => !Number.isNaN(value) && (value !== 0 || !isZeroApart));
  const distinct = fewDistinct(counted);
  const breaks = distinct?.slice(1) ?? breaksOf(counted);
  const classOf = new Uint8Array(own.length).map((_, place) => {
    if (Number.isNaN(own[place]) || (own[place] === 0 && isZeroApart)) return 0;
    let step = 0;
    while (step < breaks.length && own[place] >= breaks[step]) step++;
    return 1 + step;
  });
  const text = (value: number): string =>
    isShare ? `${formatNumber(100 * value)}%` : Math.abs(value) >= 1e6 ? compact.format(value) : formatNumber(value);
  const ranges = distinct?.map(text) ?? [
    `< ${text(breaks[0])}`,
    ...breaks.map((low, step) =>
      step + 1 < breaks.length ? `${text(low)}–${text(breaks[step + 1])}` : `≥ ${text(low)}`,
    ),
  ];
  const rest = [isZeroApart && own.includes(0) && '0', own.includes(NaN) && 'none'].filter(Boolean).join(' or ');
  return { classOf, labels: [rest, ...ranges], isOrdered: true };
}

/** In rising order; nothing if there are more than the steps. */
function fewDistinct(numbers: Float64Array): number[] | undefined {
  const distinct: number[] = [];
  for (const value of numbers) if (!distinct.includes(value) && distinct.push(value) > MAX_STEPS) return undefined;
  return distinct.sort((first, second) => first - second);
}

/** Round numbers between the least and the largest. */
function breaksOf(numbers: Float64Array): number[] {
  const stride = Math.ceil(numbers.length / MAX_SAMPLED);
  const sample = numbers.filter((_, place) => place % stride === 0).sort();
  const [least, most] = [Math.min, Math.max].map((pick) => numbers.reduce((soFar, value) => pick(soFar, value)));
  const quantile = (share: number): number => sample[Math.floor(share * sample.length)];
  const inside = (breaks: number[]): number[] => Array.from(new Set(breaks)).filter((at) => at > least && at <= most);
  if (least > 0 && most > SKEW * quantile(0.25)) {
    const low = Math.max(quantile(0.25), most / 1e4);
    const ratio = (most / low) ** (1 / (MAX_STEPS - 1));
    return inside(Array.from({ length: MAX_STEPS - 1 }, (_, step) => Number((low * ratio ** step).toPrecision(1))));
  }
  // A few outliers must not put all the others into one class.
  const [from, to] = quantile(0.02) < quantile(0.98) ? [quantile(0.02), quantile(0.98)] : [least, most];
  const rough = (to - from) / MAX_STEPS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const width = power * ([1, 2, 2.5, 5].find((factor) => factor * power >= 0.8 * rough) ?? 10);
  const first = Math.floor(from / width) + 1;
  const even = inside(
    Array.from({ length: MAX_STEPS - 1 }, (_, step) => Number(((first + step) * width).toPrecision(12))),
  );
  return even.length > 0 ? even : [most];
}
