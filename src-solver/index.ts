export { SETTINGS, type Algorithm, type Settings } from './engine/settings';
export type { SolveState } from './engine/state';
export type { SweepOptions } from './studies/sweep';
export type { SweepPoint } from './studies/sweep-points';
export type { Progress, Solution, SolveOptions, SolveResult, StopReason } from './engine/types';
export type { CostOptions } from './formats/columns/costs';
export type { EdgeCostOptions, EdgeCosts } from './formats/columns/edge-costs';
export type { NumberOptions } from './formats/columns/quantity';
export type { GraphFormat, Import, ImportReport, ReadOptions } from './formats/types';
export { InputError } from './basics/errors';
export type { Evaluation } from './damage/evaluate';
export type { Graph } from './graph/graph';
export type { ElementKind, Goal, Problem } from './damage/problem';
// Functions are exported from library/ alone, which checks their arguments.
export * from './library/edges';
export * from './library/graphology';
export * from './library/graphs';
export * from './library/reading';
export * from './library/solving';
