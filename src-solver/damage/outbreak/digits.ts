/** An exact figure, and one that is very precise, shows this many digits. */
const MOST_DIGITS = 5;
/** Of a risk or a worth, whose own error is not worked out. */
const ROUGH_DIGITS = 4;

function digitsOf(mean: number, standardError: number): number {
  if (mean === 0) return 1;
  const lastPlace = Math.floor(Math.log10(Number(standardError.toPrecision(1))));
  return Math.min(MOST_DIGITS, Math.max(2, Math.floor(Math.log10(mean)) - lastPlace + 1));
}

/** Without the digits that lie below its error. */
export function rounded(mean: number, standardError: number): number {
  return Number(mean.toPrecision(digitsOf(mean, standardError)));
}

/** A zero at the end shows the precision of an estimate. */
export function formatEstimate(mean: number, standardError: number): string {
  const digits = digitsOf(mean, standardError);
  return mean.toLocaleString('en', {
    minimumSignificantDigits: standardError > 0 ? digits : 1,
    maximumSignificantDigits: digits,
  });
}

/** For long lists, where `toPrecision` would be slow. */
export function roughly(value: number): number {
  const scale = 10 ** Math.max(0, Math.min(22, ROUGH_DIGITS - Math.ceil(Math.log10(value || 1))));
  return Math.round(value * scale) / scale;
}
