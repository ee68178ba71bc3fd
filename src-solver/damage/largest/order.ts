import { formatNumber } from '../../basics/format';
import type { GoalRules } from '../rules';
import { capRules } from './cap';
import { areaOf, curveOf } from './order-curve';

/** The order of removal that keeps the largest component smallest throughout, until none is over the cap. */
export function orderRules(cap: number): GoalRules {
  return {
    ...capRules(cap),
    isOrdered: true,
    objective: (problem, _measures, _residual, order) => areaOf(curveOf(problem, order), cap),
    rescaled: (_, limit) => ({ kind: 'order', maxComponent: limit }),
    describe: () => `order down to ${formatNumber(cap)}`,
    unit: () => 'area',
    describeEffect: (_, { objective }) => `in this order gives an area of ${formatNumber(objective)}`,
  };
}
