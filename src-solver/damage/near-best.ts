/** Another answer counts as good within this share of the best one. */
export const NEAR_SHARE = 0.05;

/** Where the best answer changes little, all are near its objective, so they must come near its effect too. */
export function isNearBest(objective: number, best: number, intact = Infinity): boolean {
  return objective - best <= NEAR_SHARE * Math.min(best, Math.abs(intact - best));
}

/** For each removed element, the share of the other answers that remove it too. Nothing if there are none. */
export function sharesAmong(removed: readonly number[], others: readonly (readonly number[])[]): number[] | undefined {
  if (others.length === 0) return undefined;
  const counts = new Map(removed.map((element) => [element, 0]));
  for (const other of others) {
    for (const element of other) if (counts.has(element)) counts.set(element, (counts.get(element) as number) + 1);
  }
  return removed.map((element) => (counts.get(element) as number) / others.length);
}
