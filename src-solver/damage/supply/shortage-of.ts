import { LastMade } from '../../basics/last-made';
import type { Steps } from '../../basics/steps';
import type { Graph } from '../../graph/graph';
import type { Problem } from '../problem';
import { systemOf } from './derive-system';
import { findingShortage, type Shortage } from './shortage';

type Memory = LastMade<{ shortage?: Shortage }>;

const memories = new WeakMap<Graph, { intact: Memory; last: Memory }>();

/** A DC flow can take seconds, so the last one and that of the intact grid are kept for explaining an answer. */
export function* shortageOf(problem: Problem, removed: ArrayLike<number>): Steps<Shortage> {
  const system = systemOf(problem);
  if (system.flow !== 'dc') return yield* findingShortage(system, removed);
  const { demand, supply, capacity, isOneWay, reactance, elementOfLink = [-1] } = system;
  const memory = memories.get(problem.graph) ?? { intact: new LastMade(), last: new LastMade() };
  memories.set(problem.graph, memory);
  const steered = reactance?.map((value) => (Number.isNaN(value) ? Infinity : value)) ?? [];
  const from = [removed, demand, supply, capacity, isOneWay, steered, elementOfLink];
  const kept = memory[removed.length === 0 ? 'intact' : 'last'].for(from, () => ({}));
  return (kept.shortage ??= yield* findingShortage(system, removed));
}
