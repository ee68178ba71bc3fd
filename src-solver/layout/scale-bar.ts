import { formatNumber } from '../basics/format';
import type { Figure } from './figure';

const LONGEST_PIXELS = 110;

/** A round length and its pixels, where one unit of the figure takes `scale` pixels. Nothing for a mere layout. */
export function scaleBarOf({ unit }: Figure, scale: number): { pixels: number; label: string } | undefined {
  const longest = unit ? (LONGEST_PIXELS * unit.length) / scale : 0;
  if (!unit || !(longest > 0 && longest < Infinity)) return undefined;
  const power = 10 ** Math.floor(Math.log10(longest));
  const length = power * ([5, 2].find((factor) => factor * power <= longest) ?? 1);
  const metric = length >= 1000 ? `${formatNumber(length / 1000)} km` : `${formatNumber(length)} m`;
  return {
    pixels: Math.round((length * scale) / unit.length),
    label: unit.isMetres ? metric : `${formatNumber(length)} map unit${length === 1 ? '' : 's'}`,
  };
}
