export const NOISE_MASK = 4095;

/** Evenly spaced quantiles of -ln(uniform). A move is accepted if its energy is below the temperature times one of them. */
export const EXPONENTIAL_NOISE = Float64Array.from({ length: NOISE_MASK + 1 }, (_, index) => {
  return -Math.log((index + 0.5) / (NOISE_MASK + 1));
});

/** Added to energies, it makes the lowest sum a draw from their Boltzmann distribution (the Gumbel trick). */
export const GUMBEL_NOISE = EXPONENTIAL_NOISE.map(Math.log);
