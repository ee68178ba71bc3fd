import { highs } from '../../src-solver/basics/highs';
import type { SupplySystem } from '../../src-solver/damage/supply/system';

const SECONDS = 60;

/**
 * Wood's model (1993), as a user of a MIP solver would write it. y says that a node is short, x that an element is removed,
 * and b that a link stays on the border. A removed node counts as short, but has no border.
 */
function modelOf(
  { demand, supply, ends, capacity, elementOfLink, elementCount }: SupplySystem,
  budget: number,
): string {
  const term = (value: number, name: string) => `${value < 0 ? '-' : '+'} ${Math.abs(value)} ${name}`;
  const [objective, rows, bounds] = [[], [], []] as string[][];
  demand.forEach((amount, node) => {
    const isUnlimited = supply[node] === Infinity;
    objective.push(term(amount - (isUnlimited ? 0 : supply[node]), `y${node}`));
    bounds.push(`y${node} <= ${isUnlimited ? 0 : 1}`);
    if (elementOfLink) return;
    objective.push(term(amount, `x${node}`));
    rows.push(`x${node} + y${node} <= 1`);
  });
  capacity.forEach((limit, link) => {
    const [from, to] = ends.subarray(2 * link);
    const border = limit < Infinity ? ` - b${link}` : '';
    if (border) objective.push(term(-limit, `b${link}`));
    for (const [inside, outside] of [
      [from, to],
      [to, from],
    ])
      rows.push(`y${inside} - y${outside} - x${elementOfLink ? elementOfLink[link] : outside}${border} <= 0`);
  });
  const removals = Array.from({ length: elementCount }, (_, element) => `x${element}`);
  rows.push(`${removals.join('\n+ ')} <= ${budget}`);
  return ['Maximize', ...objective, 'Subject To', ...rows, 'Bounds', ...bounds, 'Binary', ...removals, 'End'].join(
    '\n',
  );
}

/** What HiGHS loses within its time, when it first loses `optimum`, and when it has a proof. Needs `loadHighs`. */
export function solveAsMip(system: SupplySystem, budget: number, optimum: number) {
  const model = highs().createModel();
  const { callbackType, modelStatus } = highs().constants;
  try {
    model.options.set({ output_flag: false, time_limit: SECONDS, mip_rel_gap: 1e-6 });
    model.readModel({ format: 'lp', data: modelOf(system, budget) });
    const begun = performance.now();
    const elapsed = () => (performance.now() - begun) / 1000;
    let toOptimum: number | undefined;
    model.run({
      [callbackType.mipImprovingSolution]({ data }) {
        if ((data.objective_function_value ?? 0) >= optimum * (1 - 1e-6)) toOptimum ??= elapsed();
        return undefined;
      },
    });
    const seconds = elapsed();
    const isProven = model.getModelStatus() === modelStatus.optimal;
    return { lost: model.getObjectiveValue(), toOptimum: toOptimum ?? seconds, isProven, seconds };
  } finally {
    model.dispose();
  }
}
