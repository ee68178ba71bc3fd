/** The streams behind what is reported; the last is the first of several. A search draws only from streams of 0 or more, so it never sees these. */
export const STREAMS = { figures: -1, comparisons: -2, pilots: -3, randomChoices: -4 } as const;

/** From a half to 1. Between two of them a straight line is off by less than 10^-7, and much quicker than `Math.log`. */
const LOG_STEPS = 2048;
const REST_BITS = 31 - Math.log2(LOG_STEPS);
const LOGARITHMS = Float64Array.from({ length: LOG_STEPS + 1 }, (_, step) => Math.log((1 + step / LOG_STEPS) / 2));

/**
 * One outcome of all chances. Its random numbers are a hash of their position and not a sequence, so two answers that
 * are tried on it meet the same live links, in whichever order they come to them.
 */
export class Sample {
  /** Every chance counts for this share of itself. */
  chanceShare = 1;
  private firstKey = 0;
  private secondKey = 0;

  moveTo(stream: number, index: number): this {
    this.firstKey = mix(index ^ mix(stream));
    this.secondKey = mix(stream + this.firstKey);
    return this;
  }

  /** Uniform, above 0 and below 1. */
  fractionAt(position: number): number {
    return (this.bitsAt(position) + 0x80000000 + 0.5) / 0x100000000;
  }

  /** The logarithm of a uniform fraction. */
  logarithmAt(position: number): number {
    const bits = this.bitsAt(position) | 1;
    const halvings = Math.clz32(bits);
    const mantissa = bits << halvings;
    const place = (mantissa >>> REST_BITS) & (LOG_STEPS - 1);
    const rest = (mantissa & ((1 << REST_BITS) - 1)) / (1 << REST_BITS);
    return LOGARITHMS[place] + rest * (LOGARITHMS[place + 1] - LOGARITHMS[place]) - halvings * Math.LN2;
  }

  private bitsAt(position: number): number {
    let bits = (Math.imul(position, 0x9e3779b1) + this.firstKey) | 0;
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad) ^ this.secondKey;
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return bits ^ (bits >>> 15);
  }
}

function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}
