/** Even steps up to `largest`; whole ones unless the costs are fractions. */
export function sweepBudgets(smallest: number, largest: number, steps: number, isWhole: boolean): number[] {
  const budgets = Array.from({ length: steps + 1 }, (_, step) => smallest + ((largest - smallest) * step) / steps);
  return Array.from(
    new Set(budgets.map((budget) => (isWhole ? Math.floor(budget + 1e-9) : Number(budget.toPrecision(15))))),
  );
}
