/** The parts of the search. Each can be left out, to measure what it is worth. */
export const ALL_PARTS = {
  labelMoves: true,
  branchMoves: true,
  flowMoves: true,
  multilevel: true,
  knownCuts: true,
  crossover: true,
  replicas: true,
  tiers: true,
  intensification: true,
};

export type Parts = Readonly<typeof ALL_PARTS>;
