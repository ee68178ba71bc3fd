/** The rules of thumb that a sweep is drawn beside. */
export const BASELINES = {
  degree: 'Degree',
  adaptiveDegree: 'Adaptive degree',
  betweenness: 'Betweenness',
  pageRank: 'PageRank',
} as const;

export type Baseline = keyof typeof BASELINES;
