const numberFormat = new Intl.NumberFormat('en', { maximumFractionDigits: 4 });
const smallNumberFormat = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });

/** Only 0 reads as 0, however small the weights. */
export function formatNumber(value: number): string {
  return (Math.abs(value) < 0.1 ? smallNumberFormat : numberFormat).format(value);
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
