import type { Cell } from './table';

const numberFormat = new Intl.NumberFormat('en', { maximumFractionDigits: 4 });
const smallNumberFormat = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });
const largeNumberFormat = new Intl.NumberFormat('en', {
  notation: 'compact',
  compactDisplay: 'long',
  maximumSignificantDigits: 3,
});

/** Only 0 reads as 0, however small the weights. */
export function formatNumber(value: number): string {
  return (Math.abs(value) < 0.1 ? smallNumberFormat : numberFormat).format(value);
}

/** As a person would say it: "0.123", "7,268" or "1.87 billion". */
export function formatRoughly(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e15) return value.toExponential(2);
  return size >= 1e6
    ? largeNumberFormat.format(value)
    : formatNumber(size >= 100 ? Math.round(value) : Number(value.toPrecision(3)));
}

/** In percent. Only none reads as 0%, and only all as 100%. */
export function formatShare(share: number): string {
  const percent = 100 * share;
  if (percent > 99 && percent < 100) return `${Math.min(99.9, Number(percent.toFixed(1)))}%`;
  return `${formatNumber(Number(percent.toPrecision(percent >= 100 ? 15 : 2)))}%`;
}

export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatDuration(seconds: number): string {
  if (seconds < 59.95) return `${Number(seconds.toFixed(1))} s`;
  const whole = Math.round(seconds);
  const [large, small, units] =
    whole < 3600 ? [whole / 60, whole % 60, ['min', 's']] : [whole / 3600, (whole % 3600) / 60, ['h', 'min']];
  return `${Math.floor(large)} ${units[0]}${small >= 1 ? ` ${Math.floor(small)} ${units[1]}` : ''}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A table is for comparing, so a fraction keeps four digits in all, and a whole number all of its own. */
export function formatCell(cell: Cell | null): string {
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  if (typeof cell !== 'number') return cell ?? '';
  if (Number.isNaN(cell)) return '';
  return formatNumber(Math.abs(cell) >= 1000 ? Math.round(cell) : Number(cell.toPrecision(4)));
}
